"""Moodle: its download, its grading worksheet filled in, and its feedback files."""

import re

from fishkit.course.errors import UserError
from fishkit.course.master import Master
from fishkit.course.roster import folder_name
from fishkit.course.spreadsheet import Verbatim, csv_text
from fishkit.gradebook.standing import Scores, Standing
from fishkit.platforms.download import Context, Handin, Item
from fishkit.platforms.moodle_worksheet import NAME, Worksheet
from fishkit.platforms.upload import Upload, Warn, change, number_in, scaled, tell

__all__ = ["NAME", "Worksheet"]
NEXT = (
    "in Moodle, open the assignment's submissions and choose “Upload grading worksheet”. Do that before you upload "
    "feedback files: after them, Moodle skips this worksheet's grades as out of date."
)
FEEDBACK_NEXT = (
    "in Moodle, upload the grading worksheet first, or its grades will be skipped as out of date. "
    "Then choose “Upload multiple feedback files in a zip”."
)
_FILE = re.compile(r"(?:[^/]*/)*?(?P<name>[^/]+)_(?P<key>\d+)_assignsubmission_file(?:_?/|_)(?P<file>.+)")
_GROUP = re.compile(r"\b(groupe?|grupp?[aeo]?|groep|team|[eé]quip[eo]|pair|lab|the|and|[1-9]\d*)\b", re.IGNORECASE)
_OUR_COMMENT = re.compile(
    r"(?<![\w.])(?P<score>\d+(?:\.\d+)?) of (?P<most>\d+(?:\.\d+)?) points\."
    r"(?: Late penalty: (?P<penalty>\d+(?:\.\d+)?)\.)?(?: Nothing could be graded: [\w ]+\.)?"
)


def handins(items: list[Item], _: Context) -> list[Handin]:
    """The number is a participant's or a group's, and means nothing outside this assignment."""
    matches = ((item, _FILE.fullmatch(item.name)) for item in items)
    return [Handin(item, m["key"], tuple(m["file"].split("/")), m["name"], by_name=True) for item, m in matches if m]


def feedback_prefixes(scores: Scores, warn: Warn) -> dict[str, str]:
    """Moodle goes by the number alone, so a group's number would send the page to a stranger."""
    rows = [row for row in scores.students if row.receipt.platform == NAME and not row.receipt.disowned]
    numbers = {who: number for row in rows for number, who in row.receipt.members.items() if who == row.person.id}
    if unchecked := [row for row in rows if not row.receipt.members]:
        if not _are_people(unchecked, scores):
            warn("This may be group work, whose pages Moodle would give to strangers: add --worksheet.")
        else:
            numbers |= {row.person.id: row.receipt.key for row in unchecked}
            if not any(row.person.roster_id for row in unchecked):
                warn("These were taken for students by their names. If they are groups, add --worksheet.")
    names = {row.person.id: folder_name(row.person.name or row.person.id).replace("_", " ") for row in rows}
    return {who: f"{names[who]}_{number}_assignsubmission_file_/" for who, number in numbers.items()}


def _are_people(rows: list[Standing], scores: Scores) -> bool:
    """An assignment is for groups or for students, so one doubtful folder casts doubt on all."""
    if any(row.filed_as != row.person.id for row in rows):
        return False
    if any(person.roster_id and person.name for person in scores.people.values()):
        return 2 * sum(bool(row.person.roster_id) for row in rows) > len(rows)
    names = [row.receipt.name or row.person.name for row in rows]
    is_blind = len(names) > 1 and len(set(names)) == 1  # everyone is “Participant”
    return is_blind or not any(_GROUP.search(name) or (name.isascii() and " " not in name) for name in names)


def grades(upload: Upload) -> str:
    """The worksheet with grades filled in, scaled to its maximum. All else is left as it was."""
    if len(upload.all_scores) != 1:
        raise UserError("This is for one assignment at a time. Name it: `fishkit export NAME --format moodle`.")
    if upload.worksheet is None:
        raise UserError(
            "Moodle takes its own worksheet back. "
            "Download the assignment's grading worksheet, and name it with --worksheet."
        )
    sheet, scores = Worksheet(upload.worksheet), upload.all_scores[0]
    sheet.refuse_a_scale()
    rows, placed = sheet.rows(), _placed(sheet, upload)
    capped, changes = [], []
    for line, row in placed.items():
        cells = rows[line]
        maximum = cells[sheet.maximum] if sheet.maximum is not None else f"{scores.master.max_score:g}"
        if not (top := number_in(maximum)):
            raise UserError(
                f"{sheet.path}, {sheet.ids[line]}: the maximum grade “{maximum}” is not a plain number. "
                "Download the worksheet again."
            )
        grade = scaled(row, scores.master, top)
        capped += [f"{row.person.id} ({grade:g})"] * (grade > top)
        changes += change(row.person, cells[sheet.grade], min(grade, top))
        if sheet.comments is not None:
            share = None if (before := number_in(cells[sheet.grade])) is None else before / top
            cells[sheet.comments] = Verbatim(_comment(row, scores.master, cells[sheet.comments], share))
        cells[sheet.grade] = f"{min(grade, top):.2f}".replace(".", "," if re.search(r",\d*$", maximum) else ".")
    done = {row.person.id for row in placed.values()}
    left = [person.id for person in upload.people() if person.id not in done]
    tell(upload.warn, "Capped at the maximum, because Moodle skips a grade above it", capped)
    tell(upload.warn, "This replaces grades that are already there", changes)
    tell(
        upload.warn, "Locked in Moodle, which will skip them", [placed[n].person.id for n in placed if sheet.locked[n]]
    )
    tell(upload.warn, "Is this the assignment's worksheet? Not in the worksheet, so not filled in", left)
    return csv_text([sheet.table.header, *rows])


def _placed(sheet: Worksheet, upload: Upload) -> dict[int, Standing]:
    """By line. Work from the download has its participants' numbers, and any other goes by address or name."""
    graded = [row for row in upload.all_scores[0].students if row.has_score]
    lines = {entry.id: line for line, entry in sheet.people.items()}
    numbered = [row for row in graded if row.receipt.platform == NAME]
    placed = {
        lines[number]: row
        for row in numbered
        for number, who in row.receipt.members.items()
        if who == row.person.id and number in lines and not row.receipt.disowned
    }
    rest = {
        row.person.id: row
        for row in graded
        if row.receipt.platform != NAME or row.person.id not in (row.filed_as, *row.receipt.members.values())
    }
    by_name = upload.match(sheet.people, [row.person for row in rest.values()])
    return {line: rest[person.id] for line, person in by_name.items()} | placed


def _comment(row: Standing, master: Master, present: str, share: float | None) -> str:
    """Ours is brought up to date, and what the instructor typed is kept."""
    penalty = f" Late penalty: {row.penalty:g}." if row.penalty else ""
    problem = f" Nothing could be graded: {row.status}." if row.result and row.result.explanation else ""
    ours = f"{row.score:g} of {master.max_score:g} points.{penalty}{problem}"
    old = next((found for found in _OUR_COMMENT.finditer(present) if _is_ours(found, master, share)), None)
    if old:
        return present[: old.start()] + ours + present[old.end() :]
    return present if present.strip() else ours


def _is_ours(sentence: re.Match[str], master: Master, share: float | None) -> bool:
    """It has the assignment's points; or if those have changed, it gives the `share` that the grade there does."""
    most, earned = float(sentence["most"]), float(sentence["score"]) - float(sentence["penalty"] or 0)
    return most == master.max_score or (share is not None and abs(min(earned, most) - share * most) < 0.002 * most)
