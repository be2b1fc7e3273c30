"""Chapter 1."""

import math

import numpy as np

from ...methods import cosine, equivalent
from ...model import Material, frustum
from ..kinds import Option, Worked, choice, coding, numeric
from ..slips import RADIUS
from .columns import OF_STEEL, RHO, E, true_omega


@numeric(
    "easy",
    "mm",
    (8, 0.3, 0.1, 2),
    (5, 0.15, 0.06, 0.5),
    (12, 0.5, 0.3, 10),
    hint="δ = 64H³ / (3πE D₀³ D₁) is the deflection per newton.",
)
def cone_deflection(H: float, D0: float, D1: float, P: float) -> Worked:
    delta = 64 * H**3 / (3 * math.pi * E * D0**3 * D1)
    return Worked(
        f"A solid steel cone (E = {E / 1e9:g} GPa) is {H} m high and tapers from {D0} m to {D1} m in "
        f"diameter. How far does {P} kN at the top push the top?",
        1e6 * P * equivalent.deflection(frustum(H, D0, D1), H),
        [
            f"δ = 64 × {H}³ / (3π × {E:.3g} × {D0}³ × {D1}) = {delta:.4g} m/N.",
            f"Multiply by {1e3 * P:.0f} N.",
        ],
        1e6 * P * delta,
        {
            RADIUS: 16e6 * P * delta,
            "It is the base diameter that is cubed.": 1e6 * P * delta * (D0 / D1) ** 2,
        },
    )


@numeric(
    "easy", "s", (9, 0.32, 0.24, 0.8), (10, 0.4, 0.3, 0.9), (5, 0.2, 0.16, 0.6), hint="Divide by √(1 + α²)."
)
def hollow_it_out(H: float, D0: float, D1: float, alpha: float) -> Worked:
    solid = round(cosine.solid_period(H, D0, D1), 4)
    return Worked(
        f"The 2013 formula gives a solid cone a period of {solid} s. The cone is bored out so that the "
        f"inner diameter is {alpha} of the outer one at every height. What period does the method give now?",
        cosine.common_apex_period(H, D0, D1, alpha),
        [
            "The mass falls by the factor 1 − α², and the stiffness by 1 − α⁴.",
            f"T = {solid} / √(1 + {alpha}²).",
        ],
        solid / math.sqrt(1 + alpha**2),
        {
            "Boring removes more mass than stiffness, so the period gets shorter.": solid
            * math.sqrt(1 + alpha**2),
            "The factor 1 + α² belongs under a root.": solid / (1 + alpha**2),
        },
    )


@numeric(
    "medium",
    "s",
    (8, 0.3, 0.2),
    (10, 0.36, 0.12),
    (5, 0.25, 0.2),
    (15, 0.6, 0.24),
    hint="Follow the worked example: n, then F, then δ and the moving mass. Keep six digits in F, "
    "because its terms nearly cancel.",
)
def cone_period(H: float, D0: float, D1: float) -> Worked:
    n, pi = D0 / D1, math.pi
    F = pi**3 * (n * n + n + 1) - 8 * pi**2 - 2 * pi * (15 * n - 1) * (n - 1) + 64 * (n - 1) ** 2
    delta, mass = 64 * H**3 / (3 * pi * E * D0**3 * D1), RHO * D1**2 * H * F / (8 * pi**2)
    T = 2 * pi * math.sqrt(mass * delta)
    return Worked(
        f"A solid steel cone ({OF_STEEL}) is {H} m high and tapers from {D0} m to {D1} m in diameter. "
        "What period does the 2013 method give?",
        cosine.solid_period(H, D0, D1),
        [
            f"n = {n:.4g}, so F = {F:.3f}.",
            f"δ = 64H³ / (3πE D₀³ D₁) = {delta:.4g} m/N.",
            f"m_e = ρ D₁² H F / 8π² = {mass:.2f} kg.",
            "T = 2π √(m_e δ).",
        ],
        T,
        {RADIUS: 2 * T, "The moving mass takes the top diameter D₁, not D₀.": T * n},
    )


@choice(
    "medium",
    "For solid cones in general, on which side of the true period does the 2013 estimate lie?",
    hint="Compare the two ends of the first explorer's slider.",
)
def which_side() -> list[Option]:
    columns = [frustum(6, 0.2, top) for top in (0.02, 0.1, 0.2)]
    long = [cosine.modes(column).omega[0] < true_omega(column) for column in columns]
    return [
        Option(
            "It is always too short.",
            not any(long),
            "That holds for a true Rayleigh quotient, which this is not.",
        ),
        Option("It is always too long.", all(long), "Look at the cylinder."),
        Option(
            "Too short for a cylinder, too long for a sharp cone.",
            long[0] and not long[-1],
            "The two energies come from different shapes, so nothing fixes the sign.",
        ),
        Option(
            "Too long for a cylinder, too short for a sharp cone.",
            long[-1] and not long[0],
            "A force on a thin tip meets almost no stiffness. What does that do to the period?",
        ),
    ]


@choice(
    "hard",
    "A 6 m steel cone tapers from 20 cm to 4 cm, and the 2013 period is far too long. Which change "
    "brings the estimate within 5 % of the truth, using the same method?",
    hint="The stiffness is measured with a force at the top. When is that the real loading?",
)
def rescue_the_estimate() -> list[Option]:
    cone = frustum(6, 0.2, 0.04)
    changed = frustum(12, 0.2, 0.04), cone.with_top_mass(2000), frustum(6, 0.2, 0.04, wall=(0.02, 0.004))
    errors = [true_omega(column) / cosine.modes(column).omega[0] - 1 for column in changed]
    texts = (
        ("Doubling the height.", "Both periods scale as H²."),
        ("Putting 2 t on the top.", "The inertia force now does act at the top, where every shape equals 1."),
        ("Boring it out with α = 0.8.", "Both periods scale by the same factor."),
    )
    return [
        Option(text, abs(error) < 0.05, f"{why} The error is {100 * error:.1f} %.")
        for (text, why), error in zip(texts, errors)
    ]


@coding(
    "hard",
    "Write `cosine_quotient(H, D0, D1, E, rho)`. It returns the period of a solid cone from the true "
    "Rayleigh quotient, with the cosine in both energies. All values are in SI units.",
    (6, 0.2, 0.1, E, RHO),
    (6, 0.2, 0.0, E, RHO),
    (30, 1.5, 1.5, 30e9, 2500),
    expected=lambda H, D0, D1, modulus, rho: cosine.quotient(
        frustum(H, D0, D1, Material(modulus, rho))
    ).period[0],
    hint="y″ = (π/2H)² cos(πx/2H). Use `np.linspace` with a few thousand points and `np.trapezoid`.",
)
def cosine_quotient(H: float, D0: float, D1: float, E: float, rho: float) -> float:
    x = np.linspace(0, H, 2001)
    D = D0 + (D1 - D0) * x / H
    wave = np.cos(np.pi * x / (2 * H))
    strain = np.trapezoid(E * np.pi * D**4 / 64 * ((np.pi / (2 * H)) ** 2 * wave) ** 2, x)
    kinetic = np.trapezoid(rho * np.pi * D**2 / 4 * (1 - wave) ** 2, x)
    return 2 * np.pi * np.sqrt(kinetic / strain)
