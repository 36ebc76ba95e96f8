"""The data that the library's tests share."""

import os
from pathlib import Path

import numpy as np
import pytest

DATA = Path(__file__).parents[2] / "data"


def series(name):
    """The catch and index of one of the course's stocks."""
    table = np.genfromtxt(DATA / f"{name}.csv", delimiter=",", names=True)
    return table["catch"], table["index"]


def outside(name):
    """A table of other people's data, which is not kept in this repository."""
    folder = os.environ.get("STOCKMODELS_OUTSIDE_DATA")
    if not folder:
        pytest.skip("STOCKMODELS_OUTSIDE_DATA does not name the folder of outside data")
    return np.genfromtxt(Path(folder) / f"{name}.csv", delimiter=",", names=True)


def printed(*values):
    """Match numbers to the digits written: "62.5" means 62.45 to 62.55."""
    matches = [
        pytest.approx(float(value), rel=0, abs=0.5001 * 10.0 ** -len(value.partition(".")[2])) for value in values
    ]
    return matches[0] if len(matches) == 1 else matches
