"""Brightspace: its download and its grades."""

import re
from dataclasses import replace

from fishkit.course.errors import UserError
from fishkit.course.roster import Person, find
from fishkit.course.roster_headers import COLUMNS
from fishkit.course.spreadsheet import csv_text
from fishkit.platforms.download import Context, Handin, Item
from fishkit.platforms.times import read_time
from fishkit.platforms.upload import Column, Upload, column_of, number_in, read_worksheet, tell

NAME = "Brightspace"
NEXT = "in Brightspace, open Grades, then Enter Grades, and choose Import."
_FILE = re.compile(
    r"(?:[^/]*/)*?(?P<key>(?P<number>\d+)-\d+) ?- (?P<who>[^/]+?) ?- "
    r"(?P<time>(?:(?! - )[^/])*?\b(?:19|20)\d\d\b[^/]*?)(?:/| - )(?P<file>.+)"
)
_COLUMN = re.compile(r"(?P<header>(?P<title>.+) Points Grade)(?: *<[^<>]*?MaxPoints: ?(?P<points>[\d.,]+)[^<>]*>)?")
_END = "End-of-Line Indicator"


def handins(items: list[Item], context: Context) -> list[Handin]:
    found = []
    for item in items:
        if (match := _FILE.fullmatch(item.name)) and (time := read_time(match["time"])):
            login, name = _who(match["who"], context)
            handin = Handin(item, match["key"], tuple(match["file"].split("/")), name, time, time)
            found.append(replace(handin, number=match["number"], known_as=login, by_name=True))
    if found:  # its list of contents is nobody's work
        found += [Handin(item, "", ()) for item in items if item.parts[-1] == "index.html" and " - " not in item.name]
    return found


def _who(text: str, context: Context) -> tuple[str, str]:
    """Some sites put a user name before the name, and a group's work starts with the group."""
    first, dash, rest = text.partition(" - ")
    if dash:
        return first, rest
    if find(context.people, "", text):
        return "", text
    for gap in re.finditer(r"[_ ]", text):
        person = find(context.people, text[: gap.start()])
        if person and person.roster_id:
            return text[: gap.start()], text[gap.end() :]
    match = re.fullmatch(r"(\S*\d[^\s_]*) (\S.*[ ,].*)|([^\s_]*\d[^\s_]*)_(.+)", text)  # an id has a digit
    return (match[1] or match[3], match[2] or match[4]) if match else ("", text)


def grades(upload: Upload) -> str:
    """Brightspace wants ids and grades, and no names."""
    if upload.worksheet:
        lines, columns = _gradebook(upload)
        columns, placed = upload.choose(columns), upload.place(lines)
    else:
        lines = dict(enumerate(map(_ids, upload.people())))
        placed = {line: person for line, person in enumerate(upload.people()) if lines[line].aliases()}
        unknown = [person.id for line, person in enumerate(upload.people()) if line not in placed]
        cure = "Import Brightspace's class list as the roster, or add --worksheet"
        tell(upload.warn, f"Brightspace needs an id for each student. {cure}. Left out", unknown)
        columns = [Column(f"{column.title} Points Grade", column.title) for column in upload.new_columns()]
    cells = upload.cells(columns, placed)
    tops = [column.points or s.master.max_score for column, s in zip(columns, upload.all_scores, strict=True)]
    over = [
        placed[line].id
        for line, row in cells.items()
        if any(isinstance(grade, float) and grade > top for grade, top in zip(row, tops, strict=True))
    ]
    tell(upload.warn, "Above the maximum, which Brightspace cuts unless the item is set to “Can Exceed”", over)
    ids = {"OrgDefinedId": {n: lines[n].sis_id for n in placed}, "Username": {n: lines[n].login for n in placed}}
    ids = {header: known for header, known in ids.items() if any(known.values())} or ids
    rows = ([*(known[line] and f"#{known[line]}" for known in ids.values()), *cells[line], "#"] for line in placed)
    return csv_text([[*ids, *(column.header for column in columns), _END], *rows])


def _ids(person: Person) -> Person:
    """A roster's plain `id` is the institution's number, unless it only repeats another column."""
    plain = person.roster_id * (person.roster_id not in (person.login, person.email, person.name, person.lms_id))
    return Person("", login=person.login, sis_id=person.sis_id or plain * (not person.login))


def _gradebook(upload: Upload) -> tuple[dict[int, Person], list[Column]]:
    assert upload.worksheet
    table = read_worksheet(upload.worksheet)
    about = (column_of(table, *COLUMNS[column]) for column in ("sis_id", "login", "first", "last", "email"))
    lines = {
        n: Person("", f"{first} {last}".strip(), email, login.lstrip("#"), sis_id=number.lstrip("#"))
        for n, (number, login, first, last, email) in enumerate(zip(*about, strict=True))
        if number.lstrip("#") or login.lstrip("#")
    }
    columns = [
        Column(m["header"], m["title"], number_in(m["points"] or ""), {line: table.rows[line][n] for line in lines})
        for n, header in enumerate(table.header)
        if (m := _COLUMN.fullmatch(header))
    ]
    if not lines or not columns:
        raise UserError(
            f"{upload.worksheet} is not Brightspace's export of grades. Under Grades, choose Export, with both key "
            "fields, “Points grade”, and first and last names."
        )
    return lines, columns
