"""A simulated class for the demo: the worked answers with slips put in, packed as a Canvas download."""

import json
import tomllib
from typing import Any

from fishkit.course import Assignment, content_root
from fishkit.course.errors import UserError
from fishkit.course.files import zipped
from fishkit.course.master import Master, grade_id, role, worked_cells
from fishkit.course.spreadsheet import csv_text

FIRST_CANVAS_ID = 1001


class SimulatedClass:
    def __init__(self) -> None:
        self.plan = tomllib.loads((content_root() / "solutions" / "simulated_class.toml").read_text(encoding="utf-8"))
        self.assignments: list[str] = list(self.plan["slips"])
        self.canvas_ids = {student: FIRST_CANVAS_ID + n for n, student in enumerate(self.plan["students"])}

    def roster(self) -> str:
        return csv_text([("id", "name", "canvas id"), *((who, who, n) for who, n in self.canvas_ids.items())])

    def download(self, assignment: Assignment) -> bytes:
        files = {}
        for student, number in self.canvas_ids.items():
            habits = self.plan["students"][student]
            if not habits.get("absent"):
                late = "LATE_" if habits.get("late") else ""
                name = f"{student.replace('-', '')}_{late}{number}_{number + 5000}_{assignment.notebook}"
                files[name] = json.dumps(self.notebook(assignment, student)).encode()
        return zipped(files)

    def notebook(self, assignment: Assignment, student: str) -> dict[str, Any]:
        habits, written = self.plan["students"][student], self.plan["written"][assignment.name].get(student)
        notebook = Master.load(assignment).notebook
        worked = {cell["id"]: cell["source"] for cell in worked_cells(assignment)}
        answers = [cell for cell in notebook["cells"] if role(cell) == "answer"]
        for cell in answers[: round(len(answers) * habits.get("finished", 1))]:
            is_code = cell["cell_type"] == "code"
            cell["source"] = _as_a_student(worked[grade_id(cell)]) if is_code else written or cell["source"]
        for old, new in (
            slip for name, slip in self.plan["slips"][assignment.name].items() if name in habits.get("slips", ())
        ):
            if not any(old in worked[grade_id(cell)] for cell in answers):
                raise UserError(f"The demo's slip {old!r} no longer fits {assignment.name}. Mend simulated_class.toml.")
            for cell in answers:
                cell["source"] = cell["source"].replace(old, new)
        notebook["metadata"]["kernelspec"]["name"] = habits.get("kernel", "python3")
        return notebook


def _as_a_student(worked: str) -> str:
    """Without the markers and the comments, which no student would have."""
    header, *lines = worked.splitlines()
    return "\n".join([header, *(line for line in lines if not line.lstrip().startswith("#"))])
