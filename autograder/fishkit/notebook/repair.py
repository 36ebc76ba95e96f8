"""Rebuild a submission on the released notebook: the student's answers and added cells, and ours restored."""

import re
from collections import defaultdict
from dataclasses import dataclass, replace
from pathlib import Path

from fishkit.course import HANDOUT_FOLDERS
from fishkit.course.files import files_in
from fishkit.course.master import SUMMARY_ID, Cell, Master, Task, role
from fishkit.course.receipts import TIMESTAMP
from fishkit.notebook.match import CHECK_CALL, DRAWS, Matcher, Places, defines, without_pictures
from fishkit.notebook.read import Sent, Unreadable, read_notebook
from fishkit.notebook.saved_checks import by_task
from fishkit.notebook.setup_cell import without_packing
from fishkit.notebook.source import parse, section, squeezed, without_fences

MOST_FILES = 20  # tried as the notebook

Copies = dict[int, list[Sent]]  # the student's versions of each of our cells


@dataclass(frozen=True)
class Step:
    """One cell of the repaired notebook."""

    role: str  # text, given, answer or check as in the master; or added, for any other cell of the student's
    is_code: bool
    source: str
    original: Cell | None = None
    task: Task | None = None
    elsewhere: str = ""  # for a task that is answered in another cell: that cell's source
    said: str = ""  # for a check: the heading of its saved output


@dataclass(frozen=True)
class Repaired:
    steps: list[Step]
    notes: list[str]
    attempts: int
    file: Path | None = None


def repair_folder(folder: Path, master: Master, most_mb: float) -> Repaired:
    """Of several files, the one with the most tasks attempted is graded. Raises Unreadable."""
    notebook_name = f"{master.name}.ipynb"
    found, failures = [], {}
    for path in _candidates(folder, notebook_name):
        try:
            notebook = read_notebook(path, most_mb, [cell["source"] for cell in master.cells])
            repaired = repair(notebook.cells, master, notebook.assignment)
        except Unreadable as failure:
            failures[path.name] = failure
            continue
        renamed = [f"The file was named “{path.name}”, not {notebook_name}."] * (path.name != notebook_name)
        found.append(replace(repaired, notes=renamed + notebook.notes + repaired.notes, file=path))
    if not found:
        nothing = Unreadable("no notebook", "The submission holds no notebook. Send the .ipynb file.")
        raise next(iter(failures.values()), nothing)
    found = [repaired for repaired in found if not _is_imported(repaired, found)] or found
    best = max(found, key=lambda repaired: repaired.attempts)
    unread = {name: failure for name, failure in failures.items() if ".ipynb" in name.lower()}
    if unread and not best.attempts:  # the work is not the blank handout that came beside it
        raise next(iter(unread.values()))
    notes = [f"“{name}” could not be graded ({failure.status})." for name, failure in unread.items()]
    if len(found) > 1 and best.file:
        notes.insert(0, f"Of {len(found)} notebooks, “{best.file.name}” was graded: none had more tasks attempted.")
    return replace(best, notes=notes + best.notes)


def _is_imported(script: Repaired, found: list[Repaired]) -> bool:
    """A module of the student's own is part of their notebook, not a rival to it."""
    if script.file is None or script.file.suffix != ".py":
        return False
    imports = re.compile(rf"^\s*(from|import) {re.escape(script.file.stem)}\b", re.MULTILINE)
    return any(imports.search(step.source) for other in found if other is not script for step in other.steps)


def _candidates(folder: Path, notebook_name: str) -> list[Path]:
    """The files that may be the work, the likeliest first, and then the newest."""

    def rank(path: Path) -> tuple[bool, bool, bool, float]:
        suffix = path.suffix.lower()
        return path.name != notebook_name, suffix != ".ipynb", suffix != ".py", -path.stat().st_mtime

    theirs = [path for path in files_in(folder) if not HANDOUT_FOLDERS & set(path.relative_to(folder).parts[:-1])]
    return sorted((path for path in theirs if path.name != TIMESTAMP), key=rank)[:MOST_FILES]


def repair(sent: list[Sent], master: Master, claimed: str = "") -> Repaired:
    notes: list[str] = []
    said = by_task((cell.source, cell.said) for cell in sent)
    sent = [part for cell in sent if cell.source.strip() for part in without_packing(without_pictures(cell))]
    sent = _rejoined(sent, notes)
    matcher = Matcher(master)
    places = matcher.match(sent)
    if not sent:
        raise Unreadable("empty file", "The notebook has nothing in it. Save your work and send it again.")
    other = f": it is {claimed}" if claimed and claimed != master.name else ""
    if not matcher.is_ours(sent, places, says_otherwise=bool(other)):
        raise Unreadable("wrong assignment", f"This notebook is not for this assignment{other}. Send the right one.")
    theirs, added = _sorted_out(sent, places, matcher)
    checks = {task.name: task for task in master.tasks}
    placed = [(cell, p) for cell, p in zip(sent, places, strict=True) if cell.is_code]
    own_code = [cell for cell, p in placed if p is None or (p in matcher.tasks and matcher.is_attempt(cell, p))]
    steps, attempts = list(added[-1]), 0
    for n, cell in enumerate(master.cells):
        if task := matcher.tasks.get(n):
            tried = [copy for copy in theirs[n] if matcher.is_attempt(copy, n)]
            others = [] if tried else [other.source for other in own_code if _holds(other, task)]
            if others:  # the stub must not run, or it would replace their function
                steps.append(Step("answer", True, "# Answered in another cell.", cell, task, others[-1]))
                notes.append(f"Task {task.number}: the answer was found in a cell that holds other answers too.")
            else:
                steps += _answer(cell, task, tried)
                notes += _answer_notes(cell, task, theirs[n], tried)
            attempts += bool(tried or others)
        else:
            steps += _kept_edits(cell, theirs[n])
            ours = Step(role(cell), cell["cell_type"] == "code", cell["source"], cell, checks.get(cell["id"]))
            steps.append(replace(ours, said=said.get(cell["id"], "")))
        steps += added[n]
    return Repaired(steps, list(dict.fromkeys(_layout_notes(master, sent, places, theirs) + notes)), attempts)


def _holds(cell: Sent, task: Task) -> bool:
    """A figure has no name to be found by, but a merged cell keeps its header."""
    return defines(cell, task) or (task.kind == "figure" and bool(DRAWS.search(section(cell.source, task.number)[1])))


def _rejoined(sent: list[Sent], notes: list[str]) -> list[Sent]:
    """Put together again the cells that were split in the middle of a statement."""
    cells: list[Sent] = []
    for cell in sent:
        for count in range(1, min(len(cells), 4) + 1):
            pieces = [*cells[-count:], cell]
            whole = "\n".join(piece.source for piece in pieces)
            if all(piece.is_code for piece in pieces) and not parse(cell.source) and parse(whole):
                cells[-count:] = [Sent(True, whole, pieces[0].label or cell.label)]
                notes.append("A cell that was split in the middle of a statement was joined again.")
                break
        else:
            cells.append(cell)
    return cells


def _sorted_out(sent: list[Sent], places: Places, matcher: Matcher) -> tuple[Copies, dict[int, list[Step]]]:
    """The student's versions of each of our cells, and the added cells that follow each (-1: the top)."""
    theirs: Copies = defaultdict(list)
    added: dict[int, list[Step]] = defaultdict(list)
    anchor, answered = -1, set()
    for cell, place in zip(sent, places, strict=True):
        # A second attempt that comes after other cells of ours is a later experiment: it stays where it is.
        if place is None or (place in answered and anchor != place and cell.is_code):
            added[anchor].append(Step("added", cell.is_code, cell.source))
            continue
        if place in matcher.tasks and matcher.is_attempt(cell, place):
            answered.add(place)
            # Cells between two pieces of an answer must still run between them.
            theirs[place] += [Sent(True, step.source, "") for step in added[place] if step.is_code and cell.is_code]
            added[place] = [step for step in added[place] if not (step.is_code and cell.is_code)]
        theirs[place].append(cell)
        anchor = place
    return theirs, added


def _answer(cell: Cell, task: Task, tried: list[Sent]) -> list[Step]:
    if task.kind == "written":
        text = "\n\n".join(dict.fromkeys(copy.source for copy in tried))
        return [Step("answer", False, text or cell["source"], cell, task)]
    *earlier, last = [c.source if c.is_code else without_fences(c.source) for c in tried] or [cell["source"]]
    return [*(Step("added", True, source, None, task) for source in earlier), Step("answer", True, last, cell, task)]


def _answer_notes(cell: Cell, task: Task, copies: list[Sent], tried: list[Sent]) -> list[str]:
    about = f"Task {task.number}:"
    notes = []
    if not copies:
        notes.append(f"{about} the answer cell was missing.")
    if len(tried) > 1:
        notes.append(f"{about} the answer was copied or split into {len(tried)} cells. All were used, in order.")
    elif len(copies) > 1:
        notes.append(f"{about} there was more than one answer cell. An attempt beats an untouched stub.")
    if any(copy.is_code != (cell["cell_type"] == "code") for copy in tried):
        notes.append(f"{about} the answer cell's type had been changed, and was changed back.")
    return notes


def _edited(cell: Cell, copies: list[Sent]) -> list[Sent]:
    ours = squeezed(cell["source"])
    return [copy for copy in copies if squeezed(copy.source.split("### BEGIN HIDDEN TESTS")[0]) != ours]


def _kept_edits(cell: Cell, copies: list[Sent]) -> list[Step]:
    """An edited cell of ours may hold an import, or an answer. It is kept, and ours comes after it."""
    if role(cell) == "text":
        ours = {squeezed(line) for line in cell["source"].splitlines()}
        new = ["\n".join(line for line in c.source.splitlines() if squeezed(line) not in ours) for c in copies]
        return [Step("added", False, text) for text in new if text.strip()]
    return [Step("added", True, CHECK_CALL.sub("", copy.source)) for copy in _edited(cell, copies) if copy.is_code]


def _layout_notes(master: Master, sent: list[Sent], places: Places, theirs: Copies) -> list[str]:
    code = [(cell, theirs[n]) for n, cell in enumerate(master.cells) if role(cell) in ("given", "check")]
    counts = {
        "missing, and put back": sum(not copies and c["id"] != SUMMARY_ID for c, copies in code),
        "edited or changed in type, and restored": sum(
            bool(_edited(c, copies)) or any(not k.is_code for k in copies) for c, copies in code
        ),
        "copied, and used once": sum(len(copies) > 1 for _, copies in code),
    }
    notes = [f"Cells that came with the handout were {what}: {count}." for what, count in counts.items() if count]
    order = list(dict.fromkeys(place for place in places if place is not None))
    if order != sorted(order):
        notes.append("Cells had been moved, and were put back in order.")
    answers = {n: cell["id"] for n, cell in enumerate(master.cells) if role(cell) == "answer"}
    if any(
        cell.label != answers.get(place, cell.label)
        for cell, place in zip(sent, places, strict=True)
        if place is not None
    ):
        notes.append("Some answer cells had no label, or the wrong one, and were recognised by their content.")
    return notes
