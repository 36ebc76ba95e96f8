"""Each student's feedback page."""

from ..course import Assignment
from ..files import digest, write
from ..master import Master
from ..record.results import load_work
from ..record.standing import Standing


def refresh_feedback(assignment: Assignment, master: Master, rows: list[Standing]) -> None:
    """Write the pages whose marks or findings have changed. No notebook is run."""
    for row in rows:
        if row.result is None or not row.has_score:
            continue
        path = assignment.feedback(row.person.id)
        stamp = f"<!-- {digest(repr(row))} -->\n"
        if path.exists():
            with path.open("rb") as page:
                if page.readline() == stamp.encode():
                    continue
        write(path, stamp + _page(assignment, master, row))


def _page(assignment: Assignment, master: Master, row: Standing) -> str:
    from .render import render

    assert row.result
    work = load_work(assignment, row.person.id)
    tasks = [
        {
            "task": task,
            "finding": row.finding(task),
            "mark": row.mark(task),
            "comment": row.entry.comments.get(task.name, ""),
            "state": row.mark(task).state(task.points, row.finding(task).kind),
            **work.get(task.name, {"source": "", "printed": "", "pictures": []}),
        }
        for task in master.tasks
        if task.name in row.result.findings
    ]
    waiting = sum(shown["task"].points for shown in tasks if shown["state"] == "waiting")
    return render("feedback.html", master=master, row=row, result=row.result, tasks=tasks, waiting=waiting)
