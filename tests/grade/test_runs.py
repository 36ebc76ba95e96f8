"""Nothing is lost from one run to the next."""

import signal
import sys
import time

import psutil
import pytest

from fishkit.sandbox import linux
from fishkit.sandbox.remote import Remote
from kit import FULL, Notebook, feedback, fishkit, lost, mark_by_hand, quiz_course, scores, start_fishkit, submit


@pytest.fixture
def course(tmp_path):
    course = quiz_course(tmp_path)
    submit(course, "sim-01", Notebook(course))
    submit(course, "sim-02", Notebook(course).answer(spread="spread = catch.std(ddof=1)"))
    fishkit(course, "grade", "quiz")
    return course


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def test_only_what_changed_is_graded_again_and_marks_by_hand_survive(course):
    mark_by_hand(course, "sim-01", 1.5, "Nearly <b>there</b>")
    assert "Graded 0, unchanged 2" in fishkit(course, "grade", "quiz").output
    assert "Nearly <b>there</b>" in feedback(course, "sim-01")
    assert "Graded 2, unchanged 0" in fishkit(course, "grade", "quiz", "--force").output
    assert (scores(course)["sim-01"]["score"], scores(course)["sim-01"]["status"]) == (f"{FULL + 1.5}", "graded")

    submit(course, "sim-01", Notebook(course).answer(why="A new answer."))
    submit(course, "sim-02", b"{")
    assert (scores(course)["sim-02"]["score"], scores(course)["sim-02"]["status"]) == ("", "not graded")
    assert "sim-02, from 10 to 0" in fishkit(course, "grade", "quiz").output
    rows = scores(course)
    assert (rows["sim-01"]["score"], rows["sim-01"]["status"]) == (f"{FULL + 1.5}", "needs marking")
    assert (rows["sim-02"]["score"], rows["sim-02"]["status"]) == ("0", "truncated file")


def test_a_corrected_key_regrades_and_says_whose_score_changed(course):
    key = course.assignment("quiz").key
    edit(key, "lambda: CATCH.std(),", "lambda: CATCH.std(), also=[lambda: CATCH.std(ddof=1)],")
    assert "has changed since these scores" in fishkit(course, "export").stderr
    output = fishkit(course, "grade", "quiz").output
    assert "sim-02, from 10 to 11" in output and "sim-01, from" not in output and "worked answers" not in output
    assert "has changed" not in fishkit(course, "export").stderr
    edit(key, 'Choice("choice", 1', 'Choice("choice", 3')
    fishkit(course, "grade", "quiz")
    assert (scores(course)["sim-01"]["score"], scores(course)["sim-01"]["max_score"]) == ("13", "14")


def test_a_key_that_fails_the_worked_answers_gives_no_score_even_to_the_wrong_answer_that_it_passes(course):
    edit(course.assignment("quiz").key, "lambda: CATCH.std(),", "lambda: CATCH.var(),")
    submit(course, "sim-03", Notebook(course).answer(spread="spread = catch.var()"))
    assert "The worked answers themselves lose marks on spread" in fishkit(course, "grade", "quiz", fails=True).output
    assert {who: row["score"] for who, row in scores(course).items()} == {"sim-01": "11", "sim-02": "10", "sim-03": ""}


def with_given_cell(folder, source):
    """The quiz, with `source` at the top of its first cell. It may call `first_try()`, and finds `os` imported."""
    course = quiz_course(folder)
    first_try = "def first_try():\n    return not os.path.exists('tried') and not open('tried', 'w').close()"
    edit(
        course.assignment("quiz").lesson, "import numpy as np", f"import os\n{first_try}\n{source}\nimport numpy as np"
    )
    fishkit(course, "release", "quiz")
    return course


@pytest.mark.parametrize("failure", ["os._exit(1)", "raise MemoryError", "raise RuntimeError"])
def test_a_given_cell_that_fails_is_tried_again(tmp_path, failure):
    course = with_given_cell(tmp_path, f"if first_try(): {failure}")
    submit(course, "sim-01", Notebook(course))
    fishkit(course, "grade", "quiz")
    assert lost(course, "sim-01") == {} and "did not finish" not in feedback(course, "sim-01")


def test_a_given_cell_that_keeps_failing_for_one_student_gives_that_one_no_score(tmp_path):
    course = with_given_cell(tmp_path, "if os.path.exists('unlucky.py'): raise MemoryError")
    submit(course, "sim-01", Notebook(course))
    submit(course, "sim-02", {"quiz.ipynb": Notebook(course), "unlucky.py": b""})
    assert "A given cell failed twice" in fishkit(course, "grade", "quiz", fails=True).output
    assert {who: row["score"] for who, row in scores(course).items()} == {"sim-01": "11", "sim-02": ""}


def test_when_the_machine_fails_the_worked_answers_lost_marks_wait_for_the_next_run(tmp_path, monkeypatch):
    course = quiz_course(tmp_path)
    submit(course, "lucky", Notebook(course).answer(spread="spread = np.std(catch)"))
    submit(course, "unlucky", Notebook(course))
    submit(course, "unreadable", b"{")
    run = Remote.run
    monkeypatch.setattr(
        Remote, "run", lambda self, cell: run(self, cell.replace("catch.std()", "__import__('os')._exit(1)"))
    )
    assert "no new score: unlucky." in fishkit(course, "grade", "quiz", fails=True).output
    assert {who: row["score"] for who, row in scores(course).items()} == {
        "lucky": "11",
        "unlucky": "",
        "unreadable": "0",
    }
    monkeypatch.undo()
    assert "Graded 1, unchanged 2" in fishkit(course, "grade", "quiz").output
    assert scores(course)["unlucky"]["score"] == "11"


def test_changed_data_regrade(course):
    edit(course.root / "data" / "albacore.csv", "15.9", "45.9")
    assert "Graded 2" in fishkit(course, "grade", "quiz").output
    assert lost(course, "sim-01") == {}


def test_questions_can_be_removed_after_grading_unless_marked_by_hand(course):
    quiz = course.assignment("quiz")
    mark_by_hand(course, "sim-01", 2)
    edit(quiz.lesson, '# %% question="choice"\n### BEGIN SOLUTION\nchoice = "b"\n### END SOLUTION', "")
    edit(quiz.key, "    Choice(", "    # Choice(")
    fishkit(course, "grade", "quiz")
    assert scores(course)["sim-01"]["score"] == "12"
    edit(quiz.lesson, ' question="why"', "")
    edit(quiz.key, "    Written(", "    # Written(")
    assert "given by hand" in fishkit(course, "release", "quiz", fails=True).output
    assert scores(course)["sim-01"]["score"] == "12"


@pytest.mark.parametrize("broken", ["lambda: 1 / 0", "lambda: np.nan", "lambda: ("])
def test_a_broken_key_is_our_fault_and_nobodys_zero(course, broken):
    submit(course, "sim-03", Notebook(course))
    edit(course.assignment("quiz").key, "lambda: CATCH.std()", broken)
    output = fishkit(course, "grade", "quiz", fails=True).output
    assert "questions.py:" in output and "not of any student" in output and "Traceback" not in output
    assert {who: row["score"] for who, row in scores(course).items()} == {"sim-01": "11", "sim-02": "10", "sim-03": ""}


def test_a_key_that_breaks_on_one_students_answer_stops_nobody_else(course):
    edit(course.assignment("quiz").key, "lambda level: (", "lambda level: {}[0] if level > 99 else (")
    submit(course, "sim-00", Notebook(course).answer(best="best = {'level': 100}"))
    assert "no new score: sim-00" in fishkit(course, "grade", "quiz", fails=True).output
    assert {who: row["score"] for who, row in scores(course).items()} == {"sim-00": "", "sim-01": "11", "sim-02": "10"}


@pytest.mark.parametrize("content", [b"", b'{"cells": [{"sou', b"[]", b'{"cells": [{"source": ""}]}'])
def test_damaged_worked_answers_are_named_with_the_cure_and_no_score_changes(course, content):
    before, path = scores(course), course.assignment("quiz").source / "quiz.ipynb"
    path.write_bytes(content)
    assert "Run `fishkit release quiz`" in fishkit(course, "grade", "quiz", "--force", fails=True).output
    assert scores(course) == before
    fishkit(course, "release", "quiz")
    assert "Graded 2" in fishkit(course, "grade", "quiz", "--force").output


def test_a_lost_gradebook_is_rebuilt_and_a_damaged_one_is_left_alone(course):
    course.gradebook.write_bytes(b"not a database" * 99)
    assert "restore it from a backup" in fishkit(course, "grade", "quiz", fails=True).output
    course.gradebook.unlink()
    fishkit(course, "grade", "quiz")
    assert scores(course)["sim-01"]["score"] == "11"


def wait_for(condition):
    deadline = time.monotonic() + 90
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


@pytest.mark.skipif(sys.platform == "win32", reason="uses POSIX signals")
@pytest.mark.parametrize(("how", "portable"), [("SIGINT", ""), ("SIGKILL", ""), ("SIGKILL", "1")])
def test_a_stopped_run_leaves_no_process_and_the_next_carries_on(tmp_path, monkeypatch, how, portable):
    monkeypatch.setenv("FISHKIT_PORTABLE", portable)
    course = quiz_course(tmp_path)
    quiz = course.assignment("quiz")
    submit(course, "sim-01", Notebook(course))
    submit(course, "sim-02", Notebook(course).add("shares", "while True: pass"))
    run = start_fishkit(course, "grade", "quiz", "--jobs", "2", preexec_fn=lambda: signal.signal(2, signal.SIG_DFL))
    wait_for((quiz.state / "results" / "sim-01.json").exists)
    assert "already running" in fishkit(course, "grade", "quiz", fails=True).output
    family = psutil.Process(run.pid).children(recursive=True)
    run.send_signal(getattr(signal, how))
    output, _ = run.communicate()
    assert run.returncode and "Traceback" not in output and len(family) >= (3 if linux.is_native() else 1)
    wait_for(lambda: not any(p.is_running() and p.status() != psutil.STATUS_ZOMBIE for p in family))
    assert scores(course)["sim-02"]["status"] == "not graded"
    submit(course, "sim-02", Notebook(course))
    assert "Graded 1, unchanged 1" in fishkit(course, "grade", "quiz").output
