"""Chapter 3: the equivalent moment of inertia."""

import math
from functools import cache

import numpy as np

from ...methods import converged, equivalent
from ...model import STEEL, Column, Legs, Properties, Segment
from ...papers import lattice_tower
from ..drawing import column_panel, height_axis, periods, value
from ..explorer import Choice, Slider, explorer, steps
from ..scene import Axis, Mark, Panel, Scene, dots, line

_E = STEEL.youngs_modulus
_METHOD = "equivalent", "top-force shape"


@explorer(
    "One moment of inertia for a whole tower",
    Slider("top", "I at the top", "m⁴", (0.001, 0.002, 0.005, 0.01, *steps(0.02, 0.4, 0.02))),
    Choice("law", "Law for I", ("quadratic", "linear")),
    presets={
        "A typical mast": {"top": 0.04, "law": "quadratic"},
        "A prism": {"top": 0.4},
        "A needle": {"top": 0.001},
    },
)
def inertia_laws(top: float, law: str) -> Scene:
    """A 40 m tower whose moment of inertia falls from 0.4 m⁴ at the base, and the constant value that
    gives the same top deflection. That value lies well above the mean, because the base does most
    of the work."""
    column = Column([Segment(40.0, Properties(_E * 0.4, 400.0), Properties(_E * top, 400.0), law)])
    inertia = (equivalent.linear_inertia if law == "linear" else equivalent.quadratic_inertia)(0.4, top)
    true, estimate = converged.modes(column, 1), equivalent.modes(column)
    x = np.linspace(0, 40, 33)
    marks = [
        line(column.stiffness_at(x) / _E, x, "guide", "I of the tower", "solid"),
        line(inertia, [0, 40], "equivalent", "equivalent I", "dashed"),
    ]
    return Scene(
        [
            column_panel(column, true, (estimate, *_METHOD)),
            Panel(Axis("I [m⁴]", 0, 0.42), height_axis(40), marks),
        ],
        [
            value("Equivalent I", inertia, "m⁴", "recomputed"),
            *periods("equivalent", estimate.period[0], true.period[0]),
        ],
    )


def mast(slope: float, antenna: float) -> Column:
    """A 40 m four-legged mast, 1.5 m across at the top, whose legs lean by `slope` degrees."""
    base = 0.75 + 40 * math.tan(math.radians(slope))
    bottom, top = (
        Legs(0.016, offset, STEEL, own_inertia=5e-5, extra_mass=40 + 30 * offset) for offset in (base, 0.75)
    )
    return Column([Segment(40.0, bottom, top)]).with_top_mass(antenna)


@cache
def _slope_curves(antenna: float) -> list[Mark]:
    slopes = steps(0, 6, 0.4)
    masts = [mast(slope, antenna) for slope in slopes]
    return [
        line(slopes, [converged.modes(column, 1).frequency[0] for column in masts], "converged"),
        line(slopes, [equivalent.modes(column).frequency[0] for column in masts], "equivalent"),
    ]


@explorer(
    "Spreading the legs",
    Slider("slope", "Slope of the legs", "°", steps(0, 6, 0.2)),
    Slider("antenna", "Antenna mass", "kg", steps(0, 3000, 250)),
    presets={
        "A tapered mast": {"slope": 3.0, "antenna": 500.0},
        "Parallel legs": {"slope": 0.0},
        "Wide and bare": {"slope": 6.0, "antenna": 0.0},
    },
)
def leg_slope(slope: float, antenna: float) -> Scene:
    """A lattice mast and its frequency against the slope of its legs. The frequency rises steeply with
    the slope, and the equivalent model's overestimate grows with it unless the antenna is heavy."""
    column = mast(slope, antenna)
    true, estimate = converged.modes(column, 1), equivalent.modes(column)
    marks = [
        *_slope_curves(antenna),
        dots(slope, true.frequency, "converged"),
        dots(slope, estimate.frequency, "equivalent"),
    ]
    return Scene(
        [
            column_panel(column, true, (estimate, *_METHOD), widest=5),
            Panel(Axis("slope of the legs [°]", -0.1, 6.1), Axis("frequency [Hz]", 0, 6), marks),
        ],
        [
            value("Equivalent I", equivalent.stiffness(column) / _E, "m⁴", "recomputed"),
            value("Equivalent mass", equivalent.mass(column), "kg", "recomputed"),
            *periods("equivalent", estimate.period[0], true.period[0]),
        ],
    )


@explorer(
    "The 95.5 m tower, reconstructed",
    Slider("stiffening", "Top section's I, times", "", (*steps(0.2, 2, 0.1), *steps(2.25, 4, 0.25))),
    Slider("antenna", "Added top mass", "t", steps(0, 10, 1)),
    presets={
        "The paper's example": {"stiffening": 1.0, "antenna": 0.0},
        "A heavy antenna": {"antenna": 10.0},
        "A stiff top": {"stiffening": 4.0},
    },
)
def tower_gap(stiffening: float, antenna: float) -> Scene:
    """The reconstructed tower with its 19 masses, and each mass's share of the kinetic energy. The true
    mode moves the heavy middle of the tower more than the top-force shape does."""
    *lower, (length, inertia, _) = lattice_tower.fitted_sections()
    column = lattice_tower.tower([*lower, (length, stiffening * inertia, stiffening * inertia)])
    column = column.with_top_mass(1e3 * antenna)
    true, estimate = converged.modes(column, 1), equivalent.modes(column)
    heights, masses = np.array([(p.height, p.mass) for p in column.point_masses[:-1]]).T
    marks = [
        dots(masses * result.shapes(heights)[0] ** 2 / 1e3, heights, role, label)
        for result, role, label in (
            (true, "converged", "share in the true mode"),
            (estimate, "equivalent", "share in the top-force shape"),
        )
    ]
    shares = Axis("mass × (deflection / top)² [t]", -0.05, 2.5)
    return Scene(
        [column_panel(column, true, (estimate, *_METHOD)), Panel(shares, height_axis(column.height), marks)],
        [
            *periods("equivalent", estimate.period[0], true.period[0]),
            value("Frame model, no change", lattice_tower.ROBOT_PERIOD, "s", "printed", 2),
        ],
    )
