"""Grade a class: find what has changed, run it on every core, and save each result as it comes."""

import functools
import importlib.util
import json
import os
import shutil
from collections.abc import Callable, Iterable
from dataclasses import asdict, dataclass, field
from multiprocessing.pool import ThreadPool
from pathlib import Path
from typing import TYPE_CHECKING

from .course import PACKAGE, Assignment
from .errors import UserError
from .files import digest, write
from .identity import Identities
from .master import Master, key_stamp
from .record.lateness import TIMESTAMP, read_timestamp
from .record.marks import Entry, is_entered, read_entries
from .record.results import Result, files_stamp, load_result, save_result, save_work
from .roster import Person, read_roster
from .settings import Limits, read_settings

if TYPE_CHECKING:
    from .record.gradebook import Writer
    from .record.outcome import Outcome

SPARE_JOBS = 2  # a child stands idle while it is judged, and another can have its core


@dataclass
class Summary:
    master: Master
    graded: int = 0
    changes: dict[str, tuple[float, float]] = field(default_factory=dict)  # automatic scores, before and after
    faults: dict[str, str] = field(default_factory=dict)  # ours, so these students have no new result
    notes: list[str] = field(default_factory=list)


Progress = Callable[[Iterable[object], int], Iterable[object]]


def grade(assignment: Assignment, force: bool, jobs: int | None, progress: Progress) -> Summary:
    with assignment.course.locked():
        notes = ensure_released(assignment)
        summary = Summary(Master.load(assignment), notes=notes)
        run = _Run(assignment, summary)
        entries = read_entries(assignment)
        if stale := [s for s in assignment.students() if force or run.is_stale(s, entries.get(s))]:
            run.grade(stale, jobs or _cores() + SPARE_JOBS, progress)
    return summary


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def ensure_released(assignment: Assignment) -> list[str]:
    """Release again if the key has been corrected since. Returns notes for the instructor."""
    master = Master.load(assignment)
    whole = is_entered(assignment) and all((assignment.source / "data" / name).exists() for name in master.data)
    if whole and master.key_stamp == key_stamp(assignment, master.data):
        return []
    from .build.release import release

    cause = "The key or its data had changed" if whole else "Part of the release was missing"
    return [*release(assignment), f"{cause}, so {assignment.name} was released again: {assignment.handout_zip}"]


def _scheme_stamp(assignment: Assignment, master: Master) -> str:
    """The code is part of it, because an upgrade of the grader or the reference library may correct a result."""
    library = importlib.util.find_spec("stockmodels")
    folders = [PACKAGE, *map(Path, library and library.submodule_search_locations or ())]
    code = (path for folder in folders for path in sorted(folder.rglob("*.py")))
    return digest(key_stamp(assignment, master.data), json.dumps(master.cells), assignment.course.secret, *code)


def is_outdated(assignment: Assignment, master: Master, results: Iterable[Result | None]) -> bool:
    """Were any of these results reached with another key, lesson or grader than today's?"""
    return bool({result.scheme_stamp for result in results if result} - {_scheme_stamp(assignment, master)})


class _Run:
    def __init__(self, assignment: Assignment, summary: Summary) -> None:
        self.assignment, self.summary, self.master = assignment, summary, summary.master
        self.limits: Limits = read_settings(assignment.course).limits
        self.people = read_roster(assignment.course)
        self.identities = Identities.of(self.people.values())
        self.stamp = _scheme_stamp(assignment, self.master)

    def is_stale(self, student: str, entry: Entry | None) -> bool:
        result = load_result(self.assignment, student)
        return (
            result is None
            or entry is None
            or (result.files_stamp, result.scheme_stamp) != (files_stamp(self.assignment, student), self.stamp)
            or result.limits not in (None, asdict(self.limits))
            or result.data_id != self.identities.data_id(student, result.entered_id)
            or _scores(result) != {name: mark.auto for name, mark in entry.marks.items()}
            or not (self.assignment.autograded(student) / self.assignment.notebook).exists()
        )

    def grade(self, students: list[str], jobs: int, progress: Progress) -> None:
        # Imported here, and in this order: a run with nothing to do stays quick, and the server warms up meanwhile.
        from .run.launcher import Launcher

        with ThreadPool(min(jobs, len(students) + 1)) as pool, Launcher(self.assignment.course.root) as launcher:
            from .submission.examiner import Examiner

            examiner = Examiner.of(self.assignment, launcher, self.limits)
            self.summary.notes += filter(None, [launcher.shortfall])

            def examine(student: str) -> "tuple[str, Outcome | Exception]":
                try:
                    stamps = files_stamp(self.assignment, student), self.stamp
                    data_id = functools.partial(self.identities.data_id, student)
                    return student, examiner.outcome(self.assignment.submitted(student), self.master, stamps, data_id)
                except Exception as error:  # our fault: it must not stop the class, or pass for a zero
                    return student, error

            worked = pool.apply_async(examiner.outcome, (self.assignment.source, self.master))
            outcomes = pool.imap_unordered(examine, students)
            from .record.gradebook import Writer

            with Writer(self.assignment) as gradebook:
                for _ in progress(students, len(students)):
                    student, outcome = next(outcomes)
                    if isinstance(outcome, Exception):
                        self.summary.faults[student] = str(outcome) if isinstance(outcome, UserError) else repr(outcome)
                    else:
                        self._record(student, outcome, gradebook)
            worked.wait()
            if worked.successful():  # if not, the key is broken, and the students' runs have said so
                self._doubt_the_key(worked.get().result)

    def _doubt_the_key(self, worked: Result) -> None:
        if lost := [name for name, finding in worked.findings.items() if finding.kind not in ("right", "written")]:
            self.summary.notes.append(
                f"The worked answers themselves lose marks on {', '.join(lost)}, so right answers may too. "
                f"Run `fishkit verify {self.assignment.name}` before you rely on these scores."
            )

    def _record(self, student: str, outcome: "Outcome", gradebook: "Writer") -> None:
        """The result goes last: until it is there, the next run does this student again."""
        assignment, result = self.assignment, outcome.result
        before = load_result(assignment, student)
        save_work(assignment, student, outcome.work)
        folder, sent = assignment.autograded(student), read_timestamp(assignment, student)
        write(folder / assignment.notebook, json.dumps(outcome.notebook))
        (folder / TIMESTAMP).unlink(missing_ok=True)
        if sent:
            shutil.copyfile(assignment.submitted(student) / TIMESTAMP, folder / TIMESTAMP)
        earlier = before.findings if before else {}
        changed = [n for n, f in result.findings.items() if n in earlier and earlier[n].answer_stamp != f.answer_stamp]
        gradebook.record(self.people.get(student, Person(student)), sent, _scores(result), changed)
        save_result(assignment, student, result)
        self.summary.graded += 1
        if before and abs(before.total - result.total) > 1e-9:
            self.summary.changes[student] = before.total, result.total


def _scores(result: Result) -> dict[str, float | None]:
    return {name: finding.points for name, finding in result.findings.items()}
