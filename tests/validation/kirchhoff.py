"""Wedges and cones, whose modes are Bessel functions."""

import mpmath
import numpy as np
from mpmath import besseli, besselj, besselk, bessely

import tapervib as tv

from .case import Exact, Quoted, roots

SOURCE = "Kirchhoff (1879)"


def wedge(top):
    return tv.Column([tv.Segment(1.0, *(tv.Rectangle(d, 1.0, tv.Material(12.0, 1.0)) for d in (1.0, top)))])


# These give EI = 1 and a mass of 1 per length at the base.
WEDGE = wedge(0.0)
CONE = tv.frustum(1.0, 1.0, 0.0, tv.Material(64 / np.pi, 4 / np.pi))
FRUSTUM = tv.frustum(6.0, 0.2, 0.05)


def sharp(k):
    return (
        roots(lambda s: besselj(k, s) * besseli(k + 1, s) / besseli(k, s) + besselj(k + 1, s), 20, 1.0) / 2
    ) ** 2


def truncated(k):
    """Ω at the base when the top is a quarter of it. Each derivative raises the Bessel functions' order."""

    def determinant(s):  # s is the argument at the base; the top is a quarter as far from the apex
        rows = [
            [besselj(n, at), bessely(n, at), (-1) ** n * besseli(n, at), besselk(n, at)]
            for n, at in ((k, s), (k + 1, s), (k + 2, s / 2), (k + 3, s / 2))
        ]
        return mpmath.det(rows)

    return (roots(determinant, 3, 2.0, start=3.0) * 3 / 8) ** 2


CASES = [
    Quoted("Sharp wedge", SOURCE, lambda: tv.modes(WEDGE).omega, "5.315099 15.207168 30.019809"),
    Quoted("Sharp cone", SOURCE, lambda: tv.modes(CONE).omega, "8.719259 21.145662 38.453771"),
    Quoted(
        "Steel frustum, 0.20 m to 0.05 m",
        "Bessel functions, tabulated",
        lambda: tv.modes(FRUSTUM, tolerance=1e-10).frequency,
        "6.577811751 20.874917419 46.677131718",
    ),
    Exact("Sharp wedge, 20 modes", "Bessel functions", WEDGE, lambda: sharp(1)),
    Exact("Sharp cone, 20 modes", "Bessel functions", CONE, lambda: sharp(2)),
    Exact(
        "Steel frustum, 3 modes",
        "Bessel functions",
        FRUSTUM,
        lambda: truncated(2) * 0.05 * np.sqrt(205e9 / 7850) / 36,
    ),
    Exact(
        "Wedge cut at a quarter of its depth, 3 modes", "Bessel functions", wedge(0.25), lambda: truncated(1)
    ),
]
