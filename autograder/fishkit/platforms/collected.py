"""What collecting has to tell the instructor."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum


class Remark(Enum):
    """Each is said once, of all the students to whom it applies."""

    PASSED_OVER = "Older or collected before, so the later files still count: {}. To go back, add --again."
    DISPLACED = "This replaces files that came by hand: {}. If those are newer, collect them with --again."
    BY_HAND_FIRST = "These came by hand before, so they count as on time: {}. To date them anew, add --again."
    PLATFORM_FIRST = "These are the platform's very files, and keep its time: {}. To count them on time, add --again."
    RETAGGED = "Tagged late here, but not in another download, so on time: {}. To charge them, add --again."
    OTHER_NUMBER = (
        "Another number than in an earlier assignment, so perhaps a namesake's work: {}. "
        "If so, give the roster a column `lms id`, and collect again."
    )
    SPLIT_GROUP = (
        "Work from before, by a member of a group that has now sent through another: {}. "
        "It still counts for that member, unless you withdraw it."
    )


@dataclass
class Collected:
    platform: str
    filed: dict[str, str] = field(default_factory=dict)  # new, replaced, unchanged or withdrawn, by student
    unplaced: dict[str, str] = field(default_factory=dict)  # why, by file
    notes: list[str] = field(default_factory=list)
    remarks: dict[Remark, list[str]] = field(default_factory=lambda: defaultdict(list))

    def warnings(self) -> Iterator[str]:
        yield from self.notes
        yield from (remark.value.format(", ".join(students)) for remark, students in self.remarks.items() if students)
