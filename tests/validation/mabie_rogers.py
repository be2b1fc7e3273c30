"""A cantilever whose depth and width both fall to a quarter. Ω refers to the section at the tip.

The values do not belong to a constant width: that beam is in kirchhoff.py, and its Ω is 28 % lower.
"""

import tapervib as tv

from .case import Quoted

BEAM = tv.Column([tv.Segment(1.0, *(tv.Rectangle(d, d, tv.Material(12.0, 1.0)) for d in (4.0, 1.0)))])

CASES = [
    Quoted(
        "Depth and width falling to a quarter, 5 modes",
        "Mabie and Rogers (1972), via Code_Aster SDLL09",
        lambda: tv.modes(BEAM, 5).omega,
        "23.289 73.9 165.23 299.7 478.1",
        accuracy=4e-4,
    )
]
