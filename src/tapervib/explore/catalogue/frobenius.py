"""Chapter 5: Frobenius series."""

import math
from functools import cache

import numpy as np

from ...arrays import Array
from ...errors import NotApplicableError
from ...methods import converged, frobenius
from ...methods.frobenius import kirchhoff
from ...methods.frobenius.truncated import sign_changes
from ...model import STEEL, Column, Rectangle, Segment, frustum
from ...papers import tapered_bar as bar
from ..drawing import column_panel, percent, value
from ..explorer import Choice, Slider, explorer, steps
from ..scene import Axis, Mark, Panel, Readout, Scene, dots, line

_ENDS = Choice("ends", "Base and top", ("clamped, clamped", "clamped, free", "pinned, pinned"))
_SERIES = "frobenius", "series"


def _supported(ends: str, segment: Segment | None = None) -> Column:
    base, top = ends.split(", ")
    return Column([segment], base=base, top=top) if segment else bar.column(base, top)


def _squashed(values: Array, scale: Array) -> Array:
    """Keeps a determinant's sign and zeros while it spans many powers of ten."""
    return np.round(np.arcsinh(values / scale), 2)


def _lowest_root(roots: Array, true: float, unit: str) -> list[Readout]:
    label = "Lowest root"
    found = (
        value(label, roots[0], unit, "recomputed", 6) if len(roots) else Readout(label, "none", "recomputed")
    )
    error = percent("Error", roots[0] / true - 1) if len(roots) else Readout("Error", "no root to compare")
    return [found, value("True value", true, unit, "converged", 6), error]


@explorer(
    "The frequency determinant as terms are added",
    Slider("terms", "Terms in each series", "", range(2, 23)),
    _ENDS,
    presets={
        "False roots": {"terms": 5, "ends": "clamped, clamped"},
        "The paper's two terms": {"terms": 2},
        "No root at all": {"terms": 7},
        "Enough for one mode": {"terms": 10},
    },
)
def series_terms(terms: int, ends: str) -> Scene:
    """The bar, and its frequency determinant against ω with the series cut short. With few terms the
    curve has no zero, or zeros in the wrong place. From eight terms the first zero settles on
    the true one."""
    column = _supported(ends)
    series, true = frobenius.TruncatedSeries(column, terms), converged.modes(column, 3)
    omega = np.linspace(20, 6000, 150)
    B = series.parameter(1.0) * omega**2
    whole = frobenius.TruncatedSeries(column, 30).determinant(B)
    scale = np.hypot(whole, np.gradient(whole, B**0.25) * math.sqrt(2)) / 10  # its local amplitude
    try:
        found = series.modes(B[-1])
        roots, others = found.omega, [(found, *_SERIES)]
    except NotApplicableError:  # no root
        roots, others = np.empty(0), []
    marks = [
        line([0, 6000], 0, "guide"),
        line(omega, _squashed(whole, scale), "converged"),
        line(omega, _squashed(series.determinant(B), scale), *_SERIES),
        dots(roots, 0, "frobenius", "its roots"),
        dots(bar.PRINTED_OMEGA, 0, "printed", "printed: 209.44 rad/s"),
    ]
    return Scene(
        [
            column_panel(column, true, *others),
            Panel(Axis("ω [rad/s]", 0, 6000), Axis("scaled determinant", -8, 8), marks),
        ],
        _lowest_root(roots, true.omega[0], "rad/s"),
    )


@cache
def _taper_curves(ends: str, mode: int) -> list[Mark]:
    tops = (0.2, 0.4, 0.8, 1.2, 1.6, 2.0, 2.4)
    columns = [_supported(ends, bar.member(bar.LENGTH, bar.DEEP, top)) for top in tops]
    stocky = [column.replace(shear=True, rotary_inertia=True) for column in columns]
    return [
        line(tops, [converged.modes(column, mode).omega[-1] for column in columns], "converged"),
        line(
            tops,
            [converged.modes(column, mode).omega[-1] for column in stocky],
            "guide",
            "converged, with shear and rotary inertia",
        ),
    ]


@explorer(
    "The bar with any taper and any supports",
    Slider("top", "Size of the top end", "m", steps(0.2, 2.4, 0.1)),
    Slider("mode", "Mode", "", range(1, 4)),
    _ENDS,
    presets={
        "The paper's example": {"top": 1.2, "mode": 1, "ends": "clamped, clamped"},
        "A cantilever": {"ends": "clamped, free"},
        "No taper": {"top": 2.4},
    },
)
def bar_modes(top: float, mode: int, ends: str) -> Scene:
    """The concrete bar with one mode, and that mode's frequency against the size of the top end. Held at
    both ends, the frequency hardly depends on the taper. Shear and rotary inertia lower it a great deal."""
    column = _supported(ends, bar.member(bar.LENGTH, bar.DEEP, top))
    true, series = converged.modes(column, mode), frobenius.modes(column, mode)
    stocky = converged.modes(column.replace(shear=True, rotary_inertia=True), mode)
    marks = [*_taper_curves(ends, mode), dots(top, series.omega[-1], "frobenius")]
    return Scene(
        [
            column_panel(column, true, (series, *_SERIES), mode=mode - 1),
            Panel(Axis("size of the top end [m]", 0.1, 2.5), Axis("ω [rad/s]", 100, 10000, log=True), marks),
        ],
        [
            value("ω, series", series.omega[-1], "rad/s", "recomputed", 6),
            value("ω, true", true.omega[-1], "rad/s", "converged", 6),
            value("With shear and rotary inertia", stocky.omega[-1], "rad/s", "converged", 6),
        ],
    )


def two_spans(prop: float, haunch: float) -> Column:
    """A 12 m pinned beam of two tapered members that meet at a prop, where their size is `haunch`."""
    members = [bar.member(prop, bar.SHALLOW, haunch), bar.member(12 - prop, haunch, bar.SHALLOW)]
    return Column(members, base="pinned", top="pinned", props=[prop])


@cache
def _prop_curves(haunch: float) -> list[Mark]:
    props = steps(2, 10, 0.5)
    first, second = np.array([converged.modes(two_spans(prop, haunch), 2).frequency for prop in props]).T
    return [line(props, first, "converged"), line(props, second, "converged")]


@explorer(
    "Two members joined into a continuous beam",
    Slider("prop", "Position of the prop", "m", steps(2, 10, 0.25)),
    Slider("haunch", "Size at the prop", "m", steps(1.2, 3.6, 0.6)),
    Slider("mode", "Mode", "", range(1, 3)),
    presets={
        "Unequal spans": {"prop": 4.0, "haunch": 2.4, "mode": 1},
        "Equal spans": {"prop": 6.0},
        "No taper": {"prop": 6.0, "haunch": 1.2},
    },
)
def continuous_beam(prop: float, haunch: float, mode: int) -> Scene:
    """A beam on three supports with one mode, and its two lowest frequencies against the position of the
    middle support. The first is highest, and closest to the second, when the spans are equal."""
    column = two_spans(prop, haunch)
    true, series = converged.modes(column, mode), frobenius.modes(column, mode)
    marks = [*_prop_curves(haunch), dots(prop, series.frequency[-1], "frobenius")]
    return Scene(
        [
            column_panel(column, true, (series, *_SERIES), mode=mode - 1, widest=3.6),
            Panel(
                Axis("position of the prop [m]", 1.8, 10.2),
                Axis("modes 1 and 2 [Hz]", 0, 140),
                marks,
            ),
        ],
        [
            value("Frequency, series", series.frequency[-1], "Hz", "recomputed", 6),
            value("Frequency, true", true.frequency[-1], "Hz", "converged", 6),
        ],
    )


@explorer(
    "The series beside Bessel functions",
    Slider("terms", "Terms in each series", "", range(1, 17)),
    Choice("shape", "Shape", ("wedge", "cone")),
    presets={
        "A wedge, few terms": {"terms": 3, "shape": "wedge"},
        "Three modes": {"terms": 10},
        "A cone": {"shape": "cone"},
    },
)
def series_bessel(terms: int, shape: str) -> Scene:
    """A sharp wedge or cone, and its frequency determinant from Bessel functions and from a series cut
    short. The series follows the Bessel curve up to a point, which moves right as terms are added."""
    k = 1 if shape == "wedge" else 2
    wedge = Column([Segment(6.0, Rectangle(0.2, 0.2, STEEL), Rectangle(0.0, 0.2, STEEL))])
    column = wedge if k == 1 else frustum(6.0, 0.2, 0.0)
    true = converged.modes(column, 1)
    per_omega = column.height**2 * math.sqrt(column.mass_at(0) / column.stiffness_at(0))
    grid = np.linspace(0.25, 45, 180)
    scale = np.exp(2 * np.sqrt(grid)) / (1 + grid) ** (k + 1) / 40
    roots = sign_changes(lambda Omega: kirchhoff.series_determinant(Omega, k, terms), grid)
    marks = [
        line([0, 45], 0, "guide"),
        line(grid, _squashed(kirchhoff.bessel_determinant(grid, k), scale), "converged"),
        line(grid, _squashed(kirchhoff.series_determinant(grid, k, terms), scale), *_SERIES),
        dots(roots, 0, "frobenius", "its roots"),
    ]
    return Scene(
        [column_panel(column, true), Panel(Axis("Ω", 0, 45), Axis("scaled determinant", -8, 8), marks)],
        _lowest_root(roots, true.omega[0] * per_omega, ""),
    )
