"""The records of 1953, in the paper's own units."""

import math

import numpy as np

from ...methods import converged
from .. import spire
from .record import Record

_KG = spire.KILOGRAM_FORCE
_BETWEEN = "The converged value takes 1/EI and the weight as linear between the stations."


def _eigenvalue(gravity: bool) -> float:
    """ω²/g in 1e-3 /cm."""
    return float(spire.equation(gravity).modes().omega[0] ** 2 / _KG * 10)


def _critical_load() -> float:
    return spire.equation(gravity=True).buckling().load / _KG


def _influence(i: int, j: int, clamp: bool = True) -> float:
    """G in cm/kG; without the clamp's share it is the paper's N."""
    equation = spire.equation()
    rocking = 0 if clamp else equation.heights[i] * equation.heights[j] / spire.CLAMP
    return float(equation.influence[i, j] - rocking) * _KG * 100


RECORDS = [
    Record(
        "1953-period",
        "section 2.8",
        "period of the spire",
        "s",
        "3.20",
        lambda: spire.equation().modes().period[0],
        converged=lambda: converged.modes(spire.column(), 1).period[0],
        note=f"{_BETWEEN} If both are geometric it is shorter than the printed one.",
    ),
    Record(
        "1953-period-gravity",
        "section 2.8",
        "period with self-weight",
        "s",
        "3.35",
        lambda: spire.equation(gravity=True).modes().period[0],
        converged=lambda: converged.modes(spire.column().replace(gravity=True), 1).period[0],
        note=_BETWEEN,
    ),
    Record(
        "1953-buckling",
        "section 2.8",
        "critical top load, with self-weight",
        "kG",
        "188",
        _critical_load,
        converged=lambda: converged.buckling(spire.column().replace(gravity=True)).load / _KG,
        slack=(1.0, "the last digit, which the paper cuts from Table 14's value and does not round"),
        note="Eleven stations are too few for the slender top, where the spire buckles.",
    ),
    Record("1953-buckling-table", "Table 14", "critical top load, last step", "kG", "188.5", _critical_load),
    Record(
        "1953-eigenvalue",
        "Table 13",
        "ω²/g, last step",
        "10⁻³/cm",
        "3.9285",
        lambda: _eigenvalue(False),
        slack=(3.9615 - 3.9285, "the size of the paper's last iteration step"),
    ),
    Record(
        "1953-eigenvalue-gravity",
        "Table 15",
        "ω²/g with self-weight, last step",
        "10⁻³/cm",
        "3.575",
        lambda: _eigenvalue(True),
        slack=(3.60 - 3.575, "the size of the paper's last iteration step"),
    ),
    Record(
        "1953-period-kernel",
        "Table 10",
        "period from the printed kernel",
        "s",
        "3.20",
        lambda: 2 * math.pi * math.sqrt(np.linalg.eigvals(spire.printed_kernel()).real.max()),
    ),
    Record(
        "1953-influence-2-3",
        "Table 9",
        "G(2, 3)",
        "10⁻³ cm/kG",
        "3.17",
        lambda: 1e3 * _influence(2, 3),
        should_be="6.17",
        slack=(5.133 - 5.1135, "the difference between the paper's two sums for this entry in Table 8"),
        note="G is symmetric, and G(3, 2) is printed as 6.17. Table 10 carries the slip on as 9.27.",
    ),
    Record(
        "1953-bending-10-5",
        "Table 8",
        "bending part of G(10, 5)",
        "10⁻⁶ cm/kG",
        "269685",
        lambda: 1e6 * _influence(10, 5, clamp=False),
        should_be="183907",
        slack=(167524 - 167319, "the difference between the paper's two sums for the neighbour (9, 5)"),
        note="Its mirror image is printed as 183907, and Table 9 uses that. The slip may lie in our scan.",
    ),
    Record(
        "1953-weight-kernel-10-2",
        "Table 12",
        "L₃(10, 2)",
        "10⁻³",
        "-29.23",
        lambda: 1e3 * spire.equation(gravity=True).kernels[2][10, 2],
        should_be="-30.3",
        note="The paper's own Tables 2, 3, 5 and 7 give the recomputed value.",
    ),
]
