"""Chapter 0."""

import math

import numpy as np

from ...methods import converged, rayleigh
from ...model import frustum
from ..kinds import Option, Worked, choice, coding, numeric
from ..slips import RADIUS
from .columns import OF_STEEL, RHO, E, true_omega, uniform


@numeric(
    "easy",
    "s",
    (5, 4, 800),
    (8, 30, 1500),
    (12, 150, 4000),
    (4, 2.5, 300),
    hint="Find k = 3EI/H³ in N/m first.",
)
def tank_on_a_post(H: float, EI: float, m: float) -> Worked:
    k = 3e6 * EI / H**3
    T = 2 * math.pi * math.sqrt(m / k)
    return Worked(
        f"A tank of {m} kg sits on a light post {H} m high with EI = {EI} MN m². What is its period?",
        converged.modes(uniform(H, EI * 1e6).with_top_mass(m), 1).period[0],
        [f"k = 3EI/H³ = 3 × {EI * 1e6:.0f} / {H}³ = {k:.0f} N/m.", f"T = 2π √(m/k) = 2π √({m} / {k:.0f})."],
        T,
        {"The stiffness of a cantilever is 3EI/H³: the 3 is missing.": T * math.sqrt(3)},
    )


@numeric(
    "easy",
    "Hz",
    (4, 0.1, 1),
    (9, 0.25, 1),
    (3, 0.08, 2),
    (7, 0.12, 2),
    hint="For a solid circle √(EI/μ) = (D/4) √(E/ρ). Then use the root λ of the mode asked for.",
)
def rod_frequency(H: float, D: float, mode: int) -> Worked:
    root, speed = (1.8751, 4.6941)[mode - 1], D / 4 * math.sqrt(E / RHO)
    omega = root**2 * speed / H**2
    return Worked(
        f"A solid steel cantilever ({OF_STEEL}) is {H} m high and {D} m in diameter. What is the "
        f"frequency of mode {mode}?",
        converged.modes(frustum(H, D, D), mode).frequency[-1],
        [
            f"√(EI/μ) = (D/4) √(E/ρ) = {speed:.2f} m²/s.",
            f"ω = λ² √(EI/μ) / H² = {root}² × {speed:.2f} / {H}² = {omega:.2f} rad/s.",
            "f = ω/2π.",
        ],
        omega / (2 * math.pi),
        {
            RADIUS: omega / math.pi,
            f"{RADIUS} Use D/4, not R/4.": omega / (4 * math.pi),
            "λ must be squared.": omega / root / (2 * math.pi),
        },
    )


@choice(
    "easy",
    "A steel mast is rebuilt with every dimension doubled. What happens to its first frequency?",
    hint="√(EI/μ) grows with the diameter, and H² stands below it.",
)
def scale_model() -> list[Option]:
    ratio = true_omega(frustum(12, 0.4, 0.4)) / true_omega(frustum(6, 0.2, 0.2))
    return [
        Option("It doubles.", math.isclose(ratio, 2), "Doubling only the diameter would do that."),
        Option(
            "It stays the same.",
            math.isclose(ratio, 1),
            "The height enters squared, and the diameter only once.",
        ),
        Option("It halves.", math.isclose(ratio, 0.5), "ω is proportional to D/H², which changes by 2/4."),
        Option(
            "It falls to a quarter.", math.isclose(ratio, 0.25), "Doubling only the height would do that."
        ),
    ]


@numeric(
    "medium",
    "rad/s",
    (10, 20, 80, 400),
    (15, 90, 120, 2000),
    (6, 5, 40, 100),
    (20, 400, 250, 1000),
    hint="With y = (x/H)² the curvature is 2/H² everywhere, and the top moves by 1.",
)
def parabola_quotient(H: float, EI: float, mu: float, m: float) -> Worked:
    top, bottom = 4e6 * EI / H**3, mu * H / 5 + m
    return Worked(
        f"A uniform mast has H = {H} m, EI = {EI} MN m², μ = {mu} kg/m and {m} kg at its top. What ω "
        "does Rayleigh's quotient give with y = (x/H)²?",
        rayleigh.modes(uniform(H, EI * 1e6, mu).with_top_mass(m), lambda x: 1.0).omega[0],
        [
            f"∫EI y″² dx = 4EI/H³ = {top:.0f} N/m.",
            f"∫μ y² dx + m_t = μH/5 + m_t = {bottom:.0f} kg.",
            f"ω = √({top:.0f} / {bottom:.0f}).",
        ],
        math.sqrt(top / bottom),
        {
            "The top mass is missing from the kinetic energy.": math.sqrt(top / (bottom - m)),
            "The shape must be squared: ∫y² dx is H/5, not H/3.": math.sqrt(top / (mu * H / 3 + m)),
        },
    )


@choice(
    "medium",
    "Three trial shapes for one uniform cantilever are y = ξ², y = ξ³ and y = 3ξ² − ξ³, with ξ = x/H. "
    "Which gives the best frequency?",
    hint="The true mode bends most at the base and not at all at the top. Look at each y″.",
)
def best_shape() -> list[Option]:
    rod = uniform(1, 1, 1)
    omegas = [
        rayleigh.modes(rod, curvature).omega[0]
        for curvature in (lambda x: 2.0, lambda x: 6 * x, lambda x: 6 - 6 * x)
    ]
    errors = [f"It is {100 * (omega / true_omega(rod) - 1):.1f} % too high" for omega in omegas]
    return [
        Option(
            "ξ²", omegas[0] == min(omegas), f"{errors[0]}: it bends as much at the free top as at the base."
        ),
        Option(
            "ξ³", omegas[1] == min(omegas), f"{errors[1]}: it bends most where the true mode is straight."
        ),
        Option(
            "3ξ² − ξ³",
            omegas[2] == min(omegas),
            f"{errors[2]}. It has no moment at the top, and the lowest quotient is always the best.",
        ),
    ]


@coding(
    "hard",
    "Write `cantilever_root(n)`, which returns the n-th root λ of cos λ + 1/cosh λ = 0, for n = 1, 2, 3, …",
    (1,),
    (2,),
    (3,),
    (8,),
    expected=lambda n: math.sqrt(converged.modes(uniform(1, 1, 1), n).omega[-1]),
    hint="The n-th root lies between (n − 1)π and nπ. Halve that interval again and again.",
    tolerance=1e-6,
)
def cantilever_root(n: int) -> float:
    low, high = (n - 1) * np.pi, n * np.pi
    for _ in range(50):
        middle = (low + high) / 2
        if (np.cos(low) + 1 / np.cosh(low)) * (np.cos(middle) + 1 / np.cosh(middle)) > 0:
            low = middle
        else:
            high = middle
    return low
