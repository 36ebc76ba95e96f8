"""Prove an assignment sound: worked answers earn all, a blank earns nothing, mistakes get hints, nothing leaks."""

import json
import re
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from . import key
from .build.notebooks import Built
from .build.release import handout_files, prepare
from .course import Assignment
from .files import write
from .judge.marker import Scheme
from .judge.world import World, argument_names, settle
from .master import Master, role
from .run.launcher import Launcher
from .selfcheck import CHECKS_FILE
from .selfcheck.plain import Code, to_plain
from .selfcheck.verdict import Check, Verdict, judge
from .settings import Limits
from .submission.attempt import Attempt
from .submission.examiner import Examiner
from .submission.read import Sent
from .submission.repair import repair
from .submission.source import squeezed

_NUMBER = re.compile(r"(?<![\w.])\d+(?:,\d{3})*\.?\d*")
_SOLUTION = re.compile(r"BEGIN SOLUTION(.*?)END SOLUTION", re.DOTALL)
TELLING_LINE = 30  # characters: a shorter line of a solution, such as `return B`, gives nothing away


@dataclass(frozen=True)
class Trial:
    """An assignment built in memory, ready to try notebooks on. The course itself is not changed."""

    built: Built
    scheme: Scheme
    files: dict[str, bytes]
    launcher: Launcher
    limits: Limits = Limits()

    @classmethod
    def of(cls, assignment: Assignment, launcher: Launcher, limits: Limits = Limits()) -> "Trial":  # noqa: B008
        built, scheme = prepare(assignment)
        return cls(built, scheme, handout_files(assignment, built, scheme), launcher, limits)

    def attempt(self, notebook: Any) -> Attempt:
        master = Master(self.built.title, self.built.tasks, self.built.student, self.built.data)
        sent = [Sent(cell.cell_type == "code", cell.source, cell.id) for cell in notebook.cells]
        with tempfile.TemporaryDirectory(dir=self.launcher.scratch) as folder:
            for name in (name for name in self.files if name.startswith("data/")):
                write(Path(folder, name), self.files[name])
            return Examiner(self.scheme, self.launcher, Path(folder, "data"), self.limits).examine(repair(sent, master))


def problems(trial: Trial) -> list[str]:
    return [*_worked(trial), *_blank(trial), *unhinted_mistakes(trial.scheme), *leaks(trial)]


def _worked(trial: Trial) -> Iterator[str]:
    attempt = trial.attempt(trial.built.worked)
    for name, verdict in attempt.verdicts.items():
        if verdict.share < 1:
            yield f"The worked answer to `{name}` loses marks: {verdict.message} {verdict.hint}".strip()
    for n, ran in attempt.ran.items():
        if ran.fault:
            yield (
                "In the worked lesson: "
                f"{ran.fault.message} {ran.fault.detail} It starts `{attempt.steps[n].source[:50]}`."
            )
    for cell in trial.built.worked.cells:
        if role(cell) == "answer" and re.search(r"\b(import|from) stockmodels", cell.source):
            yield f"The worked answer `{cell.id}` uses the reference library, which students do not have."


def _blank(trial: Trial) -> Iterator[str]:
    for name, verdict in trial.attempt(trial.built.student).verdicts.items():
        if verdict.kind != "unattempted":
            yield (
                f"In the untouched handout, `{name}` does not count as unattempted: "
                f"{verdict.message or 'it earns marks.'}"
            )


def unhinted_mistakes(scheme: Scheme) -> Iterator[str]:
    for question in scheme.key.questions:
        for number, mistake in enumerate(getattr(question, "mistakes", ()), 1):
            about = f"Mistake {number} of `{question.name}`"
            with scheme.key.blamed(question.name):
                graded = _judge_mistake(scheme.checks[question.name], scheme.world, mistake)
                at_home = _judge_mistake(scheme.key.check(question.name, scheme.world, None), scheme.world, mistake)
            if graded.share == 1:
                yield f"{about} earns full marks: no case tells it from the right answer."
            elif graded.hint != mistake.hint:
                yield f"{about} does not get its own hint, but: {graded.hint or graded.message}"
            elif at_home.hint not in (mistake.hint, ""):
                yield f"{about} gets another's hint from the handout's check. Add a shown case that tells them apart."


def _judge_mistake(check: Check, world: World, mistake: key.Mistake) -> Verdict:
    """As if a student had made it."""
    question = world.questions[check.name]
    seen: Any
    if isinstance(question, key.Function):
        cases = [dict(zip(argument_names(question), case.arguments, strict=True)) for case in check.cases]
        seen = [_result_or_nan(world, mistake, case) for case in cases]
    elif isinstance(question, key.Figure):
        seen = [{"series": [_points(mark)], "xlabel": "yes", "ylabel": "yes"} for mark in world.run(mistake.answer)]
    else:
        right, wrong = world.answer(check.name), settle(world.run(mistake.answer))
        seen = to_plain(right | wrong if isinstance(right, dict) and isinstance(wrong, dict) else wrong)
    return judge(check, seen, lambda parameters: float(world.run(question.objective, parameters)))  # type: ignore[attr-defined]


def _result_or_nan(world: World, mistake: key.Mistake, case: dict[str, Any]) -> Any:
    try:
        return to_plain(world.run(mistake.answer, case))
    except (ArithmeticError, ValueError):
        return np.array(np.nan)


def _points(mark: Any) -> np.ndarray:
    mark = mark[0] if isinstance(mark, tuple) else mark
    if isinstance(mark, key.HLine):
        return np.array([[0, mark.at], [1, mark.at]], float)[:, :: -1 if isinstance(mark, key.VLine) else 1]
    return np.column_stack(np.broadcast_arrays(np.atleast_1d(mark.x), mark.y)).astype(float)


def leaks(trial: Trial) -> Iterator[str]:
    text = "\n".join(cell.source for cell in trial.built.student.cells)
    text += "\n".join(_readable(json.loads(trial.files[f"selfcheck/{CHECKS_FILE}"])))
    yield from _leaked_solutions(trial.built, squeezed(text))
    written = {number.replace(",", "").rstrip(".") for number in _NUMBER.findall(text)}
    # With fewer than four figures a match is mostly chance.
    telling = [
        float(n) for n in written if len(n.replace(".", "").strip("0")) >= 4 and not re.fullmatch(r"(19|20)\d\d", n)
    ]
    for question in trial.scheme.key.questions:
        if isinstance(question, key.Value | key.Fit):
            for value in _scalars(trial.scheme.world.answer(question.name)):
                if any(abs(number - abs(value)) <= 5e-4 * abs(value) for number in telling):
                    yield f"The handout shows {value:.5g}, which is a graded value of `{question.name}`."


def _leaked_solutions(built: Built, text: str) -> Iterator[str]:
    for cell in built.worked.cells:
        for solution in _SOLUTION.findall(cell.source):
            lines = [line for line in map(squeezed, solution.splitlines()) if len(line) >= TELLING_LINE]
            if (
                lines
                and all(line in text for line in lines if not line.startswith("#"))
                and any(not line.startswith("#") for line in lines)
            ):
                yield f"The handout shows the solution `{cell.id}`."


def _readable(spec: Any) -> Iterator[str]:
    """The texts in a handout's checks: hints and shown results, without the encoded arrays and hashes."""
    if isinstance(spec, dict):
        for name, part in spec.items():
            if name not in ("array", "digest", "given", Code.__name__):
                yield from _readable(part)
    elif isinstance(spec, list):
        for part in spec:
            yield from _readable(part)
    elif isinstance(spec, str):
        yield spec


def _scalars(value: Any) -> list[float]:
    if isinstance(value, dict | tuple):
        return [n for part in (value.values() if isinstance(value, dict) else value) for n in _scalars(part)]
    return [float(value)] if isinstance(value, np.floating) else []
