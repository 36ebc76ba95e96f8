"""Simulated platforms: what each lets an instructor download, and what it does with an upload.

Canvas follows lib/content_zipper.rb, lib/gradebook_importer.rb and app/models/assignment.rb in instructure/canvas-lms.
Moodle follows classes/downloader.php, gradingtable.php, feedback/offline and feedback/file under mod/assign in
moodle/moodle. Blackboard and Brightspace publish no source, and follow their help pages. Where those are silent we
assume the worst: that a blank cell erases.
"""

import csv
import io
import re
import zipfile
from dataclasses import dataclass, field
from datetime import datetime

from fishkit.course.coursework import Coursework
from fishkit.course.files import zipped
from fishkit.course.roster import Person
from fishkit.gradebook.marks import Mark
from fishkit.gradebook.results import Result, files_stamp, save_result
from kit import fishkit

DUE = datetime(2025, 3, 5, 17)
SETTINGS = 'timezone = "America/Halifax"\ndue.quiz = "2025-03-05 17:00"\nlate.percent_per_day = 25\n'


@dataclass(frozen=True)
class Student:
    number: int  # the platform's own
    first: str
    last: str
    login: str
    sis: str
    group: str = ""

    @property
    def name(self):
        return f"{self.first} {self.last}"

    @property
    def email(self):
        return f"{self.login}@example.edu"


@dataclass(frozen=True)
class Attempt:
    student: Student
    time: datetime
    content: bytes
    number: int


def table(rows, **options):
    text = io.StringIO()
    csv.writer(text, **options).writerows(rows)
    return text.getvalue()


def parsed(content):
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig"), newline="")))


@dataclass
class Site:
    students: list[Student]
    points: float = 24
    attempts: list[Attempt] = field(default_factory=list)
    grades: dict = field(default_factory=dict)  # by student
    other: dict = field(default_factory=dict)  # another assignment's
    comments: dict = field(default_factory=dict)
    feedback: dict = field(default_factory=dict)

    def send(self, student, content, time=DUE):
        self.attempts.append(Attempt(student, time, content, 9001 + len(self.attempts)))

    def team(self, student):
        return [s for s in self.students if s == student or (s.group and s.group == student.group)]

    def current(self):
        return {attempt.student.group or attempt.student: attempt for attempt in self.attempts}.values()

    def roster(self):
        rows = ([s.sis, s.name, s.login, s.email, s.group] for s in self.students)
        return table([["id", "name", "username", "email", "group"], *rows]).encode()

    def shown(self, grades, student):
        return f"{grade:.2f}" if isinstance(grade := grades.get(student, ""), float | int) else grade

    def post(self, grades, student, cell):
        grades.pop(student, None)
        if cell:
            grades[student] = cell if cell == "EX" else float(cell)


class Canvas(Site):
    anonymous = False

    def download(self):
        files = {}
        for attempt in self.current():
            s, late = attempt.student, "LATE_" * (attempt.time > DUE)
            name = re.sub(r"\W", "", (s.group or f"{s.last}, {s.first}").lower())
            prefix = f"{late}anon_x{s.number}Q" if self.anonymous else f"{name}_{late}{s.number}"
            files[f"{prefix}_{attempt.number}_quiz.ipynb"] = attempt.content
        return files

    def roster(self):
        rows = ([s.sis, s.name, s.number, s.group] for s in self.students)
        return table([["id", "name", "canvas id", "group"], *rows]).encode()

    def worksheet(self):
        header = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Quiz (77)", "Quiz 2 (78)", "Final Score"]
        rows = [
            header,
            [*[""] * 5, "Manual Posting", "", ""],
            ["    Points Possible", *[""] * 4, self.points, 5, "(read only)"],
        ]
        for s in self.students:
            grades = [self.shown(self.grades, s), self.shown(self.other, s), 50]
            rows.append([f"{s.last}, {s.first}", s.number, s.sis, s.login, "A", *grades])
        return table(rows).encode()

    def upload(self, content):
        header, *rows = parsed(content)
        assert header[:5] == ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"]
        books = [{"77": self.grades, "78": self.other}[re.search(r"\((\d+)\)$", title)[1]] for title in header[5:]]
        for name, number, sis, login, _, *cells in (row for row in rows if "Points Possible" not in row[0]):
            tests = [(number, "number"), (sis, "sis"), (login, "login"), (name, "name")]
            student = next(s for cell, key in tests for s in self.students if cell == str(getattr(s, key)))
            for book, cell in zip(books, cells, strict=True):
                self.post(book, student, cell)

    def take_feedback(self, archive):
        for path in archive.namelist():
            numbers = [int(part) for part in path.rpartition("/")[2].split("_") if part.isdigit()][:2]
            for attempt in self.current():
                if numbers == [attempt.student.number, attempt.number]:
                    self.feedback |= dict.fromkeys(self.team(attempt.student), archive.read(path))


class Moodle(Site):
    old_names = stale = False

    def download(self):
        groups, files = sorted({s.group for s in self.students}), {}
        for attempt in self.current():
            s = attempt.student
            prefixes = [(s.group, groups.index(s.group) + 1) if s.group else (s.name, s.number)]
            if s.group and self.old_names:
                prefixes = [(f"{s.group}-{member.name}", member.number) for member in self.team(s)]
            for name, number in prefixes:
                name = name.replace("_", " ").replace("'", "")
                files[f"{name}_{number}_assignsubmission_file/quiz.ipynb"] = attempt.content
        return files

    def worksheet(self):
        grouped = any(s.group for s in self.students)
        header = ["Identifier", "Full name", "Email address", "Status", *["Group"] * grouped, "Grade", "Maximum Grade"]
        rows = [
            [
                *header,
                "Grade can be changed",
                "Last modified (submission)",
                "Last modified (grade)",
                "Feedback comments",
            ]
        ]
        times = {s: attempt.time for attempt in self.current() for s in self.team(attempt.student)}
        for s in self.students:
            time = f"{times[s]:%A, %d %B %Y, %I:%M %p}".replace(" 0", " ") if s in times else "-"
            who = [f"Participant {s.number}", s.name, s.email, "Submitted", *[s.group or "Default group"] * grouped]
            rows.append(
                [*who, self.shown(self.grades, s), f"{self.points:.2f}", "Yes", time, "-", self.comments.get(s, "")]
            )
        self.stale = False
        return table(rows).encode("utf-8-sig")

    def upload(self, content):
        header, *rows = parsed(content)
        assert {"Identifier", "Grade", "Last modified (grade)"} <= set(header)
        for row in (dict(zip(header, row, strict=True)) for row in rows):
            (student,) = (s for s in self.students if row["Identifier"] == f"Participant {s.number}")
            if not (self.stale and student in self.feedback):
                if row["Grade"] and 0 <= float(row["Grade"]) <= self.points:
                    self.grades[student] = float(row["Grade"])
                self.comments[student] = row["Feedback comments"]

    def take_feedback(self, archive):
        for path in archive.namelist():
            parts = path.partition("/")[0].split("_", 4)
            for student in self.students:
                if parts[1:4] == [str(student.number), "assignsubmission", "file"]:
                    self.feedback[student], self.stale = archive.read(path), True


class Blackboard(Site):
    word = "attempt"

    def download(self):
        files = {}
        for attempt in self.attempts:
            s = attempt.student
            start = f"Home_work 3_{s.group or s.login}_{self.word}_{attempt.time:%Y-%m-%d-%H-%M-%S}"
            files[f"{start}_quiz.ipynb"] = attempt.content
            files[f"{start}.txt"] = (f"Name: {s.group}\n" if s.group else f"Name: {s.name} ({s.login})\n").encode()
        return files

    def worksheet(self):
        titles = [f"Quiz [Total Pts: {self.points:g} Score] |77", "Quiz 2 [Total Pts: 5 Score] |78"]
        rows = [["Last Name", "First Name", "Username", "Student ID", "Last Access", "Availability", *titles]]
        for s in self.students:
            rows.append(
                [s.last, s.first, s.login, s.sis, "", "Yes", self.shown(self.grades, s), self.shown(self.other, s)]
            )
        return table(rows, delimiter="\t", quoting=csv.QUOTE_ALL).encode("utf-16")

    def upload(self, content):
        header, *rows = parsed(content)
        assert content.removeprefix(b"\xef\xbb\xbf").startswith(b'"')
        for row in (dict(zip(header, row, strict=True)) for row in rows):
            (student,) = (s for s in self.students if s.login == row["Username"])
            for title in (title for title in header if "|" in title):
                self.post({"77": self.grades, "78": self.other}[title.rpartition("|")[2]], student, row[title])


class Brightspace(Site):
    joint, logins = "/", False

    def download(self):
        files = {"index.html": b"<html>"}
        for attempt in self.attempts:
            s, time = attempt.student, attempt.time
            who = f"{s.login} {s.name}" if self.logins else s.name
            who = f"{700 + int(s.group[-1])}-55 - {s.group} - {s.name}" if s.group else f"{s.number}-55 - {who}"
            when = f"{time:%b} {time.day}, {time.year} {int(f'{time:%I}')}{time:%M %p}"
            files[f"{who} - {when}{self.joint}quiz.ipynb"] = attempt.content
        return files

    def worksheet(self):
        titles = [
            f"Quiz Points Grade <Numeric MaxPoints:{self.points:g} Weight:10>",
            "Quiz 2 Points Grade <Numeric MaxPoints:5>",
        ]
        rows = [["OrgDefinedId", "Username", "Last Name", "First Name", *titles, "End-of-Line Indicator"]]
        for s in self.students:
            rows.append(
                [
                    f"#{s.sis}",
                    f"#{s.login}",
                    s.last,
                    s.first,
                    self.shown(self.grades, s),
                    self.shown(self.other, s),
                    "#",
                ]
            )
        return table(rows).encode("utf-8-sig")

    def upload(self, content):
        header, *rows = parsed(content)
        books = {"quiz Points Grade": self.grades, "Quiz Points Grade": self.grades, "Quiz 2 Points Grade": self.other}
        assert header[-1] == "End-of-Line Indicator" and set(header[:-1]) <= {"OrgDefinedId", "Username", *books}
        for row in (dict(zip(header, row, strict=True)) for row in rows):
            assert row[header[-1]] == "#"
            ids = [
                (row[title][1:], key)
                for title, key in (("OrgDefinedId", "sis"), ("Username", "login"))
                if row.get(title)
            ]
            (student,) = (s for s in self.students if all(cell == getattr(s, key) for cell, key in ids))
            for title in books.keys() & row.keys():
                self.post(books[title], student, row[title] and min(float(row[title]), self.points) or row[title])


def saved(course, name, content):
    path = course.root.parent / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def enrol(course, content):
    return fishkit(course, "roster", saved(course, "class.csv", content)).output


def collect(course, files, *options, **how):
    return fishkit(course, "collect", "quiz", saved(course, "download.zip", zipped(files)), *options, **how).output


def upload(course, site, *options):
    """Export with the site's worksheet, and import that there. Returns what the instructor was told."""
    sheet, output = saved(course, "sheet.csv", site.worksheet()), course.root.parent / "upload.csv"
    form = type(site).__name__.lower()
    said = fishkit(course, "export", "--format", form, "--worksheet", sheet, "-o", output, *options).output
    site.upload(output.read_bytes())
    return said


def hand_back(course, site):
    said = fishkit(course, "export", "quiz", "--format", "feedback").output
    site.take_feedback(zipfile.ZipFile(course.root / "exports" / "quiz-feedback.zip"))
    return said


def grade_by_label(course, name="quiz"):
    """Far quicker than running notebooks: each file starts with the points that it is to get."""
    from fishkit.gradebook.automatic import save_scores

    work = Coursework.load(assignment := course.assignment(name))
    for who in assignment.students():
        points = float((assignment.submitted(who) / assignment.notebook).read_bytes().split()[0])
        marks = {task.name: Mark(points * (task.name == "shares"), "wrong") for task in work.master.tasks}
        result = Result(files_stamp(assignment, who), work.scheme_stamp, marks)
        save_scores(assignment, work.people.get(who, Person(who)), None, result.points, [])
        save_result(assignment, who, result)
