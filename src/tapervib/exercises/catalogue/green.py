"""Chapter 4."""

import math

import numpy as np

from ...methods import converged, equivalent
from ...methods.green import IntegralEquation
from ...model import Column, PointMass
from ...papers import spire
from ..kinds import Option, Worked, choice, coding, numeric
from .columns import true_omega, uniform


@numeric(
    "easy",
    "mm",
    (20, 12, 300, 400, 5),
    (30, 10, 900, 600, 8),
    (15, 9, 60, 100, 2),
    hint="For x ≤ s, G = xs/k_b + x²(3s − x)/6EI. G is symmetric.",
)
def one_influence(H: float, s: float, EI: float, k: float, P: float) -> Worked:
    rocking, bending = s * H / k, s**2 * (3 * H - s) / (6 * EI)
    return Worked(
        f"A uniform mast {H} m high has EI = {EI} MN m² and a base spring of {k} MN m/rad. A force of "
        f"{P} kN acts {s} m above the base. How far does the top move?",
        1e6 * P * equivalent.deflection(uniform(H, 1e6 * EI, 1.0).replace(base_spring=1e6 * k), s),
        [
            f"By symmetry take x = {s} m and s = {H} m.",
            f"Rocking: xs/k_b = {rocking:.4f} mm/kN.",
            f"Bending: x²(3s − x)/6EI = {bending:.4f} mm/kN.",
            f"Multiply their sum by {P} kN.",
        ],
        P * (rocking + bending),
        {
            "The base spring's share is missing.": P * bending,
            "The formula needs the lower of the two heights as x.": P
            * (rocking + H**2 * (3 * s - H) / (6 * EI)),
        },
    )


@choice(
    "easy",
    "A force of 1 kN pushes the spire's tip, and a gauge at station 3 reads the deflection there. Then "
    "the force and the gauge change places. What does the gauge read?",
    hint="Exchange x and s in the formula for G.",
)
def reciprocity() -> list[Option]:
    G = spire.equation().influence
    same = math.isclose(G[10, 3], G[3, 10])
    return [
        Option(
            "More, because the tip is so flexible.",
            not same and G[10, 3] > G[3, 10],
            "The tip is flexible, but a force at station 3 does not bend it.",
        ),
        Option(
            "The same.", same, "G(x, s) = G(s, x) for any elastic structure: Maxwell's reciprocal theorem."
        ),
        Option(
            "Less, because the lever is shorter.",
            not same and G[10, 3] < G[3, 10],
            "The force's lever is shorter, but the gauge's is longer.",
        ),
    ]


def _two_masses(H: float, EI: float, m1: float, m2: float) -> Column:
    return uniform(H, 1e6 * EI).replace(point_masses=[PointMass(H / 2, m1), PointMass(H, m2)])


@numeric(
    "medium",
    "rad/s",
    (20, 200, 3000, 1000),
    (12, 40, 1500, 400),
    (30, 900, 8000, 1500),
    hint="With c = H³/48EI, G is 2c at the middle, 16c at the top, and 5c between them. The trace and "
    "determinant of G m give a quadratic for 1/ω².",
)
def two_mass_mast(H: float, EI: float, m1: float, m2: float) -> Worked:
    c, trace, det = H**3 / (48e6 * EI), 2 * m1 + 16 * m2, 7 * m1 * m2
    big, small = ((trace + sign * math.sqrt(trace**2 - 4 * det)) / 2 for sign in (1, -1))
    return Worked(
        f"A weightless uniform mast, {H} m high with EI = {EI} MN m², carries {m1} kg at mid-height and "
        f"{m2} kg at the top. What is its lowest ω?",
        converged.modes(_two_masses(H, EI, m1, m2), 1).omega[0],
        [
            f"c = H³/48EI = {c:.4g} m/N.",
            f"In units of c, G m has the trace 2m₁ + 16m₂ = {trace} and the determinant 7m₁m₂ = {det}.",
            f"Its larger eigenvalue is {big:.0f} c = {big * c:.6f} s², which is 1/ω².",
        ],
        (big * c) ** -0.5,
        {
            "That is the second mode. The lowest ω goes with the larger eigenvalue.": (small * c) ** -0.5,
            "That leaves out the lower mass.": (16 * m2 * c) ** -0.5,
        },
    )


@numeric(
    "medium",
    "kN",
    (1, 2),
    (2, 4),
    (3, 6),
    hint="The error goes with the span squared, so halving the spans leaves a quarter of it.",
    tolerance=0.001,
)
def extrapolate(coarse: int, fine: int) -> Worked:
    column = spire.column().replace(gravity=True)
    exact = [IntegralEquation(column, n, simpson=False).buckling().load / 1e3 for n in (coarse, fine)]
    a, b = (round(load, 4) for load in exact)
    return Worked(
        f"With the trapezoidal rule the spire's buckling load is {a} kN on {10 * coarse} spans and {b} "
        f"kN on {10 * fine}. What does Richardson's extrapolation give?",
        (4 * exact[1] - exact[0]) / 3,
        [
            f"The change, {b - a:.4f} kN, is three quarters of the coarse error.",
            f"So a third of it is still to come: {b} + {b - a:.4f}/3.",
        ],
        b + (b - a) / 3,
        {
            "That assumes an error proportional to the span. It goes with the span squared.": 2 * b - a,
            "Both values are too low, so the answer is not between them.": (a + b) / 2,
        },
    )


@choice(
    "hard",
    "Which of these changes the spire's converged period most?",
    hint="Compare the numbers in the sections on stations and on the general equation.",
)
def what_matters() -> list[Option]:
    plain = spire.column()
    changed = {
        "Including shear and rotary inertia.": plain.replace(shear=True, rotary_inertia=True),
        "Making the elastic clamp rigid.": plain.replace(base_spring=None),
        "Taking the properties as geometric between stations.": spire.column("geometric"),
        "Removing the two 50 kG point weights.": plain.replace(point_masses=()),
    }
    period = converged.modes(plain, 1).period[0]
    effects = [abs(converged.modes(column, 1).period[0] / period - 1) for column in changed.values()]
    return [
        Option(text, effect == max(effects), f"That changes it by {100 * effect:.2f} %.")
        for text, effect in zip(changed, effects)
    ]


def _lumped_omega(H: float, EI: float, mu: float, spans: int) -> float:
    equation = IntegralEquation(uniform(H, EI, mu), spans, simpson=False)
    points = [PointMass(*point) for point in zip(equation.heights, equation.masses)]
    return true_omega(uniform(H, EI).replace(point_masses=points))


@coding(
    "hard",
    "Write `lowest_omega(H, EI, mu, spans)` for a uniform cantilever on a rigid clamp. Cut it into "
    "equal spans, lump the mass by the trapezoidal rule, use the exact G = x²(3s − x)/6EI for x ≤ s, "
    "and iterate until ω settles.",
    (10.0, 2e7, 80.0, 1),
    (10.0, 2e7, 80.0, 4),
    (45.0, 6e9, 700.0, 25),
    expected=_lumped_omega,
    hint="Every station above the base gets μh, except the top, which gets half of that. Repeat y ← G "
    "(m y), scale y to 1 at the top, and read 1/ω² from the scale.",
    tolerance=1e-6,
)
def lowest_omega(H: float, EI: float, mu: float, spans: int) -> float:
    x = np.linspace(0, H, spans + 1)[1:]
    m = np.full(spans, mu * H / spans)
    m[-1] /= 2
    low, high = np.minimum.outer(x, x), np.maximum.outer(x, x)
    G = low**2 * (3 * high - low) / (6 * EI)
    y = x / H
    for _ in range(30):
        pushed = G @ (m * y)
        y = pushed / pushed[-1]
    return 1 / np.sqrt(pushed[-1])
