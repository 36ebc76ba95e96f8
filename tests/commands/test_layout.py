"""What import-linter cannot hold of the layout."""

from collections import Counter

from fishkit.course import PACKAGE


def test_no_two_files_of_the_tool_share_a_name():
    names = Counter(path.name for path in PACKAGE.rglob("*.py"))
    assert [name for name, count in names.items() if count > 1] == ["__init__.py"]
