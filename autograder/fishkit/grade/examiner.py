"""Take one submission from its folder to its verdicts."""

import shutil
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from fishkit.course import Assignment
from fishkit.course.master import Master, worked_cells
from fishkit.course.settings import Limits
from fishkit.grade.run import Run, run_and_judge
from fishkit.grade.worked_answers import Worked
from fishkit.judge.answer_key import AnswerKey
from fishkit.judge.marker import Marker
from fishkit.judge.scheme import Scheme
from fishkit.notebook.read import Unreadable
from fishkit.notebook.repair import Repaired, repair_folder
from fishkit.sandbox.launcher import Launcher
from fishkit.sandbox.libraries import slow_libraries
from fishkit.sandbox.remote import Remote
from fishkit.selfcheck.observe.namespace import cell_digest

LARGEST_MODULE = 1_000_000


@dataclass(frozen=True)
class Examiner:
    scheme: Scheme
    worked: Worked
    launcher: Launcher
    data: Path  # the handout's data folder
    limits: Limits
    draws: bool = True  # pictures of the figures, for a page

    @classmethod
    def of(cls, assignment: Assignment, launcher: Launcher, limits: Limits) -> "Examiner":
        scheme = Scheme(AnswerKey(assignment.key), assignment.course.secret, assignment.pool)
        return cls(scheme, Worked.of(worked_cells(assignment)), launcher, assignment.source / "data", limits)

    def examine(self, folder: Path, master: Master, data_id: Callable[[str], str] = str) -> Run | Unreadable:
        try:
            return self.run(repair_folder(folder, master, self.limits.file_mb), data_id)
        except Unreadable as problem:
            return problem

    def run(self, repaired: Repaired, data_id: Callable[[str], str] = str) -> Run:
        given = [cell_digest(step.source) for step in repaired.steps if step.role == "given"]
        libraries = slow_libraries(step.source for step in repaired.steps if step.is_code)
        with tempfile.TemporaryDirectory(dir=self.launcher.scratch, ignore_cleanup_errors=True) as scratch:
            self._furnish(Path(scratch), repaired.file)
            with Remote(self.launcher, Path(scratch), given, self.limits, self.draws, libraries) as remote:
                return run_and_judge(repaired, remote, Marker(self.scheme, remote, data_id), self.worked)

    def _furnish(self, scratch: Path, notebook: Path | None) -> None:
        """Our data, and any modules of the student's own that came with the notebook."""
        for module in notebook.parent.glob("*.py") if notebook else ():
            if module.is_file() and not module.is_symlink() and module.stat().st_size < LARGEST_MODULE:
                shutil.copyfile(module, scratch / module.name)
        for file in self.data.glob("*"):
            (scratch / "data").mkdir(exist_ok=True)
            shutil.copyfile(file, scratch / "data" / file.name)
