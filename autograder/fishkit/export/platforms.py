"""Grades in the forms that Canvas and Moodle upload. Each grade is the score less any late penalty."""

import re
from collections.abc import Callable
from pathlib import Path

from fishtables import Table, TableError, read_table

from ..collect.platforms import MOODLE
from ..errors import UserError
from ..record.standing import Standing
from ..roster import find
from .tables import Rows, Scores

Warn = Callable[[str], object]


def _worksheet(path: Path) -> Table:
    try:
        return read_table(path, {})
    except TableError as error:
        raise UserError(str(error)) from None


def _number(text: str) -> float | None:
    return float(text.replace(",", ".")) if re.fullmatch(r"\d+([.,]\d+)?", text) else None


def _scaled(row: Standing, scores: Scores, maximum: float) -> float:
    return row.final_score * maximum / (scores.master.max_score or maximum or 1)


def canvas(all_scores: list[Scores], worksheet: Path | None, column: str | None, warn: Warn) -> Rows:
    """With Canvas's own gradebook export as `worksheet`, grades go to its columns, scaled to their points."""
    table = _worksheet(worksheet) if worksheet else None
    columns = [_canvas_column(scores, table, column) for scores in all_scores]
    rows: Rows = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", *(title for title, _ in columns)],
        ["Points Possible", "", "", "", "", *(float(points) for _, points in columns)],
    ]
    graded = [{row.person.id: row for row in scores.rows if row.has_score} for scores in all_scores]
    for student, person in sorted({who: row.person for rows in graded for who, row in rows.items()}.items()):
        if not (person.lms_id or person.sis_id or person.login):
            warn(f"{student} has no Canvas id, so Canvas will ask you who that is.")
        grades = [
            _scaled(theirs[student], scores, points) if student in theirs else None
            for theirs, scores, (_, points) in zip(graded, all_scores, columns, strict=True)
        ]
        rows.append([person.name or student, person.lms_id, person.sis_id, person.login, person.section, *grades])
    return rows


def _canvas_column(scores: Scores, table: Table | None, column: str | None) -> tuple[str, float]:
    master = scores.master
    if table is None:
        return column or master.name, master.max_score
    titles = [title for title in table.header if re.search(r" \(\d+\)$", title)]
    wanted = [_letters(text) for text in ([column] if column else [master.name, master.title])]
    found = [title for title in titles if any(text in _letters(title) for text in wanted)]
    if len(found) != 1:
        raise UserError(
            f"No single column of {table.path} is for {master.name}. Name one of these with --column: "
            f"{', '.join(titles)}."
        )
    possible = next((row[table.header.index(found[0])] for row in table.rows if row[0] == "Points Possible"), "")
    return found[0], _number(possible) or master.max_score


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text.casefold())


def moodle(scores: Scores, worksheet: Path, warn: Warn) -> Rows:
    """The worksheet with grades filled in, scaled to its maximum. All else is left as it was."""
    table = _worksheet(worksheet)
    grade, maximum, comments = _moodle_columns(table)
    graded = {row.person.id: row for row in scores.rows if row.has_score}
    participants = {row.receipt.key: row.person for row in graded.values() if row.receipt.platform == MOODLE}
    others = [row.person for row in graded.values() if row.receipt.platform != MOODLE]
    rows: Rows = [list(table.header)]
    for cells in map(list, table.rows):
        email = next((cell for cell in cells[1:5] if "@" in cell), "")
        person = participants.get(re.sub(r"\D", "", cells[0])) or find(others, email, cells[1])
        if person and (row := graded.pop(person.id, None)):
            top = cells[maximum] if maximum else f"{scores.master.max_score:g}"
            cells[grade] = _moodle_grade(row, scores, top, f"{worksheet}, {cells[0]}")
            if comments and not cells[comments]:
                cells[comments] = _comment(row, scores)
        rows.append(list(cells))
    if graded:
        warn(f"Not in the worksheet, so not filled in: {', '.join(graded)}. Is it this assignment's worksheet?")
    return rows


def _moodle_grade(row: Standing, scores: Scores, maximum: str, where: str) -> str:
    """With the worksheet's own decimal mark."""
    if not (top := _number(maximum)):
        raise UserError(f"{where}: the maximum grade “{maximum}” is not a plain number. Download the worksheet again.")
    return f"{_scaled(row, scores, top):.2f}".replace(".", "," if "," in maximum else ".")


def _comment(row: Standing, scores: Scores) -> str:
    penalty = f" Late penalty: {row.late.penalty:g}." if row.late.penalty else ""
    problem = f" Nothing could be graded: {row.status}." if row.result and row.result.explanation else ""
    return f"{row.score:g} of {scores.master.max_score:g} points.{penalty}{problem}"


def _moodle_columns(table: Table) -> tuple[int, int | None, int | None]:
    """Where the grade, its maximum and the comments are. Headers are translated, so go by layout if need be."""
    named = {name.casefold(): n for n, name in enumerate(table.header)}
    if table.rows and all(re.fullmatch(r"\D+\d+", row[0]) for row in table.rows):
        if "grade" in named:
            return named["grade"], named.get("maximum grade"), named.get("feedback comments")
        columns = list(zip(*table.rows, strict=True))
        maxima = [n for n, cells in enumerate(columns) if n > 1 and len(set(cells)) == 1 and _number(cells[0])]
        if maxima:  # the last column is either the comments or a date, and a date is never empty
            return maxima[-1] - 1, maxima[-1], len(columns) - 1 if "" in columns[-1] else None
    raise UserError(
        f"{table.path} is not a Moodle grading worksheet. "
        "In Moodle, open the assignment's submissions and choose “Download grading worksheet”."
    )
