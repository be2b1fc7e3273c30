"""A scene drawn by matplotlib: the picture for print, for readers without JavaScript, and for --plot."""

import io
import textwrap
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import LinearSegmentedColormap, to_rgba
from matplotlib.figure import Figure

from .palette import DASHES, ROLES
from .scene import Mark, Scene

_MARKERS = {"circle": "o", "square": "s", "diamond": "D", "triangle": "^", "cross": "x"}


def figure(scene: Scene) -> Figure:
    lines = [f"{r.label}: {r.text}" + (f" ({r.origin})" if r.origin else "") for r in scene.readouts]
    footer = "\n".join(textwrap.wrap(";   ".join(lines), 105) + textwrap.wrap(scene.note, 105))
    result = Figure(figsize=(8, 4.4 + 0.18 * footer.count("\n")), layout="constrained")
    if footer:
        result.suptitle(footer, fontsize=9, parse_math=False)
    if not scene.panels:
        return result
    row = result.subplots(1, len(scene.panels), width_ratios=[p.width for p in scene.panels], squeeze=False)[
        0
    ]
    legend: dict[str, Any] = {}
    for axes, panel in zip(row, scene.panels):
        for mark in panel.marks:
            legend.setdefault(mark["label"], _draw(axes, mark))
        for name, axis in ("x", panel.x), ("y", panel.y):
            axes.set(**{f"{name}scale": "log" if axis.log else "linear", f"{name}label": axis.label})
            if axis.ticks:
                getattr(axes, f"set_{name}ticks")(*zip(*axis.ticks))
            axes.set(**{f"{name}lim": (axis.low, axis.high)})
        axes.spines[["top", "right"]].set_visible(False)
        axes.grid(alpha=0.2)
        if panel.equal:
            axes.set_aspect("equal")
        if not (panel.x.label or panel.y.label):
            axes.set_axis_off()
    legend.pop("", None)
    if legend:
        result.legend(legend.values(), legend, loc="outside lower center", ncols=3, frameon=False, fontsize=9)
    return result


def png(scene: Scene) -> bytes:
    buffer = io.BytesIO()
    figure(scene).savefig(buffer, format="png", dpi=90, metadata={"Software": None})
    return buffer.getvalue()


def _draw(axes: Axes, mark: Mark) -> Any:
    colour, x, y = ROLES[mark["role"]].light, np.array(mark["x"]), np.array(mark["y"])
    match mark["kind"]:
        case "line":
            width = 1.3 if mark["role"] in ("guide", "shaft") else 1.8
            return axes.plot(x, y, color=colour, linewidth=width, linestyle=(0, DASHES[mark["dash"]]))[0]
        case "dots":
            return axes.plot(x, y, _MARKERS[mark["marker"]], color=colour, markersize=6)[0]
        case "area":
            return axes.fill(x, y, facecolor=to_rgba(colour, 0.25), edgecolor=colour, linewidth=0.8)[0]
        case "shaft":
            if mark["bore"]:
                for side in -1, 1:
                    axes.plot(side * np.array(mark["bore"]), y, color=colour, linewidth=0.8, linestyle="--")
            return axes.fill_betweenx(y, -x, x, facecolor=to_rgba(colour, 0.3), edgecolor=colour)
        case "arrow":
            style = {"arrowstyle": "-|>", "color": colour, "shrinkA": 0, "shrinkB": 0}
            return axes.annotate("", (x[1], y[1]), (x[0], y[0]), arrowprops=style)
        case "text":
            align = {"start": "left", "middle": "center", "end": "right"}[mark["anchor"]]
            return axes.text(x[0], y[0], mark["text"], color=colour, ha=align, va="center", parse_math=False)
    shades = LinearSegmentedColormap.from_list("", ["white", colour])
    axes.pcolormesh(x, y, np.reshape(mark["shade"], (len(y) - 1, -1)), cmap=shades, vmin=0, vmax=1)
    return axes.fill([], [], color=colour)[0]
