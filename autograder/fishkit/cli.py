import sys
from pathlib import Path


def main() -> None:
    sys.modules["rfc3987_syntax"] = None
    from .course import Course
    from .errors import UserError
    from .run.launcher import Launcher
    from .verify import Trial, problems

    course = Course.find(Path("."))
    with Launcher(course.root) as launcher:
        try:
            print("\n".join(problems(Trial.of(course.assignment(sys.argv[2]), launcher))) or "sound")
        except UserError as error:
            print(error)
