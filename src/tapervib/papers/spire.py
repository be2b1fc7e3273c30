"""The Wrocław Spire of Naleszkiewicz and Szaniawski (1953). Its kG and cm become SI units here."""

from functools import cache

import numpy as np

from ..arrays import Array
from ..methods.green import IntegralEquation
from ..model import Column, PointMass, Properties, Segment
from . import tables

__all__ = ["KILOGRAM_FORCE", "column", "equation"]

#: One kG in newtons, with the paper's g = 981 cm/s². A weight in kG is then a mass in kg.
KILOGRAM_FORCE = 9.81
CLAMP = 2e10 * KILOGRAM_FORCE * 1e-2  # N m/rad
_CLAMP_ABOVE_GROUND = 2.25

#: The starting shapes of the paper's Tables 13 and 14.
VIBRATION_START = (0, 0, 0, 0, 2, 4, 7, 14, 30, 52, 100)
BUCKLING_START = (0, 0.3, 2.0, 5.4, 12.2, 17.2, 25.7, 37.8, 55.5, 75.8, 100)


@cache
def column(law: str = "flexibility") -> Column:
    """The spire of Table 2, on its elastic clamp, with gravity, shear and rotary inertia switched off.

    The table does not say what happens between its stations: that is the `law` of each `Segment`.
    The data for shear and rotary inertia come from Table 1.
    """
    printed = tables.read("spire-table2")
    x = printed["x_m"]

    def sections(side: int) -> list[Properties]:
        flexibility = printed["flexibility"] + side * printed["flexibility_jump"] / 2
        mass = printed["weight"] + side * printed["weight_jump"] / 2
        shear, gyration = _table_1(x + side * 1e-9)
        rows = np.column_stack([KILOGRAM_FORCE * 1e8 / flexibility, mass, shear, mass * gyration])
        return [Properties(*row) for row in rows.tolist()]

    segments = [Segment(*ends, law) for ends in zip(np.diff(x).tolist(), sections(+1), sections(-1)[1:])]
    points = [PointMass(*point) for point in zip(x.tolist(), printed["point_weight"].tolist()) if point[1]]
    return Column(segments, point_masses=points, base_spring=CLAMP)


def equation(gravity: bool = False, top_load: float = 0.0) -> IntegralEquation:
    """The paper's own sums: its 11 stations, its quadrature and its tabulated weight above each."""
    weight_above = tables.read("spire-table2")["weight_above"] * KILOGRAM_FORCE
    return IntegralEquation(
        column().replace(gravity=gravity, top_load=top_load), weight_above=weight_above, g=KILOGRAM_FORCE
    )


def printed_kernel() -> Array:
    """Table 10, in s²."""
    printed = tables.read("spire-table10")
    return np.column_stack([printed[f"j{j}"] for j in range(11)]) * 1e-2 / KILOGRAM_FORCE


def _table_1(x: Array) -> tuple[Array, Array]:
    """Shear stiffness in N, and the radius of gyration squared in m²."""
    printed = tables.read("spire-table1")
    flexibility, gyration = (
        np.interp(x + _CLAMP_ABOVE_GROUND, printed["height_m"], printed[name])
        for name in ("shear_flexibility", "gyration")
    )
    return KILOGRAM_FORCE * 1e9 / flexibility, gyration * 1e-4
