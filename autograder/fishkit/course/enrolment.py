"""Replace the roster, and move no grade by that."""

from collections.abc import Callable
from pathlib import Path

from fishkit.course.errors import UserError
from fishkit.course.files import set_aside, write
from fishkit.course.folder import Assignment, Course
from fishkit.course.groups import Credit, own_groups
from fishkit.course.roster import ROSTER, parse_roster, read_roster
from fishkit.course.settings import read_settings
from fishkit.course.spreadsheet import csv_text, for_excel

_FIELDS = ("name", "email", "login", "lms_id", "sis_id", "section", "group")


def import_roster(course: Course, path: Path, note: Callable[[str], object]) -> None:
    """The one before is kept."""
    rows = ([person.roster_id, *(getattr(person, field) for field in _FIELDS)] for person in parse_roster(path, note))
    new, target = for_excel(csv_text([["id", *_FIELDS], *rows])), course.root / ROSTER
    old = target.read_bytes() if target.exists() else new
    if old == new:
        write(target, new)
        return
    before = _group_credits(course)
    set_aside(target, course.root)
    write(target, new)
    for name, after in _group_credits(course).items():
        kept = own_groups(Assignment(course, name))
        if name in before and before[name].moves(after) and not kept.exists():
            write(kept, old)
            note(f"{name} keeps the groups that it was collected with. If those were wrong, delete {kept}.")
    people = read_roster(course)
    listed = {person.roster_id for person in people.values()}
    if reused := [f"{p.id} is {p.name}" for p in people.values() if p.id in listed and p.roster_id != p.id]:
        note(f"This roster gives these ids to others, but work and exports keep them as before: {', '.join(reused)}.")


def _group_credits(course: Course) -> dict[str, Credit]:
    """Empty if the roster or the settings cannot be read: a new roster may be the cure for that."""
    try:
        people, settings = read_roster(course), read_settings(course)
    except UserError:
        return {}
    return {name: Credit.of(Assignment(course, name), settings, people) for name in course.released()}
