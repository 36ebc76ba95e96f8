"""The last attempt counts, from when it was first sent, in whatever order things are collected."""

import json
import random
import shutil
from datetime import timedelta

import pytest

from kit import fishkit, quiz_course, scores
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
    saved,
    upload,
)  # fmt: skip

ONE, TWO = PEOPLE = [Student(n, "Sim", name, f"sim0{n}", f"50{n}") for n, name in enumerate("AB", 1)]
EARLY, LATE = DUE - timedelta(days=1), DUE + timedelta(hours=5)


@pytest.fixture
def course(tmp_path):
    course = quiz_course(tmp_path, SETTINGS)
    fishkit(course, "roster", saved(course, "class.csv", Moodle(PEOPLE).roster()))
    return course


def snapshot(site):
    return site.download(), site.worksheet() if isinstance(site, Moodle) else None


def take(course, files, sheet, *options):
    return collect(course, files, *(["--worksheet", saved(course, "sheet.csv", sheet)] if sheet else []), *options)


def standing(course):
    """The points of the work that counts, and its days late."""
    grade_by_label(course)
    return {who: (row["score"], row["days_late"]) for who, row in scores(course).items() if row["status"] != "missing"}


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("kind", [Canvas, Moodle, Blackboard, Brightspace])
def test_downloads_in_any_order(course, kind, seed):
    rng, site, downloads = random.Random(f"{kind.__name__} {seed}"), kind(PEOPLE), []
    for hours in (-9, -3, 2, 8):
        for student in rng.sample(PEOPLE, rng.randint(1, 2)):  # from so few files that some go back to an earlier one
            site.send(student, f"{rng.randint(4, 6)} {student.login}".encode(), DUE + timedelta(hours=hours))
        downloads.append(snapshot(site))
    for download in rng.sample(downloads * 2, 8):
        take(course, *download)
    first = {attempt.content: attempt.time for attempt in reversed(site.attempts)}
    due = {a.student.sis: (a.content[:1].decode(), str(int(first[a.content] > DUE))) for a in site.current()}
    assert standing(course) == due


def test_of_two_plain_folders_the_later_timestamp_counts(course):
    collect(course, {"501/quiz.ipynb": b"9", "501/timestamp.txt": b"2025-03-05 10:00 UTC"})
    assert "still count: 501" in collect(course, {"501/quiz.ipynb": b"2", "501/timestamp.txt": b"2025-03-04 10:00 UTC"})
    assert standing(course) == {"501": ("9", "0")}


@pytest.mark.parametrize("kind", [Canvas, Moodle, Blackboard, Brightspace])
def test_a_download_that_meets_a_file_from_the_mail(course, kind):
    site = kind(PEOPLE)
    site.send(ONE, b"2", EARLY), site.send(TWO, b"7", LATE)
    collect(course, {"501.ipynb": b"9", "502.ipynb": b"7"})
    said = take(course, *snapshot(site))
    assert "replaces files that came by hand: 501." in said and "count as on time: 502." in said
    collect(course, {"501.ipynb": b"9"}, "--again")
    take(course, *snapshot(site))
    assert standing(course) == {"501": ("9", "0"), "502": ("7", "0")}
    take(course, *snapshot(site), "--again")
    assert standing(course) == {"501": ("2", "0"), "502": ("7", "1")}


@pytest.mark.parametrize("day", [4, 7])
def test_the_notebook_sent_again_with_or_without_a_picture_is_not_late(course, day):
    sent = "1-55 - Sim A - Mar {}, 2025 115 PM/{}".format
    collect(course, {sent(4, "quiz.ipynb"): b"9", sent(day, "plot.png"): b"png", sent(7, "quiz.ipynb"): b"9"})
    assert standing(course) == {"501": ("9", "0")}


def test_a_moodle_worksheet_that_is_older_or_newer_than_the_download(course):
    site = Moodle(PEOPLE, 12)
    site.send(ONE, b"2", EARLY)
    take(course, *(old := snapshot(site)))
    site.send(ONE, b"9", LATE), site.send(TWO, b"7", LATE)
    grade_by_label(course)
    assert "newer work than was collected: 501, Sim B." in upload(course, site) and site.grades == {ONE: 2}
    assert "501. Or is the download older" in take(course, old[0], site.worksheet())
    assert "of different days: 501." in take(course, site.download(), old[1])
    grade_by_label(course)
    assert "Past the due date by this worksheet: 502." in upload(course, site) and site.grades == {ONE: 6, TWO: 4}
    fishkit(course, "export", "--format", "moodle", "--worksheet", saved(course, "old.csv", old[1]))
    take(course, old[0], site.worksheet())
    assert standing(course) == {"501": ("9", "1"), "502": ("7", "1")}


def test_a_moodle_time_that_was_stored_without_an_order_still_holds(course):
    site = Moodle(PEOPLE, 12)
    site.send(ONE, b"9", EARLY)
    take(course, *snapshot(site))
    path = course.assignment("quiz").state / "collected.json"
    (receipt,) = json.loads(path.read_text()).values()
    path.write_text(json.dumps({"501": receipt | {"order": "", "seen": {receipt["stamp"]: {"": False}}}}))
    site.send(ONE, b"9", LATE)
    take(course, *snapshot(site))
    assert standing(course) == {"501": ("9", "0")}


def test_without_its_hidden_folder_a_course_uploads_nothing_and_keeps_withdrawn_work_out(course):
    site = Canvas(PEOPLE, 12)
    site.send(ONE, b"9", LATE), site.send(TWO, b"7", LATE)
    collect(course, site.download())
    fishkit(course, "withdraw", "quiz", "502")
    shutil.rmtree(course.root / ".fishkit")
    fishkit(course, "release", "quiz"), grade_by_label(course)
    for options in (["--format", "canvas"], ["-o", course.root / "grades.csv"]):
        assert "Nothing was written" in fishkit(course, "export", *options, fails=True).output
    assert "1 unchanged, 1 withdrawn" in collect(course, site.download())
    fishkit(course, "withdraw", "quiz", "502", "--undo")
    assert standing(course) == {"501": ("9", "1"), "502": ("7", "1")}


@pytest.mark.parametrize("downloads", [[(0, 1)], [(0,), (1,)], [(1,), (0,)]])
def test_an_attempt_that_is_too_large_leaves_the_one_before_standing(course, downloads):
    (course.root / "fishkit.toml").write_text(SETTINGS + "limits.file_mb = 0.001")
    sent = "Q_sim01_attempt_2025-03-0{}-09-00-00_quiz.ipynb".format
    attempts = [(sent(4), b"7"), (sent(6), b"9" + b" " * 2000)]
    for numbers in downloads:
        collect(course, dict(attempts[n] for n in numbers))
    assert standing(course) == {"501": ("7", "0")} and "file too large" in scores(course)["501"]["notes"]
    (course.root / "fishkit.toml").write_text(SETTINGS)
    collect(course, dict(attempts))
    assert standing(course) == {"501": ("9", "1")} and scores(course)["501"]["notes"] == "late"


@pytest.mark.parametrize(("first", "second"), [("first", "resubmitted"), ("on time", "late")])
def test_a_students_dated_folders_are_attempts(course, first, second):
    files = {}
    for folder, day, work in ((first, 4, (b"4", b"6")), (second, 6, (b"9", b"6"))):
        for student, content in zip(("501", "502"), work, strict=True):
            files[f"{folder}/{student}/quiz.ipynb"] = content
            files[f"{folder}/{student}/timestamp.txt"] = f"2025-03-0{day} 10:00 UTC".encode()
    collect(course, files)
    assert standing(course) == {"501": ("9", "1"), "502": ("6", "0")}


@pytest.mark.parametrize("kind", [Canvas, Moodle, Blackboard])
def test_a_late_file_that_had_come_by_mail_can_be_counted_on_time(course, kind):
    site = kind(PEOPLE)
    site.send(ONE, b"9", LATE)
    take(course, *snapshot(site))
    assert "add --again" in collect(course, {"501.ipynb": b"9"}) and standing(course) == {"501": ("9", "1")}
    collect(course, {"501.ipynb": b"9"}, "--again"), take(course, *snapshot(site))
    assert standing(course) == {"501": ("9", "0")}


def test_an_old_download_does_not_bring_back_a_late_tag_that_an_extension_removed(course):
    for late in ("LATE_", "", "LATE_"):
        collect(course, {f"asim_{late}1_20_quiz.ipynb": b"9"})
    assert standing(course) == {"501": ("9", "0")}


def test_a_corrected_time_outlasts_the_hidden_folder_and_one_without_a_zone_is_remarked_on(course):
    site = Blackboard(PEOPLE)
    site.send(ONE, b"9", LATE + timedelta(days=2))
    collect(course, site.download())
    (course.assignment("quiz").submitted("501") / "timestamp.txt").write_text("2025-03-05 22:00\n")
    shutil.rmtree(course.root / ".fishkit")
    fishkit(course, "release", "quiz"), collect(course, site.download())
    assert standing(course) == {"501": ("9", "1")} and "read as UTC" in fishkit(course, "export").stderr


@pytest.mark.parametrize("times", [(EARLY, LATE), (LATE, EARLY)])
def test_a_groups_work_counts_from_the_first_member_who_sent_it(course, times):
    fishkit(course, "roster", saved(course, "class.csv", "id,username,group\n501,sim01,A\n502,sim02,A\n503,sim03,A\n"))
    site = Blackboard(PEOPLE)
    site.send(ONE, b"9", times[0]), site.send(TWO, b"9", times[1])
    collect(course, site.download())
    assert standing(course) == dict.fromkeys(["501", "502", "503"], ("9", "0"))


def test_again_takes_a_later_time_or_a_tag_that_has_been_corrected(course):
    for day, options in ((4, []), (7, ["--again"])):
        collect(course, {"501/quiz.ipynb": b"9", "501/timestamp.txt": b"2025-03-0%d 10:00 UTC" % day}, *options)
    collect(course, {"bsim_2_20_quiz.ipynb": b"7"})
    assert "To charge them" in collect(course, {"bsim_LATE_2_20_quiz.ipynb": b"7"})
    collect(course, {"bsim_LATE_2_20_quiz.ipynb": b"7"}, "--again")
    assert standing(course) == {"501": ("9", "2"), "502": ("7", "1")}


def test_an_old_moodle_download_with_a_fresh_worksheet_does_not_displace_untimed_work(course):
    site = Moodle(PEOPLE)
    site.send(ONE, b"2", EARLY)
    take(course, *(old := snapshot(site)))
    site.send(ONE, b"9", DUE)
    collect(course, site.download())
    assert "still count: 501" in take(course, old[0], site.worksheet())
    assert standing(course) == {"501": ("9", "0")}


def test_a_notebook_that_first_came_with_a_picture_can_be_mailed_alone(course):
    for files in ({"quiz.ipynb": b"9", "plot.png": b"png"}, {"quiz.ipynb": b"2"}, {"quiz.ipynb": b"9"}):
        collect(course, {f"501/{name}": content for name, content in files.items()})
    assert standing(course) == {"501": ("9", "0")}
