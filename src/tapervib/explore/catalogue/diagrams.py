"""The drawings that open the chapters: each structure, and its sign conventions."""

import numpy as np

from ...papers import lattice_tower, spire
from ..explorer import explorer
from ..scene import Mark, Scene, area, arrow, dots, line, shaft, text
from ..sketch import axes, block, dimension, ground, sheet, turn

_UP = np.linspace(0, 8, 25)
_WIDE, _TALL = (-4.2, 4.8), (-1.3, 10)


def _bent(role: str, size: float = 1.8) -> Mark:
    return line(size * (1 - np.cos(np.pi * _UP / 16)), _UP, role, dash="dashed")


@explorer("A cantilever, and the forces on a slice of it")
def cantilever_diagram() -> Scene:
    """First: an upright post of height H, clamped at the ground, with x upward and the deflection y to the
    right. Second: a slice of height dx with the moment M and shear force V on its faces and the
    load q on its side."""
    post = sheet(
        _WIDE,
        _TALL,
        ground(),
        block(0, 8, 0.25, 0.25),
        _bent("converged"),
        axes(2.4),
        dimension((-2, 0), (-2, 8), "H", (-0.5, 0)),
        text(2.1, 8, "y(x, t)", "start"),
        text(-0.5, 4, "EI, μ", "end"),
    )
    piece = sheet(
        _WIDE,
        _TALL,
        block(3, 5, 1.2, 1.2),
        dimension((2, 3), (2, 5), "dx", (0.6, 0)),
        arrow((-1, 5.4), (1, 5.4)),
        text(1.3, 5.6, "V + dV", "start"),
        arrow((1, 2.6), (-1, 2.6)),
        text(-1.3, 2.5, "V", "end"),
        turn((0, 5.6), 1.2, 150, 30),
        text(0, 7.4, "M + dM"),
        turn((0, 2.4), 1.2, 210, 330),
        text(0, 0.6, "M"),
        arrow((-3.2, 4), (-1.3, 4), "static"),
        text(-2.5, 4.6, "q dx", role="static"),
    )
    return Scene([post, piece])


@explorer("The hollow cone of 2013, and the two shapes that its method uses")
def cone_diagram() -> Scene:
    """First: a conical tube with outer diameters D₀ at the base and D₁ at the top, and bores d₀ and d₁.
    Second: a force P at the top gives the stiffness, while a cosine curve gives the motion of the mass."""
    walls = [area(side * np.array([1.0, 1.6, 0.8, 0.45]), [0, 0, 8, 8], "shaft") for side in (-1, 1)]
    tube = sheet(
        _WIDE,
        _TALL,
        ground(half=2.2),
        walls,
        dimension((-3, 0), (-3, 8), "H", (-0.5, 0)),
        axes(2.9),
        dimension((-0.8, 8.5), (0.8, 8.5), "D₁", (0, 0.6)),
        dimension((-1.6, -0.6), (1.6, -0.6), "D₀", (2.2, 0)),
        dimension((-0.97, 0.5), (0.97, 0.5), "d₀", (0, 0.6)),
        text(1.6, 7.3, "d₁", "start"),
        arrow((1.5, 7.4), (0.1, 7.9), "guide"),
    )
    shapes = sheet(
        _WIDE,
        _TALL,
        ground(),
        block(0, 8, 0.5, 0.25),
        _bent("cosine", 2.4),
        line(2.4 * (_UP / 8) ** 3, _UP, "equivalent", "deflection under P"),
        line([], [], "cosine", "1 − cos(πx/2H)"),
        arrow((-2.6, 8), (-0.4, 8)),
        text(-1.6, 8.6, "P"),
        dimension((0, 8.6), (2.4, 8.6), "P δ", (0, 0.6)),
    )
    return Scene([tube, shapes])


@explorer("The three loads of 2015")
def loads_diagram() -> Scene:
    """Three copies of a cone, pushed sideways by a uniform load, a load proportional to the diameter, and a
    load proportional to the area. Loads and deflections are positive to the right."""
    strokes: list[Mark | list[Mark]] = [axes(6.6)]
    for power, name in enumerate(("uniform", "diameter", "area")):
        centre = 4.9 * power - 4.6
        strokes += [ground(centre, half=1), block(0, 8, 0.5, 0.15, centre), text(centre - 0.6, 9, name)]
        for level in np.linspace(0.4, 7.8, 7):
            size, face = 1 - 0.7 * level / 8, centre - 0.6
            strokes.append(arrow((face - 2.2 * size**power, level), (face, level), "static"))
    return Scene([sheet((-7.8, 8.4), (-0.6, 9.8), *strokes)])


@explorer("The lattice tower and its equivalent")
def tower_diagram() -> Scene:
    """First: a sketch of a three-section lattice tower 95.5 m high with its four platforms. Second: a uniform
    weightless cantilever with one mass at the top, which deflects by the same amount under the same force."""
    levels = np.array([0, 1.2, 2.3, 3.4, 4.1, 4.75, 5.3, 5.85, 6.3, 6.75, 7.2, 7.6, 8])
    half = np.interp(levels, [0, 3.4, 5.85, 8], [1.5, 0.6, 0.25, 0.25])
    zigzag = (-1) ** np.arange(len(levels))
    rows = lattice_tower.table()
    platforms = 8 * rows["height"][rows["is_platform"]] / lattice_tower.HEIGHT
    tower = sheet(
        _WIDE,
        _TALL,
        ground(half=2),
        [line(side * half, levels, "ink") for side in (-1, 1)],
        [line(side * zigzag * half, levels, "shaft") for side in (-1, 1)],
        [line([-0.95, 0.95], level, "equivalent", "platform", "solid") for level in platforms],
        dimension((-2.4, 0), (-2.4, 8), "95.5 m", (-0.1, 4.5)),
        arrow((0.4, 8), (2.2, 8)),
        text(2.6, 8, "P"),
        text(1.4, 5, "I(x)", "start"),
        axes(2.7),
    )
    model = sheet(
        _WIDE,
        _TALL,
        ground(),
        block(0, 8, 0.15, 0.15),
        _bent("equivalent"),
        block(7.5, 8.5, 0.5, 0.5),
        text(0, 9.1, "mₑ"),
        text(-0.5, 4, "E Iₑ", "end"),
        arrow((-2.6, 8), (-0.6, 8)),
        text(-3, 8, "P"),
        text(2.1, 8, "P δ", "start"),
    )
    return Scene([tower, model])


@explorer("The Wrocław Spire, and the meaning of Green's function")
def spire_diagram() -> Scene:
    """First: the spire with the paper's eleven stations, which crowd toward the tip; its width is drawn from
    its stiffness. Second: a unit force at height s bends a mast on a base spring by G(x, s) at height x."""
    column = spire.column()
    x, stations = np.linspace(0, column.height, 120), spire.equation().heights
    width = column._at(x, "_width")[0]
    levels = 9 * stations / column.height
    needle = sheet(
        _WIDE,
        _TALL,
        ground(),
        shaft(0.6 * width / width[0], 9 * x / column.height),
        dots(1.5, levels, "green", "station"),
        [text(2, levels[i], str(i), "start") for i in (0, 1, 2, 3, 4, 7, 10)],
        dimension((-2, 0), (-2, 9), f"{column.height:g} m", (-0.1, 5)),
    )
    sway = 0.06 * _UP + np.where(_UP < 4, _UP**2 * (12 - _UP), 16 * (3 * _UP - 4)) / 150
    coil = np.linspace(0, 4 * np.pi, 50)
    meaning = sheet(
        _WIDE,
        _TALL,
        ground(level=-0.6),
        line(0, [0, 8], "guide"),
        line(sway, _UP, "green", dash="solid"),
        line(coil / 21 * np.sin(coil), -coil / 21 * np.cos(coil), "ink"),
        text(0.9, -0.1, "spring", "start"),
        arrow((-1.2, 4), (1.05, 4)),
        text(-0.7, 4.5, "1"),
        dimension((-1.9, 0), (-1.9, 4), "s", (-0.4, 0)),
        dimension((-3.2, 0), (-3.2, 7), "x", (-0.4, 0)),
        dimension((0, 7), (sway[21], 7), "G(x, s)", (-0.1, 0.6)),
        axes(3.1, 1),
    )
    return Scene([needle, meaning])


@explorer("The bar of 1983, from two sides")
def bar_diagram() -> Scene:
    """First: seen face on, the bar tapers from 2.4 m to 1.2 m between two clamps. Second: seen from the side
    it is 1.2 m thick throughout, and this is the direction in which it bends. End forces and couples are
    positive along the deflection and the slope."""
    face = sheet(
        _WIDE,
        _TALL,
        ground(half=2.8),
        ground(level=7, half=2.8, depth=-0.3),
        block(0, 7, 2.1, 1.05),
        dimension((-2.05, 0.5), (2.05, 0.5), "2.4 m", (0, 0.6)),
        dimension((-1.1, 6.5), (1.1, 6.5), "1.2 m", (0, -0.6)),
        dimension((3.2, 0), (3.2, 7), "4 m", (0.85, 0)),
        text(0, 9, "face on: it moves toward you"),
    )
    side = sheet(
        _WIDE,
        _TALL,
        block(0, 7, 1.05, 1.05),
        line(0.7 * np.sin(np.pi * _UP / 8) ** 2, _UP * 7 / 8, "frobenius"),
        dimension((-1.05, 1.2), (1.05, 1.2), "1.2 m", (-2.1, 0)),
        text(0, 9.4, "from the side"),
        [arrow((1.2, level), (2.8, level)) for level in (0, 7)],
        text(3, 0, "F₀, y₀", "start"),
        text(3, 7, "F₁, y₁", "start"),
        turn((0, 7), 0.9, 160, 20),
        text(-1.2, 7.9, "M₁, y₁′", "end"),
        turn((0, 0), 0.9, 340, 200),
        text(-1.2, -0.7, "M₀, y₀′", "end"),
    )
    return Scene([face, side])


@explorer("A wind turbine, and the model of its tower")
def turbine_diagram() -> Scene:
    """First: a three-bladed turbine. Second: its tower as a table of stations from the base upward, with a
    mass and its weight at the top and a rotational spring at the base."""
    blades = [line([0, 3 * np.cos(a)], [6.6, 6.6 + 3 * np.sin(a)], "ink") for a in np.radians([80, 200, 320])]
    real = sheet(
        _WIDE,
        _TALL,
        ground(),
        block(0, 6.5, 0.35, 0.2),
        blades,
        dots(0, 6.6, "ink"),
        turn((0, 6.6), 1.4, 170, 105),
        text(-1.6, 8.3, "1P", "end"),
        text(0.7, 3.6, "3P: a blade", "start"),
        text(0.7, 2.9, "passes", "start"),
    )
    model = sheet(
        _WIDE,
        _TALL,
        ground(level=-0.6),
        block(0, 7, 0.7, 0.45),
        block(7, 7.9, 0.9, 0.9),
        text(1.2, 7.5, "top mass", "start"),
        arrow((0, 9.6), (0, 8)),
        text(0.3, 9.2, "its weight", "start"),
        dots(-1.2, np.linspace(0, 7, 6), "green", "a row of the table"),
        turn((0, 0), 0.5, 200, 480),
        text(1.1, 0.2, "base spring", "start"),
        axes(-3.8),
    )
    return Scene([real, model])
