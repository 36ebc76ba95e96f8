"""Mark one student's answers, giving credit for what follows rightly from their own earlier ones."""

import copy
import functools
import hashlib
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from fishkit import key
from fishkit.judge.own_answers import OwnAnswers, could_follow, numbers_of
from fishkit.judge.scheme import Scheme
from fishkit.selfcheck.compare.verdict import Check, Student, Verdict, judge, observe, parameters_in
from fishkit.selfcheck.hints.explain import hint_for
from fishkit.selfcheck.own_data import id_in

OWN_FIT = 3  # a fit within this multiple of the level is a fit to the student's own data


class Marker:
    def __init__(self, scheme: Scheme, student: Student, data_id: Callable[[str], str] = str) -> None:
        """`data_id` maps the id that the student entered to the id whose data they are held to."""
        self.scheme, self.student, self.data_id = scheme, student, data_id
        self.world = scheme.world
        self.entered_id = ""
        self.seen: dict[str, Any] = {}
        self.verdicts: dict[str, Verdict] = {}
        self.own = OwnAnswers(scheme, student)
        self._personal: dict[tuple[str, bool], Check] = {}
        self._hints: dict[str, tuple[Verdict, str]] = {}  # general ones, kept apart so that no mark can depend on them

    def mark(self, name: str, follow_slips: bool = True) -> Verdict:
        """Judge the answer as it stands now. If it was judged before, the better verdict holds."""
        check = self.scheme.checks[name]
        seen = observe(check, self.student)
        if check.kind == "id":
            verdict = self._enter_id(check, seen)
        else:
            verdict = self._judge(check := self._own_check(name), seen, follow_slips)
        before = self.verdicts.get(name)
        if before is None or verdict.share > before.share or before.kind == "unattempted":
            self.verdicts[name], self.seen[name] = verdict, seen
            self._remember(check, seen, verdict)
        return self.verdicts[name]

    def find_cause(self, name: str) -> None:
        """Work out a general hint, while the student's variables are as they were at this answer's check."""
        verdict = self.verdicts[name]
        if verdict.share < 1 and verdict != self._hints.get(name, [None])[0]:
            check = self._own_check(name)
            objective, alone = functools.partial(self._objective, check), self._is_alone(check)
            check = self.own.as_followed(check, self.world) if alone and verdict.kind == "value" else check
            self._hints[name] = verdict, hint_for(check, self.seen[name], verdict, self.student, objective, alone)

    def hinted(self, name: str, verdict: Verdict) -> Verdict:
        """The final verdict, with the general hint, unless a key's has been found for it since."""
        first, hint = self._hints.get(name, (verdict, verdict.hint))
        return replace(verdict, hint=hint) if verdict.share < 1 and verdict.hint in ("", first.hint) else verdict

    def follow_slips(self, name: str) -> None:
        """For an answer that was marked without following them. The student's variables must be as they were then."""
        check, seen = self._own_check(name), self.seen[name]
        if check.kind != "id" and (self.entered_id or not check.personal):
            if not self._is_alone(check) or check.kind == "fit":
                self.verdicts[name] = self.own.followed(check, seen, self.verdicts[name], self.world, slips=True)
            self._remember(check, seen, self.verdicts[name])

    def branch(self) -> "Marker":
        """A marker for a second try, whose findings leave this one's alone."""
        other = copy.copy(self)
        other.seen, other.verdicts, other.own = dict(self.seen), dict(self.verdicts), self.own.copy()
        return other

    def judge_afresh(self, name: str) -> Verdict:
        """Whatever it was before, and with no hint but the key's."""
        check = self._own_check(name)
        seen = observe(check, self.student)
        verdict = self.verdicts[name] = self._judge(check, seen, follow_slips=False)
        self._remember(check, seen, verdict)
        return verdict if verdict.known else replace(verdict, hint="")

    def take_as_right(self, name: str) -> None:
        """A worked answer now stands in. A worked fit may be right without being the key's, so it is looked at."""
        if self.scheme.checks[name].kind == "function":
            self.verdicts[name] = Verdict(1)
            self.own.forget(name)
        elif self.scheme.checks[name].kind == "id":
            self._enter_id(self.scheme.checks[name], self.student.get(name))
        else:
            self.judge_afresh(name)

    def complete_figure(self, name: str, more_panels: list[Any]) -> None:
        """Count figures from other cells, but only if they make the answer whole: they may be for another task."""
        if more_panels and isinstance(seen := self.seen[name], list) and self.verdicts[name].share < 1:
            verdict = self._judge(self._own_check(name), seen + more_panels, follow_slips=False)
            if verdict.share == 1:
                self.verdicts[name] = verdict

    def _own_check(self, name: str, with_mistakes: bool = False) -> Check:
        """On a student's own data every formula runs afresh, so the mistakes wait until they are wanted."""
        if not (self.scheme.checks[name].personal and self.entered_id):
            return self.scheme.checks[name]
        if (name, with_mistakes) not in self._personal:
            self._personal[name, with_mistakes] = self.scheme.key.check(
                name, self.world, self.scheme.secret, with_mistakes
            )
        return self._personal[name, with_mistakes]

    def _is_alone(self, check: Check) -> bool:
        """Is all that this answer builds on right in itself?"""
        earlier = [self.verdicts[name] for name in check.builds_on if name in self.verdicts]
        return all(verdict.share == 1 and not verdict.followed for verdict in earlier)

    def _enter_id(self, check: Check, seen: Any) -> Verdict:
        self.entered_id = id_in(seen)
        if not self.entered_id:
            return Verdict(0, "unattempted", f"Not attempted: `{check.name}` should be your id, in quotes.")
        self._personal = {}
        self.world = self.scheme.key.world_for(self.scheme.pool_file, self.data_id(self.entered_id))
        return Verdict(1)

    def _judge(self, check: Check, seen: Any, follow_slips: bool) -> Verdict:
        if check.personal and not self.entered_id:
            return Verdict(0, "unattempted", "Not attempted: no student id was entered, so you have no data.")
        objective, alone = functools.partial(self._objective, check), self._is_alone(check)
        with np.errstate(all="ignore"):
            verdict = judge(check, seen, objective)
            if alone or follow_slips:
                verdict = self.own.followed(check, seen, verdict, self.world, follow_slips)
                if check.personal and could_follow(verdict) and not verdict.hint:
                    known = judge(self._own_check(check.name, with_mistakes=True), seen, objective)
                    verdict = known if known.hint and known.share >= verdict.share else verdict
        return verdict

    def _objective(self, check: Check, parameters: dict[str, Any]) -> float:
        question = self.world.questions[check.name]
        assert isinstance(question, key.Fit)
        try:
            return float(self.world.run(question.objective, parameters))
        except (ValueError, ArithmeticError):  # impossible parameters
            return float("inf")

    def _remember(self, check: Check, seen: Any, verdict: Verdict) -> None:
        if verdict.share < 1 and verdict.kind == "value" and self._maybe_borrowed(check, seen, verdict):
            self.own.forget(check.name)
        else:
            self.own.remember(check, seen, verdict, self.world)

    def _maybe_borrowed(self, check: Check, seen: Any, verdict: Verdict) -> bool:
        """A classmate's numbers follow rightly from each other too, so on own data a slip must be traceable."""
        if not check.personal or verdict.hint:
            return False
        return check.level is None or not self._objective(check, parameters_in(check, seen)) < OWN_FIT * check.level

    def with_unjudged_parts(self) -> set[str]:
        """The answers that hold more than was asked for, such as a fit's score, which later code may rely on."""
        asked = {n: c.answers[0].expected for n, c in self.scheme.checks.items() if c.kind in ("value", "fit")}
        pairs = ((name, seen, asked.get(name)) for name, seen in self.seen.items() if isinstance(seen, dict))
        return {name for name, seen, expected in pairs if isinstance(expected, dict) and seen.keys() - expected.keys()}

    def signature(self, name: str) -> str:
        """The same for two students who gave the same wrong numbers."""
        numbers = numbers_of(self.seen.get(name))[:2000]
        if self.verdicts[name].kind not in ("value", "shape") or not numbers.size:
            return ""
        return hashlib.sha256(" ".join(f"{n:.3g}" for n in numbers).encode()).hexdigest()[:12]
