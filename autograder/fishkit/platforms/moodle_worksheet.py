"""Moodle's grading worksheet, which knows what the download does not: groups, namesakes' addresses and times."""

import contextlib
import csv
import io
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import UTC, datetime, timedelta, tzinfo
from pathlib import Path

from fishkit.course import Assignment
from fishkit.course.errors import UserError
from fishkit.course.receipts import CLOCK, Receipt, moment_of, read_receipts, save_receipts
from fishkit.course.roster import Person, find, folder_name, letters, read_roster, remember, spellings
from fishkit.course.settings import read_settings
from fishkit.course.spreadsheet import Verbatim
from fishkit.platforms.download import Handin
from fishkit.platforms.history import News, timed, untimed
from fishkit.platforms.times import read_time
from fishkit.platforms.upload import column_of, number_in, read_worksheet

NAME = "Moodle"
_IDENTIFIER = re.compile(r"(\D+)(\d+)")
_DATE = re.compile(r"(?=.*(?:19|20)\d\d).{6,60}\d[:.h]\d\d.{0,6}")
_NEWS = {
    News.CHANGED: "Moodle has newer work than was collected: {}. Collect a new download, with this worksheet.",
    News.SENT_AGAIN: "Not late for sending the same files again: {}. Or is the download older than the worksheet?",
    News.DOUBTFUL: "Other files had this time before, so the worksheet and a download are of different days: {}. "
    "Download both afresh, and collect them.",
    News.FIRST: "Past the due date by this worksheet: {}. If one sent again after your download, take a new one.",
}


class Worksheet:
    """Headers are translated, so columns are found by their layout if need be."""

    def __init__(self, path: Path) -> None:
        self.path, self.table = path, read_worksheet(path)
        rows = self.table.rows
        self.columns = list(zip(*rows, strict=True))
        named = {name.casefold(): n for n, name in enumerate(self.table.header)}
        alike = {n: cells[0] for n, cells in enumerate(self.columns) if n > 1 and len(set(cells)) == 1}
        tops = [n for n, cell in alike.items() if number_in(cell) or ("\n" in cell and n < len(self.columns) - 2)]
        self.identifier = named.get("identifier", 0)
        self.ids = [row[self.identifier] for row in rows]
        if not rows or not all(map(_IDENTIFIER.fullmatch, self.ids)) or not ("grade" in named or tops):
            raise UserError(
                f"{path} is not a Moodle grading worksheet. "
                "In Moodle, open the assignment's submissions and choose “Download grading worksheet”."
            )
        self.maximum: int | None
        if "grade" in named:
            self.grade, self.maximum = named["grade"], named.get("maximum grade", named.get("scale"))
            self.comments, self.sent = named.get("feedback comments"), named.get("last modified (submission)")
            self.groups = [named["group"]] if "group" in named else []
        else:
            self.grade, self.maximum = tops[-1] - 1, tops[-1]
            dates = [
                n
                for n, cells in enumerate(self.columns)
                if n > self.maximum and all(cell == "-" or _DATE.fullmatch(cell) for cell in cells)
            ]
            after = dates[-1] + 1 if dates else len(self.columns) - 1  # the instructor's own columns may follow
            self.comments = after if after < len(self.columns) else None
            self.sent = dates[0] if len(dates) > 1 else None
            self.groups = list(range(max(2, self.grade - 2), self.grade))  # a marker's column may come between
        self.locked = [cell == "No" for cell in column_of(self.table, "Grade can be changed")]
        blind = "full name" not in named and self.table.header[1].casefold() == "status"
        names = [""] * len(rows) if blind else self.columns[named.get("full name", 1)]
        emails = (next((cell for cell in row[: self.grade] if "@" in cell), "") for row in rows)
        entries = zip(self.ids, names, emails, strict=True)
        self.people = {n: Person(re.sub(r"\D", "", who), name, email) for n, (who, name, email) in enumerate(entries)}

    def refuse_a_scale(self) -> None:
        column = self.maximum
        if column is not None and (self.table.header[column] == "Scale" or "\n" in self.table.rows[0][column]):
            raise UserError(
                f"{self.path} is for an assignment that is graded on a scale, so Moodle would skip every number. "
                "Set its grade type to Point and download the worksheet again."
            )

    def rows(self) -> list[list[str]]:
        """Comments are taken from the file itself, where we can: the table reader trims them."""
        rows = [list(row) for row in self.table.rows]
        typed = {}
        with contextlib.suppress(UnicodeError, csv.Error):
            raw = csv.reader(io.StringIO(self.path.read_bytes().decode("utf-8-sig"), newline=""))
            typed = {row[self.identifier]: row for row in raw if len(row) == len(self.columns)}
        if self.comments is not None:
            for row in rows:
                row[self.comments] = Verbatim(typed.get(row[self.identifier], row)[self.comments])
        return rows

    def own_line(self, key: str, name: str, email: str = "") -> int | None:
        """The participant with this number, if the name or address agrees: a group's number may be anybody's."""
        for line, entry in self.people.items():
            if entry.id == key:
                blind = letters(name) == letters(self.ids[line].removesuffix(key))
                prefixed = _as_filed(name).endswith((f" {_as_filed(entry.name)}", f"-{_as_filed(entry.name)}"))
                renamed = email and email.casefold() == entry.email.casefold()
                return line if blind or prefixed or renamed or spellings(name) & spellings(entry.name) else None
        return None

    def completed(self, handin: Handin) -> Handin:
        own = self.own_line(handin.key, handin.name)
        lines = self.group_lines(handin.key, handin.name) if own is None else [own]
        time = read_time(self.sent_cell(lines[0])) if lines else ""
        return replace(handin, known_as="" if own is None else self.people[own].email, listed_time=time)

    def sent_cell(self, line: int) -> str:
        return "" if self.sent is None or self.table.rows[line][self.sent] == "-" else self.table.rows[line][self.sent]

    def group_lines(self, key: str, name: str) -> list[int]:
        """The members, if the folder is a group's. Older versions name it after the group and one member."""
        own = self.own_line(key, name)
        member = "" if own is None else f"-{_as_filed(self.people[own].name)}"
        wanted = _as_filed(name).removesuffix(member)
        if own is not None and wanted == _as_filed(name):
            return []
        return [n for n, row in enumerate(self.table.rows) if wanted in (_as_filed(row[k]) for k in self.groups)]

    def teach(self, assignment: Assignment) -> Iterator[str]:
        """Add what the worksheet says to the receipts of work from Moodle. Yields what the instructor should hear."""
        course, filed = assignment.course, assignment.students()
        receipts, people = read_receipts(assignment), read_roster(course)
        before, settings = dict(receipts), read_settings(course)
        ours = {who: receipt for who, receipt in before.items() if receipt.platform == NAME and who in filed}
        names = {who: receipt.name or people[who].name or who for who, receipt in ours.items()}
        owns = {who: self.own_line(receipt.key, names[who], people[who].email) for who, receipt in ours.items()}
        told: dict[News | None, list[str]] = defaultdict(list)
        for who, receipt in ours.items():
            own = owns[who]
            lines = [own] if own is not None else []
            lines += [line for line in self.group_lines(receipt.key, names[who]) if line not in owns.values()]
            if not lines:
                receipts[who] = replace(receipt, disowned=True)
                continue
            found = {line: self._member(line, people, people[who] if line == own else None) for line in lines}
            remember(course, [person for person in found.values() if person != people.get(person.id)])
            people |= {person.id: person for person in found.values()}
            members = {self.people[line].id: person.id for line, person in found.items()}
            if receipt.members and not members.keys() & receipt.members.keys():  # its times were another worksheet's
                receipt = untimed(receipt)
            if not (time := read_time(cell := self.sent_cell(lines[0]))) and cell:
                yield f"{who}: the worksheet's time “{cell}” cannot be read. Download it in English."
            collected = _collected_before(time, assignment.submitted(who), settings.timezone)
            receipts[who], news = timed(replace(receipt, members=members, disowned=False), time, collected)
            due = settings.due.get(assignment.name)
            if news not in (News.FIRST, News.SENT_AGAIN) or (due and moment_of(time, settings.timezone) > due):
                told[news].append(who)
        if receipts != before:
            save_receipts(assignment, receipts)
        told[News.CHANGED] += self._uncollected(receipts.values())
        yield from (words.format(", ".join(told[news])) for news, words in _NEWS.items() if told[news])

    def _uncollected(self, receipts: Iterable[Receipt]) -> list[str]:
        numbers = {number for r in receipts if r.platform == NAME for number in r.members or [r.key]}
        absent = (line for line, entry in self.people.items() if entry.id not in numbers and self.sent_cell(line))
        return [self.people[line].name or self.ids[line] for line in absent]

    def _member(self, line: int, people: dict[str, Person], sender: Person | None) -> Person:
        entry, others = self.people[line], [other for n, other in self.people.items() if n != line]
        unique = entry.name and not any(spellings(entry.name) & spellings(other.name) for other in others)
        if sender and sender.email and any(other.email.casefold() == sender.email.casefold() for other in others):
            sender = None  # the work was filed by its name, under a namesake
        listed = [person for person in people.values() if person.roster_id]
        known = find(listed, entry.email) or find(listed, entry.email.partition("@")[0]) or sender
        known = known or find(people.values(), entry.email, entry.name if unique else "")
        label = entry.name if unique else f"{entry.name or 'Participant'} {entry.id}"
        return replace(known, email=known.email or entry.email) if known else replace(entry, id=folder_name(label))


def _collected_before(time: str, folder: Path, zone: tzinfo) -> str:
    """When the files in `folder` were collected, if that was before this time."""
    collected = datetime.fromtimestamp(folder.stat().st_mtime, zone)
    is_before = time and collected + timedelta(minutes=1) < moment_of(time, zone) <= datetime.now(UTC)
    return collected.strftime(CLOCK) if is_before else ""


def _as_filed(name: str) -> str:
    """A name as Moodle writes it in a download."""
    return " ".join(re.sub(r"""[&<>"`|':\\/]""", "", name).replace("_", " ").casefold().split())
