"""Turn a run into what is kept of it: a result, the student's work, and a notebook for Formgrader."""

import re
from dataclasses import asdict, dataclass
from typing import Any

from ..files import digest
from ..master import Cell, Master, Task, points_text
from ..settings import Limits
from ..submission.attempt import Attempt
from ..submission.read import Unreadable
from ..submission.repair import Step
from ..submission.source import is_untouched
from .results import Finding, Result

_BLANK = Finding(0, "unattempted", "Not attempted.")


@dataclass(frozen=True)
class Outcome:
    result: Result
    work: dict[str, Any]
    notebook: dict[str, Any]


def unreadable_outcome(master: Master, problem: Unreadable, stamps: tuple[str, str], limits: Limits) -> Outcome:
    result = Result(
        *stamps,
        findings={task.name: _BLANK for task in master.tasks},
        status=problem.status,
        explanation=str(problem),
        limits=asdict(limits) if "limit" in str(problem) else None,
    )
    notice = _text_cell(f"**Nothing could be graded.** {_inert(str(problem))}", "notice")
    return Outcome(result, {}, {**master.notebook, "cells": [notice, *master.cells]})


def outcome_of(master: Master, attempt: Attempt, stamps: tuple[str, str], limits: Limits) -> Outcome:
    work = {task.name: _work(attempt, task) for task in master.tasks}
    findings = {task.name: _finding(attempt, task, work[task.name]["source"]) for task in master.tasks}
    faults = {n: ran.fault for n, ran in attempt.ran.items() if ran.fault}
    # A given cell that fails for want of an answer is no news; an answer's own fault is told with its task.
    stopped = [
        f"{_named(attempt.steps[n])}: {fault.message} {fault.detail}".strip()
        for n, fault in faults.items()
        if fault.kind == "limit" or (attempt.steps[n].role == "added" and fault.kind != "unattempted")
    ]
    hit_limit = "limit" in [f.kind for f in faults.values()] + [f.kind for f in findings.values()]
    result = Result(
        *stamps,
        findings,
        repairs=attempt.notes,
        stopped=stopped,
        limits=asdict(limits) if hit_limit else None,
        entered_id=attempt.entered_id,
        data_id=attempt.data_id,
    )
    return Outcome(result, work, {**master.notebook, "cells": _cells(attempt, findings)})


def _named(step: Step) -> str:
    if step.task:
        return f"Your answer to task {step.task.number}"
    first_line = step.source.strip().partition("\n")[0].replace("`", "'")[:60]
    return f"{'Your' if step.role == 'added' else 'The given'} cell that starts `{first_line}`"


def _work(attempt: Attempt, task: Task) -> dict[str, Any]:
    steps = [n for n, step in enumerate(attempt.steps) if step.task == task]
    answer = [n for n in steps if attempt.steps[n].role != "check"]
    source = "\n\n".join(attempt.steps[n].elsewhere or attempt.steps[n].source for n in answer)
    return {
        "source": re.sub(r"\A\*\*Your answer to task \d+:\*\*\s*", "", source),
        "printed": "".join(attempt.ran[n].printed for n in answer if n in attempt.ran),
        "pictures": [png for n in steps for png in attempt.pictures.get(n, [])],
    }


def _finding(attempt: Attempt, task: Task, source: str) -> Finding:
    if task.kind == "written":
        blank = is_untouched(source, "YOUR ANSWER HERE")
        return _BLANK if blank else Finding(None, "written", answer_stamp=digest(source))
    verdict = attempt.verdicts[task.name]
    signature = attempt.signatures.get(task.name, "")
    return Finding(verdict.points(task.points), verdict.kind, verdict.message, verdict.hint, signature, digest(source))


def _cells(attempt: Attempt, findings: dict[str, Finding]) -> list[Cell]:
    cells = [_text_cell(_inert("**Repairs.** " + " ".join(attempt.notes)), "repairs")] if attempt.notes else []
    for n, step in enumerate(attempt.steps):
        cell = {"metadata": {}, "id": f"added-{n}", **(step.original or {}), "source": step.source}
        if step.is_code:
            cells.append(
                {**cell, "cell_type": "code", "execution_count": None, "outputs": _outputs(attempt, n, findings)}
            )
            continue
        cells.append(
            {**cell, "cell_type": "markdown", "source": step.source if step.role == "text" else _inert(step.source)}
        )
        if step.task and step.task.marking_guide:  # between markers that nbgrader's own feedback removes
            guide = f"=== BEGIN MARK SCHEME ===\n\n{step.task.marking_guide}\n\n=== END MARK SCHEME ==="
            cells.append(_text_cell(guide, f"guide-{n}"))
    return cells


def _outputs(attempt: Attempt, n: int, findings: dict[str, Finding]) -> list[dict[str, Any]]:
    step, ran = attempt.steps[n], attempt.ran.get(n)
    text = f"{ran.printed}{f'{ran.fault.message} {ran.fault.detail}' if ran.fault else ''}" if ran else ""
    if step.role == "check" and step.task:
        found = findings[step.task.name]
        text = f"{found.points:g} of {points_text(step.task.points)}. {found.message} {found.hint}"
    pictures = attempt.pictures.get(n, []) + attempt.pictures.get(n + 1, []) * (n + 1 == len(attempt.steps))
    return [{"output_type": "display_data", "metadata": {}, "data": {"image/png": png}} for png in pictures] + [
        {"output_type": "stream", "name": "stdout", "text": text}
    ] * bool(text)


def _text_cell(source: str, name: str) -> Cell:
    return {"cell_type": "markdown", "id": name, "metadata": {}, "source": source}


def _inert(markdown: str) -> str:
    """Formgrader renders markdown with the instructor's rights, so tags, links and images must stay text."""
    return (
        re.sub(r"<(?=[A-Za-z/!?])", "&lt;", markdown)
        .replace("](", "] (")
        .replace("]:", "] :")
        .replace("\\href", "href")
    )
