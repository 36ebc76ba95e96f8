"""Where each student stands on an assignment: the gradebook, the results, the roster and the clock, joined."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime

from ..collect.ledger import Receipt, read_ledger
from ..course import SETTINGS, Assignment
from ..identity import Identities
from ..master import Master, Task
from ..roster import Person, read_roster
from ..settings import Settings, read_settings
from .lateness import TIMESTAMP, Lateness, days_late, lateness, read_timestamp
from .marks import Entry, Mark, read_due_date, read_entries
from .results import GRADED, Finding, Result, files_stamp, load_result

MISSING, UNGRADED, TO_MARK = "missing", "not graded", "needs marking"


@dataclass(frozen=True)
class Standing:
    person: Person
    status: str
    entry: Entry
    result: Result | None
    score: float
    auto_score: float
    late: Lateness
    id_concern: str
    receipt: Receipt

    @property
    def final_score(self) -> float:
        return round(self.score - self.late.penalty, 2)

    @property
    def to_mark(self) -> int:
        return sum(mark.to_mark for mark in self.entry.marks.values())

    @property
    def has_score(self) -> bool:
        return self.status not in (MISSING, UNGRADED)

    def mark(self, task: Task) -> Mark:
        return self.entry.marks.get(task.name, Mark())

    def finding(self, task: Task) -> Finding:
        """Empty for work that only stock nbgrader has graded."""
        return (self.result.findings if self.result else {}).get(task.name, Finding(None, ""))

    def concerns(self) -> dict[str, str]:
        """What needs the instructor's attention: a word or two for each, and the details."""
        found = {}
        if self.status not in (GRADED, TO_MARK):
            found[self.status] = self.result.explanation if self.result and self.has_score else ""
        if self.late.days:
            cost = f"; penalty {self.late.penalty:g}" if self.late.penalty else ""
            found["late"] = f"{self.late.days} day{'s' * (self.late.days > 1)} begun{cost}"
        if self.id_concern:
            found["check id"] = self.id_concern
        if self.result and self.result.limits and self.result.status == GRADED:
            limited = [f.message for f in self.result.findings.values() if f.kind == "limit"]
            found["hit a limit"] = " ".join((self.result.stopped + limited)[:2])
        if self.result and self.result.repairs:
            found["repaired"] = " ".join(self.result.repairs)
        return found


def standings(assignment: Assignment, master: Master) -> list[Standing]:
    """Everyone who submitted or is on the roster."""
    settings, entries = read_settings(assignment.course), read_entries(assignment)
    people, ledger = read_roster(assignment.course), read_ledger(assignment)
    submitted = set(assignment.students())
    results = {student: load_result(assignment, student) for student in submitted}
    entered = {student: result.entered_id for student, result in results.items() if result and result.entered_id}
    identities = Identities.of(people.values())
    due = settings.due.get(assignment.name) or read_due_date(assignment)
    automatic = [task.name for task in master.tasks if task.kind != "written"]
    rows = []
    for student in sorted(submitted | entries.keys() | {p.id for p in people.values() if p.roster_id}):
        person, result = people.get(student, Person(student)), results.get(student)
        entry = entries.get(student, Entry())
        score = round(sum(mark.score for mark in entry.marks.values()), 2)
        auto = round(sum(entry.marks[name].auto or 0 for name in automatic if name in entry.marks), 2)
        receipt = ledger.get(student, Receipt())
        days = _days(assignment, person, due and due + entry.extension, settings, receipt, bool(entry.extension))
        late = lateness(days, settings.late, score, master.max_score)
        concern = identities.concern(student, entered.get(student, ""), entered)
        status = _status(assignment, student, entry, result, student in submitted)
        rows.append(Standing(person, status, entry, result, score, auto, late, concern, receipt))
    return rows


def _status(assignment: Assignment, student: str, entry: Entry, result: Result | None, submitted: bool) -> str:
    if not entry.marks:
        return UNGRADED if submitted else MISSING
    if result and result.files_stamp != files_stamp(assignment, student):
        return UNGRADED
    if result and result.status != GRADED:
        return result.status
    return TO_MARK if any(mark.to_mark for mark in entry.marks.values()) else GRADED


def _days(
    assignment: Assignment, person: Person, due: datetime | None, settings: Settings, receipt: Receipt, extended: bool
) -> int:
    extensions = settings.extensions.get(assignment.name, {})
    own = next((extensions[alias] for alias in sorted(person.aliases()) if alias in extensions), None)
    sent = read_timestamp(assignment, person.id)
    if sent and receipt.sent:
        sent = datetime.fromisoformat(receipt.sent).replace(tzinfo=settings.timezone)
    if sent and (deadline := own or due):
        return days_late(sent, deadline, settings.late)
    # Canvas says that work is late, but not how late: one day is certain.
    return int(receipt.late and not (own or extended))


def doubts(assignment: Assignment, rows: list[Standing]) -> Iterator[str]:
    """What may make a score or a penalty other than the instructor means it to be."""
    known = {alias for row in rows for alias in row.person.aliases()}
    for unknown in read_settings(assignment.course).extensions.get(assignment.name, {}).keys() - known:
        yield f"The extension for “{unknown}” in {SETTINGS} matches no student so far. Check the id."
    for row in rows:
        student, time = row.person.id, assignment.submitted(row.person.id) / TIMESTAMP
        if time.exists() and not read_timestamp(assignment, student):
            yield f"{time} cannot be read, so the work counts as on time. Write it like 2027-03-05 17:00 UTC."
        if row.result and row.result.explanation and assignment.earlier(student).exists():
            yield (
                f"Nothing of {student}'s last attempt could be graded, but there is an earlier one in "
                f"{assignment.earlier(student)}. To count it, copy its notebook into {assignment.submitted(student)}."
            )
