"""Before students start: init, update, new, verify, release and roster."""

import re
from pathlib import Path

import click

from fishkit.commands.common import next_step, print_table, say, shown, warn, with_course
from fishkit.course import TEMPLATES, Assignment, Course
from fishkit.course.errors import UserError
from fishkit.course.files import write
from fishkit.course.master import Master, counted, key_stamp


def _chosen(course: Course, names: tuple[str, ...]) -> list[Assignment]:
    return [course.assignment(name) for name in names or course.assignments()]


def ensure_released(assignment: Assignment) -> None:
    """Release again if the key has been corrected since."""

    from fishkit.gradebook.marks import is_entered

    master = Master.load(assignment)
    files = [assignment.notebook, *(f"data/{name}" for name in master.data)]
    whole = is_entered(assignment) and all((assignment.source / name).exists() for name in files)
    if not whole or master.key_stamp != key_stamp(assignment, master.data):
        from fishkit.release import handout

        cause = "The key or its data had changed" if whole else "Part of the release was missing"
        warn(
            *handout.release(assignment),
            f"{cause}, so {assignment.name} was released again: {assignment.release}",
        )


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
def init(folder: Path) -> None:
    """Make a course folder, with its own copy of the lessons."""
    course = Course.create(folder)
    say(f"Made the course {shown(course.root)}, with {counted(len(course.assignments()), 'assignment')}:")
    say("  " + "\n  ".join(course.assignments()))
    say("The folder holds the answers and the secret. Keep it from students, and back it up.")
    next_step(f"`cd {shown(course.root)}`, then `fishkit release {course.assignments()[0]}`.")


@click.command()
@with_course
def update(course: Course) -> None:
    """Take the new lessons of a newer fishkit into this course.

    Lessons and data that you have neither edited nor released are renewed too. The old ones are kept in replaced/.
    """
    from fishkit.course import stock, update

    with course.locked():
        done = update.update(course, stock.stock_files())
    left = [f"{name}: {reason}" for name, reason in sorted(done.left.items())]
    kept = f"Renewed (the old files are in {shown(course.root / 'replaced')})"
    for heading, names in {"Added": done.added, kept: done.renewed, "Left alone": left}.items():
        if names:
            say("\n  ".join([f"{heading}:", *names]))
    if left:
        say(f"To take one of those by hand, copy it from {shown(stock.content_root())}")
    elif not done.added + done.renewed:
        say("The lessons and data are up to date.")
    next_step("`fishkit release NAME` when you want to hand one out.")


@click.command()
@click.argument("name")
@with_course
def new(course: Course, name: str) -> None:
    """Start an assignment of your own, from a small working one."""
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_-]{0,59}", name):
        raise UserError(f"{name!r} will not do as a name. Use up to 60 letters, digits, _ and -, as in 20_survival.")
    assignment = Assignment(course, name)
    if assignment.lesson.parent.exists():
        raise UserError(f"{shown(assignment.lesson.parent)} exists already. Edit it, or choose another name.")
    for path in (assignment.lesson, assignment.key):
        write(path, (TEMPLATES / f"{path.name}.txt").read_bytes())
        say(f"Wrote {shown(path)}")
    next_step(f"edit both, then `fishkit verify {name}`.")


@click.command()
@click.argument("names", metavar="[NAME]...", nargs=-1)
@with_course
def verify(course: Course, names: tuple[str, ...]) -> None:
    """Prove assignments sound after you edit them.

    The worked answers must earn every point and the blank handout none, each known mistake must get its own
    hint, and the handout must give nothing away. A choice that can be guessed gets a warning. With no NAME, all
    are tried.
    """
    from fishkit.course.settings import read_settings
    from fishkit.sandbox.launcher import Launcher

    unsound, choices = [], []
    with Launcher(course.root) as launcher:
        from fishkit.release.diagrams import draw_diagrams
        from fishkit.verify.proofs import problems
        from fishkit.verify.tells import choices_of, patterns, tells
        from fishkit.verify.trial import Trial

        for assignment in _chosen(course, names):
            trial = Trial.of(assignment, launcher, read_settings(course).limits)
            draw_diagrams(assignment.lesson, trial.built.lesson)
            found = problems(trial)
            say("\n  ".join([f"{assignment.name}: {counted(len(found), 'problem') if found else 'sound'}", *found]))
            warn(*(f"  Warning: {tell}" for tell in tells(choices_of(trial))))
            choices += choices_of(trial)
            unsound += [assignment.name] * bool(found)
    if len(names) != 1:
        warn(*(f"Warning, over all of these: {pattern}" for pattern in patterns(choices)))
    if unsound:
        raise UserError(f"Not sound: {', '.join(unsound)}. Mend the lesson or its key, and verify again.")
    next_step(f"`{' '.join(['fishkit release', *names])}`.")


@click.command()
@click.argument("names", metavar="[NAME]...", nargs=-1)
@with_course
def release(course: Course, names: tuple[str, ...]) -> None:
    """Build the notebook to hand out. With no NAME, for every assignment."""
    from fishkit.release import handout

    chosen = _chosen(course, names)
    with course.locked():
        for assignment in chosen:
            warn(*handout.release(assignment))
            master = Master.load(assignment)
            size = f"{counted(len(master.tasks), 'task')}, {counted(master.max_score, 'point')}"
            say(f"Released {shown(assignment.release / assignment.notebook)}: {size}.")
    name = chosen[0].name if len(chosen) == 1 else "NAME"
    next_step(f"give students that one file. When their work is in, `fishkit collect {name} DOWNLOAD.zip`.")


@click.command()
@click.argument("file", required=False, type=click.Path(exists=True, dir_okay=False, path_type=Path))
@with_course
def roster(course: Course, file: Path | None) -> None:
    """Import the class list, or show who has handed in what.

    FILE is a CSV or xlsx file with a column of ids, user names, e-mail addresses or names.
    """

    from fishkit.course.enrolment import import_roster
    from fishkit.course.groups import Credit
    from fishkit.course.roster import read_roster
    from fishkit.course.settings import read_settings

    if file:
        import_roster(course, file, warn)
    people = read_roster(course)
    if not people:
        raise UserError("There is no roster yet. Import one with `fishkit roster FILE`.")
    credits = {name: Credit.of(Assignment(course, name), read_settings(course), people) for name in course.released()}
    handed_in = {
        name: {*credit.members, *(member.id for team in credit.members.values() for member in team)}
        for name, credit in credits.items()
        if credit.members
    }
    listed = sum(bool(person.roster_id) for person in people.values())
    absent = {who: ", ".join(name for name, students in handed_in.items() if who not in students) for who in people}
    rows = (
        [p.id, p.name, absent[p.id], "not on the roster" * bool(listed and not p.roster_id)] for p in people.values()
    )
    print_table(["Student", "Name", "Not handed in", ""], rows)
    say(f"{counted(listed, 'student')} on the roster.")
    next_step("`fishkit collect NAME DOWNLOAD.zip` files work under these ids.")
