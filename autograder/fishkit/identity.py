"""Whose id did a student enter? Platforms file work under ids that students never see."""

from dataclasses import dataclass

from .course import Assignment
from .roster import read_roster
from .selfcheck.own_data import normal_id


@dataclass(frozen=True)
class Identities:
    known: dict[str, set[str]]  # each student's ids, in normal form

    @classmethod
    def of(cls, assignment: Assignment) -> "Identities":
        known = {student: {normal_id(student)} for student in assignment.students()}
        for person in read_roster(assignment.course).values():
            known[person.id] = {normal_id(alias) for alias in person.aliases()}
        return cls(known)

    def owner(self, student: str, entered: str) -> str | None:
        """The student that the entered id belongs to, if we can tell."""
        owners = [who for who, ids in self.known.items() if normal_id(entered) in ids]
        return student if student in owners else owners[0] if owners else None

    def data_id(self, student: str, entered: str) -> str:
        """Work is judged on the data of the id entered, unless that id is a classmate's."""
        return entered if self.owner(student, entered) in (student, None) else student

    def concern(self, student: str, entered: str, everyone: dict[str, str]) -> str:
        """What the instructor should know, given the id that `everyone` entered; empty if all is well."""
        owner = self.owner(student, entered)
        if not entered or owner == student:
            return ""
        if owner is not None:
            return f"entered the id “{entered}”, which belongs to {owner}, so was judged on their own data instead"
        if others := [
            who
            for who, theirs in everyone.items()
            if who != student and normal_id(theirs) == normal_id(entered)
        ]:
            return f"entered the id “{entered}”, as did {', '.join(others)}; all were judged on its data, so check whose it is"
        return f"entered the id “{entered}”, which is not the one their work is filed under or in the roster; judged on its data"
