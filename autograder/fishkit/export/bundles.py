"""Feedback pages in a zip, and worked solutions as a page."""

import copy
import re
import tempfile
from pathlib import Path

from ..collect.platforms import MOODLE
from ..course import Assignment
from ..errors import UserError
from ..files import write, zipped
from ..master import role
from ..roster import folder_name
from .tables import Scores


def feedback_zip(all_scores: list[Scores]) -> bytes:
    """Work from Moodle keeps Moodle's folder names, so the zip can be uploaded there as feedback files."""
    pages = {}
    for scores in all_scores:
        for row in scores.rows:
            page = scores.assignment.feedback(row.person.id)
            from_moodle = row.receipt.platform == MOODLE
            folder = (
                f"{folder_name(row.person.name).replace('_', ' ')}_{row.receipt.key}_assignsubmission_file_"
                if from_moodle
                else row.person.id
            )
            if row.has_score and page.exists():
                pages[f"{folder}/{page.name}"] = page.read_bytes()
    return zipped(pages)


def solutions_page(assignment: Assignment) -> bytes:
    import nbclient
    import nbconvert
    from nbclient.exceptions import CellExecutionError

    from ..build.release import handout_files, prepare

    built, scheme = prepare(assignment)
    notebook = copy.deepcopy(built.worked)
    notebook.cells = [
        c for c in notebook.cells if role(c) != "check" and not c.source.startswith("> **How this notebook")
    ]
    for cell in notebook.cells:
        cell.source = re.sub(
            r"^.*(BEGIN|END) SOLUTION.*\n?|^\*\*Your answer to task.*", "", cell.source, flags=re.MULTILINE
        ).strip()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        for name, content in handout_files(assignment, built, scheme).items():
            write(Path(folder, name), content)
        try:
            nbclient.execute(notebook, cwd=folder, extra_arguments=["--log-level=ERROR"])
        except CellExecutionError as error:
            raise UserError(
                f"The worked lesson stops with {error.ename}. Run `fishkit verify {assignment.name}`."
            ) from None
    exporter = nbconvert.HTMLExporter(exclude_input_prompt=True, exclude_output_prompt=True)
    page, _ = exporter.from_notebook_node(notebook, {"metadata": {"name": f"{built.title}: worked solutions"}})
    return page.encode()
