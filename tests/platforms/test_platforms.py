"""From each platform's download to its upload."""

import csv
import io
import sys
import zipfile

import pytest

from fishkit.course.files import digest, files_in, zipped
from kit import FULL, Notebook, fishkit, mark_by_hand, nbgrader, quiz_course, scores, table
from platforms.sites import saved

SLIP = {"choice": "choice = 'a'"}


@pytest.fixture
def course(tmp_path):
    return quiz_course(tmp_path, 'timezone = "America/Halifax"\n[late]\npercent_per_day = 25\n')


@pytest.fixture
def right(course):
    return bytes(Notebook(course))


@pytest.fixture
def wrong(course):
    return bytes(Notebook(course).answer(**SLIP))


def collect_and_grade(course, files):
    download = saved(course, "download.zip", zipped(files))
    output = fishkit(course, "collect", "quiz", download).output
    before = digest(*files_in(course.root))
    again = fishkit(course, "collect", "quiz", download).output
    assert digest(*files_in(course.root)) == before and " new" not in again and "replaced" not in again
    fishkit(course, "grade", "quiz")
    return output


def rows(text):
    return list(csv.reader(io.StringIO(text)))


def test_canvas(course, right, wrong):
    output = collect_and_grade(
        course,
        {
            "sim01_101_9001_quiz.ipynb": wrong,
            "sim01_101_9050_quiz-1.ipynb": right,
            "sim_ø02_LATE_102_9002_Copy of quiz (1).ipynb": wrong,
            "sim03_103_9003_work.zip": zipped({"quiz/quiz.ipynb": right, "quiz/selfcheck/x.py": b""}),
            "__MACOSX/._sim01_101_9001_quiz.ipynb": b"clutter",
            "notes.txt": b"whose?",
        },
    )
    assert "3 submissions from Canvas" in output and "Not placed: notes.txt" in output and "MACOSX" not in output
    assert [path.read_bytes() for path in files_in(course.root / "submitted" / "101")] == [wrong, right]
    assert rows(fishkit(course, "export", "--format", "canvas").stdout) == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "quiz"],
        ["Points Possible", "", "", "", "", "12"],
        ["sim01", "101", "", "", "", "11"],
        ["sim_ø02", "102", "", "", "", "7"],
        ["sim03", "103", "", "", "", "11"],
    ]
    header = "Student,ID,SIS User ID,SIS Login ID,Section,Homework 3 (77),Other (78)"
    book = saved(course, "grades.csv", f'{header}\n    Points Possible,,,,,24.00,5\n"01, Sim",101,s1,sim1,A,,\n')
    upload = ["export", "--format", "canvas", "--worksheet", book]
    assert "--column: Homework 3 (77), Other (78)" in fishkit(course, *upload, fails=True).output
    fishkit(course, "roster", book)
    found = rows(fishkit(course, *upload, "--column", "homework 3").stdout)
    assert (found[0][-1], found[2]) == ("Homework 3 (77)", ["01, Sim", "101", "s1", "sim1", "A", "22"])


@pytest.mark.parametrize(
    ("joint", "header", "maximum", "grades"),
    [
        (
            "/",
            "Identifier,Full name,Status,Grade,Maximum Grade,Last modified (grade),Feedback comments",
            "120.00",
            ["110.00", "100.00", "100.00", ""],
        ),
        (
            "_",
            "ID,Vollständiger Name,Status,Bewertung,Bestwertung,Zuletzt geändert (Bewertung),Feedback als Kommentar",
            '"12,00"',
            ["11,00", "10,00", "10,00", ""],
        ),
    ],
)
def test_moodle(course, right, wrong, joint, header, maximum, grades):
    people = {7: "Sim Ö'01", 8: "Sim 02", 9: "Sim 02", 10: "Sim 03"}
    work = {7: right, 8: wrong, 9: wrong}
    files = {f"{people[n]}_{n}_assignsubmission_file{joint}my quiz.ipynb": content for n, content in work.items()}
    assert "3 submissions from Moodle" in collect_and_grade(course, files)
    lines = [f"Participant {n},{name},Submitted,,{maximum},-," for n, name in people.items()]
    worksheet = saved(course, "Grades.csv", "\ufeff" + "\n".join([header, *lines]))
    assert "--worksheet" in fishkit(course, "export", "--format", "moodle", fails=True).output
    filled = rows(fishkit(course, "export", "--format", "moodle", "--worksheet", worksheet).stdout)
    assert filled[0] == header.split(",")
    assert [row[3] for row in filled[1:]] == grades
    assert filled[1][:3] + filled[1][5:] == ["Participant 7", "Sim Ö'01", "Submitted", "-", "11 of 12 points."]
    worksheet.write_bytes(worksheet.read_bytes().replace(maximum.encode(), b"#VALUE!", 1))
    assert fishkit(course, "export", "--format", "moodle", "--worksheet", worksheet, fails=True).stdout == ""
    fishkit(course, "export", "--format", "feedback")
    pages = zipfile.ZipFile(course.root / "exports" / "quiz-feedback.zip").namelist()
    assert sorted(pages) == sorted(f"{people[n]}_{n}_assignsubmission_file_/quiz.html" for n in work)


def test_blackboard_with_deadlines_and_extensions(course, right, wrong):
    with (course.root / "fishkit.toml").open("a") as settings:
        settings.write('[due]\nquiz = "2027-03-05 17:00"\n[extensions]\nquiz."sim_03" = "2027-03-09"\n')
    output = collect_and_grade(
        course,
        {
            "Home_work_sim_01_attempt_2027-03-04-09-00-00_quiz.ipynb": wrong,
            "Home_work_sim_01_attempt_2027-03-05-16-59-00_quiz.ipynb": right,
            "Home_work_sim_01_attempt_2027-03-05-16-59-00.txt": b"Name: Simulated One (sim_01)\n",
            "Home_work_other_attempt_2027-03-06-17-01-00_quiz.ipynb": right,
            "Home_work_sim_03_attempt_2027-03-09-23-00-00_quiz.ipynb": wrong,
        },
    )
    assert "3 submissions from Blackboard" in output and "Not placed" not in output
    columns = ("name", "score", "max_score", "days_late", "penalty", "final_score")
    assert {who: [row[c] for c in columns] for who, row in scores(course).items()} == {
        "sim_01": ["Simulated One", "11", "12", "0", "0", "11"],
        "other": ["", "11", "12", "2", "6", "5"],
        "sim_03": ["", "10", "12", "0", "0", "10"],
    }


def test_the_time_zone_may_be_set_after_collecting_and_doubts_are_told(course, right):
    download = {
        "Quiz_sim01_attempt_2027-03-05-16-59-00_quiz.ipynb": right,
        "Quiz_sim02_attempt_2027-03-04-09-00-00_quiz.ipynb": right,
        "Quiz_sim02_attempt_2027-03-05-09-00-00_quiz.pdf": b"%PDF",
    }
    collect_and_grade(course, download)
    settings = 'timezone = "Asia/Tokyo"\ndue.quiz = "2027-03-05 17:00"\nextensions.quiz.sim1 = "2027-03-09"'
    (course.root / "fishkit.toml").write_text(settings)
    assert scores(course)["sim01"]["days_late"] == "0"
    assert "2 unchanged" in collect_and_grade(course, download)
    (course.assignment("quiz").submitted("sim01") / "timestamp.txt").write_text("5 March")
    said = fishkit(course, "export").stderr
    assert "The extension for “sim1”" in said and "timestamp.txt cannot be read" in said
    assert "sim02's last attempt could be graded, but there is an earlier one" in said


def test_a_plain_folder(course, right, wrong, tmp_path):
    zipfile.ZipFile(io.BytesIO(zipped({"class/007/mine.ipynb": right, "class/sim-02_quiz.ipynb": wrong}))).extractall(
        tmp_path / "in"
    )
    fishkit(course, "roster", saved(course, "class.csv", "ID\n007\nsim-02\nsim-03\n"))
    assert "Not handed in: sim-03" in fishkit(course, "collect", "quiz", tmp_path / "in").output
    fishkit(course, "grade", "quiz")
    mark_by_hand(course, "007", 2)
    assert "1 submission still to mark with `fishkit mark`: sim-02" in fishkit(course, "export").stderr
    assert [(row["student"], row["score"], row["status"]) for row in table(course)] == [
        ("007", "13", "graded"),
        ("sim-02", "10", "needs marking"),
        ("sim-03", "0", "missing"),
    ]


@pytest.mark.skipif(sys.platform == "win32", reason="nbgrader has no exchange on Windows")
def test_nbgraders_exchange(course, right, tmp_path):
    exchange, home = tmp_path / "exchange", tmp_path / "home"
    exchange.mkdir(mode=0o777), home.mkdir()
    where = ["--CourseDirectory.course_id=fish", f"--Exchange.root={exchange}", f"--Exchange.cache={tmp_path}/cache"]
    nbgrader(course, "release_assignment", "quiz", *where)
    nbgrader(course, "fetch_assignment", "quiz", *where, cwd=home)
    assert (home / "quiz" / "selfcheck" / "checks.json").exists()
    (home / "quiz" / "quiz.ipynb").write_bytes(right)
    nbgrader(course, "submit", "quiz", *where, cwd=home)
    nbgrader(course, "collect", "quiz", *where)
    nbgrader(course, "db", "assignment", "add", "quiz", "--duedate=2020-01-01 00:00:00 UTC")
    fishkit(course, "grade", "quiz")
    (row,) = table(course)
    assert (row["score"], row["notes"], row["final_score"]) == (f"{FULL}", "late", "0")


def test_a_blackboard_time_can_be_corrected_in_its_timestamp(course, right):
    collect_and_grade(course, {"Quiz_sim01_attempt_2027-03-07-09-00-00_quiz.ipynb": right})
    (course.root / "fishkit.toml").write_text('timezone = "America/Halifax"\ndue.quiz = "2027-03-05 17:00"')
    assert scores(course)["sim01"]["days_late"] == "2"
    (course.assignment("quiz").submitted("sim01") / "timestamp.txt").write_text("2027-03-05 20:59 UTC")
    assert scores(course)["sim01"]["days_late"] == "0"
