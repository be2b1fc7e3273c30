"""The closed forms of Jaworski and Zadrożny (2008). Second moments of area J in m⁴, lengths in m."""

from collections.abc import Sequence
from decimal import Decimal

import numpy as np
from numpy.typing import ArrayLike

from ...arrays import Array
from ...errors import InputError, require_positive
from ..precise import NUDGE, arctan, long_arithmetic


def linear_inertia(base: float, top: float) -> float:
    """The equivalent J of a section whose J is linear in height, eqs. (11) and (12)."""
    _check(base, top)
    with long_arithmetic(base, top) as (Jk, Jp):
        Jk *= 1 + NUDGE
        L = Jp / (Jk - Jp)  # eq. (7), in units of the height
        return float((Jk - Jp) / (3 * (Decimal("0.5") - L + L**2 * (Jk / Jp).ln())))


def quadratic_inertia(base: float, top: float, offset_ratio: float = 0.0) -> float:
    """The equivalent J of a section whose √J is linear in height, eqs. (17), (18) and (29).

    The force may act above the section, by `offset_ratio` times its height. As in the paper, the result
    is then the J that gives the same deflection under a force at the section's own top.
    """
    _check(base, top)
    require_positive("offset ratio", offset_ratio, or_zero=True)
    return 1 / (3 * _bend(1.0, base, top, offset_ratio, 1.0)[0])


def legs_inertia(area: float, base_offset: float, top_offset: float, own_inertia: float) -> float:
    """The equivalent J of sloping legs, with J = `own_inertia` + `area` × offset², eqs. (23) and (24)."""
    require_positive("area of the legs", area, "m2")
    require_positive("legs' own second moment of area", own_inertia, "m4", or_zero=True)
    require_positive("offset at the base", base_offset, "m", or_zero=bool(own_inertia))
    require_positive("offset at the top", top_offset, "m", or_zero=bool(own_inertia))
    if not own_inertia:
        return quadratic_inertia(area * base_offset**2, area * top_offset**2)
    with long_arithmetic(area, base_offset, top_offset, own_inertia) as (A, ck, cp, J0):
        r = (J0 / A).sqrt()
        ck += (ck + r) * NUDGE
        logarithm = cp * ((ck**2 + r**2) / (cp**2 + r**2)).ln()
        angle = (cp**2 - r**2) / r * (arctan(ck / r) - arctan(cp / r))
        return float(A * (ck - cp) ** 3 / (3 * (ck - cp - logarithm + angle)))


def chain(sections: Sequence[tuple[float, float, float]], heights: ArrayLike, youngs_modulus: float) -> Array:
    """Deflections, in m, of a tower under a force of 1 N at its top, eqs. (26), (28) and (33) to (38).

    :param sections: (length, J at the bottom, J at the top) from the base upward, each with √J linear.
        Each starts with the deflection and the slope with which the one below it ends.
    """
    require_positive("Young's modulus", youngs_modulus, "Pa")
    for length, base, top in sections:
        require_positive("height of a section", length, "m")
        _check(base, top)
    x = np.asarray(heights, float)
    total = sum(section[0] for section in sections)
    if not ((x >= 0) & (x <= total * (1 + 1e-9))).all():
        raise InputError(f"Heights must lie between 0 and the tower's {total:g} m.")
    result = np.zeros(x.size)
    bottom = sway = tilt = 0.0
    for length, base, top in sections:
        offset = total - bottom - length
        for i, rise in enumerate(x.ravel() - bottom):
            if 0 < rise <= length or (rise > length and offset < 1e-9 * total):
                result[i] = sway + tilt * rise + _bend(length, base, top, offset, min(rise, length))[0]
        own_sway, own_tilt = _bend(length, base, top, offset, length)
        bottom, sway, tilt = bottom + length, sway + tilt * length + own_sway, tilt + own_tilt
    return result.reshape(x.shape) / youngs_modulus


def _bend(length: float, base: float, top: float, offset: float, rise: float) -> tuple[float, float]:
    """E times the deflection, eq. (28), and the slope at `rise` above a section's clamped bottom."""
    with long_arithmetic(length, base, top, offset, rise) as (H, Jk, Jp, H0, up):
        growth = Jk.sqrt() * (1 + NUDGE) - Jp.sqrt()
        L, a = H * Jp.sqrt() / growth, (growth / H) ** 2  # eqs. (14) and (15)
        x = H - up  # the paper measures down from the top
        log = ((x + L) / (H + L)).ln()
        sway = (H - x) * (H + 2 * L - H0) / (H + L) + (x + 2 * L - H0) * log
        tilt = (H0 - L) * (1 / (x + L) - 1 / (H + L)) - log
        return float(sway / a), float(tilt / a)


def _check(base: float, top: float) -> None:
    require_positive("second moment of area at the base", base, "m4")
    require_positive("second moment of area at the top", top, "m4")
