"""Replace the roster, and move no grade by that."""

from collections.abc import Callable, Iterable
from pathlib import Path

from fishkit.course.errors import UserError
from fishkit.course.files import set_aside, write
from fishkit.course.folder import Assignment, Course
from fishkit.course.groups import Credit, own_groups
from fishkit.course.roster import ROSTER, Person, matched, parse_roster, read_roster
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
    people = read_roster(course)
    for name, after in _group_credits(course).items():
        kept = own_groups(Assignment(course, name))
        if name in before and not kept.exists() and _moves_anyone(before[name], after, people.values()):
            write(kept, old)
        if kept.exists():
            note(f"{name} keeps the groups that it was collected with. If those were wrong, delete {kept}.")
    listed = {person.roster_id for person in people.values()}
    if reused := [f"{p.id} is {p.name}" for p in people.values() if p.id in listed and p.roster_id != p.id]:
        note(f"This roster gives these ids to others, but work and exports keep them as before: {', '.join(reused)}.")


def _moves_anyone(before: Credit, after: Credit, people: Iterable[Person]) -> bool:
    """Would someone who is still on the roster be credited with different work, or with none?"""
    was = {member: who for who, team in before.members.items() for member in team}
    now = {member.id: who for who, team in after.members.items() for member in team}
    staying = matched(was, [person for person in people if person.roster_id])
    return any(now.get(staying[member.id].id) != who for member, who in was.items() if member.id in staying)


def _group_credits(course: Course) -> dict[str, Credit]:
    """Empty if the roster or the settings cannot be read: a new roster may be the cure for that."""
    try:
        people, settings = read_roster(course), read_settings(course)
    except UserError:
        return {}
    return {name: Credit.of(Assignment(course, name), settings, people) for name in course.released()}
