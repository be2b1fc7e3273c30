"""Finding the header, and what its cells name."""

import re
from dataclasses import dataclass

from ..errors import InputError, quoted
from .numbers import is_number
from .rows import Cell, Row, is_comment
from .units import NAMES, factor, squeeze

EXPECTED = "It needs `height`, and either `EI` and `mass`, or `diameter`."


def find_header(rows: list[Row]) -> int | None:
    """A title or a comment can read like a header. The true one names most, and stands lowest."""
    best = None
    for i, (_, cells) in enumerate(rows):
        if best and sum(map(is_number, cells)) > 1 and not is_comment(cells):
            break
        names = {_split(cell)[0] for cell in cells[:200]} - {None}
        if len(names) > 1 or (names == {"height"} and 1 < len(cells) < 4 and not any(map(is_number, cells))):
            rank = len(names) > 1, not is_comment(cells), len(names), i
            best = max(best or rank, rank)
    return best[-1] if best else None


def _split(cell: Cell) -> tuple[str | None, str]:
    """The quantity that a header cell names, and its unit."""
    text = " ".join(str(cell)[:200].lstrip("#/ ").split())
    if bracket := re.fullmatch(r"(.*)[\[({]([^\[({]*)[\])}]", text):
        return NAMES.get(squeeze(bracket[1])), bracket[2].strip()
    for cut in re.finditer(r"$|[ _,/]+(?:in )?", text):
        name, unit = NAMES.get(squeeze(text[: cut.start()])), text[cut.end() :]
        if name and (not unit or factor(name, unit)):
            return name, unit
    return None, ""


@dataclass
class Header:
    """Where each quantity stands, and its unit together with the row that gave it."""

    titles: list[Cell]
    places: dict[str, int]
    units: dict[str, tuple[int, str]]

    @classmethod
    def read(cls, row: Row, notes: list[str]) -> "Header":
        number, titles = row
        header = cls(titles[: max(i for i, title in enumerate(titles) if title != "") + 1], {}, {})
        ignored = []
        for place, title in enumerate(titles):
            name, unit = _split(title)
            if name in header.places:
                raise InputError(f"Row {number}: two columns give `{name}`. Remove or rename one.")
            if name:
                header.places[name], header.units[name] = place, (number, unit)
            elif title != "":
                ignored.append(f"The column {quoted(title)} was ignored.{_suggestion(title)}")
        names = header.places.keys()
        if "height" not in names or not ({"EI", "mass"} <= names or "diameter" in names):
            raise InputError(" ".join([f"Row {number}: the header is incomplete. {EXPECTED}", *ignored[:3]]))
        notes += ignored
        if ignored and "wall" not in names and not {"EI", "mass"} <= names:
            notes.append("There is no column `wall`, so the sections were taken as solid.")
        return header

    def take_units(self, row: Row, *, only_if_known: bool) -> bool:
        """Use a row as a row of units, if it looks like one."""
        number, cells = row
        texts = {
            name: str(cells[place]).lstrip("#/ ") for name, place in self.places.items() if place < len(cells)
        }
        given = {name: text for name, text in texts.items() if text.strip("[]()-\u2013 ")}
        known = [name for name, unit in given.items() if factor(name, unit)]
        if any(re.match(r"[-+.]?\d", unit) for unit in given.values()):
            return False
        if not known and (only_if_known or len(given) < 2 or max(map(len, given.values())) > 12):
            return False
        for name, unit in given.items():
            before = self.units[name][1]
            if before and factor(name, before) != factor(name, unit):
                raise InputError(
                    f"Row {number}, column `{name}`: the unit {quoted(unit)} contradicts the header's "
                    f"{quoted(before)}. Keep one."
                )
            self.units[name] = number, unit
        return True


def _suggestion(title: Cell) -> str:
    from difflib import get_close_matches

    word = squeeze(re.split(r"[\[(]", str(title)[:60])[0])
    if "inner" in word or "bore" in word:
        return " Give the `wall` in place of a bore."
    close = get_close_matches(word, NAMES, 1, 0.75)
    return f" Did you mean `{NAMES[close[0]]}`?" if close else ""
