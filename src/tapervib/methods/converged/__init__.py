"""The converged solver: a Ritz solution refined until its error estimate meets a tolerance."""

import numpy as np

from ...errors import BucklingError, InputError, require_count, require_positive
from ...model import Column
from ..result import Buckling, Modes
from . import direct
from .basis import Basis, Form
from .eigen import Unstable
from .refine import converge

__all__ = ["buckling", "buckling_factor", "modes"]

MOST_MODES = 100


def modes(column: Column, count: int = 3, *, tolerance: float = 1e-8) -> Modes:
    """The lowest `count` natural frequencies of a column, with their shapes and error estimates.

    Rigid motions, whose frequency is zero, are not listed. Rounding can keep `relative_error` above the
    tolerance very near buckling, or in a mode that is a hundred thousand times faster than the first.

    :raises BucklingError: if the column cannot stand under its axial load.
    """
    require_count("number of modes", count, MOST_MODES)
    _check(column, tolerance, compressed=False)
    if (quick := direct.solve(column, count, tolerance)) is not None:
        return quick

    def forms(basis: Basis) -> tuple[Form, Form | None]:
        moving, turning = basis.mesh.inertia(basis.mass, basis.rule)
        if not (moving.any() or (turning is not None and turning.any())):
            raise InputError("The column has no mass. Give it a mass per length or a point mass.")
        return Form(moving, turning), _softening(basis, column.top_load) if column._is_compressed else None

    try:
        solution = converge(column, forms, count, tolerance)
    except Unstable:
        raise _buckled(column) from None
    return Modes(column, np.sqrt(solution.value), solution.shapes, solution.error)


def buckling(column: Column, *, tolerance: float = 1e-8) -> Buckling:
    """The top load that buckles the column, in place of its own `top_load`.

    With `gravity` on, the column carries its own weight as well.
    """
    _check(column, tolerance, compressed=True)
    if column._sharp:
        raise InputError("A sharp tip has no stiffness, so it can take no top load. Give the top a size.")

    def forms(basis: Basis) -> tuple[Form, Form | None]:
        unit_load = Form(slope=basis.mesh.length[:, None] * basis.rule.weights)
        return unit_load, _softening(basis, 0.0) if column.gravity else None

    try:
        solution = converge(column, forms, 1, tolerance)
    except Unstable:
        raise _buckled(column.replace(top_load=0.0)) from None
    return Buckling(column, float(solution.value[0]), solution.shapes, float(solution.error[0]))


def buckling_factor(column: Column, *, tolerance: float = 1e-8) -> float:
    """The factor on the column's whole axial load, weight and top load together, at which it buckles."""
    _check(column, tolerance, compressed=True)

    def forms(basis: Basis) -> tuple[Form, None]:
        load = _softening(basis, column.top_load)
        if not np.any(load.slope):
            raise InputError("The column carries no axial load. Switch gravity on or give a top load.")
        return load, None

    return float(converge(column, forms, 1, tolerance).value[0])


def _softening(basis: Basis, top_load: float) -> Form:
    compression = basis.mesh.weight_above(basis.mass, basis.rule) + top_load
    return Form(slope=compression * basis.mesh.length[:, None] * basis.rule.weights)


def _check(column: Column, tolerance: float, *, compressed: bool) -> None:
    if not isinstance(column, Column):
        raise InputError(f"A Column is needed, not a {type(column).__name__}. For a file, use read_tower.")
    require_positive("tolerance", tolerance)
    if not 1e-13 <= tolerance <= 1e-2:
        raise InputError(f"The tolerance must lie between 1e-13 and 1e-2, not {tolerance:g}.")
    if (compressed or column._is_compressed) and column._rigid_motions[1]:
        raise BucklingError("The supports let the column turn freely, so any axial load topples it.")


def _buckled(column: Column) -> BucklingError:
    share = f"{100 * buckling_factor(column, tolerance=1e-5):.3g} %"
    if not column.top_load:
        return BucklingError(
            f"The column buckles under its own weight: it can carry only {share} of it. "
            "Make it stiffer, shorter or lighter."
        )
    load = f"The top load of {column.top_load:g} N" + (", with the weight," if column.gravity else "")
    return BucklingError(
        f"{load} is past buckling: the column can carry only {share} of it. Reduce the load."
    )
