"""The released names, parameters and flags. Later ones may be added; none of these may go or move."""

import inspect

import pytest

from fishkit import in_kernel, key, selfcheck
from fishkit.cli import main

# A star marks a parameter that goes only by name, and a question mark one that may be left out.
FLAGS = {
    "demo": "folder",
    "init": "folder",
    "release": "names --course",
    "roster": "file --course",
    "collect": "name path --course",
    "grade": "name --force --jobs -j --course",
    "mark": "name --port --no-browser --course",
    "report": "name --course",
    "export": "names --format --output -o --worksheet --column --course",
    "new": "name --course",
    "verify": "names --course",
}
KEY = {
    "Choice": "name points correct reasons *extra_credit?",
    "Curve": "label x y",
    "Figure": "name points answer *extra_credit? *mistakes? *own_axes?",
    "Fit": "name points answer *extra_credit? *mistakes? *objective *own_objective *level? *signed? *score?",
    "Function": "name points answer *extra_credit? *mistakes? *shown *hidden *edges? *draws? *rtol? *atol?",
    "HLine": "label at",
    "Mistake": "answer hint",
    "OwnData": "name *points? *extra_credit? *draw *scales *size?",
    "Points": "label x y",
    "VLine": "label at",
    "Value": "name points answer *extra_credit? *mistakes? *also? *rtol? *atol?",
    "Values": "name points answer *extra_credit? *mistakes? *also? *rtol? *atol?",
    "Written": "name points rubric *extra_credit?",
    "read_data": "key_file name",
}
FORMATS = {"csv", "questions", "canvas", "moodle", "feedback", "solutions", "gradescope"}


def parameters(function):
    found = inspect.signature(function).parameters.values()
    return ["*" * (p.kind is p.KEYWORD_ONLY) + p.name + "?" * (p.default is not p.empty) for p in found]


@pytest.mark.parametrize("command", FLAGS)
def test_flags(command):
    released, params = FLAGS[command].split(), main.commands[command].params
    assert set(released) <= {flag for param in params for flag in param.opts}
    assert all(param.opts[0] in released for param in params if param.required)


def test_export_formats():
    (form,) = (param for param in main.commands["export"].params if "--format" in param.opts)
    assert set(form.type.choices) >= FORMATS


@pytest.mark.parametrize("name", KEY)
def test_the_words_of_keys(name):
    released, now = KEY[name].split(), parameters(getattr(key, name))
    assert [p for p in now if p in released] == released and name in key.__all__
    assert all(p.startswith("*") and p.endswith("?") for p in now if p not in released)


def test_what_stored_notebooks_call():
    assert [parameters(f) for f in (in_kernel.marks, selfcheck.check, selfcheck.my_data)] == [
        ["name"],
        ["name"],
        ["student_id"],
    ]
    assert key.Code("lambda B: 2 * B").compiled()(2) == 4
