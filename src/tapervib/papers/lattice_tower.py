"""The 95.5 m lattice tower of Jaworski and Zadrożny (2008)."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from ..arrays import Array
from ..methods import equivalent
from ..model import STEEL, Column, PointMass, Properties, Segment
from . import tables

__all__ = [
    "HEIGHT",
    "ROBOT_PERIOD",
    "ROBOT_TOP_DEFLECTION",
    "TOP_DEFLECTION",
    "fitted_sections",
    "reconstruction",
    "table",
    "tower",
]

#: Height of the tower, m.
HEIGHT = 95.5
#: The printed deflection of the top under 1 kN, in m per N.
TOP_DEFLECTION = 0.16561e-5
#: The same for the paper's frame model.
ROBOT_TOP_DEFLECTION = 0.18655e-5
#: The frame model's printed period, s.
ROBOT_PERIOD = 0.72

# The paper's Fig. 5, with the geometry, is missing from our copy. Table 1 fixes the upper break but not
# the lower one, so this height is a choice: others fit as well, and change the period by under 0.1 %.
_LOWER_BREAK = 41.35


def table() -> dict[str, Array]:
    """Table 1 in SI units: "mass" (kg), "height" (m), "deflection" and "robot" (m/N), "is_platform"."""
    printed = tables.read("lattice-tower-table1")
    return {
        "mass": printed["mass_kg"],
        "height": printed["height_m"],
        "deflection": printed["deflection_cm"] * 1e-5,
        "robot": printed["deflection_robot_cm"] * 1e-5,
        "is_platform": printed["kind"] == "platform",
    }


def equivalent_inertia() -> float:
    """Jₑ from the printed top deflection. The paper does not state E; 205 GPa reproduces its Jₑ."""
    return HEIGHT**3 / (3 * STEEL.youngs_modulus * TOP_DEFLECTION)


def equivalent_mass(platforms: bool = True) -> float:
    rows = table()
    counted = platforms | ~rows["is_platform"]
    return equivalent.lumped_mass(rows["mass"][counted], rows["deflection"][counted], TOP_DEFLECTION)


def period() -> float:
    return equivalent.period(HEIGHT, STEEL.youngs_modulus * equivalent_inertia(), equivalent_mass())


def tower(sections: Sequence[tuple[float, float, float]]) -> Column:
    """Table 1's 19 masses on a weightless shaft of (length, J at the bottom, J at the top) sections."""
    rows, modulus = table(), STEEL.youngs_modulus
    segments = [
        Segment(length, Properties(modulus * bottom, 0.0), Properties(modulus * top, 0.0), "quadratic")
        for length, bottom, top in sections
    ]
    return Column(segments, point_masses=[PointMass(*point) for point in zip(rows["height"], rows["mass"])])


@cache
def fitted_sections(lower_break: float = _LOWER_BREAK) -> tuple[tuple[float, float, float], ...]:
    """Two sections with √J linear and a prismatic one, fitted to Table 1's deflections alone."""
    from scipy.optimize import least_squares  # slow to import

    rows = table()
    heights, printed = np.append(rows["height"], HEIGHT), np.append(rows["deflection"], TOP_DEFLECTION)

    def sections(unknowns: Array) -> list[tuple[float, float, float]]:
        upper_break, *inertias = np.exp(unknowns).tolist()
        return [
            (lower_break, inertias[0], inertias[1]),
            (upper_break - lower_break, inertias[2], inertias[3]),
            (HEIGHT - upper_break, inertias[4], inertias[4]),
        ]

    def misfit(unknowns: Array) -> Array:
        return (equivalent.deflection(tower(sections(unknowns)), heights) - printed) / TOP_DEFLECTION

    start = np.log([70, 6, 0.8, 0.8, 0.1, 0.05])
    return tuple(sections(least_squares(misfit, start, method="lm", x_scale=1.0, ftol=1e-12).x))


def reconstruction() -> Column:
    """A tower that has Table 1's masses and deflections. Its geometry is our fit, not the paper's."""
    return tower(fitted_sections())
