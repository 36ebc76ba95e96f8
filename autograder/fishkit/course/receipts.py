"""What was last collected for each student, and when they sent it."""

import re
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from datetime import UTC, datetime, timedelta, tzinfo
from pathlib import Path

from fishkit.course.files import read_json, write_json
from fishkit.course.folder import Assignment, Course

TIMESTAMP = "timestamp.txt"  # nbgrader's
CLOCK = "%Y-%m-%d-%H-%M-%S"  # a platform's own time, which names no zone


@dataclass(frozen=True)
class Receipt:
    platform: str = ""
    key: str = ""  # the platform's id for the student; Moodle's differs from one assignment to the next
    order: str = ""  # sorts attempts, where the platform tells
    stamp: str = ""
    late: bool = False
    assumed_offset: float | None = None  # seconds ahead of UTC, where the platform named no time zone
    name: str = ""  # as the download has it
    seen: dict[str, dict[str, bool]] = field(default_factory=dict)  # by stamp and order: was it tagged late?
    members: dict[str, str] = field(default_factory=dict)  # whom the platform credits, by its number for them
    modified: str = ""  # when it was sent, by Moodle's worksheet, in the form of CLOCK
    disowned: bool = False  # the last worksheet had nobody by this number and name
    by_hand: bool = False  # the files in submitted/ came another way, such as by e-mail
    too_large: list[str] = field(default_factory=list)  # files of the last attempt that were refused

    @property
    def number(self) -> str:
        """The platform's lasting number for the student, where the key is one or starts with one."""
        return self.key.partition("-")[0]

    def in_zone(self, sent: datetime, zone: tzinfo) -> datetime:
        """The course's time zone may be set after work was collected."""
        if self.assumed_offset is None:
            return sent
        return (sent + timedelta(seconds=self.assumed_offset)).replace(tzinfo=zone)


def read_receipts(assignment: Assignment) -> dict[str, Receipt]:
    stored = read_json(assignment.state / "collected.json") or {}
    for student, fields in stored.items():  # format 1 kept the platform's own time in place of the offset
        if (local := fields.pop("sent", "")) and (sent := read_timestamp(assignment, student)):
            fields["assumed_offset"] = (datetime.fromisoformat(local).replace(tzinfo=UTC) - sent).total_seconds()
        fields.setdefault("seen", {fields["stamp"]: {fields["order"]: fields["late"]}})
        if fields.get("modified") and not fields["order"]:  # Moodle's time may be stored there alone
            fields["order"] = fields["modified"]
            fields["seen"].setdefault(fields["stamp"], {})[fields["order"]] = False
    return {student: Receipt(**fields) for student, fields in stored.items()}


def save_receipts(assignment: Assignment, receipts: dict[str, Receipt]) -> None:
    write_json(assignment.state / "collected.json", {student: asdict(r) for student, r in receipts.items()})


def lost_list(assignment: Assignment) -> Path:
    """The students whose receipts went with the hidden folder that held them."""
    return assignment.state / "lost.json"


def without_receipts(assignment: Assignment) -> list[str]:
    """Those of that list whose work has not been collected again."""
    lost = read_json(lost_list(assignment))
    return sorted(set(lost) & set(assignment.students()) - read_receipts(assignment).keys()) if lost else []


def notice_losses(course: Course) -> Iterator[str]:
    """Called before any command, because a new release would hide that `.fishkit` was left behind."""
    for assignment in (Assignment(course, name) for name in course.assignments()):
        if assignment.source.exists() and not assignment.state.exists():
            untimed = [who for who in assignment.students() if not read_timestamp(assignment, who)]
            write_json(lost_list(assignment), untimed)
        if lost := without_receipts(assignment):
            yield (
                f"{assignment.name}: this course was copied without its hidden folder .fishkit, so late penalties "
                f"and the platform's ids are lost for {', '.join(lost)}. Copy that folder from the original, "
                f"or run `fishkit release {assignment.name}` and collect the download again. "
                f"If the work came from no platform, delete {lost_list(assignment)}."
            )


def moment_of(clock: str, zone: tzinfo) -> datetime:
    return datetime.strptime(clock, CLOCK).replace(tzinfo=zone)


def timestamp_text(moment: datetime) -> str:
    return f"{moment.astimezone(UTC):%Y-%m-%d %H:%M:%S.%f} UTC"


def read_timestamp(assignment: Assignment, student: str) -> datetime | None:
    path = assignment.submitted(student) / TIMESTAMP
    return parse_timestamp(path.read_bytes()) if path.is_file() else None


def names_no_zone(path: Path) -> bool:
    return path.is_file() and bool(re.fullmatch(rb"\D{0,3}[\d-]+([ T][\d:.]+)?\s*", path.read_bytes()[:100]))


def parse_timestamp(content: bytes) -> datetime | None:
    text = content[:100].decode("utf-8-sig", errors="replace").strip()
    try:
        if re.fullmatch(r"\d{4}-.* [A-Za-z][\w/]+", text.removesuffix(" UTC")):  # an exchange in a zone of its own
            from nbgrader.utils import parse_utc

            moment = parse_utc(text)
        else:
            moment = datetime.fromisoformat(text.removesuffix(" UTC"))
        return moment.replace(tzinfo=moment.tzinfo or UTC).astimezone(UTC)
    except (ValueError, OverflowError):
        return None
