"""Read a download, and have each student's attempts filed."""

import contextlib
from collections import Counter, defaultdict
from dataclasses import replace
from pathlib import Path
from typing import Any

from fishkit.course import Assignment
from fishkit.course.errors import UserError
from fishkit.course.groups import in_groups_of
from fishkit.course.receipts import Receipt, read_receipts, save_receipts
from fishkit.course.roster import Person, read_roster, remember
from fishkit.course.settings import read_settings
from fishkit.notebook.read import claimed_assignment
from fishkit.platforms import folders
from fishkit.platforms.attempts import Filer
from fishkit.platforms.collected import Collected, Remark
from fishkit.platforms.download import ENDING, ZIP_ERRORS, Context, Handin, Item, opened
from fishkit.platforms.owners import folder_for, owners
from fishkit.platforms.registry import platforms


def collect(assignment: Assignment, path: Path, worksheet: Path | None = None, again: bool = False) -> Collected:
    course = assignment.course
    if course.root.is_relative_to(path.resolve()) or path.resolve().is_relative_to(course.root / "submitted"):
        raise UserError(
            f"{path} holds the course's own files. Name the download; work in submitted/ only needs `fishkit grade`."
        )
    settings, people = read_settings(course), in_groups_of(assignment, read_roster(course))
    others = [name for name in course.assignments() if name != assignment.name]
    with course.locked(), opened(path, settings.limits.file_mb) as listing:
        context = Context(assignment.name, others, list(people.values()), source=listing.source)
        platform, handins = recognise(listing.items, context)
        _refuse_anothers(handins, assignment, others)
        sheet = _worksheet(platform, worksheet)
        placed = {handin.item.name for handin in handins}
        strays = {item.name: "could not tell whose it is" for item in listing.items if item.name not in placed}
        collected = Collected(platform, unplaced=strays | listing.refused, notes=context.notes)
        handins = [sheet.completed(handin) if sheet else handin for handin in handins if handin.path]
        receipts = read_receipts(assignment)
        who, by_key = owners(handins, platform, people, receipts), defaultdict(list)
        filed = {receipt.key for receipt in receipts.values() if receipt.platform == platform}
        for handin in handins:
            by_key[handin.key].append(handin)
        for key, theirs in sorted(by_key.items(), key=lambda pair: pair[0] not in filed):  # they may free a folder
            owner, student = who[key], folder_for(theirs, who[key], platform, receipts)
            if student == owner.id or not theirs[0].anonymous:
                remember(course, [owner])
            Filer(assignment, student, settings, receipts, collected, again).file(theirs)
            _credit(assignment, receipts, student, owner.id, theirs[0])
        collected.remarks[Remark.OTHER_NUMBER] = _renumbered(assignment, platform, who, handins)
        if settings.is_group_work(assignment.name):
            collected.remarks[Remark.SPLIT_GROUP] = _left_behind(assignment, collected, receipts, people)
        if sheet:
            collected.notes += sheet.teach(assignment)
        elif hasattr(platforms().get(platform), "Worksheet") and assignment.name in settings.due:
            collected.notes.append(f"{platform}'s download has no times. Add --worksheet to find late work.")
    return collected


def _credit(assignment: Assignment, receipts: dict[str, Receipt], student: str, owner: str, sender: Handin) -> None:
    """Note whose the work is, where it is filed under another id. Only a lasting id of the platform's undoes that."""
    receipt, members = receipts.get(student), {sender.key: owner} if student != owner else {}
    knows = not sender.anonymous and (members or sender.number or sender.login)
    if knows and receipt and receipt.key == sender.key and receipt.members != members:
        receipts[student] = replace(receipt, members=members)
        save_receipts(assignment, receipts)


def _renumbered(assignment: Assignment, platform: str, who: dict[str, Person], handins: list[Handin]) -> list[str]:
    """Those who were known by their name alone, and had another number in another assignment."""
    numbers = {
        who[h.key].id: h.number for h in handins if h.by_name and h.number and not (h.known_as or who[h.key].lms_id)
    }
    others = (Assignment(assignment.course, name) for name in assignment.course.released() if name != assignment.name)
    before = (pair for other in others if numbers for pair in read_receipts(other).items())
    known = [(student, r.number) for student, r in before if r.platform == platform and student in numbers]
    return sorted({student for student, _ in known if (student, numbers[student]) not in known})


def _left_behind(
    assignment: Assignment, collected: Collected, receipts: dict[str, Receipt], people: dict[str, Person]
) -> list[str]:
    """Those whose work is no longer in the platform's download, now that another of their group has sent some."""
    groups = {people[who].group for who, what in collected.filed.items() if what == "new" and who in people} - {""}
    absent = (who for who in assignment.students() if who not in collected.filed and who in receipts and who in people)
    return [who for who in absent if people[who].group in groups and receipts[who].platform == collected.platform]


def recognise(items: list[Item], context: Context) -> tuple[str, list[Handin]]:
    """The platform whose naming fits the most files, if it fits half of the work; or else a plain folder."""
    read = {name: platform.handins(items, context) for name, platform in platforms().items()}
    best = max(read, key=lambda name: len(read[name]))
    if read[best] and 2 * len(read[best]) >= sum(bool(ENDING.search(item.name)) for item in items):
        return best, read[best]
    return folders.NAME, folders.handins(items, context)


def _worksheet(platform: str, path: Path | None) -> Any:
    reader = getattr(platforms().get(platform), "Worksheet", None)
    if path and not reader:
        raise UserError(f"This download is from {platform}, for which collecting needs no --worksheet. Leave it out.")
    return reader(path) if reader and path else None


def learn(assignment: Assignment, worksheet: Path) -> list[str]:
    """Take in what a worksheet says about work that was collected without it. Returns what to tell."""
    used = {receipt.platform for receipt in read_receipts(assignment).values()}
    readers = [
        module.Worksheet for name, module in platforms().items() if name in used and hasattr(module, "Worksheet")
    ]
    with assignment.course.locked() if readers else contextlib.nullcontext():
        return [note for reader in readers for note in reader(worksheet).teach(assignment)]


def _refuse_anothers(handins: list[Handin], assignment: Assignment, others: list[str]) -> None:
    """One wrong notebook is a student's slip. Several, and no right one, are the instructor's."""
    claims: Counter[str] = Counter()
    for item in (handin.item for handin in handins if handin.item.name.lower().endswith(".ipynb")):
        with contextlib.suppress(*ZIP_ERRORS):
            claim = "" if item.too_large else claimed_assignment(item.read().decode(errors="replace"))
            if claim not in others:
                return
            claims[claim] += 1
    if claims.total() > 1:
        other = claims.most_common(1)[0][0]
        raise UserError(
            f"These notebooks are for {other}, not {assignment.name}. Run `fishkit collect {other}` on them."
        )
