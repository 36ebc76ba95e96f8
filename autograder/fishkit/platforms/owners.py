"""Who is each of a download's ids? Two ids are never taken for one student, however alike their names."""

from collections import Counter
from dataclasses import replace

from fishkit.course.files import digest
from fishkit.course.receipts import Receipt
from fishkit.course.roster import Person, by_login, by_number, find, folder_name, letters, may_be_called
from fishkit.platforms import folders
from fishkit.platforms.download import Handin


def owners(
    handins: list[Handin], platform: str, people: dict[str, Person], receipts: dict[str, Receipt]
) -> dict[str, Person]:
    """By the download's key."""
    senders = {handin.key: handin for handin in handins}
    filed = {r.key: who for who, r in receipts.items() if r.platform == platform}
    namesakes = Counter(letters(sender.name) for sender in senders.values())
    groups = {person.group for person in people.values()} - {""}
    if platform == folders.NAME:  # the instructor may call a student by id one day, and by name the next
        filed = {key: who for key, who in filed.items() if key in senders or not people.get(who, Person(who)).roster_id}
    lent = {who for who, person in people.items() if _is_lent(person, receipts)}
    roster = [person for person in people.values() if person.roster_id]
    logins = {person.login.casefold() for person in roster} - {""}
    has_logins = any(sender.known_as.casefold() in logins for sender in senders.values())
    found: dict[str, Person] = {}
    for key, sender in sorted(senders.items(), key=lambda pair: (pair[0] not in filed, pair[0] not in people)):
        taken = {who.casefold() for other, who in filed.items() if other != key and who not in lent}
        name = (sender.name or key) if namesakes[letters(sender.name)] == 1 or not sender.name else ""
        person = (
            people.get(filed[key], Person(filed[key])) if key in filed else _known(sender, name, people, has_logins)
        )
        person = _certain(sender, roster) or person  # the roster may have come since
        if (group := _group(sender, person, groups)) and filed.get(key) in (None, folder_name(group)):
            found[key] = Person(folder_name(group), group)
            continue
        if person is None or person.id.casefold() in taken:
            person = _newcomer(sender, name, taken | {who.casefold() for who in people})
        found[key], filed[key] = _completed(person, sender), person.id
    return found


def _known(sender: Handin, name: str, people: dict[str, Person], has_logins: bool) -> Person | None:
    """If the download `has_logins` that the roster lists, one that it does not list is no namesake's."""
    everyone = list(people.values())
    if person := find(everyone, sender.known_as):
        return person
    if sender.by_name:
        open_to_name = [p for p in everyone if not (has_logins and sender.known_as and p.login)]
        return _numbered(sender, everyone) or find(open_to_name, name, name)
    if sender.number:
        return by_number(everyone, sender.number, sender.name) or find([p for p in everyone if not p.lms_id], "", name)
    if sender.login:
        return by_login(everyone, sender.login, sender.name) or find([p for p in everyone if not p.login], "", name)
    return find([p for p in everyone if p.roster_id == sender.key], sender.key) or find(everyone, sender.key, name)


def _certain(sender: Handin, roster: list[Person]) -> Person | None:
    """The student to whom the roster itself gives the download's id. That outweighs an earlier match by name."""
    login = (sender.login or sender.known_as).casefold()
    by_logins = [person for person in roster if login and person.login.casefold() == login]
    return _numbered(sender, roster) or (by_logins[0] if len(by_logins) == 1 else None)


def _completed(person: Person, sender: Handin) -> Person:
    """With the download's ids. Where work goes by name, its number is theirs only if a user name came with it."""
    is_theirs = not sender.by_name or find([person], sender.known_as)
    lms_id = (sender.number if is_theirs else "") or person.lms_id
    return replace(person, name=person.name or sender.name, login=person.login or sender.login, lms_id=lms_id)


def _is_lent(person: Person, receipts: dict[str, Receipt]) -> bool:
    """Does this student's folder hold the work of another, who was taken for them by name?"""
    members = receipts.get(person.id, Receipt()).members
    return bool(person.roster_id and members) and person.id not in members.values()


def _numbered(sender: Handin, people: list[Person]) -> Person | None:
    """A number counts only as an `lms id`, and with that name: it may be a group's."""
    listed = (p for p in people if sender.number and p.lms_id == sender.number)
    return next((person for person in listed if may_be_called(person, sender.name)), None)


def _group(sender: Handin, person: Person | None, groups: set[str]) -> str | None:
    """The roster's group that the download names. Canvas gives its name with one member's number."""
    if person and person.roster_id and not (person.group and letters(person.group) == letters(sender.name)):
        labels = {letters(sender.known_as)}
    else:
        labels = {letters(sender.known_as), letters(sender.name), letters(sender.key) * (not sender.number)}
    found = [group for group in groups if letters(group) in labels - {""}]
    return found[0] if len(found) == 1 else None


def _newcomer(sender: Handin, name: str, taken: set[str]) -> Person:
    label = folder_name((name or f"{sender.name} {sender.key}") if sender.by_name else sender.key)
    if label.casefold() in taken:
        label = f"{label[:100]} {sender.key if sender.by_name else sender.name or digest(sender.key)[:6]}"
    return Person(
        folder_name(label), login=sender.known_as * ("@" not in sender.known_as and " " not in sender.known_as)
    )


def folder_for(handins: list[Handin], owner: Person, platform: str, receipts: dict[str, Receipt]) -> str:
    """The id to file under: the student's own, unless their work lies elsewhere already, or another's lies there.

    An anonymous download and a named one share their attachments' numbers. The marks stay where they were given.
    """
    sender, orders = handins[0], {handin.order for handin in handins}
    is_lent = _is_lent(owner, receipts)
    for who, receipt in receipts.items():
        same_files = any(orders & sendings.keys() - {""} for sendings in receipt.seen.values())
        if same_files and (sender.anonymous or (sender.number and receipt.key.startswith("anon_"))):
            return who
        if (receipt.platform, receipt.key) == (platform, sender.key) and platform != folders.NAME:
            return who
        if list(receipt.members.values()) == [owner.id] and (is_lent or owner.id not in receipts):
            return who
    return folder_name(f"{owner.id[:100]} {sender.key}") if is_lent else owner.id
