"""What an answer key (`questions.py`) is written in. See docs/authoring.md.

A key's functions ask for earlier answers by name: `lambda fit: fit["r"] * fit["K"] / 4` is given the right
answer to the question `fit`. It is tried with the student's own too, so that one slip costs one question.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from fishkit.selfcheck.observe.plain import Code

__all__ = [
    "Choice", "Code", "Curve", "Figure", "Fit", "Function", "HLine", "Mistake", "OwnData", "Points",
    "VLine", "Value", "Values", "Written", "read_data",
]  # fmt: skip

THREE_FIGURES = 0.0051  # rounding to three significant figures moves a number by up to 0.5%

Formula = Callable[..., Any]
Arguments = Mapping[str, Any]
Axes = Mapping[str, ArrayLike | None]  # what a table's rows and columns are: {"year": years, "age": None}


@dataclass(frozen=True)
class Mistake:
    """A wrong answer that learners give, computed like the right one, and the idea to revisit."""

    answer: Formula
    hint: str


@dataclass(frozen=True)
class Question:
    name: str
    points: float
    _: KW_ONLY
    extra_credit: bool = False


@dataclass(frozen=True)
class Computed(Question):
    answer: Formula
    _: KW_ONLY
    mistakes: Sequence[Mistake] = ()


@dataclass(frozen=True, kw_only=True)
class Function(Computed):
    """The student defines the function `name`. Cases map its argument names to values."""

    shown: Sequence[Arguments]
    hidden: Callable[[np.random.Generator], Arguments]
    # Each key completes "...but not when". Each value changes a hidden case, or is a function of it that does.
    edges: Mapping[str, Arguments | Callable[[Any], Arguments]] = field(default_factory=dict)
    draws: int = 12
    rtol: float = 1e-5
    atol: float | None = None
    axes: Axes = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Value(Computed):
    """The student sets the variable `name`: a number, an array, a word, or a dict or table of those."""

    also: Sequence[Formula] = ()  # other right answers
    rtol: float = THREE_FIGURES
    atol: float | None = None
    axes: Axes = field(default_factory=dict)


@dataclass(frozen=True)
class Values(Value):
    """The student sets several variables. `answer` returns a dict of them."""


@dataclass(frozen=True, kw_only=True)
class Fit(Computed):
    """The student sets `name` to a dict of parameters whose objective reaches `level`.

    `answer` returns parameters that do. Without a `level`, the objective may be 1% above theirs.
    """

    objective: Formula
    own_objective: str  # the same as a call of the student's function, for the handout's check
    level: float | None = None
    signed: Sequence[str] = ()  # the only parameters that may be negative
    score: str = ""  # a further key of the dict, which must hold the objective at the student's own parameters


@dataclass(frozen=True, kw_only=True)
class Figure(Computed):
    """The student draws a figure. `answer` returns a list of marks; a tuple in it holds alternatives."""

    own_axes: bool = False  # each mark needs its own y axis


@dataclass(frozen=True)
class Choice(Question):
    """The student sets `name` to a letter. `reasons` says what is wrong with each other option."""

    correct: str
    reasons: Mapping[str, str]


@dataclass(frozen=True)
class Written(Question):
    """Marked by the instructor, who sees the rubric and the lesson's model answer.

    A rubric of points to tick maps each one's text to what it earns, and students see it with their mark.
    A plain text is for the marker alone.
    """

    rubric: str | Mapping[str, float]


@dataclass(frozen=True, kw_only=True)
class OwnData(Question):
    """The student sets `name` to their id, which picks their data. Later answers ask for the data by `name`.

    `draw` returns a dict of columns, or None to reject a draw as unfair. Each column in `scales` is then
    multiplied, for each student, by a factor from that range.
    """

    points: float = 0
    draw: Callable[[np.random.Generator], Mapping[str, ArrayLike] | None]
    scales: Mapping[str, tuple[float, float]]
    size: int = 200


@dataclass(frozen=True)
class Points:
    """Exactly these points, as a line, markers or bars. `label` completes "The figure does not show"."""

    label: str
    x: ArrayLike
    y: ArrayLike


@dataclass(frozen=True)
class Curve(Points):
    """A curve through these points, within 1.5% of its height, drawn at any x values that span them."""


@dataclass(frozen=True)
class HLine:
    label: str
    at: float


@dataclass(frozen=True)
class VLine(HLine):
    pass


def read_data(key_file: str, name: str) -> dict[str, np.ndarray]:
    """The columns of a file in the course's `data/`: `read_data(__file__, "albacore.csv")`.

    A column that is mostly words comes back as text. In any other, a cell that is not a number is an error.
    """
    from fishtables import read_table

    path = Path(key_file).parents[2] / "data" / name
    table = read_table(path, {column: [column] for column in read_table(path, {}).header})
    return {c: np.array(table.text(c) if table.is_text(c) else table.numbers(c)) for c in table.position}
