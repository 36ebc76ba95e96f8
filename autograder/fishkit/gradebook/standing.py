"""Where each student stands on an assignment: the gradebook, the results, the roster and the clock, joined."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from functools import cached_property

from fishkit.course import SETTINGS, Assignment
from fishkit.course.coursework import Coursework
from fishkit.course.master import Task, counted
from fishkit.course.receipts import TIMESTAMP, Receipt, moment_of, names_no_zone, read_receipts, read_timestamp
from fishkit.course.roster import Person, find, namesakes_of
from fishkit.gradebook.marks import Mark, read_due_date, read_extensions, read_marks
from fishkit.gradebook.results import GRADED, Result, files_stamp, load_result

MISSING, UNGRADED, TO_MARK = "missing", "not graded", "needs marking"
TOO_LARGE = "file too large"


@dataclass(frozen=True)
class Standing:
    person: Person
    status: str
    marks: dict[str, Mark]
    result: Result | None
    score: float
    auto_score: float
    days_late: int
    penalty: float
    id_concern: str
    receipt: Receipt
    filed_as: str  # the id under which the work, its marks and its feedback page are kept
    members: list[Person]  # those for whom it counts
    lowered: dict[str, float] = field(default_factory=dict)  # marks by hand above what their task is now worth
    withdrawn: bool = False

    @property
    def final_score(self) -> float:
        return round(self.score - self.penalty, 2)

    @property
    def to_mark(self) -> int:
        return sum(mark.to_mark for mark in self.marks.values())

    @property
    def has_score(self) -> bool:
        return self.status not in (MISSING, UNGRADED)

    @property
    def is_by_name(self) -> bool:
        """Does nothing but a name tie this work to this student of the roster?"""
        key, person = self.receipt.key, self.person
        has_id = find([person], key) or self.receipt.number == person.lms_id or self.receipt.members
        return bool(key and person.roster_id) and self.filed_as == person.id and not has_id

    @property
    def notes(self) -> list[str]:
        others = [member.id for member in self.members if member.id != self.person.id]
        shared = [f"for {' + '.join(others)}"] if others else []
        if self.filed_as != self.person.id:
            shared = [f"filed as {self.filed_as}"]
        shared += ["like the worked answers"] * bool(self.result and self.result.like_worked)
        return [word for word in self.concerns() if word != self.status] + shared + ["withdrawn"] * self.withdrawn

    def mark(self, task: Task) -> Mark:
        return self.marks.get(task.name, Mark())

    def concerns(self) -> dict[str, str]:
        """What needs the instructor's attention: a word or two for each, and the details."""
        found = {}
        if self.status not in (GRADED, TO_MARK):
            found[self.status] = self.result.explanation if self.result and self.has_score else ""
        if self.receipt.too_large and self.status != MISSING:
            found.setdefault(TOO_LARGE, _refusal(self.receipt))
        if self.lowered:
            marks = ", ".join(f"{points:g} for {task}" for task, points in self.lowered.items())
            found["check mark"] = f"Marked {marks}, which is more than the task is now worth. Its maximum counts."
        if self.days_late:
            cost = f"; penalty {self.penalty:g}" if self.penalty else ""
            found["late"] = f"{counted(self.days_late, 'day')} begun{cost}"
        if self.id_concern:
            found["check id"] = self.id_concern
        if self.result and self.result.limits and self.result.status == GRADED:
            limited = [m.message for m in self.result.marks.values() if m.kind == "limit"]
            found["hit a limit"] = " ".join((self.result.stopped + limited)[:2])
        if self.result and self.result.disagreement:
            found["check disagrees"] = self.result.disagreement
        if self.result and self.result.repairs:
            found["repaired"] = " ".join(self.result.repairs)
        return found


@dataclass(frozen=True)
class Scores(Coursework):
    """A standing for each submission, and for everyone on the roster who has none."""

    rows: list[Standing]

    @classmethod
    def of(cls, work: Coursework) -> "Scores":
        return cls(work.assignment, work.master, work.settings, work.people, list(_standings(work)))

    @cached_property
    def students(self) -> list[Standing]:
        """As `rows`, but with a group's standing once for each member. These are the grades."""
        each = (replace(row, person=member) for row in self.rows for member in row.members)
        return sorted(each, key=lambda row: row.person.id)

    @cached_property
    def by_name(self) -> list[Person]:
        """Those whose work is theirs by a name alone. Namesakes who each have work were told apart otherwise."""
        filed = [row.person for row in self.rows if row.status != MISSING]
        return [row.person for row in self.rows if row.is_by_name and not namesakes_of(row.person, filed)]

    @property
    def outdated(self) -> bool:
        """Was any of them reached with another key, lesson or grader than today's?"""
        return any(row.result and row.result.scheme_stamp != self.scheme_stamp for row in self.rows)

    def doubts(self) -> Iterator[str]:
        """What may make a score or a penalty other than the instructor means it to be."""
        name = self.assignment.name
        yield from self.credit.doubts
        for student in sorted(read_marks(self.assignment).keys() - set(self.assignment.students())):
            if not self.assignment.withdrawn(student).exists():
                yield (
                    f"{student} has marks for {name}, but {self.assignment.submitted(student)} is gone, so they do not "
                    f'count. Put it back, or confirm with `fishkit withdraw {name} "{student}"`.'
                )
        known = {alias for row in self.rows for person in (row.person, *row.members) for alias in person.aliases()}
        for unknown in self.settings.extensions.get(name, {}).keys() - known:
            yield f"The extension for “{unknown}” in {SETTINGS} matches no student so far. Check the id."
        for row in self.rows:
            student, time = row.person.id, self.assignment.submitted(row.person.id) / TIMESTAMP
            if time.exists() and not read_timestamp(self.assignment, student):
                yield f"{time} cannot be read, so the work counts as on time. Write it like 2027-03-05 17:00 UTC."
            elif row.days_late and names_no_zone(time) and self.settings.timezone.utcoffset(datetime.now()):
                yield f"{time} names no time zone, so it is read as UTC. Add the offset, as in 2027-03-05 17:00+01:00."
            if row.person in self.by_name and (others := namesakes_of(row.person, self.people.values())):
                yield (
                    f"{student}'s work was filed by its name, and may be {others[0].id}'s. Give the roster their ids "
                    "on the platform, and collect again."
                )
            if row.lowered:
                yield f"{student}: {row.concerns()['check mark']} Review it with `fishkit mark {name}`."
            if row.receipt.too_large and row.has_score:
                yield f"{student}: {_refusal(row.receipt)} To take it, raise file_mb in {SETTINGS} and collect again."
            if row.result and row.result.explanation and (earlier := self.assignment.earlier(student)).exists():
                yield (
                    f"Nothing of {student}'s last attempt could be graded, but there is an earlier one. To count it, "
                    f"copy its notebook from {earlier} into {time.parent}, and its time into {TIMESTAMP} there."
                )


def _standings(work: Coursework) -> Iterator[Standing]:
    assignment, master = work.assignment, work.master
    results = {student: load_result(assignment, student) for student in assignment.students()}
    all_marks = read_marks(assignment, {student: result.marks for student, result in results.items() if result})
    entered = {student: result.entered_id for student, result in results.items() if result and result.entered_id}
    receipts, extensions = read_receipts(assignment), read_extensions(assignment)
    due = work.settings.due.get(assignment.name) or read_due_date(assignment)
    automatic = [task.name for task in master.tasks if task.kind != "written"]
    worth = {task.name: task.points for task in master.tasks}
    for student in sorted(results.keys() | set(work.credit.absent)):
        person, result = work.people.get(student, Person(student)), results.get(student)
        members, receipt = work.credit.members.get(student, [person]), receipts.get(student, Receipt())
        person = replace(person, name=members[0].name or person.name) if len(members) == 1 else person
        marks = all_marks.get(student, {}) if student in results else {}
        lowered = {
            n: mark.manual for n, mark in marks.items() if mark.manual and mark.manual > worth.get(n, mark.manual)
        }
        marks |= {name: replace(marks[name], manual=worth[name], to_mark=True) for name in lowered}
        if result and result.status != GRADED and receipt.too_large:
            result = replace(result, status=TOO_LARGE, explanation=_refusal(receipt))
        score = round(sum(mark.score for mark in marks.values()), 2)
        auto = round(sum(marks[name].points or 0 for name in automatic if name in marks), 2)
        extension = extensions.get(student, timedelta())
        copies = work.credit.copies.get(student, [student] * (student in results))  # the first of them sets the time
        team = [person, *members]
        days = min((_days(work, who, team, receipts.get(who, Receipt()), due, extension) for who in copies), default=0)
        penalty = work.settings.late.penalty(days, score, master.max_score)
        concern = work.identities.concern(student, entered.get(student, ""), entered)
        status = _status(assignment, student, marks, result) if marks else UNGRADED if student in results else MISSING
        withdrawn = status == MISSING and assignment.withdrawn(student).exists()
        found = person, status, marks, result, score, auto, days, penalty, concern, receipt
        yield Standing(*found, student, members, lowered, withdrawn)


def _refusal(receipt: Receipt) -> str:
    return (
        f"Over the size limit, and not collected: {', '.join(receipt.too_large)}. Clear its outputs and send it again."
    )


def _status(assignment: Assignment, student: str, marks: dict[str, Mark], result: Result | None) -> str:
    if result and result.files_stamp != files_stamp(assignment, student):
        return UNGRADED
    if result and result.status != GRADED:
        return result.status
    return TO_MARK if any(mark.to_mark for mark in marks.values()) else GRADED


def _days(
    work: Coursework, filed_as: str, team: list[Person], receipt: Receipt, due: datetime | None, extension: timedelta
) -> int:
    """An extension for any of the `team` holds for all."""
    deadlines, zone = work.settings.extensions.get(work.assignment.name, {}), work.settings.timezone
    own = max((deadlines[alias] for person in team for alias in person.aliases() if alias in deadlines), default=None)
    if sent := read_timestamp(work.assignment, filed_as):
        sent = receipt.in_zone(sent, zone)
    elif receipt.modified:
        sent = moment_of(receipt.modified, zone)
    if sent and (deadline := own or (due and due + extension)):
        return work.settings.late.days(sent - deadline)
    # Canvas says that work is late, but not how late: one day is certain.
    return int(receipt.late and not (own or extension))
