"""Each platform's own pitfalls."""

import os
import shutil
from dataclasses import replace
from datetime import timedelta

import pytest

from fishkit.course.coursework import Coursework
from fishkit.platforms.times import read_time
from kit import fishkit, mark_by_hand, quiz_course, scores
from platforms.sites import (
    DUE,
    SETTINGS,
    Blackboard,
    Brightspace,
    Canvas,
    Moodle,
    Student,
    collect,
    grade_by_label,
    hand_back,
    parsed,
    saved,
    table,
    upload,
)  # fmt: skip

ONE, TWO, THREE = PEOPLE = [Student(n, "Sim", name, f"sim0{n}", f"50{n}") for n, name in enumerate(["A", "B", "C"], 1)]


@pytest.fixture
def course(tmp_path):
    return quiz_course(tmp_path, SETTINGS)


def graded(course, site, work, *options):
    for student, points in work.items():
        site.send(student, f"{points} {student.login}".encode())
    collect(course, site.download(), *options)
    grade_by_label(course)
    return site


def test_moodle_groups_need_no_roster_and_are_marked_once(course):
    people = [replace(ONE, group="Pike"), replace(TWO, group="Cod"), replace(THREE, group="Cod")]
    site = graded(course, Moodle(people, 12), {people[0]: 4, people[2]: 9})  # Cod is number 1, as Sim A is
    assert "add --worksheet" in fishkit(course, "export", "--format", "feedback").output
    mark_by_hand(course, "Cod", 2)
    upload(course, site)
    assert site.grades == dict(zip(people, [4, 11, 11], strict=True))
    assert {who: row["notes"] for who, row in scores(course).items()}["Sim C"] == "filed as Cod"
    assert Coursework.load(course.assignment("quiz")).identities.data_id("Cod", "sim03") == "sim03"


def test_a_moodle_number_is_no_match_when_the_name_disagrees(course):
    graded(course, Moodle(PEOPLE), {ONE: 4})
    other = Moodle([replace(TWO, number=1)])
    assert "not filled in: Sim A" in upload(course, other) and "pass them on: Sim A" in hand_back(course, other)
    assert other.grades == other.feedback == {}


def test_blind_marking_in_moodle(course):
    collect(course, {f"Participant_{n}_assignsubmission_file/quiz.ipynb": b"%d" % n for n in (1, 2)})
    grade_by_label(course)
    sheet = "Identifier,Status,Grade,Maximum Grade\nParticipant 2,Submitted,,12\nParticipant 1,Submitted,,12\n"
    filled = fishkit(course, "export", "--format", "moodle", "--worksheet", saved(course, "s.csv", sheet))
    assert [row[2] for row in parsed(filled.stdout_bytes)] == ["Grade", "2.00", "1.00"]


def test_a_translated_worksheet_gives_groups_and_times(course):
    header = "ID,Name,E-Mail,Status,Gruppe,Bewertung,Bestwertung,Änderbar,Geändert (Abgabe),Geändert,Kommentar\n"
    row = 'Teilnehmer/in{0},Sim {0},s{0}@example.edu,Ja,Hecht,,"12,00",Ja,"Freitag, 7. März 2025, 09:05",-,{1}\n'
    sheet = saved(course, "s.csv", header + row.format(1, "Gut") + row.format(2, "3 of 12 points."))
    collect(course, {"Hecht_2_assignsubmission_file/quiz.ipynb": b"10"}, "--worksheet", sheet)
    grade_by_label(course)
    filled = parsed(fishkit(course, "export", "--format", "moodle", "--worksheet", sheet).stdout_bytes)
    assert [(row[5], row[-1]) for row in filled[1:]] == [("4,00", "Gut"), ("4,00", "10 of 12 points. Late penalty: 6.")]


@pytest.mark.parametrize("header", ["Identifier,Full name,Status,Grade,Scale,A,B", "ID,Nom,Statut,Note,Barème,A,B"])
def test_a_moodle_scale_is_refused(course, header):
    graded(course, Moodle(PEOPLE), {ONE: 4})
    sheet = saved(course, "s.csv", f'{header}\nParticipant 1,Sim A,Submitted,,"Fail\nPass",Yes,-\n')
    assert "on a scale" in fishkit(course, "export", "--format", "moodle", "--worksheet", sheet, fails=True).output


def test_our_moodle_comment_is_renewed_and_the_instructors_is_left_as_typed(course):
    typed = {TWO: '- good,\r\n  but "why"? ', THREE: "=)"}
    site = graded(course, Moodle(PEOPLE, comments=dict(typed)), {ONE: 4, TWO: 5})
    upload(course, site)
    site.comments[ONE] += " See me."
    mark_by_hand(course, "Sim A", 2)
    said = upload(course, site)
    assert site.comments == {ONE: "6 of 12 points. See me.", **typed} and "Sim A from 8.00 to 12" in said
    assert "before you upload feedback files" in said and "worksheet first" in hand_back(course, site)


def test_moodles_worksheet_tells_namesakes_apart_and_has_the_times(course):
    site = Moodle([ONE, replace(TWO, last="A")])
    fishkit(course, "roster", saved(course, "class.csv", site.roster()))
    site.send(site.students[1], b"9", DUE + timedelta(days=1, minutes=1))
    graded(course, site, {ONE: 4})
    upload(course, site)
    assert {who: row["final_score"] for who, row in scores(course).items()} == {"501": "4", "502": "3"}


def test_a_time_in_moodle_after_collecting_is_not_charged_to_the_files_that_we_have(course):
    site = graded(course, Moodle(PEOPLE, 12), {ONE: 4})
    os.utime(course.assignment("quiz").submitted("Sim A"), ((DUE - timedelta(days=2)).timestamp(),) * 2)
    site.send(ONE, site.attempts[0].content, DUE + timedelta(days=2))
    assert "Collect a new download" in upload(course, site)
    assert "same files again" in collect(
        course, site.download(), "--worksheet", saved(course, "s.csv", site.worksheet())
    )
    assert "Collect a new download" not in upload(course, site) and site.grades == {ONE: 4}


def test_canvas_keeps_what_was_entered_there(course):
    shutil.copytree(course.root / "solutions" / "quiz", course.root / "solutions" / "quiz_2")
    fishkit(course, "release", "quiz_2")
    site = graded(course, Canvas(PEOPLE, 12, grades={TWO: 7.0, THREE: "EX"}, other={ONE: 3.0}), {ONE: 4, THREE: 5})
    fishkit(course, "collect", "quiz_2", saved(course, "bsim_2_77_a.ipynb", "12"))
    grade_by_label(course, "quiz_2")
    assert "excused in the worksheet, and left so: 3" in upload(course, site)
    assert (site.grades, site.other) == ({ONE: 4, TWO: 7, THREE: "EX"}, {ONE: 3, TWO: 5})
    said = fishkit(course, "export", "--format", "canvas").stderr
    assert "can erase a grade" in said and "Blank: 2." in said and "Blank: 1, 3." in said
    assert "are not known" in fishkit(course, "export", "quiz", "--format", "canvas", "--column", "Q (77)").stderr


def test_an_anonymous_canvas_download_and_a_named_one_are_the_same_students(course):
    site = Canvas(PEOPLE, 12)
    fishkit(course, "roster", saved(course, "class.csv", site.worksheet()))
    site.anonymous = True
    anonymous = graded(course, site, {ONE: 4, TWO: 5}).download()
    mark_by_hand(course, "anon_x2Q", 2)
    assert "Still unnamed: anon_x1Q, anon_x2Q" in upload(course, site) and not site.grades
    site.anonymous = False
    assert "2 unchanged" in collect(course, site.download()) and "2 unchanged" in collect(course, anonymous)
    upload(course, site), hand_back(course, site)
    assert site.grades == {ONE: 4, TWO: 7} and list(scores(course)) == ["1", "2", "3"]
    assert list(site.feedback) == [ONE, TWO]


@pytest.mark.parametrize("roster_first", [True, False])
def test_a_canvas_number_is_not_somebody_elses_student_number(course, roster_first):
    roster = saved(course, "class.csv", "id,name\n1,Sim B\n2,Sim C\n")
    if roster_first:
        fishkit(course, "roster", roster)
    site = graded(course, Canvas(PEOPLE, 12), {ONE: 4, TWO: 5})
    fishkit(course, "roster", roster)
    upload(course, site)
    assert site.grades == {ONE: 4, TWO: 5}
    assert {row["name"]: row["score"] for row in scores(course).values()} == {"asim": "4", "Sim B": "5", "Sim C": "0"}


def test_a_rosters_groups_apply_only_where_one_work_speaks_for_them(course):
    fishkit(course, "roster", saved(course, "class.csv", "id,group\na,1\nb,1.0\nc,Cod\nd,cod\ne,COD\nf,NA\ng,NA\n"))
    said = collect(course, {"a.ipynb": b"4", "c.ipynb": b"5", "d.ipynb": b"6", "f.ipynb": b"7"})
    grade_by_label(course)
    assert "a counts for: a, b" in said and "no grade for e" in said and "Not handed in: e, g" in said
    assert [row["score"] for row in scores(course).values()] == list("4456070")
    fishkit(course, "withdraw", "quiz", "c")
    assert [row["score"] for row in scores(course).values()] == list("4466670")
    (course.root / "fishkit.toml").write_text("group_work = []")
    assert [row["score"] for row in scores(course).values()] == list("4006070")


def test_brightspaces_numbers_in_the_roster_tell_namesakes_apart(course):
    site = Brightspace([ONE, replace(TWO, last="A")], 12)
    fishkit(course, "roster", saved(course, "class.csv", "id,name,lms id\n501,Sim A,1\n502,Sim A,2\n"))
    upload(course, graded(course, site, dict(zip(site.students, (4, 5), strict=True))))
    assert [site.grades[student] for student in site.students] == [4, 5]


@pytest.mark.parametrize(
    ("groups", "roster"),
    [
        (["Group B", "Cod Liver"], ""),
        (["Pike", "Cod Liver"], ""),
        (["Boat 1", "Boat 2"], ""),
        (["Pike Perch", "Cod Liver"], "id,name\n501,Sim A\n502,Sim B\n"),
    ],
)
def test_pages_for_what_may_be_moodle_groups_wait_for_the_worksheet(course, groups, roster):
    if roster:
        fishkit(course, "roster", saved(course, "class.csv", roster))
    site = Moodle([replace(ONE, group=groups[0]), replace(TWO, group=groups[1])])  # each has the other's number
    graded(course, site, dict(zip(site.students, (4, 5), strict=True)))
    assert "add --worksheet" in hand_back(course, site) and not site.feedback
    upload(course, site)
    hand_back(course, site)
    pages = [course.assignment("quiz").feedback(group).read_bytes() for group in groups]
    assert site.feedback == dict(zip(site.students, pages, strict=True))


@pytest.mark.parametrize("listed", [False, True])
def test_pages_for_moodle_students_need_no_worksheet(course, listed):
    site = Moodle(PEOPLE)
    if listed:
        fishkit(course, "roster", saved(course, "class.csv", site.roster()))
    said = hand_back(course, graded(course, site, {ONE: 4, TWO: 5}))
    assert list(site.feedback) == [ONE, TWO] and ("add --worksheet" in said) != listed


def test_a_moodle_namesake_is_known_by_the_worksheets_address(course):
    site = Moodle([ONE, replace(TWO, last="A")], 12)
    upload(course, graded(course, site, dict(zip(site.students, (4, 5), strict=True))))
    fishkit(course, "collect", "quiz", saved(course, f"{TWO.email}.ipynb", "9 by e-mail"))
    grade_by_label(course)
    upload(course, site)
    assert [site.grades[student] for student in site.students] == [4, 9]


def test_brightspace_namesakes_can_be_placed_after_they_were_marked(course):
    site = Brightspace([ONE, replace(TWO, last="A")], 12)
    graded(course, site, dict(zip(site.students, (4, 5), strict=True)))
    mark_by_hand(course, "Sim A 2-55", 2)
    assert "collect again" in upload(course, site) and not site.grades
    fishkit(course, "roster", saved(course, "class.csv", "id,name,lms id\n501,Sim A,1\n502,Sim A,2\n"))
    assert "2 unchanged" in collect(course, site.download())
    upload(course, site)
    assert [site.grades[student] for student in site.students] == [4, 7]


def test_a_column_whose_title_only_holds_the_name_is_announced(course):
    site = graded(course, Canvas(PEOPLE), {ONE: 4})
    assert "wrong column" not in upload(course, site)
    sheet = saved(course, "other.csv", site.worksheet().replace(b"Quiz (77)", b"Essay (77)"))
    assert "quiz goes in “Quiz 2 (78)”" in fishkit(course, "export", "--format", "canvas", "--worksheet", sheet).output
    assert "does not use --worksheet" in fishkit(course, "export", "--worksheet", sheet).output


def test_a_course_without_its_hidden_folder_writes_no_empty_table_over_the_grades(course):
    graded(course, Canvas(PEOPLE), {ONE: 4})
    shutil.rmtree(course.root / ".fishkit")
    output = saved(course, "grades.csv", "last week's")
    assert "fishkit release quiz" in fishkit(course, "export", "-o", output, fails=True).output
    assert output.read_text() == "last week's"


def test_blackboard_and_brightspace_without_a_worksheet(course):
    site = Brightspace([ONE, replace(TWO, sis="")], 12)
    graded(course, site, dict(zip(site.students, (4, 5), strict=True)))
    assert "Left out: Sim A, Sim B" in fishkit(course, "export", "--format", "brightspace").stderr
    fishkit(course, "roster", saved(course, "class.csv", site.worksheet()))
    site.upload(fishkit(course, "export", "--format", "brightspace").stdout_bytes)
    assert list(site.grades.values()) == [4, 5]
    result = fishkit(course, "export", "--format", "blackboard")
    assert parsed(result.stdout_bytes)[1:] == [["sim01", "4"], ["sim02", "5"]] and "new text column" in result.stderr


@pytest.mark.parametrize("form", ["canvas", "moodle", "blackboard", "brightspace"])
def test_another_file_is_not_taken_for_the_worksheet(course, form):
    graded(course, Blackboard(PEOPLE), {ONE: 4})
    sheet = saved(course, "s.csv", "year,catch\n2001,3\n")
    assert "s.csv is not" in fishkit(course, "export", "--format", form, "--worksheet", sheet, fails=True).output


@pytest.mark.parametrize(
    ("text", "time"),
    [
        ("Mar 5, 2027 1159 PM", "23-59"),
        ("Mar 5, 2027 1205 AM", "00-05"),
        ("5 March, 2027 1205 PM", "12-05"),
        ("Friday, March 5, 2027, 4:59\u202fPM", "16-59"),
        ("vendredi 5 mars 2027, 9 h 05", "09-05"),
        ("viernes, 5 de marzo de 2027, 4:59 p. m.", "16-59"),
        ("perjantai 5. maaliskuuta 2027, 16.59", "16-59"),
        ("2027年 03月 5日(金曜日) 16:59", "16-59"),
        ("2027-03-05 16:59:07", "16-59"),
    ],
)
def test_times_as_sites_write_them(text, time):
    assert read_time(text) == f"2027-03-05-{time}-00"


def test_a_worksheet_that_has_lost_its_points_is_not_taken_on_trust(course):
    site = graded(course, Canvas(PEOPLE), {ONE: 4})
    sheet = saved(course, "cut.csv", b"\n".join(row for row in site.worksheet().splitlines() if b"Possible" not in row))
    assert "are not scaled" in fishkit(course, "export", "--format", "canvas", "--worksheet", sheet).output
    sheet = saved(course, "turned.csv", table(row[::-1] for row in parsed(site.worksheet())))
    assert parsed(fishkit(course, "export", "--format", "canvas", "--worksheet", sheet).stdout_bytes)[2][-1] == "8"


@pytest.mark.parametrize("kind", [Canvas, Blackboard, Brightspace])
def test_a_grade_that_is_no_number_is_listed_when_it_is_replaced(course, kind):
    site = kind(PEOPLE, 12, grades={ONE: "B+", TWO: "90.00%", THREE: "Needs Grading"})
    said = upload(course, graded(course, site, dict.fromkeys(PEOPLE, 4)))
    assert "from B+ to 4" in said and "from 90.00% to 4" in said and "Needs Grading" not in said


@pytest.mark.parametrize(
    ("grade", "before", "after"),
    [
        (1.0, "See me. 9 of 12 points. Late penalty: 3.", "See me. 4 of 12 points."),
        (6.0, "<p>7 of 14 points.</p><p>Good</p>", "<p>4 of 12 points.</p><p>Good</p>"),  # points were lowered since
        ("", "4 of 5 points. That was for the oral.", "4 of 5 points. That was for the oral."),
    ],
)
def test_our_moodle_comment_is_told_from_the_instructors_own_points(course, grade, before, after):
    site = graded(course, Moodle(PEOPLE, 12, grades={ONE: grade}, comments={ONE: before}), {ONE: 4})
    upload(course, site)
    assert site.comments[ONE] == after


@pytest.mark.parametrize(
    ("sheet", "filled"),
    [
        (
            "Full name,Identifier,Grade,Maximum Grade,Feedback comments\nSim A,Participant 1,,12,",
            "Sim A,Participant 1,4.00,12,4 of 12 points.",
        ),
        ("Maximum Grade,Full name,Identifier,Grade\n24,Sim A,Participant 1,", "24,Sim A,Participant 1,8.00"),
        (
            "Feedback comments,Full name,Identifier,Grade,Maximum Grade\n ,Sim A,Participant 1,,12",
            "4 of 12 points.,Sim A,Participant 1,4.00,12",
        ),
        (
            "ID,Name,Status,Bewertung,Bestwertung,Abgabe,Geändert,Kommentar,Notiz\nNr. 1,Sim A,Ja,,12,-,-,,meine",
            "Nr. 1,Sim A,Ja,4.00,12,-,-,4 of 12 points.,meine",
        ),
    ],
)
def test_a_moodle_worksheet_with_columns_moved_or_added(course, sheet, filled):
    graded(course, Moodle(PEOPLE), {ONE: 4})
    result = fishkit(course, "export", "--format", "moodle", "--worksheet", saved(course, "s.csv", sheet))
    assert parsed(result.stdout_bytes)[1] == filled.split(",")


def test_brightspaces_names_in_another_language(course):
    site = graded(course, Brightspace(PEOPLE, 12), {ONE: 4})
    sheet = saved(course, "s.csv", site.worksheet().replace(b"Last Name,First Name", "Nom,Prénom".encode()))
    site.upload(fishkit(course, "export", "--format", "brightspace", "--worksheet", sheet).stdout_bytes)
    assert site.grades == {ONE: 4}
