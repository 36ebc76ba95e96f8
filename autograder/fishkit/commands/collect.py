"""Take work in, and take it out again: collect and withdraw."""

from collections import Counter
from pathlib import Path

import click

from fishkit.commands.common import next_step, say, shown, warn, with_course
from fishkit.course import Course
from fishkit.course.errors import UserError
from fishkit.course.master import counted


@click.command()
@click.argument("name")
@click.argument("path", type=click.Path(exists=True, path_type=Path))
@click.option(
    "--worksheet",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="Moodle's grading worksheet, for times, groups and namesakes.",
)
@click.option("--again", is_flag=True, help="Take these files even if they were replaced or withdrawn since.")
@with_course
def collect(course: Course, name: str, path: Path, worksheet: Path | None, again: bool) -> None:
    """File a learning platform's download, or a folder.

    PATH is the zip as you downloaded it, or a folder with a folder or a file named after each student.
    Each student's last attempt goes to submitted/, and any others to earlier/.
    """
    from fishkit.course.groups import Credit
    from fishkit.course.roster import read_roster
    from fishkit.course.settings import read_settings
    from fishkit.platforms import filing

    assignment = course.assignment(name)
    collected = filing.collect(assignment, path, worksheet, again)
    warn(*(f"Not placed: {file} ({reason})" for file, reason in collected.unplaced.items()))
    if not collected.filed:
        warn(*collected.notes)
        raise UserError(
            f"No student's work was found in {path}. "
            "Name a platform's download, or a folder with a folder or a file named after each student."
        )
    tally = ", ".join(f"{count} {what}" for what, count in sorted(Counter(collected.filed.values()).items()))
    say(f"Collected {counted(len(collected.filed), 'submission')} from {collected.platform}: {tally}.")
    people = read_roster(course)
    credit = Credit.of(assignment, read_settings(course), people)
    warn(*collected.warnings(), *credit.doubts)
    if replaced := [who for who, what in collected.filed.items() if what == "replaced"]:
        say(f"Replaced, with the files from before kept in earlier/: {', '.join(replaced)}")
    for who, members in credit.members.items():
        if [member.id for member in members] != [who]:
            say(f"{who} counts for: {', '.join(member.id for member in members)}")
    if credit.absent:
        say(f"Not handed in: {', '.join(credit.absent)}")
    strangers = sorted(p.id for who in collected.filed for p in credit.members.get(who, []) if not p.roster_id)
    if strangers and any(person.roster_id for person in people.values()):
        warn(f"Collected, but not on the roster: {', '.join(strangers)}")
    if collected.unplaced:
        say(f"To place a file by hand, copy it into {shown(assignment.submitted('STUDENT'))}.")
    next_step(f"`fishkit grade {assignment.name}`.")


@click.command()
@click.argument("name")
@click.argument("student")
@click.option("--undo", is_flag=True, help="Count it again, with its marks.")
@with_course
def withdraw(course: Course, name: str, student: str, undo: bool) -> None:
    """Stop counting one submission. Its files and marks are kept.

    The files go to withdrawn/, and the same download does not bring them back.
    """
    from fishkit.course.receipts import read_receipts
    from fishkit.course.roster import Person, find, read_roster
    from fishkit.gradebook.marks import read_marks
    from fishkit.platforms import attempts

    assignment, people = course.assignment(name), read_roster(course)
    aside = [p.name for p in (course.root / "withdrawn").glob("*") if assignment.withdrawn(p.name).is_dir()]
    ids = sorted(aside if undo else {*assignment.students(), *read_marks(assignment)})
    known = {who: people.get(who, Person(who)) for who in ids}
    for who, receipt in read_receipts(assignment).items():  # work filed under another id goes by its owner's
        if who in known and len(owners := list(receipt.members.values())) == 1:
            known[who] = people.get(owners[0], known[who])
    person = find(known.values(), student, student) or known.get(student)
    if person is None:
        kind = "withdrawn submission" if undo else "submission"
        raise UserError(f"{assignment.name} has no single {kind} by {student!r}. It has: {', '.join(ids) or 'none'}.")
    folder = next(who for who in ids if known[who] is person)
    with course.locked():
        (attempts.restore if undo else attempts.withdraw)(assignment, folder)
    if undo:
        say(f"{person.id}'s {assignment.name} counts again.")
        return next_step(f"`fishkit grade {assignment.name}`.")
    say(f"Withdrew {person.id}'s {assignment.name} to {shown(assignment.withdrawn(folder))}. To undo, add --undo.")
    return next_step("if its grade is on your platform already, remove it there.")
