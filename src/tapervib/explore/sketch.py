"""Strokes for diagrams."""

import numpy as np

from .scene import Axis, Mark, Panel, area, arrow, line, text


def sheet(x: tuple[float, float], y: tuple[float, float], *strokes: Mark | list[Mark]) -> Panel:
    """A panel with no axes, on which circles stay round."""
    marks = [mark for stroke in strokes for mark in (stroke if isinstance(stroke, list) else [stroke])]
    return Panel(Axis("", *x), Axis("", *y), marks, equal=True)


def ground(centre: float = 0.0, level: float = 0.0, half: float = 1.2, depth: float = 0.3) -> list[Mark]:
    hatches = np.linspace(centre - half + abs(depth), centre + half, 8)
    strokes = [line([x, x - abs(depth)], [level, level - depth], "guide", dash="solid") for x in hatches]
    return [*strokes, line([centre - half, centre + half], level, "ink")]


def block(bottom: float, top: float, below: float, above: float, centre: float = 0.0) -> Mark:
    """A trapezium between two levels, with the half-widths `below` and `above`."""
    return area(centre + np.array([-below, below, above, -above]), [bottom, bottom, top, top], "shaft")


def dimension(
    start: tuple[float, float], end: tuple[float, float], words: str, shift: tuple[float, float]
) -> list[Mark]:
    middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    return [
        arrow(middle, start, "guide"),
        arrow(middle, end, "guide"),
        text(middle[0] + shift[0], middle[1] + shift[1], words),
    ]


def turn(centre: tuple[float, float], radius: float, start: float, end: float) -> list[Mark]:
    """A curved arrow between two angles, in degrees anticlockwise from the right."""
    angle = np.radians(np.linspace(start, end, 16))
    x, y = centre[0] + radius * np.cos(angle), centre[1] + radius * np.sin(angle)
    return [line(x[:-1], y[:-1], "ink"), arrow((x[-3], y[-3]), (x[-1], y[-1]))]


def axes(x: float, y: float = 0.0) -> list[Mark]:
    """The book's convention: x runs up the column and y is the sideways deflection."""
    return [
        arrow((x, y), (x, y + 1.4)),
        text(x, y + 1.8, "x"),
        arrow((x, y), (x + 1.1, y)),
        text(x + 1.4, y, "y"),
    ]
