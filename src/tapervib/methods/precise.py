"""Closed forms evaluated as printed, in enough digits that no cancellation can show.

Near a cylinder the papers' formulas subtract terms that agree to as many as 150 digits. One long
arithmetic serves them all, with no switch to a series at which a slider would jump.
"""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Context, Decimal, localcontext

DIGITS = 220
PI = Decimal(math.pi)  # a common factor wherever terms cancel deeply, so 16 digits are enough

#: Moves a value off an exact 0/0 without changing any digit of a float result.
NUDGE = Decimal("1e-32")


@contextmanager
def long_arithmetic(*values: float, digits: int = DIGITS) -> Iterator[list[Decimal]]:
    with localcontext(Context(prec=digits)):
        yield [Decimal(float(value)) for value in values]


def arctan(x: Decimal) -> Decimal:
    halvings = 0
    while abs(x) > Decimal("0.001"):
        x /= 1 + (1 + x * x).sqrt()
        halvings += 1
    return 2**halvings * sum((x * (-x * x) ** k / (2 * k + 1) for k in range(1, 40)), x)
