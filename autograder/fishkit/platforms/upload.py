"""What uploads share. The rule: change no grade that we did not mean to, and name whoever cannot be placed."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from fishkit.course.errors import UserError
from fishkit.course.master import Master
from fishkit.course.roster import Person, letters, may_be_called, namesakes_of, plain_id, spellings
from fishkit.course.spreadsheet import Verbatim
from fishkit.gradebook.standing import Scores, Standing
from fishtables import Table, TableError, read_table

Warn = Callable[[str], object]
NO_GRADE = ("", "-", "--", "n/a", "needs grading", "needs marking", "in progress")
EXCUSED = ("ex", "exempt", "exempted", "excused")


@dataclass(frozen=True)
class Column:
    """One of the platform's, for an assignment."""

    header: str
    title: str
    points: float | None = None  # None if the platform's are not known
    present: Mapping[int, str] = field(default_factory=dict)  # what the worksheet has, by line


@dataclass(frozen=True)
class Upload:
    all_scores: list[Scores]
    worksheet: Path | None
    column: str | None
    warn: Warn

    def people(self) -> list[Person]:
        """Those who have a grade to upload, but for any whose work may be a namesake's."""
        graded = {row.person.id: row.person for row in self._graded()}
        return [graded[who] for who in sorted(graded.keys() - self._unsure_by_roster)]

    @cached_property
    def roster(self) -> list[Person]:
        return [person for scores in self.all_scores[:1] for person in scores.people.values() if person.roster_id]

    @cached_property
    def _unsure_by_roster(self) -> set[str]:
        return self._unsure(self.roster)

    def _graded(self) -> list[Standing]:
        return [row for scores in self.all_scores for row in scores.students if row.has_score]

    def _unsure(self, everyone: Iterable[Person]) -> set[str]:
        """Those whose work is theirs only by a name, which another of these has too."""
        names = [spellings(person.name) for person in everyone]
        by_name = (person for scores in self.all_scores for person in scores.by_name)
        return {person.id for person in by_name if sum(bool(spellings(person.name) & name) for name in names) > 1}

    def match(self, lines: Mapping[int, Person], people: Iterable[Person]) -> dict[int, Person]:
        unsure = self._unsure_by_roster | self._unsure(lines.values())
        return _placed_on(lines, [person for person in people if person.id not in unsure], self.roster)

    def new_columns(self) -> list[Column]:
        """For want of a worksheet."""
        if self.column:
            self._unscaled(
                f"Without --worksheet, the points of “{self.column}” are not known", self.all_scores[0].master
            )
        return [Column(name, name) for name in (self.column or scores.master.name for scores in self.all_scores)]

    def choose(self, columns: list[Column]) -> list[Column]:
        """The worksheet's column for each assignment."""
        chosen: list[Column] = []
        for master in (scores.master for scores in self.all_scores):
            names = [self.column] if self.column else [master.name, master.title]
            found = _exact(columns, names) or _containing(columns, names)
            if len(found) != 1 or found[0] in chosen:
                raise UserError(
                    f"No single column of {self.worksheet} is for {master.name}. Name one of these with --column: "
                    f"{', '.join(column.header for column in columns)}."
                )
            if not _exact(found, names):
                self.warn(f"{master.name} goes in “{found[0].header}”. If that is the wrong column, add --column.")
            if not found[0].points:
                self._unscaled(f"{self.worksheet} gives no points for “{found[0].header}”", master)
            chosen += found
        return chosen

    def _unscaled(self, why: str, master: Master) -> None:
        self.warn(f"{why}. These grades are out of {master.max_score:g}, and are not scaled.")

    def place(self, lines: Mapping[int, Person]) -> dict[int, Person]:
        placed = self.match(lines, self.people())
        if left := sorted({row.person.id for row in self._graded()} - {person.id for person in placed.values()}):
            self.warn(
                f"Left out, because no single row of {self.worksheet} is theirs: {', '.join(left)}. "
                "Enter these grades by hand, or give their ids in the roster and collect again."
            )
        return placed

    def cells(self, columns: list[Column], placed: Mapping[int, Person]) -> dict[int, list[object]]:
        """For each line, our grades. Where we have none, the worksheet's stays."""
        cells: dict[int, list[object]] = {line: [] for line in placed}
        for scores, column in zip(self.all_scores, columns, strict=True):
            graded = {row.person.id: row for row in scores.students if row.has_score}
            excused, blank, changes = [], [], []
            for line, person in placed.items():
                present, row = column.present.get(line, ""), graded.get(person.id)
                if row and present.casefold() not in EXCUSED:
                    cells[line].append(grade := scaled(row, scores.master, column.points))
                    changes += change(person, present, grade)
                    continue
                cells[line].append(Verbatim(present))
                excused += [person.id] * bool(row)
                blank += [person.id] * (not self.worksheet)
            name = scores.master.name
            tell(self.warn, f"{name}: excused in the worksheet, and left so", excused)
            tell(self.warn, f"{name}: this replaces grades that are already there", changes)
            cure = "Add --worksheet, or export one assignment at a time"
            tell(self.warn, f"{name}: a blank cell can erase a grade entered on the platform. {cure}. Blank", blank)
        return cells


def tell(warn: Warn, what: str, names: Iterable[str]) -> None:
    if listed := ", ".join(names):
        warn(f"{what}: {listed}.")


def change(person: Person, present: str, grade: float) -> list[str]:
    """A grade that is there may be a letter, a percentage or a word."""
    before = number_in(present)
    differs = present.casefold() not in NO_GRADE if before is None else abs(before - grade) > 0.005
    return [f"{person.id} from {present} to {grade:g}"] * differs


def _exact(columns: list[Column], names: list[str]) -> list[Column]:
    wanted = set(map(letters, names)) - {""}
    return [column for column in columns if {letters(column.title), letters(column.header)} & wanted]


def _containing(columns: list[Column], names: list[str]) -> list[Column]:
    """The name “Homework 1” is never “Homework 10”."""
    wanted = [text for text in map(letters, names) if text]
    within = re.compile("|".join(r"(?<!\d)" * w[0].isdigit() + w + r"(?!\d)" * w[-1].isdigit() for w in wanted))
    return [column for column in columns if wanted and within.search(letters(column.title))]


def _placed_on(lines: Mapping[int, Person], people: Sequence[Person], roster: list[Person]) -> dict[int, Person]:
    """Who is on each line of a worksheet. Where two could be, or one could be on two, nobody is."""
    namesakes = Counter(letters(entry.name) for entry in lines.values())
    placed: dict[int, Person] = {}

    def same_number(person: Person, entry: Person) -> bool:
        return bool(person.lms_id) and person.lms_id == entry.lms_id

    def same_login(person: Person, entry: Person) -> bool:
        is_same = bool(person.login) and person.login.casefold() == entry.login.casefold()
        return is_same and (not person.login.isdigit() or may_be_called(person, entry.name))

    def same_id(person: Person, entry: Person) -> bool:
        ours = _ids(
            person.roster_id, person.login, person.sis_id, person.email, person.id * (person.id != person.lms_id)
        )
        shared = ours & _ids(entry.login, entry.sis_id, entry.email, entry.email.partition("@")[0])
        return bool(shared) and (not all(map(str.isdigit, shared)) or may_be_called(person, entry.name))

    def same_name(person: Person, entry: Person) -> bool:
        pairs = ((person.login, entry.login), (person.sis_id, entry.sis_id))
        differs = any(ours and theirs and _ids(ours) != _ids(theirs) for ours, theirs in pairs)
        alike = spellings(person.name or person.id) & spellings(entry.name)
        return bool(alike) and not differs and namesakes[letters(entry.name)] == 1 and not namesakes_of(person, roster)

    for test in (same_number, same_login, same_id, same_name):
        done = {person.id for person in placed.values()}
        pairs = [
            (line, person)
            for person in people
            if person.id not in done
            for line, entry in lines.items()
            if line not in placed
            and (test is same_number or not (person.lms_id and entry.lms_id))
            and test(person, entry)
        ]
        claims, homes = Counter(line for line, _ in pairs), Counter(person.id for _, person in pairs)
        placed |= {line: person for line, person in pairs if claims[line] == homes[person.id] == 1}
    return dict(sorted(placed.items()))


def _ids(*texts: str) -> set[str]:
    return {plain_id(text).casefold().lstrip("0") for text in texts} - {""}


def read_worksheet(path: Path) -> Table:
    try:
        return read_table(path, {})
    except TableError as error:
        raise UserError(str(error)) from None


def column_of(table: Table, *names: str) -> list[str]:
    """The cells under the first of these headers that is there, or else blanks."""
    headers = [letters(header) for header in table.header]
    n = next((headers.index(letters(name)) for name in names if letters(name) in headers), None)
    return ["" if n is None else row[n] for row in table.rows]


def number_in(text: str) -> float | None:
    """A platform's number, in which the last mark is the decimal one."""
    match = re.fullmatch(r"(\d+|\d{1,3}(?:[., ]\d{3})+(?=[.,]))(?:[.,](\d+))?", text)
    return float(re.sub(r"\D", "", match[1]) + f".{match[2] or 0}") if match else None


def scaled(row: Standing, master: Master, maximum: float | None) -> float:
    return round(row.final_score * (maximum / master.max_score if maximum and master.max_score else 1), 2)
