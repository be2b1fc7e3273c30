"""Chapter 2: Rayleigh's method with the static deflection."""

import math
from functools import cache

import numpy as np

from ...methods import converged, rayleigh, static_deflection
from ...methods.static_deflection.closed_forms import uniform_load_radicand
from ...model import STEEL, Column, Polygon, Segment
from ...papers import steel_column
from ..drawing import column_panel, percent, periods, value
from ..explorer import Choice, Slider, explorer, steps
from ..scene import Axis, Mark, Panel, Readout, Scene, area, dots, line

_H, _BASE = steel_column.HEIGHT, steel_column.BASE_DIAMETER
_TOP = Slider("top", "Top diameter", "cm", steps(0, 20, 0.5))
_LOAD = Choice("load", "Load", static_deflection.LOADS)
_DASHES = {"uniform": "dotted", "diameter": "dashed", "area": "dashdot"}


@cache
def _error_curves() -> list[Mark]:
    tops = (0, 0.1, 0.25, 0.5, 0.75, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20)
    columns = [steel_column.column(top / 100) for top in tops]
    true = np.array([converged.modes(column, 1).period[0] for column in columns])
    return [
        line(
            tops,
            100 * ([static_deflection.modes(c, load).period[0] for c in columns] / true - 1),
            "static",
            f"{load} load",
            dash,
        )
        for load, dash in _DASHES.items()
    ]


@explorer(
    "Three loads, three trial shapes",
    _TOP,
    _LOAD,
    presets={
        "The paper's example": {"top": 2.5, "load": "area"},
        "A cylinder": {"top": 20.0},
        "A sharp cone": {"top": 0.0, "load": "diameter"},
        "Where it breaks": {"top": 0.0, "load": "uniform"},
    },
)
def static_loads(top: float, load: str) -> Scene:
    """A steel cone with its first mode and a static deflection, and the error in the period against the
    top diameter for three loads. Every error is negative. The load proportional to the diameter stays
    within about one per cent; the uniform load fails for a sharp cone."""
    column = steel_column.column(top / 100)
    true, trial = converged.modes(column, 1), static_deflection.modes(column, load)
    left = column_panel(column, true, (trial, "static", f"{load} load"))
    left.marks[-1]["dash"] = _DASHES[load]
    error = 100 * (trial.period[0] / true.period[0] - 1)
    marks = [line([0, 20], 0, "converged"), *_error_curves(), dots(top, error, "static")]
    return Scene(
        [
            left,
            Panel(Axis("top diameter [cm]", -0.5, 20.5), Axis("error in the period [%]", -12.5, 1), marks),
        ],
        periods("Rayleigh", trial.period[0], true.period[0]),
    )


def _pyramid(sides: int, top: float) -> Column:
    return Column([Segment(_H, Polygon(sides, _BASE, STEEL), Polygon(sides, top / 100, STEEL))])


@explorer(
    "From the cone to any regular pyramid",
    Slider("top", "Side at the top", "cm", steps(0, 20, 1)),
    Slider("sides", "Number of sides", "", range(3, 9)),
    presets={
        "A square pyramid": {"top": 10.0, "sides": 4},
        "A hexagon": {"sides": 6},
        "An obelisk's point": {"top": 0.0},
    },
)
def static_pyramids(top: float, sides: int) -> Scene:
    """A regular pyramid with 20 cm sides at its base, and its two end sections seen from above. More
    sides make a wider section and a shorter period, while the mode and the method's error stay the same."""
    column = _pyramid(sides, top)
    true, trial = converged.modes(column, 1), static_deflection.modes(column)
    factor = static_deflection.pyramid_factor(sides)
    period = factor * static_deflection.diameter_load_period(_H, _BASE, top / 100)
    corner = np.exp(2j * math.pi * (np.arange(sides) + 0.5) / sides) / (2 * math.sin(math.pi / sides))
    plan = [
        area(size * corner.real, size * corner.imag, role, label)
        for size, role, label in ((20, "shaft", "base section"), (top, "static", "top section"))
    ]
    return Scene(
        [
            column_panel(column, true, (trial, "static", "diameter load"), widest=0.35),
            Panel(Axis("along the motion [cm]", -28, 28), Axis("across it [cm]", -28, 28), plan, equal=True),
        ],
        [
            value("Factor on the cone's period", factor, "", "recomputed"),
            *periods("closed form", period, true.period[0]),
        ],
    )


_NEAR_CYLINDER = steps(14, 19.9, 0.1)


def _rounded_period(top: float, digits: int) -> float | None:
    radicand = uniform_load_radicand(_BASE, top / 100, digits)
    scale = 4 / 3 * math.pi * _H**2 / _BASE * math.sqrt(STEEL.density / STEEL.youngs_modulus)
    return scale * math.sqrt(radicand) if radicand > 0 else None


@cache
def _rounded_curve(digits: int) -> list[Mark]:
    found = [_rounded_period(top, digits) for top in _NEAR_CYLINDER]
    real = [(top, min(period, 0.298)) for top, period in zip(_NEAR_CYLINDER, found) if period]
    lost = [top for top, period in zip(_NEAR_CYLINDER, found) if not period]
    true = [converged.modes(steel_column.column(top / 100), 1).period[0] for top in (14, 17, 20)]
    return [
        line([14, 17, 20], true, "converged"),
        dots(
            [top for top, _ in real],
            [max(period, 0.202) for _, period in real],
            "static",
            "closed form, kept within the frame",
        ),
        dots(lost, 0.202, "danger", "no real answer", "cross"),
    ]


@explorer(
    "A right formula on a calculator with too few digits",
    Slider("digits", "Digits carried", "", range(8, 31)),
    Slider("top", "Top diameter", "cm", (*steps(14, 19, 0.5), *steps(19.1, 19.9, 0.1))),
    presets={
        "A pocket calculator": {"digits": 10, "top": 17.5},
        "A computer": {"digits": 16, "top": 19.6},
        "Enough digits": {"digits": 30},
    },
)
def static_digits(digits: int, top: float) -> Scene:
    """The paper's closed form for a uniform load, worked with a chosen number of digits, as the cone
    approaches a cylinder. The points follow the true period and then scatter; more digits only delay that."""
    column = steel_column.column(top / 100)
    true, rounded = converged.modes(column, 1), _rounded_period(top, digits)
    label = f"Period with {digits} digits"
    marks = [*_rounded_curve(digits), line(top, [0.2, 0.3], "guide")]
    return Scene(
        [
            column_panel(column, true),
            Panel(Axis("top diameter [cm]", 14, 20), Axis("period [s]", 0.2, 0.3), marks),
        ],
        [
            value(label, rounded, "s", "recomputed")
            if rounded
            else Readout(label, "no real answer", "recomputed"),
            value(
                "Period with all digits",
                static_deflection.uniform_load_period(_H, _BASE, top / 100),
                "s",
                "recomputed",
            ),
            value("Period, true", true.period[0], "s", "converged"),
        ],
    )


@cache
def _iterates(top: float, load: str) -> list[float]:
    column = steel_column.column(top / 100)
    return [static_deflection.modes(column, load, iterations=n).omega[0] for n in range(5)]


@explorer(
    "Closing in from both sides",
    Slider("iterations", "Iterations", "", range(5)),
    Slider("top", "Top diameter", "cm", steps(0, 20, 1)),
    _LOAD,
    presets={
        "The worst start": {"iterations": 0, "top": 0.0, "load": "uniform"},
        "One step later": {"iterations": 1},
        "A cylinder": {"top": 20.0},
    },
)
def static_bracket(iterations: int, top: float, load: str) -> Scene:
    """The Rayleigh frequency after each iteration, above the true value, and Dunkerley's bound below it.
    One iteration removes nearly all of the upper bound's error."""
    column = steel_column.column(top / 100)
    true, lower = converged.modes(column, 1), rayleigh.dunkerley(column)
    upper = static_deflection.modes(column, load, iterations=iterations)
    ratios = np.array(_iterates(top, load)) / true.omega[0]
    floor = lower.omega[0] / true.omega[0]
    marks = [
        area([-0.2, 4.2, 4.2, -0.2], [floor, floor, *[ratios[iterations]] * 2], "shaft", "the bracket"),
        line([-0.2, 4.2], 1, "converged"),
        line([-0.2, 4.2], floor, "dunkerley", "Dunkerley"),
        line(range(5), ratios, "static"),
        dots(iterations, ratios[iterations], "static"),
    ]
    count = Axis("iterations", -0.2, 4.2, ticks=[(n, str(n)) for n in range(5)])
    return Scene(
        [
            column_panel(column, true, (upper, "static", "Rayleigh")),
            Panel(count, Axis("f / true f", 0.87, 1.15), marks),
        ],
        [
            value("Upper bound, Rayleigh", upper.frequency[0], "Hz", "recomputed", 5),
            value("Frequency, true", true.frequency[0], "Hz", "converged", 5),
            value("Lower bound, Dunkerley", lower.frequency[0], "Hz", "recomputed", 5),
            percent("Error of the upper bound", ratios[iterations] - 1),
        ],
    )
