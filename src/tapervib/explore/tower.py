"""The scene of a user's own tower."""

from ..methods.result import Modes
from ..model import Column
from .drawing import height_axis, heights_of, structure, upright, value
from .scene import Axis, Panel, Scene, line

DESCRIPTION = "The tower's outline with its first mode, and its lowest modes side by side."
_DASHES = ("solid", "dashed", "dashdot", "dotted")


def tower_scene(column: Column, modes: Modes) -> Scene:
    """The outline with the first mode, and beside it the lowest four modes."""
    x = heights_of(column, 161)
    shapes = modes.shapes(x)[: len(_DASHES)]
    curves = [
        line(y, x, "converged", f"mode {n}", dash) for n, (y, dash) in enumerate(zip(shapes, _DASHES), 1)
    ]
    return Scene(
        [
            upright([*structure(column, None, shapes[0], 161), curves[0]], column.height),
            Panel(
                Axis("scaled deflection", -1.1, 1.1),
                height_axis(column.height),
                [line(0, x[[0, -1]], "guide"), *curves],
            ),
        ],
        [
            value(f"Mode {n}", f, "Hz", "converged", 5)
            for n, f in enumerate(modes.frequency[: len(shapes)], 1)
        ],
    )
