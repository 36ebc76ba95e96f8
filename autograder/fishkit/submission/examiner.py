"""Take one submission from its folder to its outcome."""

import shutil
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from ..course import Assignment
from ..judge.answer_key import AnswerKey
from ..judge.marker import Marker, Scheme
from ..master import Master
from ..record.outcome import Outcome, outcome_of, unreadable_outcome
from ..run.launcher import Launcher
from ..run.remote import Remote
from ..selfcheck.namespace import cell_digest
from ..settings import Limits
from .attempt import Attempt, run_and_judge
from .read import Unreadable
from .repair import Repaired, repair_folder

LARGEST_MODULE = 1_000_000


@dataclass(frozen=True)
class Examiner:
    scheme: Scheme
    launcher: Launcher
    data: Path  # the handout's data folder
    limits: Limits

    @classmethod
    def of(cls, assignment: Assignment, launcher: Launcher, limits: Limits) -> "Examiner":
        scheme = Scheme(AnswerKey(assignment.key), assignment.course.secret, assignment.pool)
        return cls(scheme, launcher, assignment.source / "data", limits)

    def outcome(
        self, folder: Path, master: Master, stamps: tuple[str, str] = ("", ""), data_id: Callable[[str], str] = str
    ) -> Outcome:
        try:
            repaired = repair_folder(folder, master, self.limits.file_mb)
        except Unreadable as problem:
            return unreadable_outcome(master, problem, stamps, self.limits)
        return outcome_of(master, self.examine(repaired, data_id), stamps, self.limits)

    def examine(self, repaired: Repaired, data_id: Callable[[str], str] = str) -> Attempt:
        given = [cell_digest(step.source) for step in repaired.steps if step.role == "given"]
        with tempfile.TemporaryDirectory(dir=self.launcher.scratch, ignore_cleanup_errors=True) as scratch:
            self._furnish(Path(scratch), repaired.file)
            with Remote(self.launcher, Path(scratch), given, self.limits) as remote:
                return run_and_judge(repaired, remote, Marker(self.scheme, remote, data_id))

    def _furnish(self, scratch: Path, notebook: Path | None) -> None:
        """Our data, and any modules of the student's own that came with the notebook."""
        for module in notebook.parent.glob("*.py") if notebook else ():
            if module.is_file() and not module.is_symlink() and module.stat().st_size < LARGEST_MODULE:
                shutil.copyfile(module, scratch / module.name)
        for file in self.data.glob("*"):
            (scratch / "data").mkdir(exist_ok=True)
            shutil.copyfile(file, scratch / "data" / file.name)
