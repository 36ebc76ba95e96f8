"""Blackboard: its download and its gradebook."""

import os
import re
from collections.abc import Sequence
from datetime import datetime

from fishkit.course.errors import UserError
from fishkit.course.receipts import CLOCK
from fishkit.course.roster import Person
from fishkit.course.spreadsheet import Verbatim, csv_text
from fishkit.platforms.download import Context, Handin, Item
from fishkit.platforms.upload import Column, Upload, column_of, number_in, read_worksheet

NAME = "Blackboard"
NEXT = "in Blackboard's gradebook, choose Upload (under Work Offline in the Original view)."
# The word before the time is “attempt”, in the site's language.
_FILE = re.compile(r"(?P<head>.+?_.+?)_[^\W\d_][^_]*_(?P<time>\d{4}(?:-\d\d){5})(?:_(?P<file>.+)|\.txt)")
_RECEIPT_NAME = re.compile(r"^[^:：\n]+[:：] *(?P<name>.*?) ?[(（](?P<user>[^()（）\n]+)[)）]\s*$", re.MULTILINE)
_COLUMN = re.compile(r"(?P<title>.*?) *\[[^\[\]\d]*(?P<points>\d[\d.,]*)?[^\[\]]*\] *\|\d+")


def handins(items: list[Item], context: Context) -> list[Handin]:
    matches = [(item, m) for item in items if (m := _FILE.fullmatch(item.parts[-1]))]
    receipts = {
        m["head"]: receipt
        for item, m in matches
        if not m["file"] and not item.too_large
        for receipt in _RECEIPT_NAME.finditer(item.read()[:2000].decode(errors="replace"))
        if m["head"].endswith(f"_{receipt['user']}")
    }
    # Titles and user names may both hold underscores, so take any other evidence of where one ends.
    titles = [head.removesuffix(f"_{receipt['user']}") for head, receipt in receipts.items()]
    title = titles[0] if titles else os.path.commonprefix([m["head"] for _, m in matches]).rpartition("_")[0]
    known = sorted(context.known_ids, key=len, reverse=True)
    found = []
    for item, match in matches:
        head, receipt = match["head"], receipts.get(match["head"])
        suspects = [receipt["user"]] if receipt else [] if titles and head.startswith(f"{title}_") else known
        user = next((u for u in suspects if head.endswith(f"_{u}")), head.removeprefix(f"{title}_"))
        try:
            datetime.strptime(match["time"], CLOCK)
        except ValueError:
            continue
        path = (match["file"],) if match["file"] else ()
        name = receipt["name"] if receipt else ""
        found.append(Handin(item, user, path, name, match["time"], match["time"], login=user))
    return found


def grades(upload: Upload) -> str:
    """Only our columns and our students go back, so a worksheet that is out of date undoes nothing else."""
    if upload.worksheet:
        table = read_worksheet(upload.worksheet)
        found = {n: match for n, header in enumerate(table.header) if (match := _COLUMN.fullmatch(header))}
        about = min(found, default=0)  # the columns before the grades say who it is
        users = column_of(table, "Username")
        if not any(users) and about > 2:  # translated, but in the same order: last name, first name, user name
            users = [row[2] for row in table.rows]
        if not found or not any(users):
            raise UserError(
                f"{upload.worksheet} is not Blackboard's gradebook. Download the gradebook there, with its user names."
            )
        numbers = column_of(table, "Student ID")
        names = [" ".join(row[: min(row.index(user), 2)]) for row, user in zip(table.rows, users, strict=True) if user]
        listed = [n for n, user in enumerate(users) if user]
        lines = {n: Person("", name, login=users[n], sis_id=numbers[n]) for n, name in zip(listed, names, strict=True)}
        columns = upload.choose(
            [
                Column(m[0], m["title"], number_in(m["points"] or ""), {k: table.rows[k][n] for k in lines})
                for n, m in found.items()
            ]
        )
        placed, header = upload.place(lines), table.header[:about]
        who = {line: [Verbatim(c) if c == users[line] else c for c in table.rows[line][:about]] for line in placed}
    else:
        upload.warn("Without --worksheet, Blackboard puts these in a new text column, not in the assignment's own.")
        columns, placed, header = upload.new_columns(), dict(enumerate(upload.people())), ["Username"]
        keys = {r.filed_as: r.receipt.key for s in upload.all_scores for r in s.rows if r.receipt.platform == NAME}
        who = {line: [person.login or keys.get(person.id, person.id)] for line, person in placed.items()}
    cells = upload.cells(columns, placed)
    rows: list[Sequence[object]] = [
        [*header, *(column.header for column in columns)],
        *([*who[line], *cells[line]] for line in placed),
    ]
    return csv_text(rows, quote_all=True)
