"""Buckling."""

import tapervib as tv

from .case import Quoted, unit_beam

CASES = [
    Quoted(
        "Buckling under self-weight",
        "Greenhill (1881)",
        lambda: tv.GRAVITY * tv.buckling_factor(unit_beam(gravity=True)),
        "7.837347",
    ),
    Quoted(
        "Buckling under a top load",
        "Euler's π²/4",
        lambda: tv.buckling(unit_beam(), tolerance=1e-10).load,
        "2.4674011003",
    ),
]
