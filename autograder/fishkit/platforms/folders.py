"""No platform: a folder for each student, or a file named after each, at any depth."""

import contextlib
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace

from fishkit.course import HANDOUT_FOLDERS
from fishkit.course.receipts import TIMESTAMP, parse_timestamp
from fishkit.course.roster import find
from fishkit.platforms.download import ENDING, ZIP_ERRORS, Context, Handin, Item, shared_depth

NAME = "a plain folder"
# Words that tell a student's own files apart, and words for a folder of several students. Neither is anybody's name.
_VERSION = re.compile(
    r"(?<![^\W\d_])(copy|of|draft|final|old|new|backup|untitled|checkpoint|attempt|try|v|version|part|solutions?|"
    r"notebooks?|homework|hw|lab|exercise|task|assignment|my|mine|work|code|src|test|scratch|first|second|fixed|"
    r"revised|answers?|main)(?![^\W\d_])[ _-]?\d*|\(\d+\)",
    re.IGNORECASE,
)
_BATCH = re.compile(
    r"((mon|tues|wednes|thurs|fri|satur|sun)day|section|class|late|on.?time|(re)?submi(ssions?|tted)|students|downloads?|"
    r"e-?mail(s|ed)?|inbox|lab|tutorial|seminar|session|morning|afternoon|evening)(?![^\W\d_]).*",
    re.IGNORECASE,
)

Tree = dict[str, list[Item]]  # what a folder holds, by the name of each entry


def handins(items: list[Item], context: Context) -> list[Handin]:
    if _is_one_students(items, context):
        depth = shared_depth([item.parts for item in items])
        return list(_student(_key(context.source, context), items, depth, context))
    found = list(_class(_entries(items, 0), 0, context))
    dated = Counter(key for key, _ in {(handin.key, handin.attempt) for handin in found if handin.attempt})
    return [handin if dated[handin.key] > 1 else replace(handin, attempt="") for handin in found]


def _is_one_students(items: list[Item], context: Context) -> bool:
    """Is the download itself named after a student, and nothing in it after another?"""
    name, work = _key(context.source, context), [item for item in items if ENDING.search(item.name)]
    inside = {_key(part, context) for item in work if "selfcheck" not in item.parts for part in item.parts}
    if not (name and work):
        return False
    if owner := find(context.people, name, name):
        return all(find(context.people, other, other) in (None, owner) for other in inside)
    return bool(_bare(name)) and not _BATCH.fullmatch(name) and not any(map(_bare, inside))


def _entries(items: list[Item], depth: int) -> Tree:
    tree = defaultdict(list)
    for item in items:
        tree[item.parts[depth]].append(item)
    return tree


def _class(tree: Tree, depth: int, context: Context) -> Iterator[Handin]:
    """The work in a folder that holds several students."""
    folders = {
        name: _entries(items, depth + 1)
        for name, items in tree.items()
        if all(len(item.parts) > depth + 1 for item in items)
    }
    batches = _batches({n: inside for n, inside in folders.items() if _work(inside, context)}, depth + 1, context)
    only_batches = batches and batches >= set(_work(tree, context))
    for name, items in tree.items():
        if name not in folders:
            key = _key(name, context) if ENDING.search(name) else ""
            if name.lower().endswith(".zip") and key.lower() in ("submissions", "download"):
                context.notes.append(f"“{name}” looks like a download. Collect it by itself.")
            elif key:
                yield from (Handin(item, key, (name,)) for item in items)
        elif name in batches:
            yield from _class(folders[name], depth + 1, context)
        elif others := _others_in(name, folders[name], context):
            cure = "Rename the folder if it holds their work, or else its files, and collect again"
            context.notes.append(
                f"“{name}” is one student's folder, with files named after {', '.join(others)}. {cure}."
            )
        elif name not in HANDOUT_FOLDERS and (not only_batches or find(context.people, name, name)):
            yield from _student(name, items, depth + 1, context)


def _batches(folders: dict[str, Tree], depth: int, context: Context) -> set[str]:
    """Those that hold several students. One whose own content does not tell is taken to be like its neighbours."""
    votes = {n: _holds_several(n, tree, depth, context) for n, tree in folders.items() if n not in HANDOUT_FOLDERS}
    sure = [vote for vote in votes.values() if vote is not None]
    found = {name for name, vote in votes.items() if vote}
    for name in (name for name, vote in votes.items() if vote is None):
        names = _names(folders[name], context)
        wraps = len(votes) == 1 and any(len(i.parts) > depth + 1 for items in folders[name].values() for i in items)
        if names and (all(sure) if sure else len(names) > 1 or wraps):
            found.add(name)
            if len(names) > 1:
                context.notes.append(f"The folder “{name}” was taken to hold several students: {', '.join(names)}.")
    return found


def _others_in(name: str, tree: Tree, context: Context) -> list[str]:
    """The classmates that a student's folder names, if all its work is named after them."""
    owner, names = find(context.people, name, name), [_key(entry, context) for entry in _work(tree, context)]
    found = [None if other.isdigit() else find(context.people, other, other) for other in names]
    return names if owner and all(person and person.roster_id and person != owner for person in found) else []


def _student(name: str, items: list[Item], depth: int, context: Context) -> Iterator[Handin]:
    """Of a student's folders, each that has its own time is an attempt."""
    paths, time = {}, ""
    for item in items:
        first, *rest = item.parts[depth:]
        if not (rest and first in context.other_assignments):
            paths[item] = tuple(rest) if rest and first == context.assignment else (first, *rest)
    for item in (item for item, path in paths.items() if path == (TIMESTAMP,) and not item.too_large):
        with contextlib.suppress(*ZIP_ERRORS):
            time = str(parse_timestamp(item.read()) or "")
    return (Handin(item, name, path, attempt=time) for item, path in paths.items())


def _holds_several(name: str, tree: Tree, depth: int, context: Context) -> bool | None:
    """True for a folder of students, False for a student's folder, and None if it could be either."""
    names, work = _names(tree, context), _work(tree, context)
    if name == context.assignment or any(find(context.people, n, n) for n in names if n != name):
        return find(context.people, name, name) is None or name == context.assignment
    if find(context.people, name, name) or "selfcheck" in tree:
        return False
    if names and _BATCH.fullmatch(name):
        return True
    if TIMESTAMP in tree:
        return False
    if work and (len(names) < len(work) and len(names) < 2 or all(name.casefold() in n.casefold() for n in names)):
        return False if not _BATCH.fullmatch(name) else None
    shapes = {re.sub(r"\d+", "0", n) for n in names}
    if len(names) > 1 and len(shapes) == 1 and "0" in shapes.pop():  # s1, s2
        return True
    if len(work) == 1 and len(tree[work[0]][0].parts) > depth + 1:
        inner = [item for item in tree[work[0]] if len(item.parts) > depth + 1]
        return _holds_several(work[0], _entries(inner, depth + 1), depth + 1, context) or None
    return None


def _work(tree: Tree, context: Context) -> list[str]:
    """The entries that are work or hold some. Beside a notebook, a script is its module."""
    found = [
        name
        for name, items in tree.items()
        if name not in {*HANDOUT_FOLDERS, *context.other_assignments} and any(ENDING.search(i.name) for i in items)
    ]
    return [name for name in found if not name.lower().endswith(".py")] or found


def _names(tree: Tree, context: Context) -> list[str]:
    """The names of students that a folder's entries could be."""
    bare = (_bare(_key(name, context)) for name in _work(tree, context))
    return sorted({name for name in bare if name and not re.fullmatch(r"\d", name)})


def _bare(key: str) -> str:
    return _VERSION.sub("", key).strip(" _-.")


def _key(name: str, context: Context) -> str:
    stem = re.sub(rf"{re.escape(context.assignment)}|^Copy of|\(\d+\)$", "", ENDING.sub("", name), flags=re.IGNORECASE)
    key = stem.strip(" _-.")
    bare = _bare(key)
    is_version = (key.startswith(bare) or not bare.isdigit()) and find(context.people, bare, bare)  # `sim-01 final`
    return bare if is_version and not find(context.people, key, key) else key
