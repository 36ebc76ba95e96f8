"""Put a student's last attempt in submitted/, keep every other, and remember what has been seen."""

import contextlib
import hashlib
import shutil
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from pathlib import Path

from fishkit.course import Assignment
from fishkit.course.errors import UserError
from fishkit.course.files import digest, files_in, write
from fishkit.course.receipts import (
    CLOCK,
    TIMESTAMP,
    Receipt,
    parse_timestamp,
    read_timestamp,
    save_receipts,
    timestamp_text,
)
from fishkit.course.roster import folder_name
from fishkit.course.settings import Settings
from fishkit.platforms import folders, history
from fishkit.platforms.download import ENDING, TOO_LARGE, ZIP_ERRORS, Handin, unpack_own_zip
from fishkit.platforms.history import Sending

Files = dict[tuple[str, ...], bytes]


@dataclass
class Collected:
    platform: str
    filed: dict[str, str] = field(default_factory=dict)  # new, replaced, unchanged or withdrawn, by student
    unplaced: dict[str, str] = field(default_factory=dict)  # why, by file
    notes: list[str] = field(default_factory=list)
    passed_over: list[str] = field(default_factory=list)  # students whose files are older than those that count
    displaced: list[str] = field(default_factory=list)  # whose files that came by hand gave way to the platform's
    on_time: list[str] = field(default_factory=list)  # whose very files came by hand before they came from the platform


@dataclass(frozen=True)
class Filer:
    assignment: Assignment
    student: str
    settings: Settings
    receipts: dict[str, Receipt]
    collected: Collected
    again: bool  # take the last attempt even if it has been seen

    @property
    def folder(self) -> Path:
        return self.assignment.submitted(self.student)

    def file(self, handins: list[Handin]) -> None:
        stored, aside = self.receipts.get(self.student), self.assignment.withdrawn(self.student)
        receipt = stored if stored and (self.folder.exists() or aside.exists()) else Receipt()
        if not stored and not self.folder.exists() and (files := files_in(aside)):  # withdrawn, and its receipt lost
            receipt = Receipt(stamp=_stamp({path.relative_to(aside).parts: path.read_bytes() for path in files}))
        attempts = sorted({handin.attempt for handin in handins})
        for attempt in attempts:
            receipt = self._attempt([h for h in handins if h.attempt == attempt], receipt, attempt == attempts[-1])
        if receipt.platform and receipt != stored:
            self.receipts[self.student] = receipt
            save_receipts(self.assignment, self.receipts)

    def _attempt(self, handins: list[Handin], last: Receipt, is_last: bool) -> Receipt:
        files, too_large = self._files(handins)
        if not files and not too_large:
            return last
        self.collected.filed.setdefault(self.student, "unchanged" if self.folder.exists() else "withdrawn")
        last = _restamped(last, files, handins[0].order)
        sending = self._sending(handins, files, last)
        receipt = _addressed(history.recorded(last, sending), last, sending, handins[0])
        offset = self._date(files, history.first_sent(receipt, sending.stamp)) if handins[0].order else None
        refused = too_large if is_last and not history.is_older(last, sending) else last.too_large
        if sending.stamp == last.stamp and not self.again:
            return replace(self._sent_again(files, sending, last, receipt, offset), too_large=refused)
        if not files and any(files_in(self.folder)):  # all of it was refused, so what we have still counts
            return replace(receipt, too_large=refused)
        if not self._shelve(files, sending, last, is_last):
            return receipt
        return replace(
            receipt,
            stamp=sending.stamp,
            modified=receipt.modified * (sending.stamp == last.stamp),
            by_hand=sending.platform != receipt.platform,
            late=history.is_tagged_late(receipt, sending.stamp),
            assumed_offset=offset,
            too_large=too_large,
        )

    def _sending(self, handins: list[Handin], files: Files, last: Receipt) -> Sending:
        stamp, work = _stamp(files), {path: content for path, content in files.items() if ENDING.search(path[-1])}
        written = parse_timestamp(files.get((TIMESTAMP,), b""))
        said = written.astimezone(self.settings.timezone).strftime(CLOCK) if written else handins[0].listed_time
        order = max(handin.order for handin in handins) or history.own_time(last, stamp, said)
        return Sending(self.collected.platform, stamp, _stamp(work or files), order, any(h.late for h in handins))

    def _sent_again(
        self, files: Files, sending: Sending, last: Receipt, receipt: Receipt, offset: float | None
    ) -> Receipt:
        """The very files that we have. They count from when they were first sent."""
        by_hand, is_new = sending.platform == folders.NAME, sending.order not in last.seen.get(sending.stamp, ())
        if history.came_by_hand(last) and not by_hand:
            receipt = replace(receipt, by_hand=True)
            if not read_timestamp(self.assignment, self.student):
                self.collected.on_time += [self.student] * (is_new and (sending.late or not sending.order.isdigit()))
                return receipt
        if (is_new or by_hand) and self._backdate(files):
            receipt = replace(receipt, assumed_offset=offset)
        return replace(receipt, late=history.is_tagged_late(receipt, sending.stamp))

    def _shelve(self, files: Files, sending: Sending, last: Receipt, is_last: bool) -> bool:
        """Put the files in submitted/ if they count, or else in earlier/. Returns whether they count."""
        staged, present = self._staged(files), self.folder.exists()
        if present and digest(*files_in(staged)) == digest(*files_in(self.folder)):
            shutil.rmtree(staged)
            return True
        # Without a receipt, as in a course that lost them, earlier/ still shows what was replaced.
        replaced = not last.seen and present and _kept(self.assignment, self.student, staged).exists()
        if not is_last or ((replaced or history.is_outdated(last, sending)) and not self.again):
            _keep(self.assignment, self.student, staged)
            self.collected.passed_over += [self.student] * (is_last and present)
            return False
        self.collected.filed[self.student] = "replaced" if present else "new"
        if present:
            _keep(self.assignment, self.student, self.folder)
            if history.came_by_hand(last) and sending.platform != folders.NAME and sending.stamp != last.stamp:
                self.collected.displaced.append(self.student)
        self.folder.parent.mkdir(parents=True, exist_ok=True)
        staged.rename(self.folder)
        return True

    def _date(self, files: Files, order: str) -> float | None:
        """Add the platform's time to the files, if it gives one. Returns the zone's offset that was assumed."""
        with contextlib.suppress(ValueError):
            sent, zone = datetime.strptime(order, CLOCK), self.settings.timezone
            files[(TIMESTAMP,)] = timestamp_text(sent.replace(tzinfo=zone)).encode()
            return (zone.utcoffset(sent) or timedelta()).total_seconds()
        return None

    def _backdate(self, files: Files) -> bool:
        """Take the time of the very files that we have, if it is the earliest known."""
        sent, known = parse_timestamp(files.get((TIMESTAMP,), b"")), read_timestamp(self.assignment, self.student)
        if earlier := bool(sent and self.folder.exists() and (not known or sent < known)):
            write(self.folder / TIMESTAMP, files[(TIMESTAMP,)])
        return earlier

    def _staged(self, files: Files) -> Path:
        staged = self.assignment.state / "incoming"
        shutil.rmtree(staged, ignore_errors=True)
        staged.mkdir(parents=True)
        for path, content in files.items():
            write(staged.joinpath(*path), content)
        return staged

    def _files(self, handins: list[Handin]) -> tuple[Files, list[str]]:
        """The attempt's files, and the names of those that were too large."""
        files: Files = {}
        too_large: list[str] = []
        for handin in sorted((h for h in handins if "selfcheck" not in h.path), key=lambda h: h.order):
            for path, content in self._unpacked(handin, too_large).items():
                # A student's own timestamp would move their deadline.
                if path[-1] != TIMESTAMP or (self.collected.platform == folders.NAME and path == handin.path):
                    files[_unused(tuple(map(folder_name, path)), files)] = content
        notebooks = [path for path in files if path[-1].lower().endswith((".ipynb", ".ipynb.txt", ".ipynb.json"))]
        # nbgrader looks for it by this name. Of two that are as full, the grader too takes this one: the newer.
        if len(notebooks) == 1 or (notebooks and len({handin.order for handin in handins}) > 1):
            others = {path: content for path, content in files.items() if path != notebooks[-1]}
            files = {(self.assignment.notebook,): files[notebooks[-1]]}
            for path, content in others.items():
                files[_unused(path, files)] = content
        elif notebooks and self.collected.platform == folders.NAME:
            names = ", ".join("/".join(path) for path in notebooks)
            self.collected.notes.append(f"{self.student} has several notebooks, and the fullest will count: {names}.")
        return files, too_large

    def _unpacked(self, handin: Handin, too_large: list[str]) -> Files:
        if handin.item.too_large:
            too_large.append(handin.path[-1])
            return {}
        try:
            content = handin.item.read()
        except ZIP_ERRORS:
            self.collected.unplaced[handin.item.name] = "damaged, or behind a password: download it again"
            return {}
        if not handin.path[-1].lower().endswith(".zip"):
            return {handin.path: content}
        inside, refused = unpack_own_zip(content, self.settings.limits.file_mb)
        self.collected.unplaced |= {f"{handin.item.name}/{name}".rstrip("/"): why for name, why in refused.items()}
        too_large += [name or handin.path[-1] for name, why in refused.items() if TOO_LARGE in why]
        return inside or {handin.path: content}


def withdraw(assignment: Assignment, student: str) -> None:
    """Set the files aside. The marks stay in the gradebook, and count again when the files come back."""
    folder, aside = assignment.submitted(student), assignment.withdrawn(student)
    if folder.exists() and aside.exists():
        _keep(assignment, student, aside)
    aside.parent.mkdir(parents=True, exist_ok=True)
    if folder.exists():
        folder.rename(aside)
    aside.mkdir(exist_ok=True)  # for a folder that was deleted by hand
    with contextlib.suppress(OSError):
        folder.parent.rmdir()


def restore(assignment: Assignment, student: str) -> None:
    folder, aside = assignment.submitted(student), assignment.withdrawn(student)
    if folder.exists():
        raise UserError(
            f"{student} has newer work in {folder}. To count the withdrawn one, copy it there from {aside}."
        )
    if not files_in(aside):
        raise UserError(f"{student}'s files had been deleted. Collect the download with --again to bring them back.")
    folder.parent.mkdir(parents=True, exist_ok=True)
    aside.rename(folder)


def _hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _stamp(files: Files) -> str:
    return digest(*sorted(_hash(content) for path, content in files.items() if path != (TIMESTAMP,)))


def _addressed(receipt: Receipt, last: Receipt, sending: Sending, handin: Handin) -> Receipt:
    """With the platform's id for the student, which neither mail nor an older or anonymous download takes away."""
    named = sending.platform == last.platform and last.key.isdigit()
    if history.is_by_mail(last, sending) or (named and (history.is_older(last, sending) or handin.anonymous)):
        return receipt
    return replace(receipt, platform=sending.platform, key=handin.key, name=handin.name)


def _restamped(last: Receipt, files: Files, order: str) -> Receipt:
    """Format 1's stamps took in the files' names and time as well."""
    sent, stamp = "", _stamp(files)
    with contextlib.suppress(ValueError):
        sent = datetime.strptime(order, CLOCK).isoformat()
    old = digest(sent, *("/".join(path) + _hash(files[path]) for path in sorted(files)))
    seen = {stamp if key == old else key: sendings for key, sendings in last.seen.items()}
    return replace(last, stamp=stamp if last.stamp == old else last.stamp, seen=seen)


def _kept(assignment: Assignment, student: str, folder: Path) -> Path:
    return assignment.earlier(student) / digest(*files_in(folder))[:12]


def _keep(assignment: Assignment, student: str, folder: Path) -> None:
    kept = _kept(assignment, student, folder)
    if kept.exists() or not any(folder.iterdir()):  # the very same files, or none
        shutil.rmtree(folder)
    else:
        kept.parent.mkdir(parents=True, exist_ok=True)
        folder.rename(kept)


def _unused(path: tuple[str, ...], files: Files) -> tuple[str, ...]:
    """A path that overwrites nothing, even on a disk that ignores case, and is nobody's folder."""
    if len(path) > 6:
        path = (*path[:5], path[-1])
    while any(all(a.casefold() == b.casefold() for a, b in zip(path, other, strict=False)) for other in files):
        path = (f"_{path[0]}", *path[1:])
    return path
