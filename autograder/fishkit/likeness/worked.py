"""Does a submission repeat the worked answers? The class has no say in this: all of it may have."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from fishkit.course import Assignment
from fishkit.course.errors import UserError
from fishkit.course.master import Master, grade_id, worked_cells
from fishkit.likeness.prints import Prints, given_prints, prints_of, prints_of_answers

# Right answers to a formula are much alike, so only a nearly complete match over many statements means anything.
SHARE = 0.8
FEWEST_STATEMENTS = 30
FEWEST_PHRASES = 20
_MARKER = re.compile(r"^ *### (BEGIN|END) SOLUTION\n?", re.MULTILINE)


@dataclass(frozen=True)
class Worked:
    master: Master
    answers: dict[str, str]
    given: Prints
    prints: Prints

    @classmethod
    def of(cls, assignment: Assignment, master: Master) -> "Worked":
        cells = _sources(assignment)
        answers = {task.name: task.model_answer or cells.get(task.answer_id, "") for task in master.tasks}
        given = given_prints(master)
        return cls(master, answers, given, prints_of_answers(master, answers) - given)

    def own_prints(self, answers: Mapping[str, str]) -> Prints:
        return prints_of_answers(self.master, answers) - self.given

    def own_code(self, answers: Mapping[str, str]) -> dict[str, frozenset[str]]:
        """By task, without what the handout or the worked answers have."""
        ours, tasks = self.given.code | self.prints.code, [t.name for t in self.master.tasks if t.kind != "written"]
        return {task: prints_of([answers.get(task, "")], []).code - ours for task in tasks}

    def shares(self, theirs: Prints) -> dict[str, float]:
        """How much of their code, and of their prose, is ours. Only what is enough to remark on is listed."""
        enough = max(FEWEST_STATEMENTS, len(self.prints.code) / 2)  # a lesson's first tasks leave the least choice
        found = {
            "code": _share(theirs.code, self.prints.code, enough),
            "written answer": _share(theirs.prose, self.prints.prose, FEWEST_PHRASES),
        }
        return {part: share for part, share in found.items() if share >= SHARE}


def is_like_worked(assignment: Assignment, master: Master, work: Mapping[str, Any]) -> bool:
    worked = Worked.of(assignment, master)
    return bool(worked.shares(worked.own_prints(answers_in(work))))


def answers_in(work: Mapping[str, Any]) -> dict[str, str]:
    return {task: kept["source"] for task, kept in work.items()}


def _share(theirs: frozenset[str], ours: frozenset[str], enough: float) -> float:
    """Of the shorter of the two, so that neither padding nor stopping early hides a copy."""
    shared = len(theirs & ours)
    return shared / min(len(theirs), len(ours)) if shared >= enough else 0


def _sources(assignment: Assignment) -> dict[str, str]:
    try:
        return {grade_id(cell): _MARKER.sub("", cell["source"]) for cell in worked_cells(assignment)}
    except UserError:  # grading reports it
        return {}
