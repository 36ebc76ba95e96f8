"""Scores as plain tables."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..course import Assignment
from ..master import Master
from ..record.marks import Mark
from ..record.standing import UNGRADED, Standing, standings

Rows = list[Sequence[object]]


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
    header = (
        "student assignment score max_score auto_score auto_max status days_late penalty final_score to_mark name notes"
    )
    table: Rows = [list(header.split())]
    for scores in all_scores:
        master = scores.master
        for row in scores.rows:
            # Work that has not been graded has no score: a 0 would blame the student.
            score, auto, final = (
                (None,) * 3 if row.status == UNGRADED else map(float, (row.score, row.auto_score, row.final_score))
            )
            notes = "; ".join(word for word in row.concerns() if word != row.status)
            table.append(
                [
                    row.person.id,
                    master.name,
                    score,
                    float(master.max_score),
                    auto,
                    float(master.auto_max),
                    row.status,
                ]
                + [row.late.days, float(row.late.penalty), final, row.to_mark, row.person.name, notes]
            )
    return table


def by_question(all_scores: list[Scores]) -> Rows:
    table: Rows = [
        [
            "student",
            "assignment",
            "question",
            "score",
            "max_score",
            "extra_credit",
            "status",
            "hint",
            "comment",
        ]
    ]
    for scores in all_scores:
        for row in (row for row in scores.rows if row.has_score):
            for task in (task for task in scores.master.tasks if task.points):
                mark = row.entry.marks.get(task.name, Mark())
                found = row.result.findings.get(task.name) if row.result else None
                state = mark.state(task.points, found.kind if found else "")
                table.append(
                    [
                        row.person.id,
                        scores.master.name,
                        task.name,
                        float(mark.score),
                        float(task.points),
                        "yes" * task.extra_credit,
                    ]
                    + [
                        {"waiting": "needs marking"}.get(state, state),
                        found and found.hint,
                        row.entry.comments.get(task.name),
                    ]
                )
    return table
