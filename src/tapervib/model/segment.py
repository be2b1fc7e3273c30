"""A length of column between two sections, and the evaluation of many such lengths at once."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from ..arrays import Array
from ..errors import InputError, require_option, require_positive
from .sections import Polygon, Properties, Section

# Which power of EI, mass, shear stiffness and rotary inertia is linear in height; 0 is the logarithm.
_POWERS = {"quadratic": (0.5, 1, 1, 1), "flexibility": (-1, 1, -1, 1), "geometric": (0, 0, 0, 0)}
_LAWS = ("linear", *_POWERS)

Aspect = Literal["_bending", "_shear", "_width"]


@dataclass(frozen=True)
class Segment:
    """A `length` of column, in m, whose section changes steadily from `bottom` to `top`.

    The numbers that describe the section vary linearly. Between `Properties` sections another `law`
    may be chosen: "quadratic" (√EI linear, as for sloping legs), "flexibility" (1/EI linear) or
    "geometric" (every property changes by the same factor in each metre).
    """

    length: float
    bottom: Section
    top: Section
    law: str = "linear"

    def __post_init__(self) -> None:
        require_positive("height of a segment", self.length, "m")
        if not isinstance(self.bottom, Section) or type(self.top) is not type(self.bottom):
            raise InputError("Both ends of a segment need the same kind of section, such as two Circles.")
        if isinstance(self.bottom, Polygon) and self.bottom.sides != getattr(self.top, "sides", 0):
            raise InputError("Both ends of a segment need the same number of sides.")
        if self.law == "linear":
            return
        require_option("law", self.law, _LAWS)
        if not isinstance(self.bottom, Properties):
            raise InputError(f"The law {self.law!r} is for Properties sections; dimensions vary linearly.")
        for row in self.bottom._row(), self.top._row():
            if any(value == 0 and power <= 0 for value, power in zip(row, _POWERS[self.law])):
                raise InputError(f"The law {self.law!r} cannot reach a stiffness or mass of zero.")


class SegmentTable:
    """Segments as arrays, grouped by their kind of section and their law."""

    def __init__(self, segments: Sequence[Segment]) -> None:
        members: dict[tuple[type[Section], str], list[int]] = {}
        for index, segment in enumerate(segments):
            members.setdefault((type(segment.bottom), segment.law), []).append(index)
        self._groups = []
        for (kind, law), indices in members.items():
            ends = np.array([(segments[i].bottom._row(), segments[i].top._row()) for i in indices], float)
            self._groups.append((kind, law, np.array(indices), ends.transpose(1, 2, 0)[..., None]))

    def sample(self, index: Array, fraction: Array, aspect: Aspect = "_bending") -> tuple[Array, Array]:
        """A pair of properties in segments `index` (n,), at fractions (n, k) of their lengths."""
        if len(self._groups) == 1:
            kind, law, _, ends = self._groups[0]
            return getattr(kind, aspect)(_interpolate(ends[:, :, index], fraction, law))
        fraction = np.broadcast_to(fraction, (len(index), fraction.shape[-1]))
        pair = np.empty((2, *fraction.shape))
        for kind, law, members, ends in self._groups:
            chosen = np.isin(index, members)
            rows = ends[:, :, np.searchsorted(members, index[chosen])]
            pair[:, chosen] = getattr(kind, aspect)(_interpolate(rows, fraction[chosen], law))
        return pair[0], pair[1]


def _interpolate(ends: Array, t: Array, law: str) -> Array:
    bottom, top = ends
    if law == "linear":
        return bottom * (1 - t) + top * t
    return np.array(
        [
            (a**power * (1 - t) + b**power * t) ** (1 / power) if power else a ** (1 - t) * b**t
            for a, b, power in zip(bottom, top, _POWERS[law])
        ]
    )
