"""One column of a header."""

from dataclasses import dataclass, field

from ..meaning import Meaning
from ..notes import excerpt


@dataclass(eq=False)
class Field:
    place: int
    title: str
    #: Where in the grid its title stands.
    cells: list[tuple[int, int]]
    meaning: Meaning | None = None
    #: A title in the row above, which may be shared with neighbours.
    upper: str = ""
    upper_cell: tuple[int, int] | None = None
    #: Whether that title made no sense with this one, as "Flange" over "Thickness".
    overlooked: bool = False
    #: What rows of units give, each with its row's number.
    units: list[tuple[int, str]] = field(default_factory=list)
    unit_cells: list[tuple[int, int]] = field(default_factory=list)
    #: 1 or 2 if it is one of the two quantities in each cell of its column.
    part: int = 0
    #: The key of --column that names it.
    asked: str = ""
    #: Why a column that has a meaning is not used, as a clause.
    why: str = ""
    #: Whether its unit comes from a sentence, such as "All dimensions in mm".
    stated: bool = False
    #: Whether leaving it out needs no warning of its own.
    harmless: bool = False

    @property
    def row_unit(self) -> str:
        """The unit that the last row of units gives it, if any."""
        return self.units[-1][1].strip("[]() ") if self.units else ""

    @property
    def label(self) -> str:
        return f"`{self.meaning.name}`" if self.meaning and self.meaning.fixed else excerpt(self.title, 40)
