"""From rows of cells to named columns of numbers in SI units."""

import math
import re
from dataclasses import dataclass
from itertools import chain, islice

from ..errors import InputError, quoted
from .numbers import NumberStyle, is_number
from .rows import MOST_ROWS, Cell, Reading, Row, readings, too_many_rows
from .units import QUANTITIES, factor, squeeze

_NAMES = {
    squeeze(alias): name for name, quantity in QUANTITIES.items() for alias in (name, *quantity.aliases)
}
_MAY_BE_BLANK = ("point_mass", "point_inertia", "base_spring")
_HEADER_WITHIN = 500  # rows
# A spreadsheet's error values and "#3" as a label are data, although they begin like a comment.
_COMMENT = re.compile(r"//|#(?!(N/A|[A-Z/0]+[!?]|\d+)$)")
_EXPECTED = "It needs `height`, and either `EI` and `mass`, or `diameter`."


@dataclass
class Table:
    """The stations in the order of the file. `rows` holds each one's row number, for messages."""

    rows: list[int]
    columns: dict[str, list[float]]
    notes: list[str]

    def error(self, station: int, name: str, problem: str) -> InputError:
        return InputError(f"Row {self.rows[station]}, column `{name}`: {problem}")


def read_table(content: str | bytes) -> Table:
    found: list[tuple[Reading, Row, list[Row]]] = []
    complaint = InputError(f"No header row was found. {_EXPECTED}")
    for reading in readings(content):
        try:
            top = list(islice(reading.rows, _HEADER_WITHIN))
        except InputError as error:  # perhaps only the wrong delimiter
            complaint = error
            continue
        headers = [i for i, (_, cells) in enumerate(top) if _is_header(cells)]
        if headers:
            plain = [i for i in headers if not _is_comment(top[i][1])]
            at = _last_before_numbers(top, plain or headers)
            found.append((reading, top[at], top[at + 1 :]))
            if not reading.sheet:
                break
    if not found:
        raise complaint
    reading, header, below = found[0]
    table = _parse(reading, header, below)
    if len(found) > 1:
        others = ", ".join(quoted(other.sheet) for other, _, _ in found[1:])
        table.notes.append(
            f"Sheet {quoted(reading.sheet)} was read. These also hold towers, and were not: {others}."
        )
    return table


def _last_before_numbers(top: list[Row], candidates: list[int]) -> int:
    """A title can read like a header. The true one is the last before the numbers start."""
    numbers = (i for i in range(candidates[0], len(top)) if sum(map(is_number, top[i][1])) > 1)
    start = next(numbers, len(top))
    return max((i for i in candidates if i < start), default=candidates[0])


def _split(cell: Cell) -> tuple[str | None, str]:
    """The quantity that a header cell names, and its unit."""
    text = " ".join(str(cell)[:200].lstrip("#/ ").split())
    if bracket := re.fullmatch(r"(.*?)[\[({](.*)[\])}]", text):
        return _NAMES.get(squeeze(bracket[1])), bracket[2].strip()
    for cut in re.finditer(r"$|[ _,/]+(?:in )?", text):
        name, unit = _NAMES.get(squeeze(text[: cut.start()])), text[cut.end() :]
        if name and (not unit or factor(name, unit)):
            return name, unit
    return None, ""


def _is_header(cells: list[Cell]) -> bool:
    names = {_split(cell)[0] for cell in cells[:200]} - {None}
    return len(names) > 1 or (names == {"height"} and 1 < len(cells) < 4 and not any(map(is_number, cells)))


def _is_comment(cells: list[Cell]) -> bool:
    first = next((cell for cell in cells if cell != ""), "")
    return isinstance(first, str) and bool(_COMMENT.match(first))


def _parse(reading: Reading, header: Row, below: list[Row]) -> Table:
    number, titles = header
    if reading.delimiter == " " and titles[0] == "#":
        titles = titles[1:]
    notes: list[str] = []
    places, units = _columns(number, titles, notes)
    rows = _stations(chain(below, reading.rows), titles, places, units, notes)
    style = NumberStyle((cells[place] for _, cells in rows for place in places.values()), reading.delimiter)
    table = Table([number for number, _ in rows], {}, notes)
    for name, place in places.items():
        unit_row, unit = units[name]
        scale = factor(name, unit) if unit else 1.0
        if scale is None:
            use = QUANTITIES[name].examples
            raise InputError(
                f"Row {unit_row}, column `{name}`: the unit {quoted(unit)} is unknown here. Use {use}."
            )
        values = table.columns[name] = []
        for station, (_, cells) in enumerate(rows):
            try:
                values.append(_value(name, cells[place], style) * scale)
            except InputError as error:
                raise table.error(station, name, str(error)) from None
    if style.assumed_thousands:
        notes.append(
            f"The mark in {quoted(style.assumed_thousands)} was read as separating thousands, as the "
            "other numbers imply."
        )
    return table


def _value(name: str, cell: Cell, style: NumberStyle) -> float:
    if cell in ("", "-", "\u2013", "\u2014"):
        if name in _MAY_BE_BLANK:
            return 0.0
        raise InputError("the cell is empty. Give a value at every station.")
    value = style.value(cell)
    if not math.isfinite(value) or (value and not 1e-20 < abs(value) < 1e25):
        raise InputError(f"{quoted(cell)} is out of all range. Check its exponent.")
    if value < 0 and name != "height":
        raise InputError(f"{quoted(cell)} is negative. Give a positive value.")
    return value


def _columns(
    number: int, titles: list[Cell], notes: list[str]
) -> tuple[dict[str, int], dict[str, tuple[int, str]]]:
    places: dict[str, int] = {}
    units = {}
    for place, title in enumerate(titles):
        name, unit = _split(title)
        if name in places:
            raise InputError(f"Row {number}: two columns give `{name}`. Remove or rename one.")
        if name:
            places[name], units[name] = place, (number, unit)
        elif title != "":
            notes.append(f"The column {quoted(title)} was ignored.{_suggestion(title)}")
    if "height" not in places or not ({"EI", "mass"} <= places.keys() or "diameter" in places):
        raise InputError(" ".join([f"Row {number}: the header is incomplete. {_EXPECTED}", *notes[:3]]))
    return places, units


def _suggestion(title: Cell) -> str:
    from difflib import get_close_matches

    close = get_close_matches(squeeze(re.split(r"[\[(]", str(title)[:60])[0]), _NAMES, 1, 0.75)
    return f" Did you mean `{_NAMES[close[0]]}`?" if close else ""


def _stations(
    source: "chain[Row]",
    titles: list[Cell],
    places: dict[str, int],
    units: dict[str, tuple[int, str]],
    notes: list[str],
) -> list[Row]:
    """The rows that hold stations, padded to the header's width. A row of units updates `units`."""
    rows: list[Row] = []
    width = max(place for place, title in enumerate(titles) if title != "") + 1
    unnamed = [place for place in range(width) if titles[place] == ""]
    for number, cells in source:
        if _is_comment(cells) or cells == titles:
            continue
        cells = _without_remark(cells, width)
        cells += [""] * (width - len(cells))
        filled = [cell for cell in cells if cell != ""]
        if not filled or all(isinstance(cell, str) and re.fullmatch(r"[-=:]{3,}", cell) for cell in filled):
            continue
        if not any(is_number(cells[place]) for place in places.values()):
            if (
                not rows
                and sum(cells[place] != "" for place in places.values())
                and _take_units(number, cells, places, units, len(filled))
            ):
                continue
            if len(filled) == 1 and re.match(r"[^\d]{3}", str(filled[0])):
                notes.append(f"Row {number} holds no station and was skipped: {quoted(filled[0])}.")
                continue
        for place in (*unnamed, *range(width, len(cells))):
            if cells[place] != "":
                if place >= width and is_number(cells[place]):
                    raise InputError(
                        f"Row {number}, column {place + 1}: {quoted(cells[place])} has no header. Name "
                        "the column; "
                        "or, if the file has decimal commas, separate its cells with semicolons."
                    )
                if (note := f"Column {place + 1} has no header and was ignored.") not in notes:
                    notes.append(note)
        rows.append((number, cells))
        if len(rows) > MOST_ROWS:
            raise too_many_rows()
    return rows


def _without_remark(cells: list[Cell], width: int) -> list[Cell]:
    """A row may end in "# a remark", after its last value."""
    for place in range(max(min(width, len(cells)) - 1, 0), len(cells)):
        cell = cells[place]
        if isinstance(cell, str) and "#" in cell and (remark := re.search(r"(^|\s)#(\s|$)|\s#", cell)):
            return [*cells[:place], cell[: remark.start()].strip()]
    return cells


def _take_units(
    number: int, cells: list[Cell], places: dict[str, int], units: dict[str, tuple[int, str]], filled: int
) -> bool:
    given = {name: str(cells[place]) for name, place in places.items() if squeeze(str(cells[place]))}
    if any(re.match(r"[-+.]?\d", unit) for unit in given.values()):
        return False
    if (
        filled == 1
        and not any(factor(name, unit) for name, unit in given.items())
        and len(str(*given.values())) > 12
    ):
        return False
    for name, unit in given.items():
        if units[name][1] and factor(name, units[name][1]) != factor(name, unit):
            raise InputError(
                f"Row {number}, column `{name}`: the unit {quoted(unit)} contradicts "
                f"{quoted(units[name][1])} above it. Keep one."
            )
        units[name] = number, unit
    return True
