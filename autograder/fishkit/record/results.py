"""What grading found, beyond the scores: messages, hints, repairs and the student's own work."""

from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from ..course import Assignment
from ..files import digest, files_in, read_json, write_json

FORMAT = 1
GRADED = "graded"


@dataclass(frozen=True)
class Finding:
    points: float | None  # None: it awaits marking by hand
    kind: str
    message: str = ""
    hint: str = ""
    signature: str = ""  # shared by students with the same wrong numbers
    answer_stamp: str = ""


@dataclass(frozen=True)
class Result:
    files_stamp: str
    scheme_stamp: str
    findings: dict[str, Finding]
    status: str = GRADED  # or why nothing could be graded
    explanation: str = ""
    repairs: list[str] = field(default_factory=list)
    stopped: list[str] = field(default_factory=list)  # cells, other than answers, that did not finish
    limits: dict[str, float] | None = None  # those in force, if any was hit
    entered_id: str = ""
    data_id: str = ""

    @property
    def total(self) -> float:
        return sum(finding.points or 0 for finding in self.findings.values())


def files_stamp(assignment: Assignment, student: str) -> str:
    return digest(*files_in(assignment.submitted(student)))


def _path(assignment: Assignment, kind: str, student: str) -> Path:
    return assignment.state / kind / f"{student}.json"


def save_result(assignment: Assignment, student: str, result: Result) -> None:
    write_json(_path(assignment, "results", student), {"format": FORMAT, **asdict(result)})


def load_result(assignment: Assignment, student: str) -> Result | None:
    stored = read_json(_path(assignment, "results", student))
    if not stored or stored.pop("format", None) != FORMAT:
        return None
    return Result(**{**stored, "findings": {name: Finding(**f) for name, f in stored["findings"].items()}})


def save_work(assignment: Assignment, student: str, work: dict[str, Any]) -> None:
    """Each task's code, printing and pictures. Kept apart, because it is large and seldom read."""
    write_json(_path(assignment, "work", student), work)


def load_work(assignment: Assignment, student: str) -> dict[str, Any]:
    return read_json(_path(assignment, "work", student)) or {}
