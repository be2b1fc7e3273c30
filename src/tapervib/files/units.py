"""The quantities of a tower file: their names in a header, and their units."""

import re
import unicodedata
from typing import NamedTuple

_LENGTHS = {"m": 1.0, "cm": 1e-2, "mm": 1e-3, "ft": 0.3048, "in": 0.0254}
_MASSES = {"kg": 1.0, "t": 1e3, "tonne": 1e3, "tonnes": 1e3, "lb": 0.45359237}
_FORCES = {"n": 1.0, "kn": 1e3, "mn": 1e6, "gn": 1e9, "lbf": 4.4482216152605, "kip": 4448.2216152605}


def _product(first: dict[str, float], pattern: str, power: int) -> dict[str, float]:
    return {pattern.format(a, b): x * y**power for a, x in first.items() for b, y in _LENGTHS.items()}


_LENGTH = _LENGTHS | {"metre": 1.0, "metres": 1.0, "meter": 1.0, "meters": 1.0}
_STRESS = {"pa": 1.0, "kpa": 1e3, "mpa": 1e6, "gpa": 1e9} | _product(_FORCES, "{}/{}2", -2)
_SPRING = _product(_FORCES, "{}{}/rad", 1) | _product(_FORCES, "{}{}", 1)


class Quantity(NamedTuple):
    aliases: tuple[str, ...]
    units: dict[str, float]
    examples: str


QUANTITIES = {
    "height": Quantity(
        ("z", "elevation", "height z", "height x", "height h"), _LENGTH, "m, cm, mm, ft or in"
    ),
    "EI": Quantity(
        ("bending stiffness", "flexural rigidity"), _product(_FORCES, "{}{}2", 2), "N m2, kN m2 or N mm2"
    ),
    "mass": Quantity(
        ("mass per length",), _product(_MASSES, "{}/{}", -1), "kg/m or t/m: a mass per length, not a weight"
    ),
    "diameter": Quantity(("outer diameter", "diameter d"), _LENGTH, "m, cm, mm, ft or in"),
    "wall": Quantity(("wall thickness", "thickness", "wall t"), _LENGTH, "m, cm, mm, ft or in"),
    "point_mass": Quantity((), _MASSES, "kg or t: a mass, not a weight"),
    "point_inertia": Quantity((), _product(_MASSES, "{}{}2", 2), "kg m2 or t m2"),
    "youngs_modulus": Quantity((), _STRESS, "Pa, MPa or GPa"),
    "density": Quantity((), _product(_MASSES, "{}/{}3", -3) | {"g/cm3": 1e3}, "kg/m3 or t/m3"),
    "shear_stiffness": Quantity((), _FORCES, "N, kN or MN"),
    "rotary_inertia": Quantity((), _product(_MASSES, "{}{}", 1), "kg m"),
    "base_spring": Quantity((), _SPRING, "N m/rad or MN m/rad"),
}


def squeeze(text: str) -> str:
    """Without case, spaces, brackets and multiplication signs, so that `kN·m²` and `KN M^2` agree."""
    plain = unicodedata.normalize("NFKC", text).lower()
    return re.sub(r"[\s\[\](){}_*^.·⋅×'’\"\u200b-]", "", plain)


NAMES = {squeeze(alias): name for name, quantity in QUANTITIES.items() for alias in (name, *quantity.aliases)}


def factor(name: str, unit: str) -> float | None:
    """What turns a quantity's `unit` into SI, or None if it has no such unit. "mN" is read as MN."""
    return QUANTITIES[name].units.get(squeeze(re.sub(r"(?i)[ _]per[ _]", "/", unit)))
