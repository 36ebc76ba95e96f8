"""Tell from a download's file names which platform it is from, and whose each file is."""

import os
import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime

from .download import Item, shared_depth

CANVAS, MOODLE, BLACKBOARD, FOLDER = "Canvas", "Moodle", "Blackboard", "a plain folder"
_WORK = (".ipynb", ".py", ".zip")
_CANVAS = re.compile(r"(?P<name>.*?)_(?P<late>LATE_)?(?P<key>[1-9]\d*)_(?P<order>[1-9]\d*)_(?P<file>.+)")
_CANVAS_ANONYMOUS = re.compile(r"(?P<late>LATE_)?(?P<key>anon_[A-Za-z0-9]+)_(?P<order>\d+)_(?P<file>.+)")
_MOODLE = re.compile(r"(?:[^/]*/)*?(?P<name>[^/]+)_(?P<key>\d+)_assignsubmission_file(?:_?/|_)(?P<file>.+)")
_BLACKBOARD = re.compile(r"(?P<head>.+)_attempt_(?P<time>\d{4}(?:-\d\d){5})(?:_(?P<file>.+)|\.txt)")
_RECEIPT_NAME = re.compile(r"^[^:\n]+: *(?P<name>.*) \((?P<user>[^()\n]+)\)\s*$", re.MULTILINE)


@dataclass(frozen=True)
class Upload:
    """One file of one attempt."""

    item: Item
    key: str
    path: tuple[str, ...]  # within the submission; empty for a receipt
    name: str = ""
    attempt: str = ""  # files that share this came together; a later one sorts after
    order: str = ""  # comparable from one download to the next
    sent: datetime | None = None
    late: bool = False


@dataclass(frozen=True)
class Context:
    assignment: str
    other_assignments: list[str]
    known_ids: set[str]


def recognise(items: list[Item], context: Context) -> tuple[str, list[Upload]]:
    """The platform whose naming fits the most files, if it fits half of the work; or else a plain folder."""
    readers: dict[str, Callable[[list[Item], Context], list[Upload]]] = {
        BLACKBOARD: _blackboard,
        MOODLE: _moodle,
        CANVAS: _canvas,
    }
    platform, uploads = max(
        ((name, read(items, context)) for name, read in readers.items()), key=lambda pair: len(pair[1])
    )
    if uploads and 2 * len(uploads) >= sum(item.name.lower().endswith(_WORK) for item in items):
        return platform, uploads
    return FOLDER, _plain(items, context)


def _canvas(items: list[Item], context: Context) -> list[Upload]:
    found = []
    for item in items:
        match = _CANVAS_ANONYMOUS.fullmatch(item.parts[-1]) or _CANVAS.fullmatch(item.parts[-1])
        # `ann_123_10_advice.ipynb` is a name, a number and an assignment.
        if match and not f"{match['order']}_{match['file']}".startswith(context.assignment):
            name, order = match.groupdict().get("name", ""), match["order"].zfill(20)
            found.append(Upload(item, match["key"], (match["file"],), name, order=order, late=bool(match["late"])))
    # Canvas numbers files, not attempts, and adds -1, -2 to a name that is sent again.
    newer: Counter[tuple[str, str]] = Counter()
    uploads = []
    for upload in sorted(found, key=lambda u: u.order, reverse=True):
        file = upload.key, re.sub(r"-\d+(?=\.\w+$)", "", upload.path[0])
        uploads.append(replace(upload, attempt=str(10**6 - 1 - newer[file])))
        newer[file] += 1
    return uploads


def _moodle(items: list[Item], _: Context) -> list[Upload]:
    matches = ((item, _MOODLE.fullmatch(item.name)) for item in items)
    return [Upload(item, m["key"], tuple(m["file"].split("/")), m["name"]) for item, m in matches if m]


def _blackboard(items: list[Item], context: Context) -> list[Upload]:
    matches = [(item, m) for item in items if (m := _BLACKBOARD.fullmatch(item.parts[-1]))]
    receipts = {
        m["head"]: _RECEIPT_NAME.search(item.read()[:2000].decode(errors="replace"))
        for item, m in matches
        if not m["file"]
    }
    heads = {m["head"] for _, m in matches}
    title = os.path.commonprefix(list(heads)).rpartition("_")[0]
    uploads = []
    for item, match in matches:
        head, receipt = match["head"], receipts.get(match["head"])
        # Titles and user names may both hold underscores, so take any other evidence of where one ends.
        suspects = [receipt["user"]] if receipt else sorted(context.known_ids, key=len, reverse=True)
        user = next((u for u in suspects if head.endswith(f"_{u}")), head.removeprefix(f"{title}_"))
        try:
            sent = datetime.strptime(match["time"], "%Y-%m-%d-%H-%M-%S")
        except ValueError:
            continue
        path = (match["file"],) if match["file"] else ()
        uploads.append(Upload(item, user, path, receipt["name"] if receipt else "", match["time"], match["time"], sent))
    return uploads


def _plain(items: list[Item], context: Context) -> list[Upload]:
    """A folder for each student, or a file named after each."""
    depth = _wrapping(items, context)
    uploads = []
    for item in items:
        first, *rest = item.parts[depth:]
        if first in ("selfcheck", "data"):  # of a handout
            continue
        if rest and not (len(rest) > 1 and rest[0] in context.other_assignments):
            uploads.append(
                Upload(item, first, tuple(rest[1:] if len(rest) > 1 and rest[0] == context.assignment else rest))
            )
        elif not rest and first.lower().endswith(_WORK):
            stem = re.sub(
                rf"{re.escape(context.assignment)}|^Copy of|\(\d+\)$", "", first.rpartition(".")[0], flags=re.IGNORECASE
            )
            if key := stem.strip(" _-."):
                uploads.append(Upload(item, key, (first,)))
    return uploads


def _wrapping(items: list[Item], context: Context) -> int:
    """Folders that wrap the whole class, as against the folder of a class of one."""
    work = [item.parts for item in items if item.name.lower().endswith(_WORK) and "selfcheck" not in item.parts]
    depth = shared_depth([item.parts for item in items])
    inside = {parts[depth] for parts in work}
    alone = len(inside) < 2 or any(
        name.startswith(f"{context.assignment}.") or name == context.assignment for name in inside
    )
    wrappers = [part for part in items[0].parts[:depth] if part != context.assignment] if items else []
    if depth and (alone or items[0].parts[depth - 1] in context.known_ids) and wrappers:
        return items[0].parts.index(wrappers[-1])
    return depth
