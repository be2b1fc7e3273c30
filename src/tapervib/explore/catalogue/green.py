"""Chapter 4: Green's function and the Wrocław Spire."""

from functools import cache
from itertools import islice

import numpy as np

from ...errors import BucklingError
from ...methods import converged
from ...methods.green import IntegralEquation
from ...methods.result import Modes
from ...papers import spire
from ..drawing import column_panel, percent, periods, structure, upright, value
from ..explorer import Choice, Slider, explorer, steps
from ..scene import Axis, Mark, Panel, Readout, Scene, arrow, cells, dots, line

_KG = spire.KILOGRAM_FORCE
_SUMS = "green", "sums over the stations"


@explorer(
    "Green's function as a picture",
    Slider("span", "Position of the force, in half-spans", "", range(1, 21)),
    Slider(
        "clamp",
        "Clamp stiffness, times the paper's",
        "",
        (0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0),
    ),
    presets={
        "A force at mid-height": {"span": 6, "clamp": 1.0},
        "At the tip": {"span": 20},
        "A soft foundation": {"clamp": 0.01},
    },
)
def green_kernel(span: int, clamp: float) -> Scene:
    """The spire bent by one force, and a shaded table of the deflection at every height for a force at
    every height. The table is symmetric about its diagonal, and strongest at the tip. Above the force the
    spire stays straight."""
    column = spire.column().replace(base_spring=clamp * spire.CLAMP)
    equation, true = IntegralEquation(column, 2), converged.modes(column, 1)
    x, G = equation.heights, equation.influence
    edges = np.concatenate([[0], (x[1:] + x[:-1]) / 2, x[-1:]])
    bent = G[:, span] / G[-1, span]
    force = [
        line(bent, x, "green", "deflection under the force"),
        arrow((-0.8, x[span]), (-0.2, x[span]), "green"),
    ]
    shade = np.clip(np.log10(np.maximum(G, 1e-12) / 1e-7) / 5, 0, 1)
    table = [
        cells(edges, edges, shade, "green", "G: clear at 0.1 mm/kN, full at 10 m/kN"),
        line(x[span], [0, x[-1]], "ink", "the column for this force", "dotted"),
    ]
    return Scene(
        [
            column_panel(column, true, extra=force),
            Panel(
                Axis("force at s [m]", 0, x[-1]),
                Axis("deflection at x [m]", 0, x[-1]),
                table,
            ),
        ],
        [
            value("Height of the force", x[span], "m", ""),
            value("G(tip, s)", 1e6 * G[-1, span], "mm/kN", "recomputed"),
            value("G(s, tip)", 1e6 * G[span, -1], "mm/kN", "recomputed"),
            *periods("21 stations", equation.modes().period[0], true.period[0])[:2],
        ],
    )


_STARTS = {
    "the paper's": np.array(spire.VIBRATION_START, float),
    "a straight line": spire.equation().heights,
    "the tip alone": np.eye(11)[-1],
}


@explorer(
    "The iteration, step by step",
    Slider("step", "Step", "", range(1, 21)),
    Choice("start", "Starting shape", tuple(_STARTS)),
    presets={
        "The paper's first step": {"step": 1, "start": "the paper's"},
        "Settled": {"step": 12},
        "A poor start": {"start": "the tip alone"},
    },
)
def green_iteration(step: int, start: str) -> Scene:
    """The spire's shape before and after one step of the iteration, and the period after each step. From
    any start the period settles at 3.20 s, a little below the converged value."""
    equation, true = spire.equation(), converged.modes(spire.column(), 1)
    omegas, shapes = zip(*islice(equation.iterate(_STARTS[start]), 20))
    history = 2 * np.pi / np.array(omegas)
    before = (_STARTS[start] / _STARTS[start][-1], *shapes)[step - 1]
    drawn = [
        line(before, equation.heights, "guide", "before this step"),
        line(shapes[step - 1], equation.heights, "green", "after it"),
    ]
    marks = [
        line([0, 21], true.period[0], "converged"),
        line(range(1, 21), history, "green"),
        dots(step, history[step - 1], "green"),
    ]
    return Scene(
        [
            column_panel(spire.column(), true, extra=drawn),
            Panel(Axis("step", 0, 21), Axis("period [s]", 1, 4.5), marks),
        ],
        [
            value("Period at this step", history[step - 1], "s", "recomputed"),
            value("Where the iteration ends", equation.modes().period[0], "s", "recomputed"),
            value("Period, true", true.period[0], "s", "converged"),
        ],
    )


@cache
def _refined(law: str, parts: int) -> tuple[Modes, float]:
    column = spire.column(law)
    return IntegralEquation(column, parts).modes(), IntegralEquation(
        column.replace(gravity=True), parts
    ).buckling().load


@explorer(
    "What eleven stations cost",
    Slider("parts", "Parts per span", "", range(1, 13)),
    Choice("law", "Between stations", ("flexibility", "geometric", "linear")),
    presets={
        "The paper's stations": {"parts": 1, "law": "flexibility"},
        "Refined": {"parts": 8},
        "Another assumption": {"parts": 8, "law": "geometric"},
    },
)
def green_stations(parts: int, law: str) -> Scene:
    """The errors in the spire's period and buckling load against the number of stations. Both shrink as
    the square of the spacing. With the paper's eleven stations the buckling load is 15 % low."""
    column = spire.column(law)
    true, critical = converged.modes(column, 1), converged.buckling(column.replace(gravity=True)).load

    def errors(n: int) -> tuple[float, float]:
        result, load = _refined(law, n)
        return result.period[0] / true.period[0] - 1, load / critical - 1

    shown = np.array([1, 2, 3, 4, 6, 12])
    in_period, in_load = 100 * np.array([errors(int(n)) for n in shown]).T
    marks = [
        line([0, 125], 0, "converged"),
        line(10 * shown + 1, in_period, "green", "stations: mode and period"),
        line(10 * shown + 1, in_load, "green", "stations: buckling load", "dotted"),
        dots(10 * parts + 1, 100 * np.array(errors(parts)), "green"),
    ]
    result, load = _refined(law, parts)
    return Scene(
        [
            column_panel(column, true, (result, "green", "stations: mode and period")),
            Panel(Axis("stations", 0, 125), Axis("error [%]", -16, 9), marks),
        ],
        [
            *periods(f"{10 * parts + 1} stations", result.period[0], true.period[0]),
            value("Buckling load", load / _KG, "kG", "recomputed"),
            value("Buckling load, true", critical / _KG, "kG", "converged"),
            percent("Error in the load", errors(parts)[1]),
        ],
    )


def _loaded(load: float, weight: str) -> tuple[Modes | None, Modes | None]:
    """The converged and the eleven-station mode under `load` kG; None past buckling."""
    gravity = weight == "included"
    results: list[Modes | None] = []
    for solve in (
        lambda: converged.modes(spire.column().replace(gravity=gravity, top_load=load * _KG), 1),
        lambda: spire.equation(gravity, top_load=load * _KG).modes(),
    ):
        try:
            results.append(solve())
        except BucklingError:
            results.append(None)
    return results[0], results[1]


@cache
def _falling(weight: str) -> tuple[list[Mark], float, float]:
    gravity = weight == "included"
    limits = (
        converged.buckling(spire.column().replace(gravity=gravity)).load / _KG,
        spire.equation(gravity).buckling().load / _KG,
    )
    marks = []
    for which, (limit, style) in enumerate(zip(limits, (("converged", "converged"), _SUMS))):
        loads = limit * np.sin(np.linspace(0, np.pi / 2, 13))
        results = (_loaded(load, weight)[which] for load in loads[:-1])
        marks.append(line(loads, [*(result.frequency[0] for result in results if result), 0], *style))
    return marks, *limits


@explorer(
    "The frequency falls to zero at buckling",
    Slider("load", "Load on the tip", "kG", sorted({*steps(0, 250, 5), 188.0, 221.0})),
    Choice("weight", "Self-weight", ("included", "ignored")),
    presets={
        "Half the way": {"load": 110.0, "weight": "included"},
        "The paper's period": {"load": 0.0},
        "The paper's limit": {"load": 188.0},
        "Where it breaks": {"load": 230.0},
    },
)
def green_buckling(load: float, weight: str) -> Scene:
    """The spire's first frequency against a vertical load on its tip. It falls slowly, then plunges to
    zero at the buckling load, while the mode retreats into the slender top."""
    true, sums = _loaded(load, weight)
    curves, true_limit, paper_limit = _falling(weight)
    marks, readouts = [*curves, line(load, [0, 0.35], "guide")], []
    for result, role, label in (
        (sums, "green", "Frequency, 11 stations"),
        (true, "converged", "Frequency, true"),
    ):
        if result:
            marks.append(dots(load, result.frequency, role))
        text = f"{result.frequency[0]:.4f} Hz" if result else "buckled"
        readouts.append(Readout(label, text, "converged" if role == "converged" else "recomputed"))
    column = spire.column()
    left = (
        column_panel(column, true, *([(sums, *_SUMS)] if sums else []))
        if true
        else upright(structure(column), column.height)
    )
    return Scene(
        [left, Panel(Axis("load on the tip [kG]", 0, 255), Axis("frequency [Hz]", 0, 0.35), marks)],
        [
            *readouts,
            value("Buckling load, 11 stations", paper_limit, "kG", "recomputed"),
            value("Buckling load, true", true_limit, "kG", "converged"),
        ],
        "" if true else f"The load of {load:g} kG is past buckling, so the spire no longer stands straight.",
    )
