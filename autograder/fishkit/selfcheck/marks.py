"""Does a figure show the data that the task asked for?"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from .compare import Numbers

MOST_LINES = 12


@dataclass(frozen=True)
class Mark:
    """One thing that a figure must show."""

    label: str
    style: str  # points, curve, hline or vline
    y: Numbers
    x: Numbers | None = None  # for a curve, the places where it is read off: never sealed


def panels_showing(marks: list[Mark], panels: list[dict[str, Any]]) -> list[int]:
    """The panels that show any one of `marks`, which are equally right ways to draw one thing."""
    return [
        number
        for number, panel in enumerate(panels)
        if any(_shows(mark, points) for mark in marks for points in _candidates(mark, panel["series"]))
    ]


def _candidates(mark: Mark, series: list[np.ndarray]) -> list[np.ndarray]:
    """A fence of straight lines marks no place in particular."""
    if mark.x is not None:
        return series
    across = int(mark.style == "hline")
    lines = [points for points in series if len(points) > 1 and np.ptp(points[:, across]) == 0]
    return series if len({points[0, across] for points in lines}) <= MOST_LINES else []


def _shows(mark: Mark, points: np.ndarray) -> bool:
    x, y = points.T
    if mark.x is None:
        level, along = (y, x) if mark.style == "hline" else (x, y)
        return np.ptp(along) > 0 and mark.y.accepts(np.array(level.min())) and mark.y.accepts(np.array(level.max()))
    if mark.style == "curve":
        order = np.argsort(x, kind="stable")
        places = mark.x.values
        slack = 0.02 * np.ptp(places)
        if x.min() > places.min() + slack or x.max() < places.max() - slack:
            return False
        return mark.y.accepts(_read_off(places, x[order], y[order]))
    if mark.y.values.size == 1 and len(points) <= 12:
        arrangements = list(points[:, None])
    elif len(points) == mark.y.values.size:
        arrangements = [points, points[::-1], points[np.lexsort((y, x))]]
    else:
        return False
    return any(mark.x.accepts(p[:, 0]) and mark.y.accepts(p[:, 1]) for p in arrangements)


def _read_off(places: np.ndarray, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """Interpolate, carrying the end segments on: `arange` stops one step short of its end."""
    x, first = np.unique(x, return_index=True)
    y = y[first]
    if len(x) < 2:
        return np.full_like(places, np.nan)
    right = np.clip(np.searchsorted(x, places), 1, len(x) - 1)
    slope = (y[right] - y[right - 1]) / (x[right] - x[right - 1])
    return y[right] + slope * (places - x[right])
