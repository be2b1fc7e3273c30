import numpy as np
import pytest

import tapervib as tv
from tapervib.methods import cosine, equivalent, rayleigh, static_deflection
from tapervib.methods.comparison import compare
from tests.columns import SEEDS, tubes

ROD = tv.frustum(6, 0.2, 0.2)
EFFECTS = (
    {},
    {"base_spring": 3e8},
    {"shear": True, "rotary_inertia": True},
    {"gravity": True, "top_load": 1e3},
)


@pytest.mark.parametrize("seed", SEEDS)
def test_bounds_hold(seed):
    estimates = compare(tubes(seed).replace(**EFFECTS[seed % 4]))
    signs = [(e.error > 0) == (e.bound == "upper") for e in estimates if e.bound and e.modes]
    assert len(signs) >= 4 and all(signs)
    assert all((e.modes is None) == bool(e.reason) for e in estimates)


@pytest.mark.parametrize("seed", SEEDS)
def test_iteration_falls_to_the_true_frequency(seed):
    column = tubes(seed).replace(base_spring=3e8, shear=True)
    omegas = [static_deflection.modes(column, "uniform", iterations=n).omega[0] for n in (0, 1, 2, 30)]
    assert omegas[0] > omegas[1] > omegas[2]
    assert omegas[-1] == pytest.approx(tv.modes(column, 1).omega[0], rel=1e-8)


def test_dunkerley_sums_all_the_modes():
    points = [tv.PointMass(2, 300, 20), tv.PointMass(4.5, 100), tv.PointMass(6, 50, 5)]
    column = tv.frustum(6, 0.2, 0.1, tv.Material(205e9, 0)).replace(
        point_masses=points, base_spring=1e7, shear=True
    )
    assert rayleigh.dunkerley(column).omega[0] ** -2 == pytest.approx(
        (tv.modes(column, 5).omega ** -2).sum(), rel=1e-8
    )


@pytest.mark.parametrize(
    ("method", "squared"),
    [
        (lambda c: rayleigh.modes(c, lambda x: 1.0), 20),
        (rayleigh.dunkerley, 12),
        (static_deflection.modes, 162 / 13),
        (equivalent.modes, 140 / 11),
        (cosine.modes, 3 / (1.5 - 4 / np.pi)),
        (cosine.quotient, np.pi**4 / 32 / (1.5 - 4 / np.pi)),
    ],
)
def test_uniform_cantilever_by_hand(method, squared):
    assert method(ROD).omega[0] ** 2 * 6**4 * ROD.mass_at(0) / ROD.stiffness_at(0) == pytest.approx(
        squared, rel=1e-12
    )


def test_the_general_cosine_method_meets_its_closed_form():
    tube = tv.frustum(6, 0.2, 0.01, wall=(0.025, 0.002))
    assert cosine.modes(tube).period[0] == pytest.approx(
        cosine.hollow_period(6, 0.2, 0.01, 0.15, 0.006), rel=1e-10
    )


def test_chained_sections_meet_quadrature():
    sections = [(40.0, 6.0, 0.8), (30.0, 0.9, 0.1), (25.0, 0.04, 0.04)]
    segments = [
        tv.Segment(h, tv.Properties(2e11 * a, 100), tv.Properties(2e11 * b, 50), "quadratic")
        for h, a, b in sections
    ]
    column, x = tv.Column(segments), [0, 10, 40, 55, 70, 90, 95]
    np.testing.assert_allclose(
        equivalent.chain(sections, x, 2e11), equivalent.deflection(column, x), rtol=1e-10, atol=1e-20
    )
    period = equivalent.period(95, equivalent.stiffness(column), equivalent.mass(column))
    assert period == pytest.approx(equivalent.modes(column).period[0], rel=1e-12)


def test_the_code_rule_for_a_uniform_shaft():
    assert equivalent.uniform_shaft_mass(10, 140, [80, 7], [5, 10]) == pytest.approx(33 + 10 + 7)


@pytest.mark.parametrize(
    ("method", "column", "reason"),
    [
        (cosine.modes, ROD.replace(base_spring=1e8), "elastic base"),
        (cosine.modes, tv.frustum(6, 0.2, 0), "sharp tip"),
        (equivalent.modes, ROD.replace(gravity=True), "axial load"),
        (rayleigh.dunkerley, ROD.replace(top_load=1.0), "axial load"),
        (static_deflection.modes, ROD.replace(top="pinned"), "cantilever"),
    ],
)
def test_a_method_says_why_it_does_not_apply(method, column, reason):
    with pytest.raises(tv.NotApplicableError, match=reason):
        method(column)
