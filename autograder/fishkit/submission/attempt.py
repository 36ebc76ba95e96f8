"""Run one repaired notebook and judge each task as its check comes up."""

from dataclasses import dataclass, field, replace
from typing import Any

from ..judge.marker import Marker
from ..run.remote import Ran, Remote
from ..selfcheck.verdict import Verdict
from .repair import Repaired, Step

MOST_PICTURES = 40


@dataclass
class Attempt:
    steps: list[Step]
    notes: list[str]
    ran: dict[int, Ran] = field(default_factory=dict)  # by step
    pictures: dict[int, list[str]] = field(default_factory=dict)  # by the step of the check that follows them
    loose_panels: dict[int, list[Any]] = field(default_factory=dict)  # drawn outside any one task's cell, by step
    verdicts: dict[str, Verdict] = field(default_factory=dict)
    signatures: dict[str, str] = field(default_factory=dict)
    entered_id: str = ""
    data_id: str = ""


def run_and_judge(repaired: Repaired, remote: Remote, marker: Marker) -> Attempt:
    attempt = Attempt(repaired.steps, list(repaired.notes))
    _first_look(attempt, remote, marker)
    _second_look(attempt, remote, marker)
    attempt.verdicts = {name: _explained(attempt, name, verdict) for name, verdict in marker.verdicts.items()}
    attempt.signatures = {name: marker.signature(name) for name, v in marker.verdicts.items() if v.share < 1}
    attempt.entered_id, attempt.data_id = marker.entered_id, marker.data_id(marker.entered_id)
    return attempt


def _first_look(attempt: Attempt, remote: Remote, marker: Marker) -> None:
    for n, step in enumerate(attempt.steps):
        if step.role == "check" and step.task:
            marker.mark(step.task.name)
            _keep_pictures(attempt, n, remote)
        elif step.is_code:
            _run(attempt, n, remote)
    _keep_pictures(attempt, len(attempt.steps), remote)


def _is_loose(attempt: Attempt, step: Step) -> bool:
    """Is this code of the student's that may answer any task?"""
    shared = any(other.elsewhere == step.source for other in attempt.steps if other.elsewhere)
    return step.is_code and (step.role == "added" or shared)


def _run(attempt: Attempt, n: int, remote: Remote) -> None:
    loose = _is_loose(attempt, attempt.steps[n])
    before = remote.panels() if loose else None
    attempt.ran[n] = remote.run(attempt.steps[n].source)
    if isinstance(before, list) and isinstance(after := remote.panels(), list):
        attempt.loose_panels[n] = after[len(before) :]


def _keep_pictures(attempt: Attempt, step: int, remote: Remote) -> None:
    others = sum(len(kept) for n, kept in attempt.pictures.items() if n != step)
    if pictures := remote.pictures()[: max(0, MOST_PICTURES - others)]:
        attempt.pictures[step] = pictures


def _second_look(attempt: Attempt, remote: Remote, marker: Marker) -> None:
    """Students run cells out of order: what a cell needs, or a corrected answer, may stand further down."""
    if not any(_is_loose(attempt, step) for step in attempt.steps):
        return
    for n, step in enumerate(attempt.steps):
        fault = attempt.ran[n].fault if n in attempt.ran else None
        if fault and "`NameError`" in fault.message:
            _run(attempt, n, remote)
        if step.role != "check" or step.task is None:
            continue
        before = marker.verdicts[step.task.name]
        guessed = step.task.kind == "choice" and before.kind == "value"  # one guess is all there is
        if before.share < 1 and before.kind != "limit" and not guessed:
            marker.mark(step.task.name)
            if step.task.kind == "figure":
                marker.complete_figure(step.task.name, _drawn_elsewhere(attempt, n))
        if marker.verdicts[step.task.name].share > before.share:
            attempt.notes.append(
                f"Task {step.task.number}: the answer relies on another cell, so it was judged again at the end."
            )
        _keep_pictures(attempt, n, remote)


def _drawn_elsewhere(attempt: Attempt, check: int) -> list[Any]:
    """The loose figures that this check has not seen already."""
    previous = max((n for n in range(check) if attempt.steps[n].role == "check"), default=-1)
    return [panel for n, panels in attempt.loose_panels.items() if not previous < n < check for panel in panels]


def _explained(attempt: Attempt, name: str, verdict: Verdict) -> Verdict:
    """An answer that is absent or half made because its cell stopped is a crash, not a blank."""
    faults = [ran.fault for n, ran in attempt.ran.items() if (task := attempt.steps[n].task) and task.name == name]
    stopped = next((fault for fault in faults if fault and fault.kind != "unattempted"), None)
    if stopped is None or verdict.share == 1:
        return verdict
    said = f"{stopped.message} {stopped.detail}".strip()
    if verdict.kind == "unattempted":
        return Verdict(0, stopped.kind, said)
    return replace(verdict, message=f"{verdict.message} {said}")
