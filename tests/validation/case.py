from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

import mpmath
import numpy as np

import tapervib as tv


def unit_beam(**options):
    """H, EI and the mass per length are all 1, so that ω is the dimensionless Ω."""
    section = tv.Properties(1.0, 1.0)
    return tv.Column([tv.Segment(1.0, section, section)], **options)


def roots(equation, count, step, start=None):
    """The lowest roots of an mpmath function, in 40 digits, by a scan fine enough to miss none."""
    found, low = [], mpmath.mpf(start or step)
    with mpmath.workdps(40):
        before = equation(low)
        while len(found) < count:
            after = equation(low + step)
            if before * after < 0:
                found.append(
                    float(mpmath.findroot(equation, (low, low + step), solver="anderson", verify=False))
                )
            low, before = low + step, after
    return np.array(found)


@dataclass(frozen=True)
class Quoted:
    """Values as a source prints them. `accuracy` is the source's own, where that is less than its digits."""

    name: str
    source: str
    compute: Callable
    quoted: str
    accuracy: float = 0.0

    def worst(self):
        """The relative error and the tolerance of the value that comes nearest to failing."""
        texts = self.quoted.split()
        values = np.array(texts, float)
        half_units = np.array([0.5 * 10.0 ** Decimal(text).as_tuple().exponent for text in texts])
        errors, tolerances = abs(self.compute() / values - 1), np.maximum(half_units / values, self.accuracy)
        nearest = np.argmax(errors / tolerances)
        return errors[nearest], tolerances[nearest]


class Exact:
    """A column whose angular frequencies follow from a closed form."""

    def __init__(self, name, source, column, omegas):
        self.name, self.source, self.column, self.omegas = name, source, column, cache(omegas)

    def worst(self):
        solved = tv.modes(self.column, len(self.omegas()), tolerance=1e-10)
        return abs(solved.omega / self.omegas() - 1).max(), 1e-10
