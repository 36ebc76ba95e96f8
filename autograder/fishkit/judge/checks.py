"""Build the check for one question: its cases, right answers and known mistakes."""

import contextlib
import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from fishkit import key
from fishkit.judge.expect import expect, expect_marks, sealed
from fishkit.judge.world import World, argument_names, settle
from fishkit.selfcheck.compare.values import compare
from fishkit.selfcheck.compare.verdict import Answer, Case, Check
from fishkit.selfcheck.observe.plain import show, to_plain

EDGE_DRAWS = 2
FIT_SLACK = 1.01  # the default level, as a multiple of the best objective
FIT_MISTAKE_RTOL = 0.03  # optimisers do not all stop in the same place

KINDS = {
    key.Function: "function", key.Value: "value", key.Values: "values", key.Fit: "fit",
    key.Figure: "figure", key.Choice: "choice", key.Written: "written", key.OwnData: "id",
}  # fmt: skip


def generator(*seeds: str) -> np.random.Generator:
    return np.random.default_rng(list(hashlib.sha256("/".join(seeds).encode()).digest()))


def build_check(question: key.Question, world: World, secret: str | None, with_mistakes: bool = True) -> Check:
    """Without a secret there are no hidden cases."""
    check = Check(question.name, KINDS[type(question)])
    if isinstance(question, key.Choice):
        reasons = {**question.reasons, question.correct: ""}
        return replace(check, options=sorted(reasons), answers=[Answer(*pair) for pair in reasons.items()])
    if not isinstance(question, key.Computed):
        return check
    builds_on = world.builds_on(question.name)
    axes = {name: to_plain(labels) for name, labels in getattr(question, "axes", {}).items()}
    check = replace(check, builds_on=builds_on, personal=world.is_personal(question.name), axes=axes)
    if isinstance(question, key.Function):
        check = replace(check, cases=_cases(question, world, secret))
    elif isinstance(question, key.Values):
        check = replace(check, options=list(world.answer(question.name)))
    elif isinstance(question, key.Figure):
        check = replace(check, own_axes=question.own_axes)
    elif isinstance(question, key.Fit):
        check = replace(check, level=_level(question, world), own_objective=question.own_objective)
        check = replace(check, signed=list(question.signed), score=question.score)
    return replace(
        check, answers=[a for w in _right_worlds(builds_on, world) for a in answers(check, w, with_mistakes)]
    )


def for_handout(check: Check) -> Check:
    """The check with nothing in it that a student should not read."""
    if check.kind == "choice":
        return replace(check, answers=[])
    if check.personal:  # only the form is the same for everyone
        return replace(check, level=None, answers=[Answer(_form_of(sealed(check.answers[0].expected)))])
    shown = check.kind == "function"  # a handout has only the examples, whose right results it prints anyway
    kept = [a if shown and not a.hint else replace(a, expected=sealed(a.expected)) for a in check.answers]
    return replace(check, answers=kept)


def _form_of(expected: Any) -> Any:
    if isinstance(expected, dict):
        return {name: _form_of(part) for name, part in expected.items()}
    if isinstance(expected, list):
        return [_form_of(part) for part in expected]
    if hasattr(expected, "y"):
        return replace(expected, x=expected.x and _form_of(expected.x), y=_form_of(expected.y))
    blank: dict[str, Any] = (
        {"values": np.zeros_like(expected.values), "atol": 1.0, "lines": [], "fine": None}
        if hasattr(expected, "values")
        else {}
    )
    return replace(expected, digest="none", **blank)


def _right_worlds(builds_on: list[str], world: World) -> Iterator[World]:
    """The key's own world, and one for each other right answer to an earlier question."""
    yield world
    for name in builds_on:
        for formula in getattr(world.questions[name], "also", ()):
            yield world.assuming({name: settle(world.run(formula))})


def _level(question: key.Fit, world: World) -> float:
    best = float(world.run(question.objective, world.answer(question.name)))
    level = best * FIT_SLACK + 1e-9 if question.level is None else question.level
    if not best <= level:
        raise ValueError(f"its own parameters give an objective of {best:g}, above the level of {level:g}")
    return level


def _cases(question: key.Function, world: World, secret: str | None) -> list[Case]:
    names = argument_names(question)

    def arguments(case: Mapping[str, Any]) -> list[Any]:
        if case.keys() != set(names):
            raise ValueError(f"a case has the arguments {', '.join(case)}, not {', '.join(names)}")
        return [_argument(case[name]) for name in names]

    function = world.answer(question.name)
    cases = [Case(given, shown=show(function(*given))) for given in map(arguments, question.shown)]
    if secret is None:
        return cases
    rng = generator(secret, question.name)
    cases += [Case(arguments(question.hidden(rng))) for _ in range(question.draws)]
    for when, change in list(question.edges.items()) * EDGE_DRAWS:
        drawn = dict(question.hidden(rng))
        cases.append(Case(arguments({**drawn, **(change(drawn) if callable(change) else change)}), edge=when))
    return cases


def _argument(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return np.array(value, float)
    return value.item() if isinstance(value, np.generic) else value


def answers(check: Check, world: World, with_mistakes: bool = True) -> list[Answer]:
    """The right answers and the known mistakes, as they come out in `world`."""
    question = world.questions[check.name]
    assert isinstance(question, key.Computed)
    if not with_mistakes:
        question = replace(question, mistakes=())
    if isinstance(question, key.Function):
        return _function_answers(check, question, world)
    rtol, atol = getattr(question, "rtol", key.THREE_FIGURES), getattr(question, "atol", None)

    def expected(value: Any, rtol: float) -> Any:
        return expect_marks(value) if check.kind == "figure" else expect(settle(value), rtol, atol)

    rights = [world.answer(check.name), *(world.run(formula) for formula in getattr(question, "also", ()))]
    found = [Answer(expected(right, rtol)) for right in rights]
    for mistake in question.mistakes:
        with contextlib.suppress(ArithmeticError, ValueError):  # a mistake may break down on some data
            slack = FIT_MISTAKE_RTOL if check.kind == "fit" else rtol
            found.append(Answer(expected(world.run(mistake.answer), slack), mistake.hint))
    return found


def _function_answers(check: Check, question: key.Function, world: World) -> list[Answer]:
    cases = [dict(zip(argument_names(question), case.arguments, strict=True)) for case in check.cases]
    results = [settle(world.run(question.answer, case)) for case in cases]
    found = [Answer([expect(result, question.rtol, question.atol) for result in results])]
    ordinary = [n for n, case in enumerate(check.cases) if not case.edge]
    for mistake in question.mistakes:
        wrong: list[Any] = [None] * len(cases)  # where a mistake breaks down, anything matches it
        for n, case in enumerate(cases):
            with contextlib.suppress(ArithmeticError, ValueError):
                wrong[n] = expect(settle(world.run(mistake.answer, case)), question.rtol, question.atol)
        if any(wrong[n] and any(compare(wrong[n], to_plain(results[n]), "It")) for n in ordinary):
            wrong = [wrong[n] if n in ordinary else None for n in range(len(cases))]  # whatever its guards
        if any(wrong):
            found.append(Answer(wrong, mistake.hint))
    return found
