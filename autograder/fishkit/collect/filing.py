"""Put each student's last attempt in submitted/, and keep every other."""

import contextlib
import hashlib
import re
import shutil
from collections import Counter, defaultdict
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..course import Assignment
from ..errors import UserError
from ..files import digest, files_in, write
from ..record.lateness import TIMESTAMP, timestamp_text
from ..roster import Person, find, folder_name, read_roster, remember
from ..settings import Settings, read_settings
from .download import ZIP_ERRORS, opened, unpack_own_zip
from .ledger import Receipt, read_ledger, save_ledger
from .platforms import CANVAS, FOLDER, MOODLE, Context, Upload, recognise

Files = dict[tuple[str, ...], bytes]
_CLAIM = re.compile(rb'"fishkit":\s*\{\s*"assignment":\s*"([\w-]+)"')  # in a notebook's metadata


@dataclass
class Collected:
    platform: str
    filed: dict[str, str] = field(default_factory=dict)  # new, replaced or unchanged, by student
    unplaced: dict[str, str] = field(default_factory=dict)  # why, by file


def collect(assignment: Assignment, path: Path) -> Collected:
    course = assignment.course
    if course.root.is_relative_to(path.resolve()) or path.resolve().is_relative_to(course.root / "submitted"):
        raise UserError(
            f"{path} holds the course's own files. Name the download; work in submitted/ only needs `fishkit grade`."
        )
    settings, people = read_settings(course), read_roster(course)
    others = [name for name in course.assignments() if name != assignment.name]
    with course.locked(), opened(path, settings.limits.file_mb) as listing:
        known = {alias for person in people.values() for alias in person.aliases()}
        platform, uploads = recognise(listing.items, Context(assignment.name, others, known))
        _refuse_anothers(uploads, assignment, others)
        placed = {upload.item.name for upload in uploads}
        strays = {item.name: "could not tell whose it is" for item in listing.items if item.name not in placed}
        collected = Collected(platform, unplaced=listing.refused | strays)
        attempts: dict[str, dict[str, list[Upload]]] = defaultdict(lambda: defaultdict(list))
        for upload in (upload for upload in uploads if upload.path):
            attempts[upload.key][upload.attempt].append(upload)
        ledger = read_ledger(assignment)
        owners = _owners({u.key: u.name for u in uploads if u.key in attempts}, platform, people, ledger)
        remember(course, owners.values())
        for key, theirs in attempts.items():
            _Filer(assignment, owners[key].id, settings, ledger, collected).file([theirs[a] for a in sorted(theirs)])
    return collected


def _refuse_anothers(uploads: list[Upload], assignment: Assignment, others: list[str]) -> None:
    """One wrong notebook is a student's slip. Several, and no right one, are the instructor's."""
    claims: Counter[str] = Counter()
    for upload in (upload for upload in uploads if upload.item.name.lower().endswith(".ipynb")):
        with contextlib.suppress(*ZIP_ERRORS):
            claim = _CLAIM.search(upload.item.read())
            if not claim or claim[1].decode() not in others:
                return
            claims[claim[1].decode()] += 1
    if claims.total() > 1:
        other = claims.most_common(1)[0][0]
        raise UserError(
            f"These notebooks are for {other}, not {assignment.name}. Run `fishkit collect {other}` on them."
        )


def _owners(
    names: dict[str, str], platform: str, people: dict[str, Person], ledger: dict[str, Receipt]
) -> dict[str, Person]:
    """Who each of the platform's ids is. Two ids are never taken for one student, however alike their names."""
    filed = {r.key: who for who, r in ledger.items() if r.platform == platform}
    namesakes = Counter(names.values())
    owners: dict[str, Person] = {}
    for key, name in sorted(names.items(), key=lambda pair: (pair[0] not in filed, pair[0] not in people)):
        taken = {who.casefold() for k, who in filed.items() if k != key}
        free = [
            p for p in people.values() if p.id.casefold() not in taken and (platform != CANVAS or p.lms_id in ("", key))
        ]
        sure_name = (name or key) if namesakes[name] == 1 or not name else ""
        if key in filed:
            person = people.get(filed[key], Person(filed[key]))
        elif platform == MOODLE:  # its number means nothing outside this assignment
            person = find(free, sure_name, sure_name) or Person(folder_name(sure_name or f"{name} {key}"))
        else:
            person = find(free, key, sure_name) or Person(folder_name(key))
        if person.id.casefold() in taken:
            person = Person(folder_name(f"{person.id[:100]} {key if platform == MOODLE else digest(key)[:6]}"))
        lms_id = key if platform == CANVAS and key.isdigit() else person.lms_id
        owners[key], filed[key] = replace(person, name=person.name or name, lms_id=lms_id), person.id
    return owners


@dataclass(frozen=True)
class _Filer:
    assignment: Assignment
    student: str
    settings: Settings
    ledger: dict[str, Receipt]
    collected: Collected

    def file(self, attempts: list[list[Upload]]) -> None:
        folder = self.assignment.submitted(self.student)
        for uploads in attempts:
            if not (files := self._files(uploads)):
                continue
            first = uploads[0]
            contents = ("/".join(path) + hashlib.sha256(files[path]).hexdigest() for path in sorted(files))
            sent = first.sent.isoformat() if first.sent else ""
            order, late = max(u.order for u in uploads), any(u.late for u in uploads)
            receipt = Receipt(self.collected.platform, first.key, order, digest(sent, *contents), late, sent)
            if first.sent:
                files[(TIMESTAMP,)] = timestamp_text(first.sent.replace(tzinfo=self.settings.timezone)).encode()
            last = self.ledger.get(self.student, Receipt()) if folder.exists() else Receipt()
            superseded = uploads is not attempts[-1] or (
                receipt.platform == last.platform and receipt.order < last.order
            )
            self.collected.filed.setdefault(self.student, "unchanged")
            if receipt.stamp == last.stamp and receipt.late == last.late:
                continue
            staged = self._staged(files)
            if superseded:
                self._keep(staged)
                continue
            self.collected.filed[self.student] = "replaced" if folder.exists() else "new"
            if folder.exists():
                self._keep(folder)
            folder.parent.mkdir(parents=True, exist_ok=True)
            staged.rename(folder)
            self.ledger[self.student] = receipt
            save_ledger(self.assignment, self.ledger)

    def _staged(self, files: Files) -> Path:
        staged = self.assignment.state / "incoming"
        shutil.rmtree(staged, ignore_errors=True)
        for path, content in files.items():
            write(staged.joinpath(*path), content)
        return staged

    def _keep(self, folder: Path) -> None:
        kept = self.assignment.earlier(self.student) / digest(*files_in(folder))[:12]
        if kept.exists():  # the very same files
            shutil.rmtree(folder)
        else:
            kept.parent.mkdir(parents=True, exist_ok=True)
            folder.rename(kept)

    def _files(self, uploads: list[Upload]) -> Files:
        files: Files = {}
        for upload in (upload for upload in uploads if "selfcheck" not in upload.path):
            for path, content in self._unpacked(upload).items():
                # A student's own timestamp would move their deadline.
                if path[-1] != TIMESTAMP or (self.collected.platform == FOLDER and path == upload.path):
                    files[_unused(tuple(map(folder_name, path)), files)] = content
        notebooks = [path for path in files if path[-1].lower().endswith(".ipynb")]
        if len(notebooks) == 1:  # where nbgrader looks for it
            content = files.pop(notebooks[0])
            files[_unused((self.assignment.notebook,), files)] = content
        return files

    def _unpacked(self, upload: Upload) -> Files:
        try:
            content = upload.item.read()
        except ZIP_ERRORS:
            self.collected.unplaced[upload.item.name] = "damaged, or behind a password: download it again"
            return {}
        if not upload.path[-1].lower().endswith(".zip"):
            return {upload.path: content}
        inside, refused = unpack_own_zip(content, self.settings.limits.file_mb)
        self.collected.unplaced |= {f"{upload.item.name}/{name}".rstrip("/"): why for name, why in refused.items()}
        return inside or {upload.path: content}


def _unused(path: tuple[str, ...], files: Files) -> tuple[str, ...]:
    """A path that overwrites nothing, even on a disk that ignores case, and is nobody's folder."""
    if len(path) > 6:
        path = (*path[:5], path[-1])
    while any(all(a.casefold() == b.casefold() for a, b in zip(path, other, strict=False)) for other in files):
        path = (f"_{path[0]}", *path[1:])
    return path
