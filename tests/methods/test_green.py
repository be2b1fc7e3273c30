from itertools import islice

import numpy as np
import pytest

import tapervib as tv
from tapervib.methods import green
from tapervib.papers import spire
from tests.columns import tubes

ROD = tv.frustum(6, 0.2, 0.2)


@pytest.mark.parametrize("seed", range(6))
def test_the_general_equation_converges_to_the_ritz_solution(seed):
    column = tubes(seed).with_top_mass(200, 150)
    column = column.replace(gravity=True, shear=True, rotary_inertia=True, base_spring=1e9, top_load=2e3)
    refined, true = green.modes(column, 3, tolerance=1e-4), tv.modes(column, 3)
    assert (abs(refined.omega / true.omega - 1) <= refined.relative_error + true.relative_error).all()
    x = np.linspace(0, column.height, 11)
    np.testing.assert_allclose(refined.shapes(x), true.shapes(x), atol=0.02)
    critical = green.buckling(column, tolerance=1e-4)
    assert critical.load == pytest.approx(tv.buckling(column).load, rel=critical.relative_error + 1e-8)


def test_the_error_falls_with_the_span_squared():
    true = tv.modes(ROD, 1).omega[0]
    coarse, fine = (green.IntegralEquation(ROD, n, simpson=False).modes().omega[0] - true for n in (40, 80))
    assert coarse / fine == pytest.approx(4, rel=1e-3)


@pytest.mark.parametrize("buckling", [False, True])
def test_iteration_ends_at_the_eigenvalue(buckling):
    equation = spire.equation(gravity=True)
    value, _ = next(islice(equation.iterate(spire.VIBRATION_START, buckling=buckling), 60, None))
    assert value == pytest.approx(
        equation.buckling().load if buckling else equation.modes().omega[0], rel=1e-10
    )


@pytest.mark.parametrize(
    ("call", "named"),
    [
        (lambda: green.IntegralEquation(ROD, 0), "subdivisions"),
        (lambda: green.IntegralEquation(ROD, 5000), "1000 spans"),
        (lambda: green.IntegralEquation(ROD, 2).modes(3), "Too few stations"),
        (lambda: green.IntegralEquation(ROD.replace(top_load=1e8), 4).modes(), "buckling"),
        (lambda: next(green.IntegralEquation(ROD, 2).iterate([0, 1])), "3 finite deflections"),
        (lambda: green.modes(ROD.replace(top="clamped")), "cantilever"),
    ],
)
def test_bad_requests(call, named):
    with pytest.raises(tv.TapervibError, match=named):
        call()
