"""When work was sent, and what being late costs."""

import math
import re
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from ..course import Assignment
from ..settings import LatePolicy

TIMESTAMP = "timestamp.txt"  # nbgrader's


@dataclass(frozen=True)
class Lateness:
    days: int = 0
    penalty: float = 0


def timestamp_text(moment: datetime) -> str:
    return f"{moment.astimezone(UTC):%Y-%m-%d %H:%M:%S.%f} UTC"


def read_timestamp(assignment: Assignment, student: str) -> datetime | None:
    path = assignment.submitted(student) / TIMESTAMP
    text = path.read_bytes()[:100].decode("utf-8-sig", errors="replace").strip() if path.is_file() else ""
    try:
        if re.fullmatch(r"\d{4}-.* [A-Za-z][\w/]+", text.removesuffix(" UTC")):  # an exchange in a zone of its own
            from nbgrader.utils import parse_utc

            moment = parse_utc(text)
        else:
            moment = datetime.fromisoformat(text.removesuffix(" UTC"))
        return moment.replace(tzinfo=moment.tzinfo or UTC).astimezone(UTC)
    except (ValueError, OverflowError):
        return None


def days_late(sent: datetime, due: datetime, policy: LatePolicy) -> int:
    """Days begun since the deadline."""
    overdue = sent - due
    return math.ceil(overdue / timedelta(days=1)) if overdue > timedelta(minutes=policy.grace_minutes) else 0


def lateness(days: int, policy: LatePolicy, score: float, max_score: float) -> Lateness:
    percent = min(days * policy.percent_per_day, policy.most_percent)
    return Lateness(days, round(min(max(score, 0), max_score * percent / 100), 2))
