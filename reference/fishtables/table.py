"""The table that callers see, and the steps from a file to it."""

import math
import os
from collections.abc import Collection
from dataclasses import dataclass, field

from fishtables import delimited, layout
from fishtables.encoding import decode
from fishtables.grid import MAX_BYTES, Grid, TableError
from fishtables.names import Columns, match
from fishtables.numerals import decimal_marks, is_missing, readings
from fishtables.workbook import read_sheets


@dataclass(frozen=True)
class Table:
    """A header and rows of trimmed text, with the wanted columns located."""

    path: str
    header: list[str]
    rows: list[list[str]]
    lines: list[int]  # where each row starts in the file, counting from 1
    position: dict[str, int]
    notes: list[str] = field(default_factory=list)  # guesses that the user should hear of
    points_are_decimal: bool = True

    def __contains__(self, name: str) -> bool:
        return name in self.position

    def text(self, name: str) -> list[str]:
        return [row[self.position[name]] for row in self.rows]

    def numbers(self, name: str) -> list[float]:
        """Return a column as numbers, with NaN for a blank or NA."""
        cells = self.text(name)
        # The column settles its own decimal mark if it can; otherwise the rest of the table does.
        marks = decimal_marks(cells, self.points_are_decimal) or decimal_marks(
            (cell for row in self.rows for cell in row), self.points_are_decimal
        )
        return [self._number(i, name, cell, marks) for i, cell in enumerate(cells)]

    def error(self, row: int, message: str) -> TableError:
        """Return an error about `rows[row]` that names its place in the file."""
        return TableError(f"{self.path}: row {self.lines[row]}: {message}")

    def _number(self, row: int, name: str, cell: str, marks: set[str]) -> float:
        if is_missing(cell):
            return math.nan
        allowed = readings(cell)
        if len(set(allowed.values())) == 1:
            return next(iter(allowed.values()))
        if allowed and len(marks) == 1:
            return allowed[next(iter(marks))]
        what = f"{cell[:40]!r} under {self.header[self.position[name]]!r}"
        if not allowed:
            raise self.error(row, f"{what} is not a number. Write a plain number, or NA if there is none.")
        small, large = sorted(allowed.values())
        raise self.error(
            row,
            f"{what} is ambiguous: it may mean {large:g} or {small:g}. Write the column without thousands "
            f"separators, or, if this is a decimal, add a zero ({cell}0).",
        )


def read_table(path: str | os.PathLike[str], columns: Columns, required: Collection[str] = ()) -> Table:
    """Read a delimited text file or an xlsx workbook.

    `columns` maps each wanted column to the header names it may go by, best first. Case, accents,
    punctuation and units are ignored. With no `columns`, the header is the first row of full width.
    """
    try:
        grid, start, notes = _locate(_read_bytes(path), columns)
        header, rows = layout.cut(grid, start)
        position = _positions(header, grid.rows[start].line, columns, required)
    except TableError as error:
        raise TableError(f"{path}: {error}") from None
    cells, lines = [row.cells for row in rows], [row.line for row in rows]
    return Table(str(path), header, cells, lines, position, notes, grid.separator == "," or bool(grid.sheet))


def _read_bytes(path: str | os.PathLike[str]) -> bytes:
    try:
        with open(path, "rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise TableError(f"cannot be opened ({error.strerror}). Check the path and permissions.") from None
    if len(data) > MAX_BYTES:
        raise TableError(f"larger than {MAX_BYTES // 10**6} MB. Save only the table that is needed.")
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise TableError("an old (xls) or password-protected workbook. Save it as plain xlsx or CSV.")
    return data


def _locate(data: bytes, columns: Columns) -> tuple[Grid, int, list[str]]:
    """Return the rows of the file, the header's place among them, and any notes."""
    if data.startswith(b"PK\x03\x04"):
        sheets = {grid.sheet: grid for grid in read_sheets(data)}
        best = layout.choose(list(sheets.values()), columns)
        return sheets[best.grid.sheet], best.start, []
    text, notes = decode(data)
    text, separators = delimited.separators(text)
    best = layout.choose([delimited.split(text, each, layout.SAMPLE) for each in separators], columns)
    return delimited.split(text, best.grid.separator), best.start, notes


def _positions(header: list[str], line: int, columns: Columns, required: Collection[str]) -> dict[str, int]:
    found = match(header, columns)
    for name, places in found.items():
        if len(places) > 1:
            rivals = " and ".join(f"{header[i]!r} (column {i + 1})" for i in places[:2])
            raise TableError(f"row {line}: {rivals} could both be the {name} column. Rename or remove one.")
    for name in required:
        if name not in found:
            seen = ", ".join(repr(cell[:40]) for cell in header[:20])
            raise TableError(
                f"row {line}: no {name} column among {seen}. "
                f"The header row needs one of these names: {', '.join(columns[name][:6])}."
            )
    return {name: places[0] for name, places in found.items()}
