"""The files of one attempt, as they will lie in its folder."""

import hashlib
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from fishkit.course.files import digest, files_in
from fishkit.course.receipts import TIMESTAMP
from fishkit.course.roster import folder_name
from fishkit.platforms import folders
from fishkit.platforms.collected import Collected
from fishkit.platforms.download import TOO_LARGE, ZIP_ERRORS, Handin, unpack_own_zip

Files = dict[tuple[str, ...], bytes]
# A file of any other name may be a notebook that was renamed.
_NO_WORK = (TIMESTAMP, ".pdf", ".html", ".doc", ".docx", ".odt", ".csv", ".xls", ".xlsx", ".png", ".jpg", ".jpeg")


def may_be_work(name: str) -> bool:
    return not name.lower().endswith(_NO_WORK)


def work_in(files: Files) -> Files:
    return {path: content for path, content in files.items() if may_be_work(path[-1])}


def stored_in(folder: Path) -> Files:
    return {path.relative_to(folder).parts: path.read_bytes() for path in files_in(folder)}


def hash_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def stamp_of(files: Files) -> str:
    return digest(*sorted(hash_of(content) for path, content in files.items() if path != (TIMESTAMP,)))


@dataclass(frozen=True, eq=False)
class Attempt:
    handins: list[Handin]
    files: Files
    too_large: list[str]  # the names of the files that were refused

    @cached_property
    def stamp(self) -> str:
        return stamp_of(self.files)


def attempts_in(handins: list[Handin], notebook: str, most_mb: float, collected: Collected) -> list[Attempt]:
    """One student's, the earliest first."""
    together = ([h for h in handins if h.attempt == attempt] for attempt in sorted({h.attempt for h in handins}))
    attempts = (_gathered(theirs, notebook, most_mb, collected) for theirs in together)
    return [attempt for attempt in attempts if attempt.files or attempt.too_large]


def _gathered(handins: list[Handin], notebook: str, most_mb: float, collected: Collected) -> Attempt:
    files: Files = {}
    too_large: list[str] = []
    for handin in sorted((h for h in handins if "selfcheck" not in h.path), key=lambda h: h.order):
        for path, content in _unpacked(handin, most_mb, too_large, collected.unplaced).items():
            # A student's own timestamp would move their deadline.
            if path[-1] != TIMESTAMP or (collected.platform == folders.NAME and path == handin.path):
                files[_unused(tuple(map(folder_name, path)), files)] = content
    notebooks = [path for path in files if path[-1].lower().endswith((".ipynb", ".ipynb.txt", ".ipynb.json"))]
    # nbgrader looks for it by this name. Of two that are as full, the grader too takes this one: the newer.
    if len(notebooks) == 1 or (notebooks and len({handin.order for handin in handins}) > 1):
        others = {path: content for path, content in files.items() if path != notebooks[-1]}
        files = {(notebook,): files[notebooks[-1]]}
        for path, content in others.items():
            files[_unused(path, files)] = content
    elif notebooks and collected.platform == folders.NAME:
        names = ", ".join("/".join(path) for path in notebooks)
        collected.notes.append(f"{handins[0].key} has several notebooks, and the fullest will count: {names}.")
    return Attempt(handins, files, too_large)


def _unpacked(handin: Handin, most_mb: float, too_large: list[str], unplaced: dict[str, str]) -> Files:
    if handin.item.too_large:
        too_large.append(handin.path[-1])
        return {}
    try:
        content = handin.item.read()
    except ZIP_ERRORS:
        unplaced[handin.item.name] = "damaged, or behind a password: download it again"
        return {}
    if not handin.path[-1].lower().endswith(".zip"):
        return {handin.path: content}
    inside, refused = unpack_own_zip(content, most_mb)
    unplaced |= {f"{handin.item.name}/{name}".rstrip("/"): why for name, why in refused.items()}
    too_large += [name or handin.path[-1] for name, why in refused.items() if TOO_LARGE in why]
    return inside or {handin.path: content}


def _unused(path: tuple[str, ...], files: Files) -> tuple[str, ...]:
    """A path that overwrites nothing, even on a disk that ignores case, and is nobody's folder."""
    if len(path) > 6:
        path = (*path[:5], path[-1])
    while any(all(a.casefold() == b.casefold() for a, b in zip(path, other, strict=False)) for other in files):
        path = (f"_{path[0]}", *path[1:])
    return path
