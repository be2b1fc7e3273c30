"""Meanings that a header cannot have by itself: the user's choices, and what its neighbours imply."""

import re
from collections.abc import Mapping
from dataclasses import replace

from ...errors import InputError, quoted
from ..meaning import Meaning, interpret, unit_in
from ..notes import listed
from ..quantities import AXES, QUANTITIES
from ..units import squeeze
from .field import Field

IGNORE = "ignore"
_NAME = re.compile(r"\s*(\w+?)(?:_(bottom|top|start|end))?\s*(?:[\[(](.*)[\])])?\s*")
_SUBSCRIPTED = re.compile(r"(.+?)[ _,.]*([btuodg])\.?")
#: The initials of bottom and top in English, German and Polish.
_INITIALS = ("bt", "uo", "dg")


def named(name: str) -> Meaning | None:
    """The meaning of the NAME in --column NAME=HEADER, which may carry a unit. None ignores the column."""
    if name.strip().lower() == IGNORE:
        return None
    found = _NAME.fullmatch(name)
    if found and found[1] in QUANTITIES:
        return Meaning(found[1], found[3] or "", found[2] or "", weighed=True)
    if meaning := interpret(name):
        return replace(meaning, fixed=False, weighed=True)
    known = listed([IGNORE, *QUANTITIES], 50)
    raise InputError(f"--column: {quoted(name)} is no quantity of a tower. Use one of {known}.")


def _find(fields: list[Field], header: str) -> Field | None:
    """A header is given by its text, with or without its unit, or by its column's number, as in 3 or #3."""
    forms = [(f, [f.title, squeeze(f.title), squeeze(unit_in(f.title)[0]), str(f.place + 1)]) for f in fields]
    wanted = header, squeeze(header), squeeze(header), header.removeprefix("#")
    return next((f for way, text in enumerate(wanted) for f, own in forms if text and own[way] == text), None)


def assigned(fields: list[Field], choices: Mapping[str, str]) -> None:
    for header, name in choices.items():
        column = _find(fields, header)
        if column is None:
            continue
        meaning = named(name)
        if meaning and meaning.unit:
            column.units = []
        elif meaning:
            own = (
                (column.meaning and column.meaning.unit)
                or unit_in(column.title)[1]
                or unit_in(column.upper)[1]
            )
            meaning = replace(meaning, unit=own)
        column.meaning, column.asked = meaning, header


def _by_initials(fields: list[Field]) -> None:
    """Two titles that differ only in a last letter, as z_b and z_t do, may be the two ends of a can."""
    marked: dict[tuple[str, str], Field] = {}
    for column in fields:
        found = _SUBSCRIPTED.fullmatch(unit_in(column.title)[0].strip().lower())
        if found and not column.asked and not (column.meaning and column.meaning.end):
            marked[found[1], found[2]] = column
    for stem in dict.fromkeys(stem for stem, _ in marked):
        for letters in _INITIALS:
            pair = [marked[stem, letter] for letter in letters if (stem, letter) in marked]
            for column, end in zip(pair, ("bottom", "top")) if len(pair) == 2 else ():
                unit = unit_in(column.title)[1] or column.row_unit
                column.meaning = interpret(f"{stem} {end}", unit) or column.meaning


def in_context(fields: list[Field]) -> None:
    """Settle the symbols and words that have two senses."""

    def called(*words: str) -> list[Field]:
        return [f for f in fields if f.meaning and not f.asked and set(f.meaning.words) & set(words)]

    def having(*names: str) -> list[Field]:
        return [f for f in fields if f.meaning and f.meaning.name in names]

    def rename(columns: list[Field], name: str, **changes: str) -> None:
        for column in columns:
            assert column.meaning
            column.meaning = replace(column.meaning, name=name, **changes)  # type: ignore[arg-type]

    _by_initials(fields)
    if having("diameter", "radius") and not having("wall", "inner_diameter", "inner_radius"):
        for column in [f for f in fields if not f.meaning and not f.asked]:
            words, unit = unit_in(column.title)
            if squeeze(words) in ("shell", "mantel", "płaszcz") and unit in ("mm", "cm", "in"):
                column.meaning = Meaning("wall", unit)
    alone = {f.meaning.words: f for f in called("od", "do") if f.meaning}
    if ("od",) in alone and ("do",) in alone:  # Polish for from and to
        rename([alone["od",]], "height", end="start")
        rename([alone["do",]], "height", end="end")
    if not having("diameter"):  # Polish for the outer diameter, and else a step in z
        rename(called("dz"), "diameter")
    if having("width") and not having("depth", "sides"):
        others = [f for f in having(*AXES) if f not in called("h")]
        rename(called("d") or (called("h") if others else []), "depth")
    if not having(*AXES) and not having("width"):
        rename(having("depth"), "distance_from_top")
    if called("out", "dout"):  # beside D_out, D_in is not in inches
        rename(
            [f for f in called("d") if f.meaning and f.meaning.unit == "in" and f.title.endswith("in")],
            "inner_diameter",
            unit="",
        )
    for letter, name in ("d", "diameter"), ("r", "radius"):  # the small letter is the inner one
        symbols = {f: unit_in(f.title)[0].split()[0] for f in called(letter) if f in having(name)}
        if set(symbols.values()) == {letter, letter.upper()}:
            rename([f for f, symbol in symbols.items() if symbol == letter], f"inner_{name}")
    if any(
        f.meaning and f.meaning.key == "diameter_bottom" and f.title.lower().startswith("du") for f in fields
    ):
        rename(called("do"), "diameter", end="top")  # German unten and oben
    if not having("across_flats", "across_corners", "side", "width"):
        for column in called("n"):
            column.meaning = None
