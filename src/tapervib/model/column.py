"""The column: one immutable description that every method reads."""

import dataclasses
import math
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array
from ..errors import InputError, require_option, require_positive
from .material import STEEL, Material
from .sections import Circle
from .segment import Aspect, Segment, SegmentTable

#: Standard gravity, m/s².
GRAVITY = 9.80665

# Whether each kind of end holds the deflection, and whether it holds the rotation.
HOLDS = {"clamped": (True, True), "pinned": (True, False), "sliding": (False, True), "free": (False, False)}

_SUPPORTS = tuple(HOLDS)
_ENDS = np.array([[0.0, 1.0]])
_ROUNDING = 1 + 1e-9  # the sum of many lengths may fall this far short of the intended height


@dataclass(frozen=True)
class PointMass:
    """A `mass` (kg) at a `height` (m) above the base, with its own `rotary_inertia` (kg m²)."""

    height: float
    mass: float
    rotary_inertia: float = 0.0

    def __post_init__(self) -> None:
        require_positive("height of a point mass", self.height, "m", or_zero=True)
        require_positive("point mass", self.mass, "kg", or_zero=True)
        require_positive("rotary inertia of a point mass", self.rotary_inertia, "kg m2", or_zero=True)


@dataclass(frozen=True)
class Column:
    """Segments stacked from the base upward, with their masses, supports and loads.

    :param segments: from the base to the top. Where neighbours differ, the section has a step.
    :param point_masses: platforms, flanges, a nacelle.
    :param base_spring: rotational stiffness of a clamped base, in N m/rad. None is a rigid clamp.
    :param gravity: whether the weight of the shaft and of the point masses compresses the column.
    :param top_load: a vertical force at the top, in N, that compresses the column and has no mass.
    :param shear: whether the shaft deforms in shear.
    :param rotary_inertia: whether the shaft's sections resist being turned.
    :param base: "clamped", "pinned", "sliding" or "free".
    :param top: the same choices.
    :param props: heights, in m, at which a support prevents deflection and allows rotation.
    """

    segments: Sequence[Segment]
    _: KW_ONLY
    point_masses: Sequence[PointMass] = ()
    base_spring: float | None = None
    gravity: bool = False
    top_load: float = 0.0
    shear: bool = False
    rotary_inertia: bool = False
    base: str = "clamped"
    top: str = "free"
    props: Sequence[float] = ()
    #: Height from the base to the top, m.
    height: float = field(init=False, compare=False)

    def __post_init__(self) -> None:
        for name, kind in ("segments", Segment), ("point_masses", PointMass), ("props", object):
            given = getattr(self, name)
            items = tuple(given) if hasattr(given, "__iter__") else (None,)
            for item in items:
                if item is None or not isinstance(item, kind):
                    of = "heights" if kind is object else f"{kind.__name__} objects"
                    raise InputError(f"The {name} of a column must be a list of {of}.")
            object.__setattr__(self, name, items)
        if not self.segments:
            raise InputError("A column needs at least one segment.")
        object.__setattr__(self, "height", math.fsum([segment.length for segment in self.segments]))
        self._check_supports_and_loads()
        self._check_sections()

    def stiffness_at(self, heights: ArrayLike) -> Array:
        """EI, in N m², at the given heights. At a step it is the value just above."""
        return self._at(heights, "_bending")[0]

    def mass_at(self, heights: ArrayLike) -> Array:
        """Mass per length, in kg/m, at the given heights. At a step it is the value just above."""
        return self._at(heights, "_bending")[1]

    def replace(self, **changes: Any) -> "Column":
        """A copy with some fields changed, as in ``column.replace(gravity=True)``."""
        return dataclasses.replace(self, **changes)

    def with_top_mass(self, mass: float, rotary_inertia: float = 0.0) -> "Column":
        """A copy that carries one more point mass, in kg, at its top."""
        require_positive("top mass", mass, "kg", or_zero=True)
        return self.replace(point_masses=(*self.point_masses, PointMass(self.height, mass, rotary_inertia)))

    @cached_property
    def _table(self) -> SegmentTable:
        return SegmentTable(self.segments)

    @cached_property
    def _lengths(self) -> Array:
        return np.array([segment.length for segment in self.segments], float)

    @cached_property
    def _joints(self) -> Array:
        return np.concatenate([[0], self._lengths[:-1].cumsum(), [self.height]])

    @property
    def _sharp(self) -> bool:
        return self.segments[-1].top._ends_in_a_point()

    @property
    def _is_cantilever(self) -> bool:
        return self.base == "clamped" and self.top == "free" and not self.props

    @property
    def _is_compressed(self) -> bool:
        return bool(self.gravity or self.top_load)

    @property
    def _rigid_motions(self) -> tuple[bool, bool]:
        """Whether the supports let the whole column slide, and whether they let it turn."""
        held = HOLDS[self.base][0] + HOLDS[self.top][0] + len(self.props)
        return held == 0, held < 2 and not (HOLDS[self.base][1] or HOLDS[self.top][1])

    def _checked_heights(self, heights: ArrayLike) -> Array:
        x = np.asarray(heights, float)
        if not ((x >= 0) & (x <= self.height * _ROUNDING)).all():
            raise InputError(f"Heights must lie between 0 and the column's {self.height:g} m.")
        return np.minimum(x, self.height)

    def _at(self, heights: ArrayLike, aspect: Aspect) -> tuple[Array, Array]:
        x = self._checked_heights(heights)
        index = np.searchsorted(self._joints[1:-1], x.ravel(), side="right")
        fraction = np.clip((x.ravel() - self._joints[index]) / self._lengths[index], 0, 1)
        first, second = self._table.sample(index, fraction[:, None], aspect)
        return first.reshape(x.shape), second.reshape(x.shape)

    def _check_supports_and_loads(self) -> None:
        require_option("support at the base", self.base, _SUPPORTS)
        require_option("support at the top", self.top, _SUPPORTS)
        require_positive("top load", self.top_load, "N", or_zero=True)
        for name in "gravity", "shear", "rotary_inertia":
            if getattr(self, name) not in (True, False):
                raise InputError(f"{name} is a switch: give True or False, not {getattr(self, name)!r}.")
        if self.base_spring is not None:
            require_positive("base spring", self.base_spring, "N m/rad")
            if self.base != "clamped":
                raise InputError("A base spring makes a clamp elastic, so it needs base='clamped'.")
        limit = self.height * _ROUNDING
        for point in self.point_masses:
            if point.height > limit:
                raise InputError(f"A point mass at {point.height:g} m is above the top, {self.height:g} m.")
        for prop in self.props:
            require_positive("height of a prop", prop, "m")
            if not 1e-9 < prop / self.height < 1 / _ROUNDING:
                raise InputError(f"A prop at {prop:g} m must lie between the base and the top.")
        if any(b - a < 1e-9 * self.height for a, b in pairwise(sorted(self.props))):
            raise InputError("Two props stand at the same height. Remove one.")

    def _check_sections(self) -> None:
        last = len(self.segments) - 1
        for i, segment in enumerate(self.segments):
            at_bottom = segment.bottom._ends_in_a_point()
            if at_bottom or (i < last and segment.top._ends_in_a_point()):
                height = self._joints[i if at_bottom else i + 1]
                raise InputError(
                    f"The bending stiffness is zero at a height of {height:g} m. Only the tip may be sharp."
                )
        if self._sharp:
            at_tip = (p for p in self.point_masses if p.height * _ROUNDING >= self.height)
            if self.top != "free" or self.top_load or any(p.mass or p.rotary_inertia for p in at_tip):
                raise InputError(
                    "A sharp tip has no stiffness, so it can take no top mass, top load or support. "
                    "Give the top a size."
                )
        if self.shear or self.rotary_inertia:
            for name, wanted, values in zip(
                ("shear stiffness", "rotary inertia"),
                (self.shear, self.rotary_inertia),
                self._table.sample(np.arange(len(self.segments)), _ENDS, "_shear"),
            ):
                if wanted and np.isnan(values).any():
                    raise InputError(
                        f"The {name} of a section is unknown. Give it, or switch the effect off."
                    )


def require_column(column: object) -> None:
    if not isinstance(column, Column):
        raise InputError(f"A Column is needed, not a {type(column).__name__}. For a file, use read_tower.")


def frustum(
    height: float,
    base_diameter: float,
    top_diameter: float,
    material: Material = STEEL,
    *,
    wall: float | tuple[float, float] | None = None,
) -> Column:
    """A cantilever in the shape of a cone or a cylinder, in m.

    `wall` makes it a tube: one thickness, or a pair for the base and the top, measured horizontally.
    """
    require_positive("height", height, "m")
    if isinstance(wall, tuple | list) and len(wall) != 2:
        raise InputError("The wall must be one thickness, or a pair for the base and the top.")
    below, above = wall if isinstance(wall, tuple | list) else (wall, wall)
    ends = Circle(base_diameter, material, below), Circle(top_diameter, material, above)
    return Column([Segment(height, *ends)])
