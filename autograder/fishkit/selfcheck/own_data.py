"""Pick a student's data from a pool, by their id."""

import hashlib
import math
import unicodedata
from typing import Any

import numpy as np


def normal_id(student_id: Any) -> str:
    """Case, spacing and leading zeros do not make a different student."""
    text = "".join(unicodedata.normalize("NFKC", str(student_id)).casefold().split())
    return text.lstrip("0") or text


def pick(pool: dict[str, Any], student_id: Any) -> dict[str, np.ndarray]:
    """One table of the pool, rescaled so that two students who draw it still get different numbers."""

    def draw(purpose: str) -> float:
        text = f"{pool['salt']}/{normal_id(student_id)}/{purpose}"
        return int.from_bytes(hashlib.sha256(text.encode(errors="replace")).digest()[:6], "big") / 2**48

    table = {name: np.array(column) for name, column in pool["tables"][int(draw("") * len(pool["tables"]))].items()}
    for name, (low, high) in pool["scales"].items():
        factor = low * math.pow(high / low, draw(name))
        table[name] = np.array([float(f"{value * factor:.5g}") for value in table[name]])
    return table


def id_in(seen: Any) -> str:
    """The id that a student entered, as text or as a whole number; empty if it is neither."""
    if isinstance(seen, np.ndarray) and seen.shape == () and seen.dtype.kind == "i":
        return str(int(seen))
    return seen.strip()[:128] if type(seen) is str else ""
