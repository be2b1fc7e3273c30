"""Uniform beams, whose frequency equations are elementary."""

import numpy as np
from mpmath import cos, cosh, sech, sin, tanh

import tapervib as tv

from .case import Exact, Quoted, roots, unit_beam

SOURCE = "frequency equation"


def with_ends(mass, inertia):
    """A cantilever with a mass and a rotary inertia at its top; the equation is divided by cosh."""

    def equation(x):
        plain, crossed = sech(x) + cos(x), sech(x) - cos(x)
        sway, turn = cos(x) * tanh(x) - sin(x), cos(x) * tanh(x) + sin(x)
        return plain + mass * x * sway - inertia * x**3 * turn + mass * inertia * x**4 * crossed

    return equation


def on_spring(k):
    return lambda x: sech(x) + cos(x) + x / k * (cos(x) * tanh(x) - sin(x))


def timoshenko(shear, rotary, count):
    """A pinned beam has the modes sin(nπx), each with a quadratic for ω², and one mode of pure shear."""
    squares = [shear / rotary]
    for k in np.pi * np.arange(1, count + 1):
        b, c = 1 + k**2 * (rotary + 1 / shear), k**4
        large = (b + np.sqrt(b * b - 4 * c * rotary / shear)) / 2
        squares += [c / large, large * shear / rotary]
    return np.sqrt(np.sort(squares)[:count])


STOCKY = tv.Properties(1.0, 1.0, shear_stiffness=130.0, rotary_inertia=0.0025)
N = np.pi * np.arange(1, 6)

CASES = [
    Quoted(
        "Uniform cantilever",
        "tabulated roots",
        lambda: tv.modes(unit_beam()).omega,
        "3.516015 22.03449 61.69721",
    ),
    Quoted(
        "With a top mass equal to its own",
        "tabulated roots",
        lambda: tv.modes(unit_beam().with_top_mass(1.0)).omega,
        "1.557298 16.25009 50.89584",
    ),
    Exact("Uniform cantilever, 20 modes", SOURCE, unit_beam(), lambda: roots(with_ends(0, 0), 20, 0.5) ** 2),
    Exact(
        "Top mass with rotary inertia, 10 modes",
        SOURCE,
        unit_beam().with_top_mass(1.0, 0.125),
        lambda: roots(with_ends(1, 0.125), 10, 0.2) ** 2,
    ),
    Exact(
        "Elastic base, 10 modes",
        SOURCE,
        unit_beam(base_spring=2.0),
        lambda: roots(on_spring(2), 10, 0.5) ** 2,
    ),
    Exact(
        "Both ends clamped, 5 modes",
        SOURCE,
        unit_beam(top="clamped"),
        lambda: roots(lambda x: cos(x) * cosh(x) - 1, 5, 0.5) ** 2,
    ),
    Exact(
        "Both ends pinned, under an axial load, 5 modes",
        "sine modes",
        unit_beam(base="pinned", top="pinned", top_load=8.0),
        lambda: np.sqrt(N**4 - 8 * N**2),
    ),
    Exact(
        "Pinned, with shear and rotary inertia, 20 modes",
        "sine modes",
        tv.Column(
            [tv.Segment(1.0, STOCKY, STOCKY)], base="pinned", top="pinned", shear=True, rotary_inertia=True
        ),
        lambda: timoshenko(130.0, 0.0025, 20),
    ),
]
