"""The records of 2013 and 2015."""

import math
from collections.abc import Callable
from functools import partial

from ...methods import converged, cosine, equivalent, static_deflection
from ...methods.result import Modes
from ...model import Column
from ..steel_column import ANSYS_PERIODS, BASE_DIAMETER, HEIGHT, PRINTED_PERIODS, TOP_DIAMETERS, column
from .record import Record


def _cylinder_coefficient(method: Callable[[Column], Modes]) -> float:
    cylinder = column(BASE_DIAMETER)
    return float(
        method(cylinder).period[0] / math.sqrt(cylinder.mass_at(0) * HEIGHT**4 / cylinder.stiffness_at(0))
    )


def _period(load: str, top: float) -> float:
    if load == "uniform":
        return static_deflection.uniform_load_period(HEIGHT, BASE_DIAMETER, top)
    if load == "diameter":
        return static_deflection.diameter_load_period(HEIGHT, BASE_DIAMETER, top)
    return float(static_deflection.modes(column(top), load).period[0])


def _true_period(top: float) -> float:
    return float(converged.modes(column(top), 1).period[0])


_CYLINDER: tuple[tuple[str, int, str, str, Callable[[Column], Modes]], ...] = (
    ("exact", 41, "beam equation", "1.787", converged.modes),
    ("static", 42, "static shape", "1.7612", equivalent.modes),
    ("cosine", 43, "cosine", "1.7274", cosine.modes),
)

RECORDS = [
    *(
        Record(
            f"2013-cylinder-{key}",
            f"eq. ({number})",
            f"T / √(μH⁴/EI) of a cylinder, {name}",
            "",
            printed,
            partial(_cylinder_coefficient, method),
            converged=partial(_cylinder_coefficient, converged.modes),
        )
        for key, number, name, printed, method in _CYLINDER
    ),
    *(
        Record(
            f"2015-{load}-{1000 * top:03.0f}",
            f"Table 1, eq. ({number})",
            f"period, {load} load, top {100 * top:g} cm",
            "s",
            printed,
            partial(_period, load, top),
            converged=partial(_true_period, top),
        )
        for (load, row), number in zip(PRINTED_PERIODS.items(), (15, 21, 25))
        for top, printed in zip(TOP_DIAMETERS, row)
    ),
    Record(
        "2015-largest-error",
        "Table 1",
        "largest difference from the ANSYS periods",
        "%",
        "10.84",
        lambda: (
            100
            * max(
                abs(_period(load, top) / ansys - 1)
                for load in PRINTED_PERIODS
                for top, ansys in zip(TOP_DIAMETERS, ANSYS_PERIODS)
            )
        ),
    ),
]
