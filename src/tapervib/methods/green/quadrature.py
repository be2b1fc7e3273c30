"""The paper's summation rule for functions that jump at the stations, eqs. (2.2.1.1) to (2.2.2)."""

import numpy as np

from ...arrays import Array


def running_weights(spans: Array, ends: Array, simpson: bool) -> Array:
    """Row k holds what each station adds to ∫ f g dx from the base to station k, per unit of g.

    g is continuous. f may jump, so `ends` gives its value at the bottom and the top of each span.
    With `simpson` the first two spans take Simpson's rule; all others take the trapezoid.
    """
    count = len(spans)
    added = np.zeros((count + 1, count + 1))
    span = np.arange(count)
    added[span + 1, span], added[span + 1, span + 1] = (spans[:, None] * ends / 2).T
    weights = added.cumsum(axis=0)
    if simpson:
        values = np.array([ends[0, 0], 2 * (ends[0, 1] + ends[1, 0]), ends[1, 1]])
        weights[2:, :3] += spans[0] / 3 * values - weights[2, :3]
    return weights
