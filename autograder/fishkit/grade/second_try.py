"""Try the failed tasks again, as if every earlier answer had been right.

The child goes through the notebook once more. What was sound is carried over without being run. Each faulty answer
is replaced by the worked one, and what a cell spoilt is put back. Two rules keep this safe. A task is never judged
after its own worked answer has entered the child. And nothing that the child says from here on is shown to anyone:
all that is kept of a second try is a share of the points and the key's own hint.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from fishkit.course.master import Task
from fishkit.grade.stretch import UNSET, Cell, Stretch
from fishkit.grade.worked_answers import Worked
from fishkit.judge.marker import Marker
from fishkit.judge.own_answers import excused, joined
from fishkit.notebook.dataflow import changed_names, needed_for, statements, used_names
from fishkit.notebook.repair import Step
from fishkit.sandbox.remote import Remote
from fishkit.selfcheck.compare.verdict import Verdict

START = "start"
Causes = set[tuple[str, str]]  # a kind, and a name if there is one
_AS_IF = {
    "slip": "your {} had been right",
    "spoilt": "{} had not been changed",
    "form": "your {} had the same form as the course's",
}
_AS_IF_UNNAMED = {
    ("spoilt", ""): "no function of Python's had been overwritten",
    ("stopped", ""): "the cell that it shares with other answers had run to its end",
}


def protected_after(step: Step, worked: Worked) -> list[str]:
    """What no later cell should change."""
    if step.role == "check" and step.task:
        return step.task.variables
    return sorted(changed_names(step.source) & worked.relied_on) if step.role == "given" else []


class SecondTry:
    def __init__(self, stretches: list[Stretch], remote: Remote, marker: Marker, worked: Worked) -> None:
        self.remote, self.worked = remote, worked
        self.first, self.marker = marker, marker.branch()
        self.stopped = {c.step.source for s in stretches for c in s.cells if c.output.fault}
        self.stopped &= {s.shared_cell for s in stretches}
        stretches = [s.among(self.stopped) for s in stretches]
        self.hopeful = [s.task for s in stretches if s.could_be_right(marker.verdicts[s.task.name])]
        self.stretches = [s for s in stretches if self.hopeful and s.task.number <= self.hopeful[-1].number]
        self.good: list[Task] = []  # whose variables now hold right answers
        self.replaced: list[Task] = []  # those of them that hold the worked ones
        self.causes: dict[str, Causes] = {}  # why each name differs from the first time

    def verdicts(self) -> Iterator[tuple[str, Verdict]]:
        """The new verdict of each task that was tried again."""
        if self.stretches:
            self.remote.tell("rewind", START)
            self._mend()
        for n, stretch in enumerate(self.stretches):
            later = frozenset[str]().union(*(s.uses for s in self.stretches[n + 1 :]))
            task, verdict = stretch.task, None
            if task in self.hopeful:
                verdict = self._try(stretch)
            if verdict is None:
                self._carry(stretch, later | stretch.uses)
            else:
                yield task.name, verdict
            if stretch is not self.stretches[-1]:
                self._settle(stretch, stretch.sound or bool(verdict and verdict.share == 1), later)

    def _try(self, stretch: Stretch) -> Verdict | None:
        """First with the faulty answers replaced; then with the right ones too, whose form may not suit this code."""
        first, direct = self.first.verdicts[stretch.task.name], self._blamed(stretch.uses)
        blamed = direct or self._blamed(self._reach(stretch))
        if not blamed and first.kind != "limit":  # a library's function is reached by no name of the notebook's
            blamed = self._blamed(self.causes) & {("spoilt", "")}
        if stretch.shared_cell in self.stopped and first.kind in UNSET:
            blamed = direct | {("stopped", "")}
        self.remote.tell("save", "try", [], [])
        second = self._run(stretch) if blamed else first
        if second.share < 1 and (doubted := self._doubted(stretch, second)):
            self.remote.tell("rewind", "try")
            for earlier in doubted:
                self._stand_in(earlier)
            third = self._run(stretch)
            self.remote.tell("mend")  # their own answers come back
            if third.share > second.share:
                second, blamed = third, blamed | {("form", earlier.name) for earlier in doubted}
        elif not blamed:
            return None
        if second.share == 1:
            self.causes |= {name: blamed for cell in stretch.cells for name in changed_names(cell.step.source)}
        return _explained(first, second, blamed) if direct or second.share > first.share else first

    def _reach(self, stretch: Stretch) -> frozenset[str]:
        """The names that this answer reads, and those that the functions among them read."""
        lines = [line for s in self.stretches for cell in s.cells for line in statements(cell.step.source)]
        definitions = [line for line in lines if re.search(r"\b(def|lambda|class)\b", line)]
        names, known = stretch.uses, frozenset[str]()
        while names != known:
            known = names
            names = names.union(*(used_names(line) for line in definitions if changed_names(line) & known))
        return names

    def _doubted(self, stretch: Stretch, verdict: Verdict) -> list[Task]:
        """A fit that merely ends in the wrong place is too slow to run a third time on a mere doubt."""
        if verdict.kind == "limit" or (stretch.task.kind == "fit" and verdict.kind == "value"):
            return []
        loose, uses, doubted = self.remote.names("loose") | self.first.with_unjudged_parts(), stretch.uses, []
        for earlier in reversed(self.stretches):
            task = earlier.task
            if (
                task in self.good
                and uses & {*task.variables}
                and (task.kind == "function" or loose & {*task.variables})
            ):
                uses |= earlier.uses if task.kind == "function" else set()
                doubted += [task] * (task not in self.replaced)
        return doubted[::-1]

    def _run(self, stretch: Stretch) -> Verdict:
        self.remote.tell("pictures", False)
        for cell in stretch.cells[:-1]:
            step, fault = cell.step, cell.output.fault
            hung = fault and fault.kind == "limit" and step.task != stretch.task
            if step.elsewhere:
                at_hand = [name for task in self.good for name in task.variables]
                self.remote.run(stretch.own_lines(at_hand))
            elif step.role == "given" or hung:
                self._carry_or_run(cell, stretch.uses)
            else:
                self.remote.run(step.source)
        self._protect(stretch.task.variables)
        return self.marker.judge_afresh(stretch.task.name)

    def _carry(self, stretch: Stretch, wanted: frozenset[str]) -> None:
        for cell in stretch.cells:
            if cell.step.role in ("given", "added"):
                self._carry_or_run(cell, wanted)
            else:
                self.remote.tell("carry", cell.before, cell.after)

    def _carry_or_run(self, cell: Cell, wanted: frozenset[str]) -> None:
        source = cell.step.source
        if (blamed := self._blamed(used_names(source))) and changed_names(source) & wanted:
            self.remote.run(source)
            self._protect(protected_after(cell.step, self.worked))
            self.causes |= dict.fromkeys(changed_names(source), blamed)
        else:
            self.remote.tell("carry", cell.before, cell.after)

    def _settle(self, stretch: Stretch, right: bool, later: frozenset[str]) -> None:
        """Leave things as a right answer to this task would have."""
        task = stretch.task
        self._mend()
        products = self._products(task)
        wanted = task.kind in ("function", "id") or later & {*products}
        if not right and wanted and task.kind != "choice" and self._stand_in(task):
            self.replaced.append(task)
            self._protect(products)
            self.marker.take_as_right(task.name)
            self.causes |= {name: {("slip", task.name)} for name in products}
            right = True
        self.good += [task] * right
        if not stretch.sound or any(cell.output.fault for cell in stretch.cells if cell.step.role == "answer"):
            self._finish_helpers(stretch, later)

    def _finish_helpers(self, stretch: Stretch, later: frozenset[str]) -> None:
        """Later tasks may use other names from this answer's cell, which it never reached or got from the slip."""
        task, faults = stretch.task, [c.output.fault for c in stretch.cells if c.step.task == stretch.task]
        if any(fault and fault.kind == "limit" for fault in faults):
            return
        answers = {name for s in self.stretches for name in self._products(s.task)}
        others = [line for line in statements(stretch.answer) if not changed_names(line) & answers]
        for line in needed_for(later, others, answers | self.worked.relied_on):
            if (blamed := self._blamed(used_names(line))) or any(faults):
                self.remote.run(line)
                self.causes |= dict.fromkeys(changed_names(line), blamed or {("slip", task.name)})

    def _stand_in(self, task: Task) -> bool:
        """On the student's earlier answers; or if it cannot work with their form, on the worked ones."""
        theirs = [t for t in self.good if t.number < task.number]
        for kept in (theirs, [t for t in theirs if t.kind == "id"]):
            code = self.worked.code_for(task.name, [name for t in kept for name in t.variables])
            if self.remote.tell("stand_in", code, self._products(task)):
                return True
        return False

    def _products(self, task: Task) -> list[str]:
        return [*task.variables, *self.worked.functions_of(task.name)]

    def _protect(self, names: list[str]) -> None:
        self.remote.tell("save", "now", [], names)

    def _mend(self) -> None:
        ours = self.worked.relied_on.union(*(s.task.variables for s in self.stretches))
        for name in self.remote.names("mend") - self.causes.keys():
            self.causes[name] = {("spoilt", name if name in ours else "")}  # the child may not choose our words

    def _blamed(self, names: Iterable[str]) -> Causes:
        return {cause for name in names for cause in self.causes.get(name, ())}


def _explained(first: Verdict, second: Verdict, blamed: Causes) -> Verdict:
    """In our own words only: those of `second` may quote a worked answer."""
    names = {kind: joined(f"`{name}`" for k, name in sorted(blamed) if k == kind and name) for kind in _AS_IF}
    clauses = [_AS_IF[kind].format(listed) for kind, listed in names.items() if listed]
    as_if = joined(clauses + [words for cause, words in _AS_IF_UNNAMED.items() if cause in blamed])
    if second.share < 1:
        still = "stops with an error" if second.kind == "crashed" else "is not wholly right"
        message = f"{first.message} Tried again as if {as_if}, it still {still}."
        verdict = replace(first, share=max(first.share, second.share), message=message)
        return replace(verdict, hint=second.hint, known=second.known) if second.hint else verdict
    if first.kind == "value" and all(kind == "slip" for kind, _ in blamed):
        return excused(name for _, name in sorted(blamed))
    return Verdict(1, message=f"This was judged as if {as_if}, so it loses nothing by that.", followed=True)
