"""The mistakes that any numeric question invites, and the units in which it may be answered."""

import math
from collections.abc import Mapping
from typing import Any

from ..model import GRAVITY

#: For a question's unit, the spellings that are understood and what each is worth in it.
UNITS = {
    "s": {"s": 1.0, "sec": 1.0, "seconds": 1.0, "ms": 1e-3},
    "Hz": {"Hz": 1.0, "1/s": 1.0, "/s": 1.0, "s-1": 1.0, "kHz": 1e3},
    "rad/s": {"rad/s": 1.0, "1/s": 1.0, "/s": 1.0, "s-1": 1.0},
    "kg": {"kg": 1.0, "t": 1e3},
    "m": {"m": 1.0, "cm": 1e-2, "mm": 1e-3},
    "mm": {"mm": 1.0, "cm": 10.0, "m": 1e3},
    "m⁴": {"m⁴": 1.0, "cm⁴": 1e-8, "mm⁴": 1e-12},
    "kN": {"kN": 1.0, "N": 1e-3, "MN": 1e3},
    "m/s": {"m/s": 1.0, "km/h": 1 / 3.6},
}

RADIUS = "It looks as if a radius and a diameter changed places."
_WEIGHT = "This is off by √g: a weight was used as a mass, or the reverse."
_ROOT = "The square root is missing: the energies give ω², not ω."
_PREFIX = "The digits are right but the size is not. Check the unit prefixes."


def _vibration(answer: float, unit: str) -> list[tuple[str, float]]:
    turn = 2 * math.pi
    omega = {"s": turn / answer, "Hz": turn * answer, "rad/s": answer}[unit]
    slips = [
        ("That is the period T = 2π/ω.", turn / omega),
        ("That is the frequency f = ω/2π, in Hz.", omega / turn),
        ("That is ω, in rad/s: a factor 2π, or a reciprocal, is still to come.", omega),
        ("That is 1/ω: the factor 2π is lost.", 1 / omega),
        (f"That is ω². {_ROOT}", omega**2),
        (_ROOT, {"s": turn / omega**2, "Hz": omega**2 / turn, "rad/s": omega**2}[unit]),
    ]
    slips += [(_WEIGHT, answer * GRAVITY**power) for power in (0.5, -0.5)]
    under_root = "This is off by the root of a power of 1000. Check the unit prefixes under the square root."
    return slips + [(under_root, answer * 1000**power) for power in (0.5, -0.5, 1.5, -1.5)]


def diagnoses(answer: float, unit: str, tolerance: float, own: Mapping[str, float]) -> list[dict[str, Any]]:
    """The question's own slips, then each common one that is distinct from those and from the answer."""
    common = _vibration(answer, unit) if unit in ("s", "Hz", "rad/s") else []
    if unit in ("kg", "kN"):
        common += [
            ("This is off by g: a weight was used as a mass, or the reverse.", answer * GRAVITY**p)
            for p in (1, -1)
        ]
    common += [(_PREFIX, answer * 10.0**power) for power in (2, -2, 3, -3, 6, -6, 9, -9)]
    slips = list(own.items())
    for words, value in common:
        if all(abs(value / other - 1) > 2.5 * tolerance for other in (answer, *(v for _, v in slips))):
            slips.append((words, value))
    return [{"message": words, "value": value} for words, value in slips]
