"""List the files of a download, a zip or a folder, without trusting their names or sizes."""

import contextlib
import functools
import io
import re
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from fishkit.course.errors import UserError
from fishkit.course.files import files_in, is_clutter
from fishkit.course.roster import Person

ENDING = re.compile(r"\.(ipynb(\.txt|\.json)?|py|zip)$", re.IGNORECASE)  # of a file that may be somebody's work
TOO_LARGE = "over the limit"
MOST_FILES = 50_000
MOST_MB = 10_000  # for a whole download, unpacked
MOST_FILES_EACH = 1000  # in a student's own zip
ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, RuntimeError, NotImplementedError, EOFError, ValueError, OSError)


@dataclass(frozen=True)
class Item:
    parts: tuple[str, ...]
    size: int
    read: Callable[[], bytes]
    too_large: bool = False  # never read, but its name still says who handed something in

    @property
    def name(self) -> str:
        return "/".join(self.parts)


@dataclass
class Listing:
    items: list[Item] = field(default_factory=list)
    refused: dict[str, str] = field(default_factory=dict)  # why, by name
    source: str = ""  # the name of the zip or folder, which may say whose it is

    def add(self, name: str, size: int, read: Callable[[], bytes], most_mb: float) -> None:
        parts = tuple(p for p in re.split(r"[/\\]", unicodedata.normalize("NFC", name)) if p not in ("", "."))
        if ".." in parts or re.match(r"[/\\]|[A-Za-z]:[/\\]", name):
            self.refused[name] = "refused: it would land outside the folder"
        elif parts and not is_clutter(parts):
            too_large = size > most_mb * 1e6
            self.items.append(Item(parts, 0 if too_large else size, read, too_large))
            if too_large:
                self.refused["/".join(parts)] = f"refused: {TOO_LARGE} of {most_mb:g} MB (file_mb in fishkit.toml)"


@contextlib.contextmanager
def opened(path: Path, most_mb: float) -> Iterator[Listing]:
    with contextlib.ExitStack() as stack:
        listing = Listing()
        if path.is_dir() or (ENDING.search(path.name) and path.suffix.lower() != ".zip"):
            root, files = (path, files_in(path)) if path.is_dir() else (path.parent, [path])
            listing.source = path.resolve().name if path.is_dir() else ""
            for file in files:
                listing.add(file.relative_to(root).as_posix(), file.stat().st_size, file.read_bytes, most_mb)
        else:
            try:
                listing = _list_zip(stack.enter_context(zipfile.ZipFile(path)), most_mb)
                listing.source = path.resolve().name
            except (zipfile.BadZipFile, ValueError, NotImplementedError):
                is_zip = path.suffix.lower() in (".zip", "")
                cure = (
                    "Download it again, or unpack it and name the folder"
                    if is_zip
                    else "Work must end in .ipynb or .py"
                )
                raise UserError(f"{path} is not a whole zip file, nor a folder. {cure}.") from None
        if len(listing.items) > MOST_FILES or sum(item.size for item in listing.items) > MOST_MB * 1e6:
            raise UserError(
                f"{path} unpacks to over {MOST_FILES:,} files or {MOST_MB:,} MB. Is it the right download? "
                "If so, collect it in parts."
            )
        yield listing


def _list_zip(archive: zipfile.ZipFile, most_mb: float) -> Listing:
    listing = Listing()
    for entry in archive.infolist():
        name = entry.filename
        if not entry.flag_bits & 0x800:  # many tools write UTF-8 without saying so
            with contextlib.suppress(UnicodeError):
                name = name.encode("cp437").decode()
        if not name.endswith(("/", "\\")):
            listing.add(name, entry.file_size, functools.partial(_read, archive, entry), most_mb)
    return listing


def _read(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    with archive.open(entry) as file:
        return file.read(entry.file_size + 1)  # no further, whatever is really in there


def unpack_own_zip(content: bytes, most_mb: float) -> tuple[dict[tuple[str, ...], bytes], dict[str, str]]:
    """The files in a student's zip, without any folder that wraps them all, and what was refused."""
    try:
        listing = _list_zip(zipfile.ZipFile(io.BytesIO(content)), most_mb)
        items = [item for item in listing.items if "selfcheck" not in item.parts and not item.too_large]
        if len(items) > MOST_FILES_EACH or sum(item.size for item in items) > most_mb * 1e6:
            return {}, {"": f"not unpacked: {TOO_LARGE} of {MOST_FILES_EACH} files or {most_mb:g} MB"}
        depth = shared_depth([item.parts for item in items])
        return {item.parts[depth:]: item.read() for item in items}, listing.refused
    except ZIP_ERRORS:
        return {}, {"": "not unpacked: the zip is damaged or has a password"}


def shared_depth(paths: list[tuple[str, ...]]) -> int:
    """How many folders wrap all of these paths."""
    levels = zip(*(path[:-1] for path in paths), strict=False)
    return next((n for n, level in enumerate([*levels, ("", "/")]) if len(set(level)) > 1))


@dataclass(frozen=True)
class Handin:
    """One file of one attempt."""

    item: Item
    key: str
    path: tuple[str, ...]  # within the submission; empty for a receipt
    name: str = ""
    attempt: str = ""  # files that share this came together; a later one sorts after
    order: str = ""  # comparable from one download to the next; the time, in the form of CLOCK, if there is one
    late: bool = False
    number: str = ""  # the platform's lasting number for the student
    known_as: str = ""  # a user name, an address or a group that comes with it
    by_name: bool = False  # the key is no id that a class list has
    anonymous: bool = False
    login: str = ""  # the key, where that is a user name
    listed_time: str = ""  # by a worksheet, which may be older or newer than the download


@dataclass(frozen=True)
class Context:
    assignment: str
    other_assignments: list[str]
    people: list[Person]
    notes: list[str] = field(default_factory=list)  # guesses that the instructor should hear of
    source: str = ""  # the name of the zip or folder

    @property
    def known_ids(self) -> set[str]:
        return {alias for person in self.people for alias in (*person.aliases(), person.group) if alias}
