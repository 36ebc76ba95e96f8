"""A name never overrules an id, though the roster is out of date."""

import random
from dataclasses import replace

import pytest

from fishkit.course.files import zipped
from kit import fishkit, mark_by_hand, quiz_course, scores
from platforms.sites import (
    SETTINGS,
    Blackboard,
    Brightspace,
    Canvas,
    Moodle,
    Student,
    collect,
    enrol,
    grade_by_label,
    hand_back,
    saved,
    table,
    upload,
)  # fmt: skip

SITES = [Canvas, Moodle, Blackboard, Brightspace]
FIRST, SECOND = TWINS = [Student(n, "Sim", "A", f"sim0{n}", f"50{n}") for n in (1, 2)]


@pytest.fixture
def course(tmp_path):
    return quiz_course(tmp_path, SETTINGS)


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("kind", SITES)
def test_students_join_and_drop(course, kind, seed):
    """Nobody is in neither the roster nor the worksheet: nothing could tell that one from a namesake."""
    rng = random.Random(f"{kind.__name__} {seed}")
    people = [Student(n, "Sim", rng.choice("ABC"), f"sim0{n}", f"50{n}") for n in range(1, 7)]
    joined, dropped = people[:2], people[2:3]
    site, listed = kind(people, 12), kind([s for s in people if s not in joined])
    site.logins = rng.random() < 0.5
    enrol(course, listed.roster() if kind is Moodle or rng.random() < 0.5 else listed.worksheet())
    work = {student: student.number + 3 for student in rng.sample(people, 4)}
    for student, points in work.items():
        site.send(student, f"{points} {student.login}".encode())
    collect(course, site.download())
    site.students, site.grades = [s for s in people if s not in dropped], dict.fromkeys(people, 1)
    grade_by_label(course)
    said = upload(course, site)
    assert all(grade in (1, work.get(student)) for student, grade in site.grades.items()), said
    left = [student for student in work if site.grades[student] == 1]
    assert bool(left) == ("Left out" in said or "not filled in" in said), said
    if kind is not Brightspace or site.logins:
        assert set(left) <= set(dropped), said


@pytest.mark.parametrize("roster", [False, True])
def test_a_user_name_that_is_not_on_the_worksheet_is_not_a_namesakes(course, roster):
    site = Blackboard(TWINS, 12, grades={FIRST: 11})
    site.send(SECOND, b"3")
    site.students = [FIRST]
    if roster:
        enrol(course, site.worksheet())
    collect(course, site.download()), grade_by_label(course)
    assert "is theirs: sim02" in upload(course, site) and site.grades == {FIRST: 11}


@pytest.mark.parametrize("roster_first", [True, False])
def test_a_user_name_is_not_somebody_elses_student_number(course, roster_first):
    site = Blackboard([replace(FIRST, login="1001", sis="2001"), replace(SECOND, last="B", sis="1001")], 12)
    site.send(site.students[0], b"9")
    if roster_first:
        enrol(course, site.worksheet())
    collect(course, site.download()), enrol(course, site.worksheet()), grade_by_label(course), upload(course, site)
    assert site.grades == {site.students[0]: 9}
    assert {row["name"]: row["score"] for row in scores(course).values()} == {"Sim A": "9", "Sim B": "0"}


@pytest.mark.parametrize("kind", [Canvas, Moodle, Blackboard, Brightspace])
def test_work_that_was_filed_under_a_namesake_goes_to_its_owner_with_its_marks(course, kind):
    site = kind(TWINS, 12)
    site.send(SECOND, b"3")
    enrol(course, "id,name\n501,Sim A\n")
    collect(course, site.download()), grade_by_label(course), mark_by_hand(course, "501", 2)
    rows = ([s.sis, s.name, s.login, s.email, s.number] for s in TWINS)
    enrol(course, table([["id", "name", "username", "email", "lms id"], *rows]))
    assert "may be 502's" in fishkit(course, "export").stderr
    upload(course, site)
    assert FIRST not in site.grades
    site.send(FIRST, b"8")
    for _ in range(2):
        sheet = ["--worksheet", saved(course, "sheet.csv", site.worksheet())] * (kind is Moodle)
        assert "not on the roster" not in collect(course, site.download(), *sheet)
    grade_by_label(course), upload(course, site)
    assert site.grades == {FIRST: 8, SECOND: 5}
    assert {who: row["score"] for who, row in scores(course).items()} == {"501": "8", "502": "5"}
    if kind in (Canvas, Moodle):
        hand_back(course, site)
        assert site.feedback[SECOND] == course.assignment("quiz").feedback("501").read_bytes() != site.feedback[FIRST]


def test_withdraw_goes_by_whose_work_it_is(course):
    enrol(course, "id,name\n501,Sim A\n")
    collect(course, download := {"2-55 - Sim A - Mar 4, 2025 115 PM/quiz.ipynb": b"3"})
    enrol(course, "id,name,lms id\n501,Sim A,1\n502,Sim A,2\n")
    collect(course, download), collect(course, {"501.ipynb": b"8"}), grade_by_label(course)
    for student, left in (("501", {"502": "3"}), ("502", {"501": "8"})):
        fishkit(course, "withdraw", "quiz", student)
        assert {who: row["score"] for who, row in scores(course).items() if row["status"] != "missing"} == left
        fishkit(course, "withdraw", "quiz", student, "--undo")


def test_another_number_behind_the_same_name_is_remarked_on(course):
    fishkit(course, "release", "00")
    earlier = saved(
        course, "earlier.zip", zipped({f"{n}-9 - Sim {n} - Mar 1, 2025 115 PM/a.ipynb": b"" for n in (1, 2)})
    )
    fishkit(course, "collect", "00", earlier)
    now = {f"{number}-55 - Sim {n} - Mar 4, 2025 115 PM/quiz.ipynb": b"3" for n, number in ((1, 1), (2, 3))}
    assert "perhaps a namesake's work: Sim 2." in collect(course, now)


def test_a_moodle_student_who_changes_their_name_is_known_by_their_address(course):
    site = Moodle([FIRST], 12)
    site.send(FIRST, b"9")
    (
        collect(course, site.download(), "--worksheet", saved(course, "sheet.csv", site.worksheet())),
        grade_by_label(course),
    )
    site = Moodle([replace(FIRST, last="New")], 12)
    upload(course, site)
    assert list(site.grades.values()) == [9]


def test_a_numeric_user_name_is_the_rosters_id_though_a_first_name_differs(course):
    site = Blackboard([Student(1, "Short", "Sim", "2001", "2001")])
    site.send(site.students[0], b"5")
    enrol(course, "id,name\n2001,Longer Sim\n")
    collect(course, site.download()), grade_by_label(course)
    enrol(course, "id,name\n2001,Longer Renamed\n")
    assert [(who, row["score"]) for who, row in scores(course).items()] == [("2001", "5")]


def test_a_roster_without_user_names_still_matches_by_name(course):
    site = Brightspace([FIRST, replace(SECOND, last="B")])
    site.logins = True
    site.send(site.students[0], b"4"), site.send(site.students[1], b"5")
    enrol(course, "id,name,email\n501,Sim A,sim01@example.edu\n502,Sim B,sim.b@example.edu\n")
    collect(course, site.download())
    assert course.assignment("quiz").students() == ["501", "502"]


def test_namesakes_who_were_told_apart_stay_so_without_their_numbers(course):
    site = Brightspace(TWINS, 12)
    site.logins = True
    site.send(FIRST, b"4"), site.send(SECOND, b"5")
    enrol(course, site.worksheet()), collect(course, site.download()), grade_by_label(course)
    (course.root / ".fishkit" / "people.json").unlink()
    assert "by its name" not in upload(course, site) and site.grades == {FIRST: 4, SECOND: 5}
