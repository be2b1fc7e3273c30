"""The sharp wedge and cone, where the Frobenius series are those of Bessel functions.

With z measured from the tip in units of the height, (z^(k+2) Y″)″ = Ω² z^k Y: k = 1 is a wedge and
k = 2 a cone. Ω = ω H² √(m/EI) at the base.
"""

import math

import numpy as np
from numpy.typing import ArrayLike

from ...arrays import Array


def regular_solutions(z: ArrayLike, Omega: ArrayLike, k: int, terms: int) -> Array:
    """[[Y₁, Y₂], [Y₁′, Y₂′]] on the first two axes: the two series that stay finite at the tip."""
    x, w = np.broadcast_arrays(np.asarray(z, float), np.asarray(Omega, float))
    table = np.zeros((2, 2, *x.shape))
    for power in range(2 * terms):  # even powers make Y₁ and odd powers Y₂
        coefficient = w ** (power - power % 2) / (math.factorial(power) * math.factorial(power + k))
        table[0, power % 2] += coefficient * x**power
        table[1, power % 2] += coefficient * power * x ** max(power - 1, 0)
    return table


def series_determinant(Omega: ArrayLike, k: int, terms: int) -> Array:
    """Zero where the two series can be combined to fit a clamped base."""
    (y1, y2), (slope1, slope2) = regular_solutions(1.0, Omega, k, terms)
    return y1 * slope2 - y2 * slope1


def bessel_determinant(Omega: ArrayLike, k: int) -> Array:
    """The same determinant with all its terms: Kirchhoff's frequency equation."""
    from scipy.special import iv, jv  # slow to import

    root = np.sqrt(np.asarray(Omega, float))
    s = 2 * root
    return (jv(k, s) * iv(k + 1, s) + iv(k, s) * jv(k + 1, s)) / (2 * root ** (2 * k + 1))
