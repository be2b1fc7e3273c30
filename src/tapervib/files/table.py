"""From rows of cells to named columns of numbers in SI units."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import chain, islice

from ..errors import InputError, quoted
from .header import EXPECTED, Header, find_header
from .numbers import NumberStyle, are_plain, is_number
from .rows import DATE, MOST_ROWS, UNSAVED_FORMULA, Cell, Reading, Row, is_comment, readings, too_many_rows
from .units import QUANTITIES, factor

_MAY_BE_BLANK = ("point_mass", "point_inertia", "base_spring")
_HEADER_WITHIN = 500  # rows
_TOTALS = re.compile(r"(sub|grand )?(totals?|sum|suma|summe|razem|average|mean)\b", re.IGNORECASE)
_UNUSABLE = {
    DATE: "the spreadsheet has turned this cell into a date. Format it as a number and type it again.",
    UNSAVED_FORMULA: "this formula has no saved value. Open the workbook in a spreadsheet and save it.",
}


@dataclass
class Table:
    """The stations in the order of the file. `rows` holds each one's row number, for messages."""

    rows: list[int]
    columns: dict[str, list[float]]
    notes: list[str]

    def error(self, station: int, name: str, problem: str) -> InputError:
        return InputError(f"Row {self.rows[station]}, column `{name}`: {problem}")


def read_table(content: str | bytes) -> Table:
    found: list[tuple[Reading, list[Row], int]] = []
    complaint = InputError(f"No header row was found. {EXPECTED}")
    for reading in readings(content):
        try:
            top = list(islice(reading.rows, _HEADER_WITHIN))
        except InputError as error:  # perhaps only the wrong delimiter
            complaint = error
            continue
        if (at := find_header(top)) is not None:
            found.append((reading, top, at))
            if not reading.sheet:
                break
    if not found:
        raise complaint
    table = _parse(*found[0])
    if len(found) > 1:
        first, *others = (quoted(reading.sheet) for reading, _, _ in found)
        table.notes.append(
            f"Sheet {first} was read. These also hold towers, and were not: {', '.join(others)}."
        )
    return table


def _parse(reading: Reading, top: list[Row], at: int) -> Table:
    notes: list[str] = []
    header = Header.read(top[at], notes)
    if at:
        header.take_units(top[at - 1], only_if_known=True)
    rows = _stations(chain(top[at + 1 :], reading.rows), header, reading.delimiter, notes)
    style = NumberStyle((cells[i] for _, cells in rows for i in header.places.values()), reading.delimiter)
    table = Table([number for number, _ in rows], {}, notes)
    for name, place in header.places.items():
        unit_row, unit = header.units[name]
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
    if style.assumption:
        notes.append(style.assumption)
    return table


def _value(name: str, cell: Cell, style: NumberStyle) -> float:
    if cell in ("", "-", "\u2013", "\u2014"):
        if name in _MAY_BE_BLANK:
            return 0.0
        raise InputError("the cell is empty. Give a value at every station.")
    if cell in _UNUSABLE:
        raise InputError(_UNUSABLE[str(cell)])
    value = style.value(cell)
    if not math.isfinite(value) or (value and not 1e-20 < abs(value) < 1e25):
        raise InputError(f"{quoted(cell)} is out of all range. Check its exponent.")
    if value < 0 and name != "height":
        raise InputError(f"{quoted(cell)} is negative. Give a positive value.")
    return value


def _stations(source: Iterable[Row], header: Header, delimiter: str, notes: list[str]) -> list[Row]:
    """The rows that hold stations, padded to the header's width."""
    rows: list[Row] = []
    width, places = len(header.titles), header.places.values()
    needed = [place for name, place in header.places.items() if name not in _MAY_BE_BLANK]
    for number, typed in source:
        if len(rows) > MOST_ROWS:
            raise too_many_rows()
        if len(typed) == len(places) == width and are_plain(typed):  # most rows of a long table
            rows.append((number, typed))
            continue
        typed = typed if is_comment(typed) else _without_remark(typed, width)
        cells = typed + [""] * (width - len(typed))
        if is_comment(cells):
            if not rows:
                header.take_units((number, cells), only_if_known=True)
            if all(is_number(cells[place]) for place in needed):
                notes.append(
                    f"Row {number} begins like a comment and was skipped, although it holds numbers."
                )
        elif any(is_number(cells[place]) for place in places) or any(
            re.match(r"\W?\d", str(cells[i])) for i in needed
        ):
            if delimiter == " " and len(typed) < width and sorted(needed) != list(range(len(typed))):
                raise InputError(
                    f"Row {number} has {len(typed)} of {width} cells. Between spaces, write 0 for an "
                    "empty one."
                )
            _check_other_cells(number, cells, header, delimiter, notes)
            rows.append((number, cells))
        elif words := [cell for cell in cells if str(cell).strip("-=: ")]:
            if (
                sum(cells[place] != "" for place in needed) == len(needed)
                and rows
                and cells[:width] != header.titles
            ):
                rows.append((number, cells))  # a full row of unreadable cells is refused by name, later
            elif rows or not header.take_units((number, cells), only_if_known=False):
                notes.append(f"Row {number} holds no station and was skipped: {quoted(words[0])}.")
    return rows


def _check_other_cells(
    number: int, cells: list[Cell], header: Header, delimiter: str, notes: list[str]
) -> None:
    for place, cell in enumerate(cells):
        if isinstance(cell, str) and cell[:1].isalpha() and _TOTALS.match(cell):
            raise InputError(
                f"Row {number}, column {place + 1}: {quoted(cell)} marks a row that is no station. "
                "Delete it, or begin it with #."
            )
        beyond = place >= len(header.titles)
        if cell == "" or not (beyond or header.titles[place] == ""):
            continue
        if beyond and delimiter in (",", " ") and is_number(cell):
            raise InputError(
                f"Row {number}, column {place + 1}: {quoted(cell)} has no header. Name the column; or, if "
                "numbers hold commas or spaces, separate the cells with semicolons."
            )
        if (note := f"Column {place + 1} has no header and was ignored.") not in notes:
            notes.append(note)


def _without_remark(cells: list[Cell], width: int) -> list[Cell]:
    """A row may end in "# a remark", after its last value."""
    for place in range(max(min(width, len(cells)) - 1, 0), len(cells)):
        cell = cells[place]
        if isinstance(cell, str) and "#" in cell and (remark := re.search(r"^#(\s|$)|\s#", cell)):
            return [*cells[:place], cell[: remark.start()].strip()]
    return cells
