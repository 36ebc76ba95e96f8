"""Marks for stock `nbgrader autograde`, which runs the checks inside the student's kernel and trusts it."""

import functools
import sys
from pathlib import Path

from .course import Course
from .identity import Identities
from .judge.answer_key import AnswerKey
from .judge.marker import Marker, Scheme
from .selfcheck.display import Notice
from .selfcheck.namespace import Namespace, quietly


class Marks:
    """nbgrader reads points from the `repr`, and gives full marks for any that is not a plain number."""

    def __init__(self, points: float, notice: Notice) -> None:
        self.points, self.notice = points, notice

    def __repr__(self) -> str:
        return repr(float(self.points))

    def _repr_html_(self) -> str:
        return self.notice._repr_html_()


_FOLDER = (
    Path(getattr(sys.modules.get("selfcheck"), "__file__", "selfcheck/__init__.py")).resolve().parents[1]
)


@functools.cache
def _marker() -> tuple[Marker, Namespace]:
    assignment = Course.find(_FOLDER).assignment(_FOLDER.name)  # autograded/STUDENT/NAME, or source/NAME
    scheme = Scheme(AnswerKey(assignment.key), assignment.course.secret, assignment.pool)
    namespace = Namespace(sys.modules["selfcheck"].session.namespace.variables)
    return Marker(
        scheme, namespace, lambda entered: Identities.of(assignment).data_id(_FOLDER.parent.name, entered)
    ), namespace


def marks(name: str) -> Marks:
    with quietly():  # anything on stderr would earn 0
        marker, namespace = _marker()
        namespace.fresh = sys.modules["selfcheck"].session.take_figures(name)
        verdict = marker.mark(name)
    heading = (
        "Right"
        if verdict.share == 1
        else "Not attempted"
        if verdict.kind == "unattempted"
        else "Not right yet"
    )
    return Marks(
        verdict.points(marker.world.questions[name].points), Notice(heading, verdict.message, verdict.hint)
    )
