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


def test_the_notebook_sent_again_without_its_picture_is_not_late(course):
    sent = "1-55 - Sim A - Mar {}, 2025 115 PM/{}".format
    collect(course, {sent(4, "quiz.ipynb"): b"9", sent(4, "plot.png"): b"png", sent(7, "quiz.ipynb"): b"9"})
    assert standing(course) == {"501": ("9", "0")}


def test_a_moodle_worksheet_that_is_older_or_newer_than_the_download(course):
    site = Moodle(PEOPLE, 12)
    site.send(ONE, b"2", EARLY)
    take(course, *(old := snapshot(site)))
    site.send(ONE, b"9", LATE), site.send(TWO, b"7", LATE)
    grade_by_label(course)
    assert "newer work than was collected: 501, Sim B." in upload(course, site) and site.grades == {ONE: 2}
    assert "501. Or is the download older" in take(course, old[0], site.worksheet())
    assert "time of earlier ones: 501." in take(course, site.download(), old[1])
    grade_by_label(course)
    assert "Late by this worksheet: 502." in upload(course, site) and site.grades == {ONE: 6, TWO: 4}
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
