"""Chapter 6."""

import math

import numpy as np

from ...files import parse_tower
from ...methods import converged, equivalent
from ...model import GRAVITY, Material, frustum
from ...papers import turbine
from ..kinds import Option, Worked, choice, coding, numeric
from ..slips import RADIUS
from .columns import true_omega, uniform


@numeric(
    "easy",
    "Hz",
    (6.0, 10),
    (5.0, 15),
    (8.5, 5),
    hint="Three blades pass in each turn, and a minute has 60 seconds.",
)
def top_of_the_window(rpm: float, margin: float) -> Worked:
    passing = 3 * rpm / 60
    return Worked(
        f"A three-bladed rotor never runs slower than {rpm} rpm. What is the highest tower frequency "
        f"that stays {margin} % below its 3P band?",
        turbine.window(margin / 100, (rpm, rpm))[1],
        [f"3P starts at 3 × {rpm}/60 = {passing:.4f} Hz.", f"Take {margin} % off."],
        passing * (1 - margin / 100),
        {
            "The margin must take the tower away from the band, so it is subtracted.": passing
            * (1 + margin / 100),
            "That is 1P. There are three blades.": passing / 3 * (1 - margin / 100),
        },
    )


@choice(
    "easy",
    "In a tower file, two rows in the middle have the same height and different diameters. What does "
    "that mean?",
    hint="Between rows everything varies linearly. How else could a file describe a sudden change?",
)
def repeated_height() -> list[Option]:
    tower = parse_tower("height,diameter\n0,1\n10,1\n10,0.5\n20,0.5", youngs_modulus=210e9, density=7850)
    base, below, above, top = tower.mass_at([0, 9.999, 10.001, 20])
    return [
        Option(
            "The two diameters are averaged.",
            math.isclose(below, above, rel_tol=1e-2),
            "Nothing in a tower file is averaged.",
        ),
        Option(
            "The section has a step there.",
            math.isclose(base, below) and math.isclose(above, top),
            "One row ends the lower segment and the other begins the upper one.",
        ),
        Option(
            "The second row replaces the first.",
            math.isclose(below, top, rel_tol=1e-2),
            "Both rows are used.",
        ),
    ]


@numeric(
    "medium",
    "Hz",
    (90, 4.5, 30, 3200),
    (70, 3.8, 24, 1900),
    (110, 5.5, 36, 4500),
    hint="For a thin tube with the mean diameter s = D − t, I = πs³t/8 and A = πst. The top mass is "
    "the weight over g, and 33/140 of the shaft moves with it.",
)
def turbine_by_hand(H: float, D: float, wall: float, weight: float) -> Worked:
    d, t, top = D - wall / 1e3, wall / 1e3, 1e3 * weight / GRAVITY
    k, shaft = 3 * 210e9 * math.pi * d**3 * t / 8 / H**3, 7850 * math.pi * d * t * H
    f = math.sqrt(k / (top + 33 / 140 * shaft)) / (2 * math.pi)
    return Worked(
        f"A steel tube (E = 210 GPa, ρ = 7850 kg/m³) is {H} m high and {D} m in outer diameter, with a "
        f"{wall} mm wall. It carries a nacelle that weighs {weight} kN. Estimate its frequency with the "
        "equivalent model, without gravity's softening.",
        equivalent.modes(frustum(H, D, D, Material(210e9, 7850), wall=t).with_top_mass(top)).frequency[0],
        [
            f"k = 3EI/H³ = {k:.0f} N/m.",
            f"The nacelle's mass is {top:.0f} kg and the shaft's {shaft:.0f} kg.",
            f"m_e = {top:.0f} + (33/140) × {shaft:.0f} = {top + 33 / 140 * shaft:.0f} kg.",
            "f = √(k/m_e) / 2π.",
        ],
        f,
        {
            "The nacelle's weight was used as its mass. Divide it by g.": math.sqrt(
                k / (1e3 * weight + 33 / 140 * shaft)
            )
            / (2 * math.pi),
            "The shaft's share of the mass is missing.": math.sqrt(k / top) / (2 * math.pi),
            RADIUS: math.sqrt(8 * k / (top + 66 / 140 * shaft)) / (2 * math.pi),
        },
    )


@numeric(
    "medium",
    "Hz",
    (80, 300, 250, 40),
    (100, 500, 400, 30),
    (60, 120, 150, 15),
    hint="The two flexibilities add: δ = H³/3EI + H²/k_b.",
)
def soft_ground(H: float, EI: float, m: float, k: float) -> Worked:
    bending, rocking = H**3 / (3e9 * EI), H**2 / (1e9 * k)
    return Worked(
        f"A tower {H} m high with EI = {EI} GN m² carries {m} t at its top, and its own mass is "
        f"negligible. Its foundation has k_b = {k} GN m/rad. What is its frequency?",
        converged.modes(
            uniform(H, 1e9 * EI).with_top_mass(1e3 * m).replace(base_spring=1e9 * k), 1
        ).frequency[0],
        [
            f"Bending: H³/3EI = {bending:.4g} m/N.",
            f"Rocking: H²/k_b = {rocking:.4g} m/N.",
            f"f = 1 / (2π √({1e3 * m:.0f} × {bending + rocking:.4g})).",
        ],
        1 / (2 * math.pi * math.sqrt(1e3 * m * (bending + rocking))),
        {
            "That is the frequency on a rigid clamp.": 1 / (2 * math.pi * math.sqrt(1e3 * m * bending)),
            "The springs act in series: add their flexibilities, not their stiffnesses.": math.sqrt(
                (1 / bending + 1 / rocking) / (1e3 * m)
            )
            / (2 * math.pi),
        },
    )


@choice(
    "hard",
    "Someone models the reference turbine's 350 t nacelle only as a vertical force of 3.4 MN on the "
    "bare tower. How does the frequency come out?",
    hint="A top mass does two things. Which of them is the large one for a tower far from buckling?",
)
def weight_or_mass() -> list[Option]:
    right = true_omega(turbine.tower().with_top_mass(turbine.TOP_MASS).replace(gravity=True))
    ratio = true_omega(turbine.tower().replace(gravity=True, top_load=turbine.TOP_MASS * GRAVITY)) / right
    return [
        Option(
            "Within 5 % of the truth.",
            abs(ratio - 1) < 0.05,
            "That is what the opposite slip gives: the mass without its weight.",
        ),
        Option(
            "More than twice too high.",
            ratio > 2,
            f"It is {ratio:.1f} times too high. A force has no inertia, and inertia is nearly all that "
            "the nacelle contributes.",
        ),
        Option(
            "Too low.", ratio < 0.95, "The force does soften the tower a little. But what has been left out?"
        ),
    ]


def _window_height(EI: float, mu: float, top_mass: float, target: float) -> float:
    H = 50.0
    for _ in range(20):  # f varies as a power of H between −1.5 and −2, so this closes in quickly
        H *= (equivalent.modes(uniform(H, EI, mu).with_top_mass(top_mass)).frequency[0] / target) ** (
            1 / 1.75
        )
    return H


@coding(
    "hard",
    "Write `tallest(EI, mu, top_mass, target)`. It returns the height, between 1 m and 1000 m, at "
    "which the equivalent model gives a uniform tower the frequency `target` in Hz. All values are in "
    "SI units.",
    (3e11, 4000.0, 350e3, 0.25),
    (3e11, 4000.0, 0.0, 0.5),
    (2e8, 90.0, 300.0, 1.0),
    expected=_window_height,
    hint="f falls as H grows, so bisect. The equivalent mass is the top mass plus 33/140 of μH.",
)
def tallest(EI: float, mu: float, top_mass: float, target: float) -> float:
    low, high = 1.0, 1000.0
    for _ in range(50):
        H = (low + high) / 2
        f = np.sqrt(3 * EI / H**3 / (top_mass + 33 / 140 * mu * H)) / (2 * np.pi)
        low, high = (H, high) if f > target else (low, H)
    return low
