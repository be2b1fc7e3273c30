import pytest

import tapervib as tv

from . import all_cases
from .case import Exact


@pytest.mark.parametrize("case", all_cases(), ids=lambda case: case.name)
def test_case(case):
    error, tolerance = case.worst()
    assert error <= tolerance


@pytest.mark.parametrize("tolerance", [1e-3, 1e-5, 1e-8, 1e-10])
@pytest.mark.parametrize("case", [c for c in all_cases() if isinstance(c, Exact)], ids=lambda case: case.name)
def test_true_error_stays_within_the_estimate(case, tolerance):
    for count in {1, 3, len(case.omegas())}:
        solved = tv.modes(case.column, count, tolerance=tolerance)
        assert (abs(solved.omega / case.omegas()[:count] - 1) <= solved.relative_error).all()
        assert (solved.relative_error <= tolerance).all()
