"""A scene: everything that a figure shows, as plain data that any renderer can draw."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from .palette import ROLES

Mark = dict[str, Any]
Origin = Literal["printed", "recomputed", "converged", ""]


def _numbers(values: ArrayLike) -> list[float]:
    """Four digits place a point within a pixel, and keep the stored scenes small."""
    return [float(f"{value:.4g}") + 0.0 for value in np.asarray(values, float).ravel().tolist()]


def _mark(kind: str, x: ArrayLike, y: ArrayLike, role: str, label: str, **extra: Any) -> Mark:
    x, y = np.broadcast_arrays(x, y)
    return {"kind": kind, "x": _numbers(x), "y": _numbers(y), "role": role, "label": label, **extra}


def line(x: ArrayLike, y: ArrayLike, role: str, label: str = "", dash: str | None = None) -> Mark:
    return _mark("line", x, y, role, label, dash=dash or ROLES[role].dash)


def dots(
    x: ArrayLike, y: ArrayLike, role: str, label: str = "", marker: str | None = None, swing: ArrayLike = ()
) -> Mark:
    return _mark("dots", x, y, role, label, marker=marker or ROLES[role].marker, swing=_numbers(swing))


def area(x: ArrayLike, y: ArrayLike, role: str, label: str = "") -> Mark:
    return _mark("area", x, y, role, label)


def arrow(start: tuple[float, float], end: tuple[float, float], role: str = "ink") -> Mark:
    return _mark("arrow", [start[0], end[0]], [start[1], end[1]], role, "")


def text(x: float, y: float, words: str, anchor: str = "middle", role: str = "ink") -> Mark:
    return _mark("text", x, y, role, "", text=words, anchor=anchor)


def shaft(
    half_width: ArrayLike, heights: ArrayLike, half_bore: ArrayLike = (), swing: ArrayLike = ()
) -> Mark:
    """An outline mirrored about x = 0. In the animation each height moves sideways by `swing`."""
    return _mark("shaft", half_width, heights, "shaft", "", bore=_numbers(half_bore), swing=_numbers(swing))


def cells(x_edges: ArrayLike, y_edges: ArrayLike, shade: ArrayLike, role: str, label: str = "") -> Mark:
    """A grid of rectangles, with `shade[row, column]` from 0 (clear) to 1 (full colour)."""
    grid = {"x": _numbers(x_edges), "y": _numbers(y_edges), "shade": _numbers(np.asarray(shade).round(2))}
    return {"kind": "cells", "role": role, "label": label, **grid}


@dataclass(frozen=True)
class Axis:
    """An axis with no label is not drawn. `ticks` may name positions, as (position, text)."""

    label: str
    low: float
    high: float
    log: bool = False
    ticks: Sequence[tuple[float, str]] = ()

    def data(self) -> dict[str, Any]:
        return vars(self) | {"ticks": [list(tick) for tick in self.ticks]}


@dataclass(frozen=True)
class Panel:
    """One pair of axes. `width` is its share of the row; `equal` gives both axes one scale."""

    x: Axis
    y: Axis
    marks: Sequence[Mark]
    width: float = 1.0
    equal: bool = False

    def data(self) -> dict[str, Any]:
        return vars(self) | {"x": self.x.data(), "y": self.y.data(), "marks": list(self.marks)}


@dataclass(frozen=True)
class Readout:
    label: str
    text: str
    origin: Origin = ""


@dataclass(frozen=True)
class Scene:
    panels: Sequence[Panel] = ()
    readouts: Sequence[Readout] = ()
    note: str = ""

    def data(self) -> dict[str, Any]:
        """The scene as JSON data, with a legend that holds each label once."""
        legend: dict[str, Mark] = {}
        for mark in (mark for panel in self.panels for mark in panel.marks if mark["label"]):
            legend.setdefault(
                mark["label"], {k: mark.get(k, "") for k in ("kind", "role", "label", "dash", "marker")}
            )
        return {
            "panels": [panel.data() for panel in self.panels],
            "legend": list(legend.values()),
            "readouts": [vars(readout) for readout in self.readouts],
            "note": self.note,
        }
