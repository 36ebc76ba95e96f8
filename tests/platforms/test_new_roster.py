"""A new roster moves no grade."""

import pytest

from kit import quiz_course, scores
from platforms.sites import SETTINGS, Canvas, Student, collect, enrol, grade_by_label, upload

PEOPLE = [Student(n, f"Sim{name}", name * 3, f"sim0{n}", str(n + 1)) for n, name in enumerate("ABCD", 1)]


@pytest.fixture
def course(tmp_path):
    return quiz_course(tmp_path, SETTINGS)


def in_groups(groups):
    rows = (f"{s.login},{s.name},{s.number},{group}\n" for s, group in zip(PEOPLE, groups, strict=True) if group != "-")
    return "id,name,canvas id,group\n" + "".join(rows)


def uploaded(course, people=PEOPLE):
    grade_by_label(course), upload(course, site := Canvas(people, 12))
    return [site.grades.get(student) for student in people]


@pytest.mark.parametrize("roster", [in_groups("ABBA"), in_groups("-ABB"), Canvas(PEOPLE).worksheet()])
def test_collected_work_keeps_its_groups(course, roster):
    enrol(course, in_groups("AABB"))
    collect(course, download := {"aaasima_1_20_quiz.ipynb": b"2", "cccsimc_3_21_quiz.ipynb": b"6"})
    assert "quiz keeps the groups" in enrol(course, roster)
    collect(course, download)
    assert uploaded(course) == [2, 2, 6, 6]


def test_groups_that_were_wrong_can_be_corrected_and_first_ones_apply_at_once(course):
    collect(course, {"aaasima_1_20_quiz.ipynb": b"2", "cccsimc_3_21_quiz.ipynb": b"6"})
    enrol(course, in_groups(["", "", "", ""]))
    assert "keeps the groups" not in enrol(course, in_groups("AABB")) and uploaded(course) == [2, 2, 6, 6]
    enrol(course, in_groups("ABBA"))
    (course.root / "groups" / "quiz.csv").unlink()
    assert uploaded(course) == [2, 6, 6, 2]


def test_a_group_that_sends_again_through_another_member_is_named(course):
    enrol(course, in_groups("AABB"))
    collect(course, {"aaasima_1_20_quiz.ipynb": b"2", "cccsimc_3_21_quiz.ipynb": b"6"})
    assert "through another: sim01." in collect(course, {"bbbsimb_2_30_quiz.ipynb": b"8"})


@pytest.mark.parametrize("by_canvas", [True, False])
def test_canvass_numbers_take_the_place_of_student_numbers_that_they_overlap(course, by_canvas):
    enrol(course, "id,name\n" + "".join(f"{s.sis},{s.name}\n" for s in PEOPLE))
    site = Canvas(PEOPLE)
    for student in PEOPLE:
        site.send(student, b"%d" % student.number)
    collect(course, site.download() if by_canvas else {f"{s.sis}.ipynb": b"%d" % s.number for s in PEOPLE})
    enrol(course, site.worksheet())
    assert uploaded(course) == [1, 2, 3, 4]


@pytest.mark.parametrize("logins", [True, False])
def test_a_list_that_is_numbered_again_after_a_student_drops(course, logins):
    def numbered(people):
        return "id,name,username\n" + "".join(f"{n},{s.name},{s.login * logins}\n" for n, s in enumerate(people, 1))

    enrol(course, numbered(PEOPLE))
    collect(course, {f"{s.name}.ipynb": b"%d" % s.number for s in PEOPLE})
    assert "2 is SimB BBB" in enrol(course, numbered(PEOPLE[1:]))
    assert uploaded(course, PEOPLE[1:]) == [2, 3, 4]
    collect(course, {"2.ipynb": b"9"})
    assert uploaded(course, PEOPLE[1:]) == [2, 9, 4]


def test_a_student_who_changes_name_and_user_name_stays_one_student(course):
    enrol(course, "id,name,username\n7,Sim Old,old\n")
    collect(course, {"7.ipynb": b"9"}), grade_by_label(course)
    enrol(course, "id,name,username\n7,Sim New,new\n")
    assert [(row["name"], row["score"]) for row in scores(course).values()] == [("Sim New", "9")]


def test_a_member_who_leaves_does_not_fix_the_groups(course):
    enrol(course, in_groups("AAB-"))
    collect(course, {"aaasima_1_20_quiz.ipynb": b"2"})
    assert "keeps the groups" not in enrol(course, in_groups("A-B-")) + enrol(course, in_groups("A-BA"))
    assert uploaded(course) == [2, None, None, 2]
