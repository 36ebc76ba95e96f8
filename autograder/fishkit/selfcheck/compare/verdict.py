"""Judge one answer. The handout's `check` and the grader both come through here."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any, Protocol

import numpy as np

from ..observe.fault import Fault
from ..observe.plain import show
from .features import Feature, panels_showing
from .values import Numbers, Word, compare, first_fault, loose_form, numbers_in, parts_in

EDGE_SHARE = 0.5  # for a function that fails only in an edge case
UNUSABLE_SHARE = 0.5  # for right numbers that would break later cells
MISSCORED_SHARE = 0.5  # for a fit's right parameters, beside a score that is not theirs
SCORE_RTOL = 0.01  # the score and the parameters may both be rounded to three figures
UNLABELLED_SHARE = 0.5  # for the right data on axes without labels


class Student(Protocol):
    def get(self, name: str) -> Any: ...
    def call(self, name: str, cases: list[list[Any]]) -> list[Any]: ...
    def evaluate(self, expression: str, values: dict[str, Any]) -> Any: ...
    def panels(self) -> Any: ...
    def probe(self, question: str, *arguments: Any) -> Any: ...
    def seconds_used(self) -> float: ...


@dataclass(frozen=True)
class Case:
    arguments: list[Any]
    shown: str = ""  # the expected result as text; empty for a hidden case
    edge: str = ""  # completes "...when"


@dataclass(frozen=True)
class Answer:
    """An answer that we recognise: a right one, or with a hint a known mistake."""

    expected: Any
    hint: str = ""


@dataclass(frozen=True)
class Check:
    name: str
    kind: str  # function, value, values, fit, figure, choice or id
    answers: list[Answer] = field(default_factory=list)
    cases: list[Case] = field(default_factory=list)
    options: list[str] = field(default_factory=list)  # a choice's letters, or the variables of `values`
    own_axes: bool = False
    level: float | None = None  # the objective that a fit must reach
    own_objective: str = ""  # the objective, as a call of the student's function
    builds_on: list[str] = field(default_factory=list)
    personal: bool = False
    signed: list[str] = field(default_factory=list)  # a fit's parameters that may be negative
    axes: dict[str, Any] = field(default_factory=dict)  # of a table: the names of its rows and columns, and any labels
    score: str = ""  # the key under which a fit must also give its objective


@dataclass(frozen=True)
class Verdict:
    share: float
    kind: str = "right"  # or the kind of the fault
    message: str = ""
    hint: str = ""
    known: bool = False  # the hint is that of a mistake which the key knows
    hidden: bool = False  # it fails only on a case that a handout's check does not try
    followed: bool = False  # it is right only given an earlier slip

    def points(self, out_of: float) -> float:
        return min(out_of, out_of if self.share == 1 else round(out_of * self.share, 2))


CHECK_PARTS = (Check, Case, Answer, Feature, Numbers, Word)
Objective = Callable[[dict[str, Any]], float]


def observe(check: Check, student: Student) -> Any:
    if check.kind == "function":
        results = student.call(check.name, [case.arguments for case in check.cases])
        changed = student.probe("changed")  # if it changed an argument, that one's name follows the results
        return [*results, changed[:60]] if changed and isinstance(changed, str) else results
    if check.kind == "figure":
        return student.panels()
    if check.kind == "values":
        return {name: student.get(name) for name in check.options}
    return student.get(check.name)


def judge(check: Check, seen: Any, objective: Objective | None = None) -> Verdict:
    """The best verdict against any right answer, with the hint of a known mistake if one matches."""
    if isinstance(seen, Fault):
        return _failed(seen)
    if check.kind == "choice":
        return _choice(check, seen)
    score = {"function": _function, "figure": _figure}.get(check.kind, _value)
    rights = [score(check, answer.expected, seen) for answer in check.answers if not answer.hint]
    verdict = max(rights, key=lambda v: v.share)
    if check.kind == "fit" and verdict.share < 1:
        verdict = _fit(check, seen, objective)
    if verdict.share == 1:
        return _unusable(check, seen) or _misscored(check, seen, objective) or verdict
    if verdict.kind == "unattempted":
        return verdict
    for answer in check.answers:
        if answer.hint and _is_mistake(check, score(check, answer.expected, seen), verdict):
            return replace(verdict, hint=answer.hint, known=True)
    return verdict


def _unusable(check: Check, seen: Any) -> Verdict | None:
    """What is called right must work in every later cell."""
    expected = check.answers[0].expected
    if check.kind == "function" and len(seen) > len(check.cases):
        hint = (
            "Operators such as `*=` and `-=`, and assigning to an element, modify the caller's own array or "
            "dictionary in place. Make a new one, or work on a `.copy()`."
        )
        said = f"The results are right, but `{check.name}` changes its argument {seen[-1]}, which spoils later cells."
        return Verdict(UNUSABLE_SHARE, "type", said, hint)
    if check.kind == "function":
        pairs = list(zip(expected, seen))
    else:
        pairs = [(e, seen[name]) for name, e in expected.items()] if check.kind == "values" else [(expected, seen)]
    cure = next(filter(None, (loose_form(*pair) for pair in pairs)), "")
    said = "The numbers are right, but later cells cannot use them in this form."
    return Verdict(UNUSABLE_SHARE, "type", said, cure) if cure else None


def _misscored(check: Check, seen: Any, objective: Objective | None) -> Verdict | None:
    if not check.score or objective is None:
        return None
    reached = Numbers(np.asarray(objective(parameters_in(check, seen))), SCORE_RTOL, 1e-9)
    if fault := first_fault(compare({check.score: reached}, seen, f"`{check.name}`")):
        hint = (
            f"`{check.score}` is your objective at the parameters that you found. It needs no logarithm undone, and no "
            "root or mean taken. `minimize` gives it as `.fun`; the `.cost` of `least_squares` is half of it."
        )
        return Verdict(MISSCORED_SHARE, fault.kind, f"The parameters are right. {fault.message}", hint)
    return None


def _is_mistake(check: Check, as_mistake: Verdict, as_right: Verdict) -> bool:
    if check.kind == "figure":  # labels and layout have no bearing on which data were drawn
        return as_right.kind != "labels" and as_mistake.kind in ("right", "labels")
    return as_mistake.share == 1


def _failed(fault: Fault, share: float = 0.0) -> Verdict:
    return Verdict(share, fault.kind, str(fault))


def _value(check: Check, expected: Any, seen: Any) -> Verdict:
    faults = compare(expected, seen, "" if check.kind == "values" else f"`{check.name}`", check.axes)
    # Name a wrong part before a missing one: something was attempted.
    fault = first_fault([f for f in faults if f and f.kind != "unattempted"]) or first_fault(faults)
    if fault is None:
        return Verdict(1)
    right = faults.count(None)
    if right and fault.kind == "unattempted":
        fault = replace(fault, kind="shape", message=fault.message.replace("Not attempted", "Unfinished"))
    # One number of a classmate's can be right by chance, so a personal answer stands or falls whole.
    return _failed(fault, 0.0 if check.personal else right / len(faults))


def _function(check: Check, expected: list[Any], seen: list[Any]) -> Verdict:
    for case, wanted, got in zip(check.cases, expected, seen):
        fault = None if wanted is None else first_fault(compare(wanted, got, "The result", check.axes))
        if fault is None:
            continue
        if fault.kind == "unattempted":
            return _failed(fault)
        if case.shown:
            call = f"`{check.name}({', '.join(show(a) for a in case.arguments)})`"
            if fault.kind == "value":
                said = f"{call} gave `{show(got)}`; it should give `{case.shown}`."
                said += " They differ in figures that are not shown here." * (show(got) == case.shown)
                return Verdict(0, "value", said + fault.message.partition("is not right.")[2])
            return _failed(replace(fault, message=f"Trying {call}: {fault.message}"))
        if case.edge:  # edge cases come last, so every other case has passed
            said = "" if fault.kind == "value" else f" {fault.message}"
            return Verdict(
                EDGE_SHARE, fault.kind, f"Right in ordinary cases, but not when {case.edge}.{said}", hidden=True
            )
        advice = "Does it use every argument, and nothing from outside the function, whatever their size?"
        said = "" if fault.kind == "value" else f" {fault.message}"
        return Verdict(0, fault.kind, f"Right on the examples, but not on other inputs.{said} {advice}", hidden=True)
    return Verdict(1)


def _figure(check: Check, expected: list[list[Feature]], panels: list[dict[str, Any]]) -> Verdict:
    if not any(panel["series"] for panel in panels):
        return Verdict(0, "unattempted", "Not attempted: nothing has been drawn yet.")
    places = [panels_showing(features, panels) for features in expected]
    absent = [features[0].label for features, found in zip(expected, places) if not found]
    unlabelled = [
        axis for axis in "xy" if any(not any(panels[p][f"{axis}label"] for p in found) for found in places if found)
    ]
    if absent:
        share = (1 - len(absent) / len(expected)) * (UNLABELLED_SHARE if unlabelled else 1)
        message = f"The figure does not show {' or '.join(absent)}. Check both the x and the y values."
        return Verdict(0 if check.personal else share, "value", message)
    if check.own_axes and len({p for found in places for p in found}) < len(expected):
        return Verdict(UNLABELLED_SHARE, "labels", "The data are right, but each series needs a y axis of its own.")
    if unlabelled:
        message = f"The data are right, but there is no label on the {' or '.join(unlabelled)} axis."
        return Verdict(UNLABELLED_SHARE, "labels", message)
    return Verdict(1)


def parameters_in(check: Check, seen: Any) -> dict[str, Any]:
    """A fit's parameters, which `compare` has found to be all there, as numbers of the right shape."""
    expected = check.answers[0].expected
    parts = parts_in(seen, list(expected)) or {}
    found: dict[str, Any] = {name: numbers_in(parts[name], e.values.shape) for name, e in expected.items()}
    return {name: value[()] for name, value in found.items()}


def _fit(check: Check, seen: Any, objective: Objective | None) -> Verdict:
    faults = compare(check.answers[0].expected, seen, f"`{check.name}`")
    if malformed := first_fault([f for f in faults if f and f.kind != "value"]):
        return _failed(malformed)
    parameters = parameters_in(check, seen)
    if negative := [name for name, value in parameters.items() if name not in check.signed and np.any(value < 0)]:
        return Verdict(0, "value", f"`{negative[0]}` is negative. If you searched over logs, undo them.")
    if objective is None or check.level is None:
        return Verdict(0, "value", "These are not the best parameters.")
    reached = objective(parameters)
    if reached <= check.level:
        return Verdict(1)
    # On a student's own data the level would give the best objective away.
    goal = "others fit better" if check.personal else f"a finished fit reaches {check.level:.4g} or less"
    advice = "Has the search converged, and is each number under its right name?"
    return Verdict(0, "value", f"Your parameters give an objective of {reached:.4g}; {goal}. {advice}")


def _choice(check: Check, seen: Any) -> Verdict:
    if isinstance(seen, list) and len(seen) == 1:
        seen = seen[0]
    letter = re.sub(r"[\s().]", "", seen).lower() if type(seen) is str else None
    if letter not in check.options:
        return Verdict(0, "type", f"`{check.name}` should be one letter in quotes: {', '.join(check.options)}.")
    reason = next((answer.hint for answer in check.answers if answer.expected == letter), "")
    return Verdict(0, "value", f"You chose ({letter}).", reason, True) if reason else Verdict(1)
