"""Chapter 2."""

import math
from collections.abc import Sequence

import numpy as np

from ...methods import rayleigh, static_deflection
from ...model import STEEL, Column, PointMass, Polygon, Segment, frustum
from ..kinds import Option, Worked, choice, coding, numeric
from ..slips import RADIUS
from .columns import OF_STEEL, RHO, E, true_omega, uniform

_SLOWNESS = math.sqrt(RHO / E)


@numeric(
    "easy",
    "s",
    (10, 0.3),
    (4, 0.12),
    (18, 0.7),
    hint="For a sharp cone and the diameter load, T = (4/5) (πH²/D₀) √(13ρ/10E).",
)
def sharp_cone(H: float, D0: float) -> Worked:
    scale = math.pi * H**2 / D0 * _SLOWNESS
    T = 0.8 * math.sqrt(1.3) * scale
    return Worked(
        f"A steel spike ({OF_STEEL}) is a sharp cone {H} m high and {D0} m across at its base. Estimate "
        "its period with the load proportional to the diameter.",
        static_deflection.diameter_load_period(H, D0, 0.0),
        [
            f"(πH²/D₀) √(ρ/E) = {scale:.5f} s.",
            f"The limit for a sharp cone multiplies this by (4/5) √1.3 = {T / scale:.4f}.",
        ],
        T,
        {
            RADIUS: 2 * T,
            "That is the limit for the uniform load.": static_deflection.uniform_load_period(H, D0, 0.0),
        },
    )


@numeric(
    "easy",
    "s",
    (8, 0.3, 0.1, 4),
    (6, 0.15, 0.1, 6),
    (12, 0.25, 0.05, 6),
    hint="The factor is the circle's radius of gyration over the polygon's.",
)
def pyramid_period(H: float, base: float, top: float, sides: int) -> Worked:
    cone = round(static_deflection.diameter_load_period(H, base, top), 4)
    name, formula, factor = {
        4: ("square", "√3/2", math.sqrt(3) / 2),
        6: ("hexagonal", "√0.3", math.sqrt(0.3)),
    }[sides]
    return Worked(
        f"A cone that tapers from {base} m to {top} m in diameter has an estimated period of {cone} s. "
        f"What is it for a {name} pyramid of the same height and material whose sides taper from {base} "
        f"m to {top} m?",
        static_deflection.modes(
            Column([Segment(H, Polygon(sides, base, STEEL), Polygon(sides, top, STEEL))])
        ).period[0],
        [
            f"T is inversely proportional to √(I/A), which gives the factor {formula} = {factor:.4f}.",
            f"T = {cone} × {factor:.4f}.",
        ],
        cone * factor,
        {"The polygon is the wider section, so its period is shorter: multiply.": cone / factor},
    )


@choice(
    "medium",
    "The three loads give a cone three different periods. Without knowing the true period, which "
    "should you trust most?",
    hint="Each is a true Rayleigh quotient. On which side of the truth do they all lie?",
)
def pick_a_period() -> list[Option]:
    cone = frustum(6, 0.2, 0.01)
    periods = [static_deflection.modes(cone, load).period[0] for load in static_deflection.LOADS]
    errors = [abs(T - 2 * math.pi / true_omega(cone)) for T in (min(periods), np.mean(periods), max(periods))]
    return [
        Option(
            "The shortest.",
            errors[0] == min(errors),
            "The shortest period is the highest frequency, and all three are too high already.",
        ),
        Option(
            "Their mean.", errors[1] == min(errors), "A mean helps when errors have both signs. These do not."
        ),
        Option("The longest.", errors[2] == min(errors), "All are too short, so the longest is the nearest."),
    ]


@numeric(
    "medium",
    "rad/s",
    (10, 20, 80, 400),
    (15, 90, 120, 600),
    (25, 900, 300, 1500),
    hint="The shaft adds μH⁴/12EI to 1/ω², and the top mass adds m_t H³/3EI.",
)
def dunkerley_bound(H: float, EI: float, mu: float, m: float) -> Worked:
    shaft, top = mu * H**4 / (12e6 * EI), m * H**3 / (3e6 * EI)
    return Worked(
        f"A uniform mast has H = {H} m, EI = {EI} MN m², μ = {mu} kg/m and {m} kg at its top. What is "
        "Dunkerley's lower bound on ω?",
        rayleigh.dunkerley(uniform(H, 1e6 * EI, mu).with_top_mass(m)).omega[0],
        [
            f"Shaft: ∫μ x³/3EI dx = μH⁴/12EI = {shaft:.6f} s².",
            f"Top mass: m_t H³/3EI = {top:.6f} s².",
            f"ω = 1/√{shaft + top:.6f}.",
        ],
        (shaft + top) ** -0.5,
        {
            "Add the values of 1/ω², not of ω²: more mass must lower the frequency.": math.sqrt(
                1 / shaft + 1 / top
            ),
            "The shaft's own mass is missing.": top**-0.5,
        },
    )


@numeric(
    "hard",
    "s",
    (10, 0.4, 0.1),
    (7, 0.3, 0.06),
    (14, 0.6, 0.2),
    hint="Follow the worked example. Carry every digit that your calculator has: F₁ and 60 F₂ ln n "
    "nearly cancel.",
)
def closed_form_by_hand(H: float, D0: float, D1: float) -> Worked:
    n = round(D0 / D1)
    A = float(np.polyval([11, -87, 375, -1184, 3219, -4281, 2817, -1080, 234, -24], n)) / n**3
    B = 14 * n**3 - 33 * n**2 + 15 * n - 3 - 6 * n**3 * math.log(n)
    C = 3 * n**4 + 10 * n**3 - 18 * n**2 + 6 * n - 1 - 12 * n**3 * math.log(n)
    top = A + 60 * B * math.log(n)
    T = 4 * math.pi * H**2 / (3 * D0) * _SLOWNESS * n / (n - 1) ** 2 * math.sqrt(top / (10 * C))
    return Worked(
        f"A solid steel cone ({OF_STEEL}) is {H} m high and tapers from {D0} m to {D1} m in diameter. "
        "Find its period from the closed form for a uniform load.",
        static_deflection.uniform_load_period(H, D0, D1),
        [
            f"n = {n}: F₁ = {A:.4f}, F₂ = {B:.5f}, F₃ = {C:.5f}.",
            f"F₁ + 60 F₂ ln n = {top:.4f}.",
            "T = (4πH²/3D₀) √(ρ/E) × n/(n − 1)² × √((F₁ + 60 F₂ ln n)/10F₃).",
        ],
        T,
        {RADIUS: 2 * T, "The formula divides by the base diameter, not the top one.": n * T},
    )


def _lumped(EI: float, heights: Sequence[float], masses: Sequence[float]) -> Column:
    return uniform(max(heights), EI).replace(
        point_masses=[PointMass(*point) for point in zip(heights, masses)]
    )


@coding(
    "hard",
    "A weightless uniform cantilever carries `masses` at `heights`. Write `bracket(EI, heights, "
    "masses)`, which returns Dunkerley's ω and then Rayleigh's ω for a sideways load proportional to "
    "the masses. A unit force at height s moves a point at height x ≤ s by x²(3s − x)/6EI, and the "
    "same with x and s exchanged.",
    (2e7, [10.0], [500.0]),
    (2e7, [5.0, 10.0], [900.0, 500.0]),
    (4e9, [10.0, 20.0, 30.0, 40.0], [8e3, 6e3, 4e3, 2e3]),
    expected=lambda *tower: [
        rayleigh.dunkerley(_lumped(*tower)).omega[0],
        static_deflection.modes(_lumped(*tower), "area").omega[0],
    ],
    hint="Build the table G of deflections. Dunkerley needs its diagonal. Rayleigh needs y = G m, and "
    "then ω² = Σ m y / Σ m y².",
)
def bracket(EI: float, heights: Sequence[float], masses: Sequence[float]) -> tuple[float, float]:
    m = np.array(masses)
    low, high = np.minimum.outer(heights, heights), np.maximum.outer(heights, heights)
    G = low**2 * (3 * high - low) / (6 * EI)
    y = G @ m
    return 1 / np.sqrt(m @ G.diagonal()), np.sqrt(m @ y / (m @ y**2))
