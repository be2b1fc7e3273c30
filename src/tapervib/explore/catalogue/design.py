"""Chapter 6: design checks on a wind turbine's tower."""

from functools import cache

import numpy as np

from ...methods import converged, equivalent
from ...papers import turbine
from ..drawing import column_panel, percent, value
from ..explorer import Choice, Slider, explorer, steps
from ..scene import Axis, Mark, Panel, Readout, Scene, area, dots, line

_FOUNDATIONS = {"rigid": None, "100 GN m/rad": 1e11, "30 GN m/rad": 3e10}
_METHOD = "equivalent", "equivalent model, no gravity"


@explorer(
    "Keeping clear of the rotor",
    Slider("diameter", "Base diameter", "m", steps(4, 8, 0.2)),
    Slider("height", "Height", "m", (70.0, 75.0, 80.0, 85.0, 87.6, *steps(90, 120, 5))),
    Choice("foundation", "Foundation", tuple(_FOUNDATIONS)),
    presets={
        "The reference tower": {"diameter": 6.0, "height": 87.6, "foundation": "rigid"},
        "A design that passes": {"height": 100.0},
        "Where it breaks": {"diameter": 5.0, "height": 120.0, "foundation": "30 GN m/rad"},
    },
)
def rotor_bands(diameter: float, height: float, foundation: str) -> Scene:
    """A turbine tower with its first mode, and a Campbell diagram. Two sloping lines give the frequency of
    the rotor and of its three blades, and two shaded bands the frequencies to avoid. The tower's own
    frequency is a level line, which should pass between the bands."""
    column = (
        turbine.tower(height, diameter)
        .with_top_mass(turbine.TOP_MASS)
        .replace(base_spring=_FOUNDATIONS[foundation])
    )
    true, estimate = converged.modes(column.replace(gravity=True), 1), equivalent.modes(column)
    f, (low, high) = true.frequency[0], turbine.window()
    slow, fast = turbine.ROTOR_RPM
    bands = (0.9 * slow / 60, low), (high, 1.1 * 3 * fast / 60)
    marks = [
        area([slow, fast, fast, slow], np.repeat(band, 2), "danger", "1P and 3P, with 10 % margin")
        for band in bands
    ]
    marks += [line([0, 14], [0, blades * 14 / 60], "guide", "rotor and blade passing") for blades in (1, 3)]
    marks += [line([0, 14], f, "converged"), line([0, 14], estimate.frequency[0], *_METHOD)]
    verdict = "too close to 1P" if f < low else "too close to 3P" if f > high else "clear of both"
    return Scene(
        [
            column_panel(column, true, (estimate, *_METHOD), widest=8, tallest=120),
            Panel(Axis("rotor speed [rpm]", 0, 14), Axis("frequency [Hz]", 0, 0.7), marks),
        ],
        [
            value("Frequency, with gravity", f, "Hz", "converged"),
            value("Equivalent model", estimate.frequency[0], "Hz", "recomputed"),
            Readout("Window", f"{low:.3f} to {high:.3f} Hz"),
            Readout("Verdict", verdict),
        ],
    )


_EXPONENTS = steps(9.5, 13, 0.1)


@cache
def _spring_curve(mass: float) -> list[float]:
    column = turbine.tower().with_top_mass(1e3 * mass)
    return [converged.modes(column.replace(base_spring=10**e), 1).frequency[0] for e in _EXPONENTS[::2]]


@explorer(
    "How stiff is a rigid foundation?",
    Slider("exponent", "Base spring, log₁₀ of N m/rad", "", _EXPONENTS),
    Slider("mass", "Top mass", "t", steps(0, 500, 50)),
    presets={
        "A good foundation": {"exponent": 11.0, "mass": 350.0},
        "Rock": {"exponent": 13.0},
        "Soft ground": {"exponent": 9.5},
    },
)
def foundation(exponent: float, mass: float) -> Scene:
    """The turbine tower rocking on a base spring, and its frequency against the spring's stiffness. The
    curve climbs and then levels off at the frequency of the clamped tower."""
    clamped = turbine.tower().with_top_mass(1e3 * mass)
    column = clamped.replace(base_spring=10**exponent)
    true, estimate, rigid = (
        converged.modes(column, 1),
        equivalent.modes(column),
        converged.modes(clamped, 1).frequency[0],
    )
    marks = [
        line([3e9, 1e13], rigid, "guide", "rigid clamp"),
        line(10 ** np.array(_EXPONENTS[::2]), _spring_curve(mass), "converged"),
        dots(10**exponent, true.frequency, "converged"),
    ]
    return Scene(
        [
            column_panel(column, true, (estimate, "equivalent", "top-force shape")),
            Panel(Axis("base spring [N m/rad]", 3e9, 1.1e13, log=True), Axis("frequency [Hz]", 0, 1), marks),
        ],
        [
            value("Frequency, true", true.frequency[0], "Hz", "converged"),
            value("Equivalent model", estimate.frequency[0], "Hz", "recomputed"),
            percent("Change from a rigid clamp", true.frequency[0] / rigid - 1),
        ],
    )


@cache
def _changes(height: float, mode: int) -> tuple[float, float]:
    """What gravity, and what shear with rotary inertia, each do to a frequency."""
    column = turbine.tower(height).with_top_mass(turbine.TOP_MASS)
    plain, heavy, stocky = (
        converged.modes(variant, mode).omega[-1]
        for variant in (column, column.replace(gravity=True), column.replace(shear=True, rotary_inertia=True))
    )
    return heavy / plain - 1, stocky / plain - 1


@explorer(
    "Which refinement matters?",
    Slider("height", "Height", "m", sorted({*steps(20, 200, 5), 87.6})),
    Slider("mode", "Mode", "", range(1, 4)),
    presets={
        "The reference tower": {"height": 87.6, "mode": 1},
        "A stump": {"height": 20.0},
        "A needle": {"height": 200.0},
        "Mode 3": {"mode": 3},
    },
)
def tower_effects(height: float, mode: int) -> Scene:
    """The fall in a turbine tower's frequency due to gravity and due to shear, against its height. Shear
    matters for short towers and high modes; gravity matters for tall towers and the first mode."""
    column = turbine.tower(height).with_top_mass(turbine.TOP_MASS)
    true, heights = (
        converged.modes(column, mode),
        (20.0, 30.0, 40.0, 55.0, 70.0, 90.0, 115.0, 140.0, 170.0, 200.0),
    )
    heavy, stocky = -100 * np.array([_changes(h, mode) for h in heights]).T
    marks: list[Mark] = [
        line(heights, heavy, "guide", "gravity", "dashed"),
        line(heights, stocky, "guide", "shear and rotary inertia", "solid"),
        dots(height, -100 * np.array(_changes(height, mode)), "converged"),
    ]
    return Scene(
        [
            column_panel(column, true, mode=mode - 1, tallest=200),
            Panel(Axis("height [m]", 15, 205), Axis("fall in frequency [%]", 0.001, 100, log=True), marks),
        ],
        [
            value("Frequency, bending alone", true.frequency[-1], "Hz", "converged"),
            percent("With gravity", _changes(height, mode)[0]),
            percent("With shear and rotary inertia", _changes(height, mode)[1]),
        ],
    )
