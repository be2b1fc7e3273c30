"""Chapter 0: the uniform cantilever."""

import math
from functools import cache

import numpy as np

from ...methods import converged, rayleigh
from ...methods.result import Modes
from ...model import Column, frustum
from ...papers import steel_column
from ..drawing import column_panel, heights_of, percent, periods, structure, upright, value
from ..explorer import Slider, explorer, steps
from ..scene import Axis, Panel, Readout, Scene, area, dots, line

ROD = steel_column.column(steel_column.BASE_DIAMETER)
_H, _EI, _M = ROD.height, float(ROD.stiffness_at(0)), float(ROD.mass_at(0))


@explorer(
    "A post with a mass on top, treated as a spring",
    Slider("mass", "Top mass", "kg", steps(100, 5000, 100)),
    Slider("height", "Height", "m", steps(3, 8, 0.5)),
    presets={
        "The worked example": {"mass": 1000.0, "height": 6.0},
        "A heavy mass": {"mass": 5000.0, "height": 4.0},
        "Where it breaks": {"mass": 100.0, "height": 8.0},
    },
)
def spring_and_mass(mass: float, height: float) -> Scene:
    """A steel post with a mass on top, and the motion of its top over one second. The spring model
    ignores the post's own mass, so it swings too fast, most of all when the top mass is light."""
    post = frustum(height, 0.2, 0.2).with_top_mass(mass)
    true = converged.modes(post, 1)
    spring = 2 * math.pi * math.sqrt(mass * height**3 / (3 * _EI))
    t = np.linspace(0, 1, 161)
    trace = [
        line(t, np.round(np.cos(true.omega[0] * t), 2), "converged", "converged"),
        line(t, np.round(np.cos(2 * math.pi * t / spring), 2), "equivalent", "mass on a weightless spring"),
    ]
    return Scene(
        [
            column_panel(post, true, tallest=8),
            Panel(Axis("time [s]", 0, 1), Axis("scaled top deflection", -1.1, 1.1), trace),
        ],
        [
            value("Stiffness 3EI/H³", 3e-3 * _EI / height**3, "kN/m", "recomputed"),
            *periods("spring", spring, true.period[0]),
        ],
    )


@cache
def _rod_modes() -> Modes:
    return converged.modes(ROD, 6)


def _eigenvalues() -> list[float]:
    return [float(root) for root in np.sqrt(_rod_modes().omega) * _H * (_M / _EI) ** 0.25]


@explorer(
    "Hunting for the natural frequencies",
    Slider(
        "trial",
        "Trial value of λ",
        "",
        sorted({*steps(0.5, 12, 0.1), *(round(r, 4) for r in _eigenvalues()[:4])}),
    ),
    presets={
        "Between two modes": {"trial": 3.5},
        **{f"Mode {n}": {"trial": round(root, 4)} for n, root in enumerate(_eigenvalues()[:4], 1)},
    },
)
def frequency_equation(trial: float) -> Scene:
    """A trial shape that fits the clamp and has no moment at the top, and the curve cos λ + 1/cosh λ.
    Where the curve crosses zero the shape needs no force at the top either, and is a mode."""
    nearest = int(np.argmin(abs(np.array(_eigenvalues()) - trial)))
    x = heights_of(ROD, 49)
    s = trial * x / _H
    ratio = (math.cosh(trial) + math.cos(trial)) / (math.sinh(trial) + math.sin(trial))
    shape = np.cosh(s) - np.cos(s) - ratio * (np.sinh(s) - np.sin(s))
    shown = line(np.round(shape / abs(shape).max(), 3), x, "frobenius", "trial shape")
    grid = np.linspace(0, 12, 121)
    miss = math.cos(trial) + 1 / math.cosh(trial)
    curve = [
        line([0, 12], 0, "guide"),
        line(grid, np.cos(grid) + 1 / np.cosh(grid), "converged"),
        dots(trial, miss, "frobenius", "trial value"),
    ]
    return Scene(
        [
            column_panel(ROD, _rod_modes(), mode=nearest, extra=[shown], count=49),
            Panel(Axis("λ", 0, 12), Axis("cos λ + 1/cosh λ", -1.2, 2.1), curve),
        ],
        [
            value(
                "Trial frequency", trial**2 * math.sqrt(_EI / _M) / _H**2 / (2 * math.pi), "Hz", "recomputed"
            ),
            value(f"Mode {nearest + 1}", _rod_modes().frequency[nearest], "Hz", "converged"),
            Readout("cos λ + 1/cosh λ", f"{round(miss, 3) + 0.0:.3f}".replace("-", "−"), "recomputed"),
        ],
    )


@explorer(
    "Two modes multiplied together",
    Slider("first", "First mode", "", range(1, 7)),
    Slider("second", "Second mode", "", range(1, 7)),
    presets={
        "Modes 1 and 2": {"first": 1, "second": 2},
        "A mode with itself": {"first": 2},
        "High modes": {"first": 5, "second": 6},
    },
)
def orthogonality(first: int, second: int) -> Scene:
    """Two modes of a uniform cantilever, and their product along the height. For different modes the
    positive and the negative areas of the product are equal."""
    x, fine = heights_of(ROD, 81), np.linspace(0, _H, 4001)
    one, two = _rod_modes().shapes(x)[[first - 1, second - 1]]
    mean = np.trapezoid(_rod_modes().shapes(fine)[[first - 1, second - 1]].prod(axis=0), fine) / _H
    shapes = [line(one, x, "converged", "first mode"), line(two, x, "converged", "second mode", "dashed")]
    left = upright([*structure(ROD, None, one, 81), *shapes], _H)
    product = [area([0, *one * two, 0], [0, *x, _H], "static", "their product"), line(0, [0, _H], "guide")]
    return Scene(
        [left, Panel(Axis("product of the two modes", -1.1, 1.1), left.y, product)],
        [
            value(f"Mode {first}", _rod_modes().frequency[first - 1], "Hz", "converged"),
            value(f"Mode {second}", _rod_modes().frequency[second - 1], "Hz", "converged"),
            Readout("Mean of the product", f"{round(mean, 4) + 0.0:.4f}", "converged"),
        ],
    )


_CUBICS = steps(-0.6, 0.3, 0.02)


def _cubic(column: Column, c: float) -> Modes:
    return rayleigh.modes(column, lambda x: 2 + 6 * c * x / _H)


@cache
def _quotients(ratio: float) -> tuple[Column, Modes, list[float]]:
    column = ROD.with_top_mass(ratio * _M * _H)
    true = converged.modes(column, 1)
    return column, true, [_cubic(column, c).omega[0] / true.omega[0] for c in _CUBICS]


@explorer(
    "Rayleigh's quotient for a family of shapes",
    Slider("cubic", "Coefficient c in ξ² + cξ³", "", _CUBICS),
    Slider("ratio", "Top mass over shaft mass", "", steps(0, 2, 0.2)),
    presets={
        "A parabola": {"cubic": 0.0, "ratio": 0.0},
        "The best cubic": {"cubic": -0.38},
        "Where it breaks": {"cubic": -0.6},
    },
)
def trial_shape(cubic: float, ratio: float) -> Scene:
    """A cubic trial shape over the true first mode, and its Rayleigh frequency against the cubic term.
    The curve has a flat minimum just above the true frequency and never goes below it."""
    column, true, curve = _quotients(ratio)
    trial = _cubic(column, cubic)
    marks = [
        line([-0.6, 0.3], 1, "converged"),
        line(_CUBICS, curve, "static"),
        dots(cubic, trial.omega[0] / true.omega[0], "static"),
    ]
    return Scene(
        [
            column_panel(column, true, (trial, "static", "trial shape and its quotient")),
            Panel(Axis("coefficient c", -0.6, 0.3), Axis("f / true f", 0.95, 1.5), marks),
        ],
        [
            value("Frequency, Rayleigh", trial.frequency[0], "Hz", "recomputed"),
            value("Frequency, true", true.frequency[0], "Hz", "converged"),
            percent("Error in the frequency", trial.omega[0] / true.omega[0] - 1),
        ],
    )
