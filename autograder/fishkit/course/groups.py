"""For whom does each submission count? For whoever sent it, unless the platform or the roster says otherwise."""

from dataclasses import dataclass, replace
from pathlib import Path

from fishkit.course.files import digest, files_in
from fishkit.course.folder import Assignment
from fishkit.course.receipts import TIMESTAMP, read_receipts
from fishkit.course.roster import Person, folder_name, matched, parse_roster
from fishkit.course.settings import Settings


@dataclass(frozen=True)
class Credit:
    members: dict[str, list[Person]]  # by the id that the work is filed under
    absent: list[str]  # on the roster, and credited with nothing
    doubts: list[str]
    copies: dict[str, list[str]]  # the submissions of a group that are the very same files, by each of them

    @classmethod
    def of(cls, assignment: Assignment, settings: Settings, people: dict[str, Person]) -> "Credit":
        """Nobody is credited twice, and work of one's own comes before the group's."""
        people = in_groups_of(assignment, people)
        receipts, filed = read_receipts(assignment), assignment.students()
        named = {who: list(receipts[who].members.values()) if who in receipts else [] for who in filed}
        covered, credit = {who for who in filed if who in named[who] or not named[who]}, {}
        for who in filed:
            credit[who] = [member for member in dict.fromkeys(named[who]) if member == who or member not in covered]
            covered.update(credit[who])
            credit[who] = credit[who] or [who]
        doubts = []
        copies: dict[str, list[str]] = {}
        for group in sorted({person.group for person in people.values()} - {""}):
            team = {person.id for person in people.values() if person.group == group}
            waiting = sorted(team - covered)
            theirs = [who for who in filed if team.intersection(credit[who]) and len(named[who]) < 2]
            shared = theirs if settings.is_group_work(assignment.name) else []
            contents = {who: _content(assignment, who) if len(shared) > 1 else "" for who in shared}
            copies |= {who: [other for other in contents if contents[other] == contents[who]] for who in contents}
            if not waiting or named.get(folder := folder_name(group)):
                continue
            if folder in credit and not people[folder].roster_id:
                credit[folder] = waiting
            elif not contents:
                continue
            elif len(set(contents.values())) == 1:
                credit[theirs[0]] += waiting
            else:
                doubts.append(
                    f"In the group “{group}”, {' and '.join(theirs)} sent different work for {assignment.name}. Each "
                    f"keeps their own, and there is no grade for {', '.join(waiting)}. If this is group work, "
                    "`fishkit withdraw` all but the one that counts."
                )
                continue
            covered.update(waiting)
        members = {who: [people.get(member, Person(member)) for member in team] for who, team in credit.items()}
        absent = [p.id for p in people.values() if p.roster_id and p.id not in covered and p.id not in credit]
        return cls(members, absent, doubts, copies)


def own_groups(assignment: Assignment) -> Path:
    """A roster whose groups hold for this assignment, in place of the course's."""
    return assignment.course.root / "groups" / f"{assignment.name}.csv"


def in_groups_of(assignment: Assignment, people: dict[str, Person]) -> dict[str, Person]:
    if not own_groups(assignment).exists():
        return people
    entries = matched(people.values(), parse_roster(own_groups(assignment)))
    return {who: replace(person, group=entries[who].group if who in entries else "") for who, person in people.items()}


def _content(assignment: Assignment, student: str) -> str:
    return digest(*(path for path in files_in(assignment.submitted(student)) if path.name != TIMESTAMP))
