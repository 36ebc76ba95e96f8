"""Who is in the class: the instructor's roster, joined with the names that work has been filed under."""

import functools
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import asdict, dataclass, replace
from pathlib import Path

from fishkit.course.errors import UserError
from fishkit.course.files import read_json, write_json
from fishkit.course.folder import Course
from fishkit.course.roster_headers import COLUMNS
from fishkit.course.spreadsheet import unguarded

ROSTER = "roster.csv"
_IDS = ("id", "login", "lms_id", "sis_id", "group")
_NO_GROUP = ("", "-", "na", "n/a", "none", "no group")
_NOBODY = re.compile(r"(```+|~~~+)\w*|(total|count)\b[\s:=]*\d*", re.IGNORECASE)  # a chat's fence, or a sheet's tally
_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)  # on Windows


@dataclass(frozen=True)
class Person:
    id: str  # the name of their folders
    name: str = ""
    email: str = ""
    login: str = ""
    lms_id: str = ""  # Canvas's or Brightspace's number for them
    sis_id: str = ""
    section: str = ""
    roster_id: str = ""  # empty if they are not on the roster
    group: str = ""

    def aliases(self) -> set[str]:
        ids = {self.id, self.roster_id, self.login, self.lms_id, self.sis_id}
        return {*ids, self.email, self.email.partition("@")[0]} - {""}


def folder_name(text: str) -> str:
    """An id or a file's name as a name that is safe on every system."""
    safe = re.sub(r'[<>:"/\\|?*\x00-\x1f]', "_", unicodedata.normalize("NFC", text)).strip(" .")
    if len(encoded := safe.encode(errors="replace")) > 120:  # the middle goes, so a file keeps its ending
        encoded = encoded[:100] + encoded[-20:]
    safe = encoded.decode(errors="ignore")
    return f"_{safe}" if not safe or _RESERVED.fullmatch(safe) else safe


def _words(name: str) -> list[str]:
    plain = "".join(c for c in unicodedata.normalize("NFKD", name.casefold()) if not unicodedata.combining(c))
    return re.findall(r"[^\W_]+", plain)


def letters(name: str) -> str:
    """A name without case, accents, spaces or punctuation."""
    return "".join(_words(name))


@functools.lru_cache(maxsize=20_000)
def spellings(name: str) -> frozenset[str]:
    """A name as platforms write it, which may be either way round."""
    words = _words(name)
    return frozenset("".join(words[n:] + words[:n]) for n in range(len(words)))


def may_be_called(person: Person, name: str) -> bool:
    """False only if the names disagree. Either may lack a middle name, and Canvas names group work by the group."""
    theirs, words = letters(name), _words(person.name)
    rest = functools.reduce(lambda text, word: text.replace(word, "", 1), sorted(words, key=len, reverse=True), theirs)
    return all(word in theirs for word in words) or not rest or theirs == letters(person.group)


def plain_id(text: str) -> str:
    """Without the decimals that a spreadsheet or pandas adds to a whole number."""
    return re.sub(r"^(\d+)[.,]0+$", r"\1", text)


def find(people: Iterable[Person], key: str, name: str = "") -> Person | None:
    """The one person known by `key`, or failing that by `name`."""
    people, number = list(people), plain_id(key)
    tests = (
        lambda p: p.id == key,
        lambda p: key and key.casefold() in {alias.casefold() for alias in p.aliases()},
        lambda p: number.isdigit() and number.lstrip("0") in {alias.lstrip("0") for alias in p.aliases()},
        lambda p: spellings(name) & spellings(p.name),
    )
    for test in tests if key or name else ():
        if found := [person for person in people if test(person)]:
            return found[0] if len(found) == 1 else None
    return None


def parse_roster(path: Path, note: Callable[[str], object] = str) -> list[Person]:
    """`note` is told of any guess, such as the file's encoding."""
    from fishtables import TableError, read_table

    try:
        table = read_table(path, COLUMNS)
    except TableError as error:
        raise UserError(str(error)) from None
    for guess in table.notes:
        note(guess)
    columns = {name: table.text(name) if name in table else [""] * len(table.rows) for name in COLUMNS}
    if {"SIS User ID", "SIS Login ID"} & set(table.header) and "ID" in table.header and "lms_id" not in table:
        columns["lms_id"] = [row[table.header.index("ID")] for row in table.rows]  # Canvas's gradebook
    name_is_last = "vorname" in map(letters, table.header)  # beside it, "Name" is the surname
    people: dict[str, Person] = {}
    groups: dict[str, str] = {}  # each as it was first typed
    for n in range(len(table.rows)):
        row = {name: unguarded(values[n].strip()) for name, values in columns.items()}
        if _NOBODY.fullmatch("".join(table.rows[n])):
            continue
        row |= {name: _id(row[name], f"{path}, {table.where(n)}") for name in _IDS}
        group = " ".join(unicodedata.normalize("NFKC", row["group"]).casefold().split()).rstrip(".")
        row["group"] = "" if group in _NO_GROUP else groups.setdefault(group, row["group"])
        first, last = row.pop("first"), row.pop("last")
        last = last or (row["name"] if first and first not in row["name"] and name_is_last else "")
        row["name"] = f"{first} {last}".strip() if first and last else row["name"] or first or last
        known_as = row["id"] or row["login"] or row["sis_id"] or row["lms_id"] or row["email"] or row["name"]
        if not known_as or row["name"] in ("Points Possible", "Student, Test"):  # rows of Canvas's own
            continue
        person = Person(**{**row, "id": folder_name(known_as), "roster_id": known_as})
        if people.setdefault(person.id.casefold(), person) != person:
            raise UserError(
                f"{path}, {table.where(n)}: the id “{known_as}” is there twice. Give each student an id of their own."
            )
    if "0" in groups:
        note("“0” is taken for a group, whose members share one grade. If it means no group, leave those cells blank.")
    if not people:
        raise UserError(
            f"{path} lists no students. "
            "It needs a header row with `id`, `username`, `email` or `name`, then a row for each."
        )
    return list(people.values())


def _id(cell: str, where: str) -> str:
    if re.fullmatch(r"\d[.,]\d+E\+\d+", cell):
        raise UserError(
            f"{where}: a spreadsheet has rounded an id to “{cell}”. "
            "Download the list again, and import it without saving it in between."
        )
    return plain_id(cell.removeprefix("#"))  # Brightspace starts every id with #


def _filed(course: Course) -> Path:
    return course.root / ".fishkit" / "people.json"


def remember(course: Course, people: Iterable[Person]) -> None:
    """Keep what a platform's download said about these students."""
    stored = read_json(_filed(course)) or {}
    if (updated := stored | {p.id: asdict(replace(p, roster_id="", group="")) for p in people}) != stored:
        write_json(_filed(course), updated)


def read_roster(course: Course) -> dict[str, Person]:
    """Everyone known, by id. Work that was filed before the roster came keeps the id that it was filed under."""
    submitted = course.root / "submitted"
    people = {p.name: Person(p.name) for p in submitted.iterdir() if p.is_dir()} if submitted.is_dir() else {}
    people |= {who: Person(**stored) for who, stored in (read_json(_filed(course)) or {}).items()}
    listed = {p.id: p for p in parse_roster(course.root / ROSTER)} if (course.root / ROSTER).exists() else {}
    for who, entry in matched(people.values(), listed.values()).items():
        learnt = {field: getattr(entry, field) or getattr(people[who], field) for field in ("name", "login", "lms_id")}
        people[who] = replace(listed.pop(entry.id), id=who, **learnt)
    for entry in listed.values():  # a student number may be what Canvas calls somebody else
        who = folder_name(f"{entry.id} {entry.name}") if entry.id in people else entry.id
        people[who] = replace(entry, id=who)
    return dict(sorted(people.items()))


def matched(known: Iterable[Person], roster: Iterable[Person]) -> dict[str, Person]:
    """The roster's line for each of those who were known before. A new roster may give an old id to somebody else."""
    known, lines = list(known), {entry.id: entry for entry in roster}
    everyone, namesakes = list(lines.values()), Counter(letters(person.name) for person in known)
    found = {}
    for person in sorted(known, key=lambda person: person.id not in lines):
        name = (person.name if namesakes[letters(person.name)] == 1 else "") if person.name else person.id
        if (entry := _entry(person, name, everyone)) and lines.pop(entry.id, None):
            found[person.id] = entry
    for person in (person for person in known if person.id not in found and person.lms_id != person.id):
        if (entry := find(lines.values(), person.id)) and _may_be_renamed(person, entry):
            found[person.id] = lines.pop(entry.id)
    return found


def _entry(filed: Person, name: str, roster: list[Person]) -> Person | None:
    if filed.lms_id == filed.id:
        return by_number(roster, filed.id, filed.name) or find([p for p in roster if not p.lms_id], "", name)
    if filed.login != filed.id:
        by_id = find(roster, filed.id)
        if by_id and may_be_called(by_id, filed.name):
            return by_id
        numbered = (entry for entry in roster if filed.lms_id and entry.lms_id == filed.lms_id)
        if entry := find(roster, filed.email) or next(numbered, None):
            return entry
    if filed.login:
        return by_login(roster, filed.login, filed.name) or find([p for p in roster if not p.login], "", name)
    return find(roster, "", name)


def _may_be_renamed(person: Person, entry: Person) -> bool:
    """Under the same id, with part of the name kept, or at least no other user name."""
    if person.login == person.id:
        return False  # it is a user name, and equals that id by chance
    return _shares_a_word(person.name, entry.name) or not (person.login and entry.login)


def _shares_a_word(name: str, other: str) -> bool:
    return not set(_words(name)).isdisjoint(_words(other))


def by_number(people: Iterable[Person], number: str, name: str) -> Person | None:
    """The person to whom a platform gives this number. Another id that equals it counts only if the name agrees."""
    people = list(people)
    sure = [person for person in people if person.lms_id == number]
    likely = find([person for person in people if not person.lms_id and may_be_called(person, name)], number)
    return max(sure, key=lambda person: bool(person.roster_id)) if sure else likely


def by_login(people: Iterable[Person], login: str, name: str) -> Person | None:
    """The person with this user name. One that is all digits is another id only if the name bears that out."""
    people = list(people)
    sure = [person for person in people if person.login.casefold() == login.casefold()]
    alike = (p for p in people if may_be_called(p, name) or (not p.login and _shares_a_word(p.name, name)))
    likely = find(alike if login.isdigit() else people, login)
    return max(sure, key=lambda person: bool(person.roster_id)) if sure else likely


def namesakes_of(person: Person, people: Iterable[Person]) -> list[Person]:
    """Those others on the roster who have the same name."""
    names = spellings(person.name or person.id)
    return [other for other in people if other.roster_id and other.id != person.id and names & spellings(other.name)]
