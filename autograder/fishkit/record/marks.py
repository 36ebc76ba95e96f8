"""Read marks from nbgrader's gradebook. Plain SQL: importing nbgrader takes longer than a whole quick run."""

import contextlib
import sqlite3
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any

from ..course import Assignment
from ..errors import UserError

_WORK = """
FROM assignment a JOIN submitted_assignment s ON s.assignment_id = a.id
JOIN submitted_notebook n ON n.assignment_id = s.id JOIN {} x ON x.notebook_id = n.id
JOIN base_cell c ON c.id = x.cell_id WHERE a.name = ?"""
_GRADES = "SELECT s.student_id, s.extension, c.name, auto_score, manual_score, extra_credit, needs_manual_grade"
_COMMENTS = "SELECT s.student_id, c.name, manual_comment"


@dataclass(frozen=True)
class Mark:
    auto: float | None = None
    manual: float | None = None
    bonus: float | None = None
    to_mark: bool = False

    @property
    def score(self) -> float:
        return ((self.auto or 0) if self.manual is None else self.manual) + (self.bonus or 0)

    def state(self, points: float, fault: str) -> str:
        """waiting, blank, right, partly or wrong."""
        if self.to_mark and self.manual is None:
            return "waiting"
        if fault == "unattempted" and not self.score:
            return "blank"
        return "right" if self.score >= points else "partly" if self.score else "wrong"


@dataclass
class Entry:
    """One student's marks and comments for one assignment, by task."""

    marks: dict[str, Mark] = field(default_factory=dict)
    comments: dict[str, str] = field(default_factory=dict)
    extension: timedelta = timedelta()


def gradebook_trouble(path: Path, cause: object) -> UserError:
    return UserError(
        f"The gradebook {path} cannot be used: {cause}. "
        "Close any program that has it open, or restore it from a backup."
    )


def _rows(assignment: Assignment, query: str) -> list[Any]:
    path = assignment.course.gradebook
    if not path.exists():
        return []
    try:
        with contextlib.closing(sqlite3.connect(path, timeout=30)) as database:
            return database.execute(query, [assignment.name]).fetchall()
    except sqlite3.DatabaseError as error:
        raise gradebook_trouble(path, error) from None


def is_entered(assignment: Assignment) -> bool:
    return bool(_rows(assignment, "SELECT 1 FROM notebook WHERE name = ?"))


def read_due_date(assignment: Assignment) -> datetime | None:
    """As set in Formgrader."""
    found = _rows(assignment, "SELECT duedate FROM assignment WHERE name = ? AND duedate IS NOT NULL")
    return datetime.fromisoformat(found[0][0]).replace(tzinfo=UTC) if found else None


def read_entries(assignment: Assignment) -> dict[str, Entry]:
    entries: dict[str, Entry] = {}
    for student, extension, task, auto, manual, bonus, to_mark in _rows(assignment, _GRADES + _WORK.format("grade")):
        entry = entries.setdefault(student, Entry())
        entry.marks[task] = Mark(auto, manual, bonus, bool(to_mark))
        if extension:  # SQLAlchemy stores an interval as a date after the epoch
            entry.extension = datetime.fromisoformat(extension) - datetime(1970, 1, 1)
    for student, cell, comment in _rows(assignment, _COMMENTS + _WORK.format("comment")):
        if comment and student in entries:
            entries[student].comments[cell.removesuffix("-answer")] = comment
    return entries
