"""Judge an answer by what follows from the student's own earlier ones."""

import contextlib
import copy
import itertools
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from fishkit.course.errors import UserError
from fishkit.judge.checks import answers
from fishkit.judge.own_fit import is_best_for_own_model
from fishkit.judge.own_functions import OwnFunctions
from fishkit.judge.scheme import Scheme
from fishkit.judge.world import World, conform
from fishkit.selfcheck.compare.verdict import Check, Student, Verdict, judge

MOST_WORLDS = 16
CLOSE = 1e-3  # a right function this close to the key's, as another optimiser is, can explain only a near miss
NEAR_MISS = 0.05


@dataclass(frozen=True)
class _Own:
    value: Any  # in the key's form
    verdict: Verdict
    is_close: bool

    @property
    def is_slip(self) -> bool:
        """Wrong, or right only by following from what is."""
        return self.verdict.share < 1 or self.verdict.followed


class OwnAnswers:
    """Those of a student's answers that differ from the key's, and that later ones may follow from."""

    def __init__(self, scheme: Scheme, student: Student) -> None:
        self.scheme, self.student = scheme, student
        self._kept: dict[str, _Own] = {}
        self._functions = OwnFunctions(student)

    def copy(self) -> "OwnAnswers":
        other = copy.copy(self)
        other._kept = dict(self._kept)
        return other

    def forget(self, name: str) -> None:
        self._kept.pop(name, None)

    def remember(self, check: Check, seen: Any, verdict: Verdict, world: World) -> None:
        """Keep an answer if it is a real attempt, and not just the key's."""
        self.forget(check.name)
        has_numbers = check.kind in ("value", "values", "fit") and verdict.kind in ("right", "value")
        if not has_numbers and (check.kind != "function" or verdict.kind == "limit"):
            return
        right = world.answer(check.name)
        try:
            own, rights = self._results(check, seen) if check.kind == "function" else (conform(seen, right), right)
        except ValueError:
            return
        theirs, ours = numbers_of(own), numbers_of(rights)
        if verdict.share == 1 and _agree(theirs, ours, 1e-7):
            return
        placeholder = not theirs.any() or (np.ptp(theirs) == 0 < np.ptp(ours) and not verdict.hint)
        if verdict.share == 1 or not placeholder:
            value = self._functions.stand_in(check.name, right) if check.kind == "function" else own
            self._kept[check.name] = _Own(
                value, verdict, callable(value) and verdict.share == 1 and _agree(theirs, ours, CLOSE)
            )

    def _results(self, check: Check, seen: list[Any]) -> tuple[list[Any], list[Any]]:
        """The student's results and the key's in the ordinary cases. A function may fail in some and still be used."""
        rights = self.scheme.ordinary_results(check.name)
        theirs, ours = [], []
        for got, right in zip(seen, rights, strict=False):  # edge cases come last
            with contextlib.suppress(ValueError):
                theirs.append(conform(got, right))
                ours.append(right)
        if 2 * len(theirs) < len(rights):
            raise ValueError("it fails in most cases")
        return theirs, ours

    def followed(self, check: Check, seen: Any, verdict: Verdict, world: World, slips: bool) -> Verdict:
        """The verdict in the world that suits the answer best. Without `slips`, only right answers are followed."""
        if not could_follow(verdict):
            return verdict
        if check.kind == "fit":
            return self._followed_fit(check, seen, verdict, world) if slips else verdict
        if not self._kept.keys() & check.builds_on:
            return verdict
        self._functions.next_question()
        distinct: dict[frozenset[str], tuple[str, ...]] = {}
        for names in self._subsets(check, slips, _is_near_miss(check, seen, world)):
            # An answer that is reached only through another of the student's makes no difference.
            distinct.setdefault(frozenset(world.reached(check.name, names)).intersection(names), names)
        worlds = {names: world.assuming({n: self._kept[n].value for n in names}) for names in distinct.values()}
        # Each mistake costs as many calls of the student's functions as the right answer does, so they come last.
        cheap = [n for n in worlds if check.kind == "function" or not any(callable(self._kept[m].value) for m in n)]
        for names, with_mistakes in [*((names, False) for names in worlds), *((names, True) for names in cheap[:1])]:
            again = None if with_mistakes and verdict.hint else _judged_in(worlds[names], check, seen, with_mistakes)
            if again and again.share == 1:
                return excused(name for name in names if self._kept[name].verdict.share < 1)
            if again and (again.share, bool(again.hint)) > (verdict.share, bool(verdict.hint)):
                # A shown case's expected result is the key's, not this world's.
                verdict = replace(again, message=verdict.message) if check.cases else again
        return verdict

    def as_followed(self, check: Check, world: World) -> Check:
        """The check, with what follows from the student's own right values first: a hint needs that exactly."""
        names = [n for n in next(self._subsets(check, False, True), ()) if not callable(self._kept[n].value)]
        if names and check.kind in ("value", "values", "figure"):
            with contextlib.suppress(Exception):
                theirs = answers(check, world.assuming({name: self._kept[name].value for name in names}), False)
                return replace(check, answers=theirs + check.answers)
        return check

    def _subsets(self, check: Check, slips: bool, near_miss: bool) -> Iterator[tuple[str, ...]]:
        """Which of the earlier answers to take as the student's: all of them first, then fewer."""
        usable = {name for name, own in self._kept.items() if slips or not own.is_slip} - self._functions.hung
        names = [name for name in check.builds_on if name in usable and (near_miss or not self._kept[name].is_close)]
        subsets = (subset for size in range(len(names), 0, -1) for subset in itertools.combinations(names, size))
        return itertools.islice(subsets, MOST_WORLDS)

    def _followed_fit(self, check: Check, seen: Any, verdict: Verdict, world: World) -> Verdict:
        earlier = set(itertools.takewhile(check.name.__ne__, world.questions)) - self._functions.hung
        slips = [name for name, own in self._kept.items() if own.is_slip and callable(own.value) and name in earlier]
        if verdict.kind != "value" or not slips:
            return verdict
        # Own data leave no room for this: a classmate's parameters are best for some model too.
        if not check.personal and is_best_for_own_model(check, seen, self.student, slips, world):
            return excused(slips)
        advice = f" If the fit relies on your `{slips[0]}`, mend that first." * (not verdict.hint)
        return replace(verdict, message=verdict.message + advice)


def could_follow(verdict: Verdict) -> bool:
    return verdict.share < 1 and verdict.kind in ("value", "shape")


def _agree(theirs: np.ndarray, ours: np.ndarray, rtol: float) -> bool:
    return theirs.shape == ours.shape and np.allclose(theirs, ours, rtol=rtol, atol=0)


def _is_near_miss(check: Check, seen: Any, world: World) -> bool:
    """Functions and figures are cheap to follow, so they always count as one."""
    if check.kind in ("function", "figure"):
        return True
    try:
        right = world.answer(check.name)
        return _is_near(conform(seen, right), right)
    except ValueError:
        return False


def _is_near(own: Any, right: Any) -> bool:
    if isinstance(right, dict):
        return all(_is_near(own[name], part) for name, part in right.items())
    theirs, ours = numbers_of(own), numbers_of(right)
    return bool(np.all(np.abs(theirs - ours) <= NEAR_MISS * np.abs(ours).max(initial=0)))


def _judged_in(world: World, check: Check, seen: Any, with_mistakes: bool) -> Verdict | None:
    try:
        expected = answers(check, world, with_mistakes)
    except UserError:
        raise
    except Exception:  # the student's earlier answer leads nowhere
        return None
    with np.errstate(all="ignore"):
        return judge(replace(check, answers=expected), seen)


def joined(parts: Iterable[str]) -> str:
    *others, last = list(parts) or [""]
    return f"{', '.join(others)} and {last}" if others else last


def excused(slips: Iterable[str]) -> Verdict:
    names = [f"`{name}`" for name in slips]
    cost = "those slips cost" if len(names) > 1 else "that slip costs"
    message = f"This follows rightly from your {joined(names)}, so {cost} nothing here."
    return Verdict(1, message=message, followed=True) if names else Verdict(1)


def numbers_of(value: Any) -> np.ndarray:
    if isinstance(value, dict | tuple | list):
        parts = value.values() if isinstance(value, dict) else value
        return np.concatenate([np.zeros(0), *map(numbers_of, parts)])
    return np.ravel(value).astype(float) if isinstance(value, np.ndarray | np.number) else np.zeros(0)
