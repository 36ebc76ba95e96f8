"""Put a student's last attempt in submitted/, keep every other, and remember what has been seen."""

import contextlib
import shutil
from dataclasses import dataclass, replace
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
from fishkit.course.settings import Settings
from fishkit.platforms import folders, history
from fishkit.platforms.collected import Collected, Remark
from fishkit.platforms.contents import Attempt, Files, attempts_in, hash_of, may_be_work, stamp_of, stored_in, work_in
from fishkit.platforms.download import Handin
from fishkit.platforms.history import Sending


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
        receipt = self._receipt()
        attempts = attempts_in(handins, self.assignment.notebook, self.settings.limits.file_mb, self.collected)
        # An attempt whose notebook was too large leaves any other standing.
        whole = [attempt for attempt in attempts if work_in(attempt.files) or not attempt.too_large]
        final = whole[-1:] or ([] if self._holds_work() else attempts[-1:])
        for attempt in attempts:
            self.collected.filed.setdefault(self.student, "unchanged" if self.folder.exists() else "withdrawn")
            last = _restamped(receipt, attempt)
            sending = self._sending(attempt, last)
            receipt = self._attempt(attempt.handins[0], attempt.files, sending, last, attempt in final)
            if attempt is attempts[-1] and not history.is_older(last, sending):
                receipt = replace(receipt, too_large=attempt.too_large)
        if receipt.platform and receipt != self.receipts.get(self.student):
            self.receipts[self.student] = receipt
            save_receipts(self.assignment, self.receipts)

    def _receipt(self) -> Receipt:
        """A receipt lapses when its files are deleted. If it is the receipt that was lost, the files tell what came."""
        present = next(filter(Path.exists, (self.folder, self.assignment.withdrawn(self.student))), None)
        if present and self.student in self.receipts:
            return self.receipts[self.student]
        return Receipt(stamp=stamp_of(files)) if present and (files := stored_in(present)) else Receipt()

    def _holds_work(self) -> bool:
        return any(may_be_work(path.name) for path in files_in(self.folder))

    def _remark(self, remark: Remark, applies: object = True) -> None:
        self.collected.remarks[remark] += [self.student] * bool(applies)

    def _sending(self, attempt: Attempt, last: Receipt) -> Sending:
        handins, files, stamp = attempt.handins, attempt.files, attempt.stamp
        written = parse_timestamp(files.get((TIMESTAMP,), b""))
        said = written.astimezone(self.settings.timezone).strftime(CLOCK) if written else handins[0].listed_time
        order = max(handin.order for handin in handins) or history.own_time(last, stamp, said)
        late = any(handin.late for handin in handins)
        return Sending(self.collected.platform, stamp, stamp_of(work_in(files) or files), order, late)

    def _attempt(self, sender: Handin, files: Files, sending: Sending, last: Receipt, may_count: bool) -> Receipt:
        if history.is_retagged(last, sending) and not self.again:
            self._remark(Remark.RETAGGED)
            sending = replace(sending, late=False)
        receipt = _addressed(history.recorded(last, sending), last, sending, sender)
        first = history.first_sent(receipt, sending.stamp)
        came_earlier = (TIMESTAMP,) in files and first < sending.order and not self.again
        offset = self._date(files, first) if sender.order or came_earlier else None
        if sending.stamp == last.stamp and not self.again:
            return self._sent_again(files, sending, last, receipt, offset)
        if not self._shelve(files, sending, last, may_count):
            return receipt
        by_hand = sending.platform != receipt.platform
        return replace(
            receipt,
            stamp=sending.stamp,
            by_hand=by_hand,
            modified=receipt.modified * (sending.stamp == last.stamp and not by_hand),
            late=history.is_tagged_late(receipt, sending.stamp) and not by_hand,
            assumed_offset=offset,
        )

    def _sent_again(
        self, files: Files, sending: Sending, last: Receipt, receipt: Receipt, offset: float | None
    ) -> Receipt:
        """The very files that we have. They count from when they were first sent."""
        by_hand, is_new = sending.platform == folders.NAME, sending.order not in last.seen.get(sending.stamp, ())
        self._remark(Remark.PLATFORM_FIRST, history.is_by_mail(last, sending) and not (last.by_hand or sending.order))
        if history.came_by_hand(last) and not by_hand:
            receipt = replace(receipt, by_hand=True)
            if not read_timestamp(self.assignment, self.student):
                self._remark(Remark.BY_HAND_FIRST, is_new and (sending.late or not sending.order.isdigit()))
                return receipt
        if (is_new or by_hand) and self._backdate(files):
            receipt = replace(receipt, assumed_offset=offset)
        return replace(receipt, late=history.is_tagged_late(receipt, sending.stamp) and not receipt.by_hand)

    def _shelve(self, files: Files, sending: Sending, last: Receipt, may_count: bool) -> bool:
        """Put the files in submitted/ if they count, or else in earlier/. Returns whether they count."""
        staged, present = self._staged(files), self.folder.exists()
        if present and digest(*files_in(staged)) == digest(*files_in(self.folder)):
            shutil.rmtree(staged)
            return True
        # Without a receipt, as in a course that lost them, earlier/ still shows what was replaced.
        replaced = not last.seen and present and _kept(self.assignment, self.student, staged).exists()
        outdated = (replaced or history.is_outdated(last, sending)) and not self.again
        was_refused = present and last.too_large and not self._holds_work()
        if not may_count or (outdated and not was_refused):
            _keep(self.assignment, self.student, staged)
            self._remark(Remark.PASSED_OVER, may_count and present)
            return False
        self.collected.filed[self.student] = "replaced" if present else "new"
        if present:
            _keep(self.assignment, self.student, self.folder)
            is_other = sending.platform != folders.NAME and sending.stamp != last.stamp
            self._remark(Remark.DISPLACED, is_other and history.came_by_hand(last))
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


def _addressed(receipt: Receipt, last: Receipt, sending: Sending, handin: Handin) -> Receipt:
    """With the platform's id for the student, which neither mail nor an older or anonymous download takes away."""
    named = sending.platform == last.platform and last.key.isdigit()
    if history.is_by_mail(last, sending) or (named and (history.is_older(last, sending) or handin.anonymous)):
        return receipt
    return replace(receipt, platform=sending.platform, key=handin.key, name=handin.name)


def _restamped(last: Receipt, attempt: Attempt) -> Receipt:
    """Format 1's stamps took in the files' names and time as well."""
    sent, files, stamp = "", attempt.files, attempt.stamp
    with contextlib.suppress(ValueError):
        sent = datetime.strptime(attempt.handins[0].order, CLOCK).isoformat()
    old = digest(sent, *("/".join(path) + hash_of(files[path]) for path in sorted(files)))
    seen = {stamp if key == old else key: sendings for key, sendings in last.seen.items()}
    return replace(last, stamp=stamp if last.stamp == old else last.stamp, seen=seen)


def _kept(assignment: Assignment, student: str, folder: Path) -> Path:
    return assignment.earlier(student) / digest(*files_in(folder))[:12]


def _keep(assignment: Assignment, student: str, folder: Path) -> None:
    kept = _kept(assignment, student, folder)
    if kept.exists() or all(path.name == TIMESTAMP for path in folder.iterdir()):  # the very same files, or none
        shutil.rmtree(folder)
    else:
        kept.parent.mkdir(parents=True, exist_ok=True)
        folder.rename(kept)
