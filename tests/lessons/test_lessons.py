"""Every assignment of the course is sound and fair."""

import copy
import re
import zipfile
from pathlib import Path

import jupytext
import nbclient
import nbformat
import pytest

from fishkit.course import Course, content_root
from fishkit.course.master import role
from fishkit.release.handout import release
from fishkit.verify.proofs import problems
from fishkit.verify.trial import Trial
from kit import automatic_scores, nbgrader, submit

NAMES = Course(content_root()).assignments()
ALTERNATIVES = Path(__file__).parents[1] / "alternatives"


@pytest.fixture(scope="module", params=[pytest.param(n, marks=pytest.mark.xdist_group(n)) for n in NAMES])
def assignment(request, stock_course):
    return stock_course.assignment(request.param)


@pytest.fixture(scope="module")
def trial(assignment, launcher):
    return Trial.of(assignment, launcher)


def other_answers(name):
    answers = {}
    for cell in jupytext.read(ALTERNATIVES / f"{name}.py", fmt="py:percent").cells:
        if "question" in cell.metadata:
            answers.setdefault(cell.metadata["question"], []).append(cell.source)
    return answers


def other_notebooks(trial, name):
    """The nth notebook has each question's nth other answer, or its last."""
    answers = other_answers(name)
    for n in range(max(map(len, answers.values()))):
        notebook = copy.deepcopy(trial.built.worked)
        for cell in notebook.cells:
            if others := answers.get(cell.id.removesuffix("-answer")) if role(cell) == "answer" else None:
                cell.source = others[min(n, len(others) - 1)]
        yield notebook


def test_worked_earns_all_blank_none_mistakes_are_hinted_and_nothing_leaks(trial):
    assert problems(trial) == []


def test_the_ices_courses_data_go_out_with_its_notice(trial):
    rows = (content_root() / "data" / "README.md").read_text(encoding="utf-8").splitlines()
    licensed = {"data/" + row.split("`")[1] for row in rows if row.endswith("| MIT |")}
    assert licensed
    assert ("data/ices_course_licence.txt" in trial.files) == bool(licensed & trial.files.keys())


def test_written_answers_are_under_a_fifth_of_the_points(trial):
    points = [(task.points, task.kind) for task in trial.built.master.tasks if not task.extra_credit]
    assert 0 < sum(p for p, kind in points if kind == "written") < sum(p for p, _ in points) / 5


def test_other_right_answers_earn_full_marks(trial, assignment):
    needed = {task.name for task in trial.built.master.tasks if task.kind in ("function", "fit", "figure")}
    assert needed <= other_answers(assignment.name).keys() <= {task.name for task in trial.built.master.tasks}
    for notebook in other_notebooks(trial, assignment.name):
        run = trial.run(notebook)
        assert {name: v.message for name, v in run.verdicts.items() if v.share < 1} == {}
        assert [output.fault for output in run.outputs.values() if output.fault] == []


@pytest.mark.xdist_group("13_recruitment")
@pytest.mark.parametrize(
    ("task", "old", "new", "share"),
    [
        ("holt_fit", '"rss": result.fun', '"rss": np.exp(result.fun)', 0.5),
        ("holt_fit", '"rss": result.fun', '"rss": result.fun / 2', 0.5),
        ("holt_fit", '"rss": result.fun', '"rss": result', 0.5),
        ("holt_fit", ', "rss": result.fun', "", 0.5),
        ("recruitment_rss", "np.sum(", "np.mean(", 0),  # the same parameters are best, with another score
    ],
)
def test_a_fits_wrong_score_costs_only_the_task_with_the_slip(stock_course, launcher, task, old, new, share):
    trial = Trial.of(stock_course.assignment("13_recruitment"), launcher)
    notebook = copy.deepcopy(trial.built.worked)
    cells = {cell.id.removesuffix("-answer"): cell for cell in notebook.cells if role(cell) == "answer"}
    cells[task].source = cells[task].source.replace(old, new).replace("print(pd.Series(holt_fit)", "# ")
    later = cells["typical_year"]
    later.source, count = re.subn(r"recruitment_rss\(.*?\)", "holt_fit['rss']", later.source)
    lost = {name: verdict for name, verdict in trial.run(notebook).verdicts.items() if verdict.share < 1}
    assert count and {name: verdict.share for name, verdict in lost.items()} == {task: share}
    assert task != "holt_fit" or "`rss` is your objective" in lost[task].hint


@pytest.mark.xdist_group("09_uncertainty")
def test_a_slip_in_a_helper_that_a_figures_task_asks_for_costs_only_that_task(stock_course, launcher):
    trial = Trial.of(stock_course.assignment("09_uncertainty"), launcher)
    notebook = copy.deepcopy(trial.built.worked)
    (cell,) = (cell for cell in notebook.cells if cell.id == "retro_plot-answer")
    cell.source = cell.source.replace("index[:-cut]", "index[cut:]")
    assert [name for name, verdict in trial.run(notebook).verdicts.items() if verdict.share < 1] == ["retro_plot"]


def test_the_handouts_check_accepts_right_answers_in_a_real_kernel(trial, assignment, tmp_path):
    release(assignment)
    zipfile.ZipFile(assignment.handout_zip).extractall(tmp_path)
    folder = tmp_path / assignment.name
    notebook = nbformat.read(folder / assignment.notebook, 4)
    for cell, answered in zip(notebook.cells, next(other_notebooks(trial, assignment.name)).cells, strict=True):
        cell.source = answered.source if role(cell) == "answer" else cell.source
    nbclient.execute(notebook, cwd=folder)
    said = {c.id: c.outputs[0].data["text/plain"] for c in notebook.cells if role(c) == "check"}
    assert said
    assert {name: text for name, text in said.items() if not text.startswith(("Right", "Recorded"))} == {}


@pytest.mark.xdist_group("10_advice")
def test_stock_nbgrader_marks_a_students_own_data(stock_course, launcher):
    """The demo's test compares the graders on two more assignments, and benchmarks/speed.py on all."""
    assignment = stock_course.assignment("10_advice")
    trial = Trial.of(assignment, launcher)
    release(assignment)
    notebook = next(other_notebooks(trial, assignment.name))
    blank = [task for task in trial.built.master.tasks if task.kind != "written"][-1]
    for cell, handed_out in zip(notebook.cells, trial.built.master.cells, strict=True):
        if role(cell) != "answer" or cell.id == blank.answer_id:
            cell.source = handed_out.source
    submit(assignment.course, "example", nbformat.writes(notebook).encode(), assignment.name)
    nbgrader(assignment.course, "autograde", assignment.name)
    points = {task.name: task.points for task in trial.built.master.tasks if task.kind != "written"}
    assert automatic_scores(assignment.course, assignment.name) == {"example": points | {blank.name: 0}}
