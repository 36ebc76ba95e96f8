"""Which header cell is which column."""

import re
import unicodedata
from collections.abc import Mapping, Sequence

Columns = Mapping[str, Sequence[str]]

_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_AMOUNT = r"(?:[km]?t|k?g|lbs?|(?:metric )?ton(?:ne)?s?|(?:kilo)?grams?|thousands?|1?000+s?t?|y(?:ea)?rs)"
# "per" counts only after an amount, or before "year": "sales per day" is not "sales".
_UNIT = re.compile(rf"(?: in)?(?: {_AMOUNT}){{1,3}}(?: per \w+| (?:h|hr|hour|day))?$| per (?:year|yr)$")


def _words(name: str) -> str:
    plain = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W_]+", re.sub("(?<=[a-z])(?=[A-Z])", " ", plain).casefold()))


def _key(name: str) -> str:
    return _words(name).replace(" ", "")


def _key_without_unit(name: str) -> str:
    return _UNIT.sub("", _words(_BRACKETS.sub(" ", name))).replace(" ", "")


def match(header: Sequence[str], columns: Columns) -> dict[str, list[int]]:
    """Return, for each column that is present, the positions that fit it best. More than one is a tie.

    >>> match(["Año", "Size (kg)", "Mass"], {"year": ["ano"], "size": ["size", "mass"], "age": ["age"]})
    {'year': [0], 'size': [1]}
    """
    aliases = {name: [key for key in map(_key, names) if key] for name, names in columns.items()}
    known = {key for keys in aliases.values() for key in keys}
    # A cell that is a known name in full is never shortened into another one.
    cells = [(_key(cell), False) if _key(cell) in known else (_key_without_unit(cell), True) for cell in header]
    found = {}
    for name, keys in aliases.items():
        ranks = {i: (keys.index(key), shortened) for i, (key, shortened) in enumerate(cells) if key in keys}
        if ranks:
            best = min(ranks.values())
            found[name] = [i for i, rank in ranks.items() if rank == best]
    return found
