"""An assignment as it was released: what submissions are repaired against and reported on."""

import functools
import json
from dataclasses import asdict, dataclass, field
from typing import Any

from fishkit.course.errors import UserError
from fishkit.course.files import digest, read_json, write_json
from fishkit.course.folder import Assignment

FORMAT = 2
_RUBRIC = "\n\n**Rubric.**"  # parts a marking guide, which is all that format 1 has
SETUP_ID, SETUP = "given-1", "from selfcheck import check"  # a released notebook has the handout packed into this cell
SUMMARY_ID = "before-handing-in"
INSTRUCTIONS = "> **How this notebook works."
Cell = dict[str, Any]  # as in a notebook file


@dataclass(frozen=True)
class Task:
    name: str
    number: int
    title: str
    kind: str
    points: float
    extra_credit: bool
    variables: list[str]  # the names that an answer defines
    marking_guide: str = ""  # for a written answer: never shown to students
    rubric: dict[str, float] = field(default_factory=dict)  # its points to tick, if the key lists them

    @property
    def answer_id(self) -> str:
        return self.name if self.kind == "written" else f"{self.name}-answer"

    @property
    def model_answer(self) -> str:
        return self.marking_guide.rpartition(_RUBRIC)[0].removeprefix("**Model answer.**").strip()

    @property
    def rubric_text(self) -> str:
        return self.marking_guide.rpartition(_RUBRIC)[2].strip()


@dataclass(frozen=True)
class Master:
    title: str
    tasks: list[Task]
    notebook: dict[str, Any]  # the student's version
    data: list[str]
    key_stamp: str = ""
    written_stamps: list[str] | None = None  # of the notebooks in source/ and release/, to notice hand edits
    closing: str = ""  # HTML of the cells that students see only with their feedback

    @property
    def name(self) -> str:
        return self.notebook["metadata"]["fishkit"]["assignment"]

    @property
    def cells(self) -> list[Cell]:
        return self.notebook["cells"]

    @property
    def max_score(self) -> float:
        return sum(task.points for task in self.tasks if not task.extra_credit)

    @property
    def auto_max(self) -> float:
        return sum(task.points for task in self.tasks if task.kind != "written")

    def save(self, assignment: Assignment) -> None:
        write_json(assignment.state / "master.json", {"format": FORMAT, **asdict(self)})

    @classmethod
    def load(cls, assignment: Assignment) -> "Master":
        stored = read_json(assignment.state / "master.json")
        if stored is None:
            raise UserError(f"{assignment.name} has not been released. Run `fishkit release {assignment.name}` first.")
        if stored.pop("format") > FORMAT:
            raise UserError(f"{assignment.name} was released by a newer fishkit. Upgrade fishkit to go on.")
        return cls(**{**stored, "tasks": [Task(**task) for task in stored["tasks"]]})


def worked_cells(assignment: Assignment) -> tuple[Cell, ...]:
    """The cells as released, with the worked answers in them. Each one's source is a single text."""
    path = assignment.source / assignment.notebook
    try:
        return _cells_in(path.read_bytes())
    except (FileNotFoundError, ValueError, LookupError, TypeError):
        cure = f"Run `fishkit release {assignment.name}` to make it again."
        raise UserError(f"{path} is missing or damaged. {cure}") from None


@functools.lru_cache(maxsize=1)
def _cells_in(notebook: bytes) -> tuple[Cell, ...]:
    cells = json.loads(notebook)["cells"]
    return tuple({**cell, "metadata": dict(cell["metadata"]), "source": "".join(cell["source"])} for cell in cells)


def key_stamp(assignment: Assignment, data: list[str]) -> str:
    return digest(assignment.key, assignment.pool, *(assignment.course.root / "data" / name for name in data))


def grade_id(cell: Cell) -> str:
    return cell["metadata"].get("nbgrader", {}).get("grade_id", "")


def role(cell: Cell) -> str:
    """answer, check, given (code that came with the handout), or text."""
    flags = cell["metadata"].get("nbgrader", {})
    return "answer" if flags.get("solution") else "check" if flags.get("grade") else "given" if flags else "text"


def is_guidance(cell: Cell) -> bool:
    """The instructions and the closing summary, which fishkit adds to every lesson and no mark depends on."""
    return cell["id"] == SUMMARY_ID or cell["source"].startswith(INSTRUCTIONS)


def counted(count: float, noun: str) -> str:
    return f"{count:g} {noun}" + "s" * (count != 1)
