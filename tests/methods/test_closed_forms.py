"""Every closed form against its defining integral, in 40-digit arithmetic, through all its limits."""

import mpmath as mp
import numpy as np
import pytest

import tapervib as tv
from tapervib.methods import cosine, equivalent, static_deflection

H, D = 6.0, 0.2
NEAR_CYLINDER = [D * (1 + step) for step in (0, -2e-16, -1e-12, -1e-6, -0.02, 1e-9, 0.5)]
TOPS = [*NEAR_CYLINDER, 0.1, 1e-3, 1e-12]


@pytest.fixture(autouse=True)
def forty_digits():
    with mp.workdps(40):
        yield


def integral(f):
    """Over z from the top (0) to the base (1), in pieces that crowd toward a nearly sharp top."""
    return mp.quad(
        f, [0, *(mp.mpf(10) ** -n for n in range(14, -1, -1))], method="gauss-legendre", maxdegree=5
    )


def linear(base, top):
    return lambda z: mp.mpf(top) * (1 - z) + mp.mpf(base) * z


def cosine_period(outer, inner):
    flexibility = 64 * H**3 / (mp.pi * 205e9) * integral(lambda z: z**2 / (outer(z) ** 4 - inner(z) ** 4))
    mass = (
        7850
        * H
        * mp.pi
        / 4
        * integral(lambda z: (outer(z) ** 2 - inner(z) ** 2) * (1 - mp.sin(mp.pi * z / 2)) ** 2)
    )
    return pytest.approx(float(2 * mp.pi * mp.sqrt(mass * flexibility)), rel=1e-11)


@pytest.mark.parametrize("top", TOPS)
def test_cosine(top):
    outer, wall = linear(D, top), top / 5
    assert cosine.solid_period(H, D, top) == cosine_period(outer, linear(0, 0))
    assert cosine.common_apex_period(H, D, top, 0.75) == cosine_period(outer, lambda z: outer(z) * 0.75)
    assert cosine.constant_wall_period(H, D, top, wall) == cosine_period(
        outer, lambda z: outer(z) - 2 * mp.mpf(wall)
    )


@pytest.mark.parametrize(
    "sizes",
    [
        (0.2, 0.1, 0.15, 0.06),
        (0.25, 0.125, 0.125, 0.0625),  # a common apex
        (0.25, 0.125, 0.1875, 0.0625),  # a constant wall
        (0.25, 0.1875, 0.0625, 0.125),  # D + d constant
        (0.2, 0.2, 0.1, 0.1),
        (0.2, 0.2, 0.0, 0.0),
        (0.2, 0.1, 0.05, 0.05),
        (0.2, 0.1, 0.15, 0.0),
        (0.2, 0.2 - 1e-13, 0.1, 0.1 - 3e-14),
        (0.2, 0.1, 0.2 - 1e-9, 0.1 - 2e-9),
        (0.2, 1e-11, 0.1, 3e-12),
    ],
)
def test_hollow_cone(sizes):
    assert cosine.hollow_period(H, *sizes) == cosine_period(linear(*sizes[:2]), linear(*sizes[2:]))


@pytest.mark.parametrize("top", [*TOPS, 0.0])
def test_static_deflection(top):
    """Against the package's own quadrature, which shares no code with the formulas."""
    column = tv.frustum(H, D, top)
    for load, formula in (
        ("uniform", static_deflection.uniform_load_period),
        ("diameter", static_deflection.diameter_load_period),
    ):
        assert formula(H, D, top) == pytest.approx(static_deflection.modes(column, load).period[0], rel=1e-10)


@pytest.mark.parametrize("top", [*NEAR_CYLINDER[1:], 1e-12])
@pytest.mark.parametrize("power", [0, 1])
def test_static_deflection_in_high_precision(top, power):
    """The deflection integrated term by term in u = D/D₁, where 300 digits outlast the cancellation."""
    with mp.workdps(300):
        n = mp.mpf(D) / top

        def integrate(terms, start):  # {(k, j): c} stands for Σ c uᵏ lnʲ u
            result, waiting = {}, list(terms.items())
            for (k, j), c in waiting:
                key, part = ((0, j + 1), c / (j + 1)) if k == -1 else ((k + 1, j), c / (k + 1))
                result[key] = result.get(key, 0) + part
                if k != -1 and j:
                    waiting.append(((k, j - 1), -part * j))
            return result | {(0, 0): result.get((0, 0), 0) - at(result, start)}

        def at(terms, u):
            return sum(c * mp.mpf(u) ** k * mp.log(u) ** j for (k, j), c in terms.items())

        def times(a, b):
            result = {}
            for (k, j), c in a.items():
                for (p, q), d in b.items():
                    result[k + p, j + q] = result.get((k + p, j + q), 0) + c * d
            return result

        load = {(power, 0): mp.mpf(1)}
        y = integrate(integrate(times(integrate(integrate(load, 1), 1), {(-4, 0): 1}), n), n)
        ratio = at(integrate(times({(2, 0): 1}, times(y, y)), 1), n) / at(integrate(times(load, y), 1), n)
        exact = 8 * mp.pi * H**2 / D * n / (n - 1) ** 2 * mp.sqrt(ratio * 7850 / 205e9)
    formula = static_deflection.diameter_load_period if power else static_deflection.uniform_load_period
    assert formula(H, D, top) == pytest.approx(float(exact), rel=1e-12)


@pytest.mark.parametrize("top", TOPS)
def test_equivalent_inertia(top):
    def exact(inertia, offset=0):
        return pytest.approx(
            float(1 / (3 * integral(lambda z: z * (z + offset) / inertia(z)))), rel=1e-11, abs=0
        )

    size, root = linear(D, top), linear(mp.sqrt(D), mp.sqrt(top))
    assert equivalent.linear_inertia(D, top) == exact(size)
    assert equivalent.quadratic_inertia(D, top) == exact(lambda z: root(z) ** 2)
    assert equivalent.quadratic_inertia(D, top, 1.5) == exact(lambda z: root(z) ** 2, 1.5)
    assert equivalent.legs_inertia(0.02, D, top, 1e-6) == exact(lambda z: 1e-6 + 0.02 * size(z) ** 2)


@pytest.mark.parametrize(("sides", "printed"), [(4, np.sqrt(3) / 2), (6, np.sqrt(0.3)), (3, np.sqrt(1.5))])
def test_pyramids(sides, printed):
    pyramid = tv.Column([tv.Segment(H, tv.Polygon(sides, D, tv.STEEL), tv.Polygon(sides, 0.05, tv.STEEL))])
    ratio = tv.modes(pyramid).period / tv.modes(tv.frustum(H, D, 0.05)).period
    np.testing.assert_allclose([*ratio, static_deflection.pyramid_factor(sides)], printed, rtol=1e-8)


@pytest.mark.parametrize(
    ("call", "named"),
    [
        (lambda: cosine.solid_period(H, D, 0.0), "sharp tip"),
        (lambda: cosine.hollow_period(H, D, 0.1, 0.15, 0.1), "bore at the top"),
        (lambda: cosine.common_apex_period(H, D, 0.1, 1.0), "bore ratio"),
        (lambda: cosine.constant_wall_period(H, D, 0.1, 0.06), "wall"),
        (lambda: static_deflection.uniform_load_period(0, D, 0.1), "height"),
        (lambda: equivalent.linear_inertia(1.0, 0.0), "at the top"),
        (lambda: equivalent.lumped_mass([1, 2], [1], 1.0), "each mass"),
    ],
)
def test_impossible_input(call, named):
    with pytest.raises(tv.TapervibError, match=named):
        call()
