"""The export command."""

import sys
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING

import click

from fishkit.commands.assess import current_scores
from fishkit.commands.common import next_step, shown, warn, with_course
from fishkit.commands.prepare import ensure_released
from fishkit.course import Assignment, Course
from fishkit.course.errors import UserError
from fishkit.course.files import write
from fishkit.course.master import counted
from fishkit.course.receipts import lost_list, without_receipts
from fishkit.course.spreadsheet import csv_text, for_excel
from fishkit.platforms import registry

if TYPE_CHECKING:
    from fishkit.gradebook.standing import Scores

FORMATS = {
    "csv": "a row for each student and assignment",
    "questions": "a row for each student and question",
    "written": "a row for each written answer, for a second marker",
    **registry.FORMATS,
    "feedback": "a zip of the feedback pages",
    "solutions": "the worked solutions, as a web page",
    "gradescope": "an autograder zip",
}
FILES = {"feedback": "feedback.zip", "solutions": "solutions.html", "gradescope": "gradescope.zip"}
HELP = """Write out grades, feedback, solutions or a Gradescope autograder.

With no NAME, for every assignment that has submissions. The formats:

\b
""" + "\n".join(f"  {form:<13}{what}" for form, what in FORMATS.items())


@click.command(help=HELP)
@click.argument("names", metavar="[NAME]...", nargs=-1)
@click.option(
    "--format", "form", type=click.Choice(list(FORMATS)), default="csv", metavar="F", help="See above. Default: csv."
)
@click.option(
    "--output",
    "-o",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Default: the screen for CSV, exports/ for the rest.",
)
@click.option(
    "--worksheet",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="The platform's gradebook as you downloaded it, or Moodle's grading worksheet.",
)
@click.option("--column", help="The assignment's column there, if its name differs.")
@with_course
def export(
    course: Course, names: tuple[str, ...], form: str, output: Path | None, worksheet: Path | None, column: str | None
) -> None:
    chosen = [course.assignment(name) for name in names] or _in_use(course, form, output)
    if len(chosen) != 1 and (column or form in ("written", "solutions", "gradescope")):
        raise UserError(f"This is for one assignment at a time. Name it: `fishkit export NAME --format {form}`.")
    if output and output.suffix.lower() in (".xlsx", ".xls"):
        raise UserError(f"fishkit writes CSV, which Excel opens. Name the file {output.stem}.csv.")
    if output and worksheet and output.resolve() == worksheet.resolve():
        raise UserError(
            "That would overwrite the worksheet, which is your record of the grades before. Name a new file."
        )
    is_record = form in registry.FORMATS or (output and form in ("csv", "questions"))
    if is_record and (lost := [a.name for a in chosen if without_receipts(a)]):
        raise UserError(
            f"Nothing was written: {', '.join(lost)} would lack late penalties. Recover them as told above."
        )
    if worksheet and form not in (*registry.FORMATS, "feedback"):
        warn(f"--format {form} does not use --worksheet. For an upload, name the platform: --format canvas, say.")
    if worksheet and len(chosen) == 1 and (form == "feedback" or hasattr(_platform(form), "Worksheet")):
        from fishkit.platforms.filing import learn

        warn(*learn(chosen[0], worksheet))
    if form in FILES:
        content, step = _bundle(form, chosen)
        output = output or course.root / "exports" / (f"{chosen[0].name}-" * (len(chosen) == 1) + FILES[form])
    else:
        text, step = _table(form, _scores(chosen), worksheet, column)
        content = for_excel(text) if output else text.encode(errors="replace")
    if output:
        write(output, content)
        click.echo(f"Wrote {shown(output.resolve())}", err=True)
    else:
        sys.stdout.buffer.write(content)
        sys.stdout.flush()
    if step:
        next_step(step)


def _platform(form: str) -> ModuleType | None:
    return registry.platform(form) if form in registry.FORMATS else None


def _in_use(course: Course, form: str, output: Path | None) -> list[Assignment]:
    released = [Assignment(course, name) for name in course.released()]
    others = (Assignment(course, name) for name in set(course.assignments()) - set(course.released()))
    for name in sorted(a.name for a in others if a.students() and lost_list(a).exists()):
        problem = f"{name} cannot be exported, because its release went with .fishkit. Run `fishkit release {name}`."
        if output:  # which may be the last full record of the grades
            raise UserError(problem)
        warn(problem)
    return released if form in ("solutions", "gradescope") else [a for a in released if a.students()]


def _scores(chosen: list[Assignment]) -> "list[Scores]":
    from fishkit.gradebook.standing import UNGRADED

    all_scores = [current_scores(assignment) for assignment in chosen]
    for scores in all_scores:
        name = scores.master.name
        if waiting := [row.person.id for row in scores.rows if row.to_mark]:
            warn(
                f"{name}: {counted(len(waiting), 'submission')} still to mark with `fishkit mark`: {', '.join(waiting)}"
            )
        if scores.outdated:
            warn(f"{name}: the key, the lesson or fishkit has changed since these scores. Run `fishkit grade {name}`.")
        if ungraded := [row.person.id for row in scores.rows if row.status == UNGRADED]:
            warn(f"{name}: no score until you run `fishkit grade {name}`: {', '.join(ungraded)}")
    if not all_scores:
        warn("There are no submissions yet. Run `fishkit collect` and `fishkit grade` first.")
    return all_scores


def _table(form: str, all_scores: "list[Scores]", worksheet: Path | None, column: str | None) -> tuple[str, str]:
    """The text, and what to do with it."""
    from fishkit.platforms import tables
    from fishkit.platforms.upload import Upload

    if form == "written":
        from fishkit.marking.written import written_table

        step = f"fill in `score` and `comment`, then `fishkit mark {all_scores[0].master.name} --from FILE`."
        return csv_text(written_table(all_scores[0].assignment)), step
    if platform := _platform(form):
        return platform.grades(Upload(all_scores, worksheet, column, warn)), platform.NEXT
    return csv_text(tables.by_assignment(all_scores) if form == "csv" else tables.by_question(all_scores)), ""


def _bundle(form: str, chosen: list[Assignment]) -> tuple[bytes, str]:
    """The file, and what to do with it."""
    if form == "feedback":
        from fishkit.platforms.feedback_files import feedback_zip

        return feedback_zip(_scores(chosen), warn)
    if form == "solutions":
        from fishkit.release.solutions import solutions_page

        return solutions_page(chosen[0]), "publish it after the deadline."
    from fishkit.platforms import gradescope

    with chosen[0].course.locked():
        ensure_released(chosen[0])
    warn(*gradescope.cautions(chosen[0]))
    return gradescope.autograder_zip(chosen[0]), gradescope.NEXT
