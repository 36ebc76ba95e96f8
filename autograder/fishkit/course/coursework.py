"""A released assignment with the course's settings and people, read once for a whole command."""

from dataclasses import dataclass
from functools import cache, cached_property
from importlib.util import find_spec
from pathlib import Path

from fishkit.course.files import digest
from fishkit.course.folder import Assignment
from fishkit.course.groups import Credit
from fishkit.course.identity import Identities
from fishkit.course.master import Master, is_guidance, key_stamp
from fishkit.course.roster import Person, read_roster
from fishkit.course.settings import Settings, read_settings
from fishkit.course.stock import PACKAGE


@dataclass(frozen=True)
class Coursework:
    assignment: Assignment
    master: Master
    settings: Settings
    people: dict[str, Person]

    @classmethod
    def load(cls, assignment: Assignment) -> "Coursework":
        course = assignment.course
        return cls(assignment, Master.load(assignment), read_settings(course), read_roster(course))

    @cached_property
    def credit(self) -> Credit:
        return Credit.of(self.assignment, self.settings, self.people)

    @cached_property
    def identities(self) -> Identities:
        return Identities.of(self.people.values(), self.credit.members)

    @cached_property
    def scheme_stamp(self) -> str:
        """The code is part of it, because an upgrade of the grader or the reference library may correct a result."""
        key, secret = key_stamp(self.assignment, self.master.data), self.assignment.course.secret
        return digest(key, repr([c for c in self.master.cells if not is_guidance(c)]), secret, _code_stamp())


@cache
def _code_stamp() -> str:
    library = find_spec("stockmodels")
    folders = [PACKAGE, *map(Path, library and library.submodule_search_locations or ())]
    return digest(*(path for folder in folders for path in sorted(folder.rglob("*.py"))))
