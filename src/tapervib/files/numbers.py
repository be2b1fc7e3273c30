"""Numbers as people write them. The rest of the file settles a mark that could mean two things."""

import re
from collections.abc import Iterable

from ..errors import InputError, quoted
from .rows import Cell

_POINT = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.IGNORECASE | re.ASCII)
_COMMA = re.compile(r"[+-]?\d*,\d+(e[+-]?\d+)?", re.IGNORECASE | re.ASCII)
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([., '])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?", re.ASCII)
_PLAIN = str.maketrans("\u2212\u2013\u00a0\u202f\u2009’", "--   '", "\u200b")
_OTHER = {".": ",", ",": "."}


def _read(text: str) -> tuple[float, str] | None:
    """The value and the decimal mark that the text proves, if any."""
    if _POINT.fullmatch(text):
        return float(text), "." if "." in text else ""
    if _COMMA.fullmatch(text):
        return float(text.replace(",", ".")), ","
    if grouped := _GROUPED.fullmatch(text):
        value = float(text.replace(grouped[1], "").replace(",", "."))
        return value, grouped[2] or _OTHER.get(grouped[1], "")
    return None


def _clean(text: str) -> str:
    return (text if text.isascii() else text.translate(_PLAIN)).strip().removeprefix("'")


def is_number(cell: Cell) -> bool:
    return not isinstance(cell, str) or _read(_clean(cell)) is not None


def are_plain(cells: list[Cell]) -> bool:
    return all(not isinstance(cell, str) or _POINT.fullmatch(cell) for cell in cells)


class NumberStyle:
    def __init__(self, cells: Iterable[Cell], delimiter: str) -> None:
        self._cells, self._delimiter = cells, delimiter
        self._marks: set[str] | None = None
        #: A warning about the first mark that could have meant something else.
        self.assumption = ""

    def value(self, cell: Cell) -> float:
        if not isinstance(cell, str):
            return cell
        if len(cell) > 8 and _POINT.fullmatch(cell):  # too long to be in doubt
            return float(cell)
        text = _clean(cell)
        if either := _EITHER.fullmatch(text):
            return self._settle(text, either[1])
        if found := _read(text):
            return found[0]
        raise InputError(
            f"{quoted(cell)} is not a number. Write one like 12.5 or 2.1e11, with any unit in the header."
        )

    def _settle(self, text: str, mark: str) -> float:
        if self._marks is None:
            texts = (_clean(cell) for cell in self._cells if isinstance(cell, str))
            self._marks = {found[1] for t in texts if not _EITHER.fullmatch(t) and (found := _read(t))} - {""}
        decimal, whole = text.replace(",", "."), text.replace(mark, "")
        if self._marks == {mark} or (not self._marks and mark == "." and self._delimiter in (",", "")):
            return float(decimal)
        if not self._marks and mark == "." and self._delimiter != ";":
            self.assumption = self.assumption or f"The point in {quoted(text)} was read as a decimal point."
            return float(decimal)
        if self._marks == {_OTHER[mark]}:
            note = f"The mark in {quoted(text)} was read as separating thousands, as the other numbers imply."
            self.assumption = self.assumption or note
            return float(whole)
        raise InputError(
            f"{quoted(text)} could mean {whole} or {decimal}. Write {whole}, or {text}0 for the decimal."
        )


def option_value(name: str, text: str) -> float:
    """A number typed into a form's field. A whole number stays an int."""
    try:
        value = NumberStyle((), "").value(text)
    except InputError as error:
        raise InputError(
            f"{name.replace('_', ' ').capitalize()}: {error}".replace(", with any unit in the header", "")
        ) from None
    return int(value) if value.is_integer() else value
