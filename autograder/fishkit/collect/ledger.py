"""What was last collected for each student."""

from dataclasses import asdict, dataclass

from ..course import Assignment
from ..files import read_json, write_json


@dataclass(frozen=True)
class Receipt:
    platform: str = ""
    key: str = ""  # the platform's id for the student; Moodle's differs from one assignment to the next
    order: str = ""  # sorts attempts, where the platform tells
    stamp: str = ""
    late: bool = False
    sent: str = ""  # with no time zone, so that the course's can be set later


def read_ledger(assignment: Assignment) -> dict[str, Receipt]:
    return {who: Receipt(**r) for who, r in (read_json(assignment.state / "collected.json") or {}).items()}


def save_ledger(assignment: Assignment, ledger: dict[str, Receipt]) -> None:
    write_json(assignment.state / "collected.json", {who: asdict(r) for who, r in ledger.items()})
