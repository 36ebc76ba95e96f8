"""Scores as plain tables."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..course import Assignment
from ..master import Master, Task
from ..record.standing import TO_MARK, UNGRADED, Standing, standings

Rows = list[Sequence[object]]
ASSIGNMENT_COLUMNS = (
    "student", "assignment", "score", "max_score", "auto_score", "auto_max", "status",
    "days_late", "penalty", "final_score", "to_mark", "name", "notes",
)  # fmt: skip
QUESTION_COLUMNS = (
    "student", "assignment", "question", "score", "max_score", "extra_credit", "status", "hint", "comment",
)  # fmt: skip


@dataclass(frozen=True)
class Scores:
    assignment: Assignment
    master: Master
    rows: list[Standing]

    @classmethod
    def of(cls, assignment: Assignment) -> "Scores":
        master = Master.load(assignment)
        return cls(assignment, master, standings(assignment, master))


def by_assignment(all_scores: list[Scores]) -> Rows:
    return [ASSIGNMENT_COLUMNS, *(_assignment_row(scores.master, row) for scores in all_scores for row in scores.rows)]


def _assignment_row(master: Master, row: Standing) -> list[object]:
    graded = row.status != UNGRADED  # else there is no score: a 0 would blame the student
    return [
        row.person.id,
        master.name,
        float(row.score) if graded else None,
        float(master.max_score),
        float(row.auto_score) if graded else None,
        float(master.auto_max),
        row.status,
        row.late.days,
        float(row.late.penalty),
        float(row.final_score) if graded else None,
        row.to_mark,
        row.person.name,
        "; ".join(word for word in row.concerns() if word != row.status),
    ]


def by_question(all_scores: list[Scores]) -> Rows:
    graded = [(scores.master, row) for scores in all_scores for row in scores.rows if row.has_score]
    return [
        QUESTION_COLUMNS,
        *(_question_row(master, row, task) for master, row in graded for task in master.tasks if task.points),
    ]


def _question_row(master: Master, row: Standing, task: Task) -> list[object]:
    mark, found = row.mark(task), row.finding(task)
    state = mark.state(task.points, found.kind)
    return [
        row.person.id,
        master.name,
        task.name,
        float(mark.score),
        float(task.points),
        "yes" * task.extra_credit,
        TO_MARK if state == "waiting" else state,
        found.hint,
        row.entry.comments.get(task.name),
    ]
