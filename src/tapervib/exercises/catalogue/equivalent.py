"""Chapter 3."""

import math
from collections.abc import Sequence

import numpy as np

from ...methods import equivalent
from ...model import Column, Properties, Segment
from ...papers import lattice_tower
from ..kinds import Option, Worked, choice, coding, numeric
from .columns import E, true_omega


@numeric(
    "easy",
    "kg",
    (9000, 5000, 1200, 0.2, 1.1, 3.0, 4.0),
    (20000, 8000, 3000, 0.1, 0.6, 1.9, 2.5),
    (4000, 2500, 900, 0.5, 2.4, 6.5, 8.0),
    hint="Each mass counts with the square of its deflection over the top's.",
)
def three_masses(m1: float, m2: float, m3: float, y1: float, y2: float, y3: float, top: float) -> Worked:
    pairs = (m1, y1), (m2, y2), (m3, y3)
    parts = [m * (y / top) ** 2 for m, y in pairs]
    return Worked(
        f"A force at the top of a tower moves the top by {top} mm, and masses of {m1}, {m2} and {m3} kg "
        f"by {y1}, {y2} and {y3} mm. What is the equivalent mass?",
        equivalent.lumped_mass([m1, m2, m3], [y1, y2, y3], top),
        [*(f"{m} × ({y}/{top})² = {part:.1f} kg." for (m, y), part in zip(pairs, parts)), "Add the three."],
        sum(parts),
        {
            "Kinetic energy goes with the square of the deflection.": sum(m * y / top for m, y in pairs),
            "That is the whole mass; most of it hardly moves.": m1 + m2 + m3,
        },
    )


@numeric(
    "easy",
    "s",
    (60, 0.2, 3.5),
    (80, 0.5, 6),
    (35, 0.04, 1.2),
    hint="T = 2π √(m_e H³ / 3EI_e), with the mass in kg.",
)
def equivalent_period(H: float, inertia: float, tonnes: float) -> Worked:
    k = 3 * E * inertia / H**3
    T = 2 * math.pi * math.sqrt(1e3 * tonnes / k)
    return Worked(
        f"A steel tower (E = {E / 1e9:g} GPa) is {H} m high, with I_e = {inertia} m⁴ and m_e = {tonnes} "
        "t. What is its period?",
        equivalent.period(H, E * inertia, 1e3 * tonnes),
        [f"k = 3EI_e/H³ = {k:.0f} N/m.", f"T = 2π √({1e3 * tonnes:.0f} / {k:.0f})."],
        T,
        {"The stiffness is 3EI_e/H³: the 3 is missing.": T * math.sqrt(3)},
    )


@numeric(
    "medium",
    "m⁴",
    (0.02, 3.0, 1.0),
    (0.012, 2.5, 0.5),
    (0.03, 4.0, 1.0),
    hint="r = c₁/(c₀ − c₁), and I_e = A(c₀ − c₁)² / 3S with S = 1 + r/(1 + r) − 2r ln(1 + 1/r).",
)
def sloping_legs(A: float, c0: float, c1: float) -> Worked:
    r = c1 / (c0 - c1)
    S = 1 + r / (1 + r) - 2 * r * math.log(1 + 1 / r)
    I0, I1 = A * c0**2, A * c1**2
    return Worked(
        f"The legs of a tower have a total area of {A} m². They stand {c0} m from the bending axis at "
        f"the base and {c1} m at the top. Neglecting their own I, what is I_e?",
        equivalent.legs_inertia(A, c0, c1, 0.0),
        [
            f"r = {c1}/({c0} − {c1}) = {r:.4f}.",
            f"S = 1 + r/(1 + r) − 2r ln(1 + 1/r) = {S:.5f}.",
            f"I_e = {A} × {c0 - c1}² / (3 × {S:.5f}).",
        ],
        A * (c0 - c1) ** 2 / (3 * S),
        {
            "That is the linear law. With sloping legs it is √I that is linear.": equivalent.linear_inertia(
                I0, I1
            ),
            "That is the mean of the two ends. The base counts for more.": (I0 + I1) / 2,
        },
    )


@choice(
    "medium",
    "A uniform mast is too flexible. You can double EI over one third of its height, at no cost in "
    "mass. Which third raises I_e most?",
    hint="The top deflection weights 1/EI with (H − x)².",
)
def where_to_stiffen() -> list[Option]:
    def stiffened(third: int) -> float:
        sections = [Properties(1.0 + (i == third), 1.0) for i in range(3)]
        return equivalent.stiffness(Column([Segment(1.0, section, section) for section in sections]))

    gains = [stiffened(third) for third in range(3)]
    return [
        Option(f"The {name} third.", gain == max(gains), f"I_e rises by {100 * (gain - 1):.0f} %. {why}")
        for (name, why), gain in zip(
            (
                ("bottom", "The moment is largest there."),
                ("middle", "Where is the moment largest?"),
                ("top", "It moves most, but bends least."),
            ),
            gains,
        )
    ]


@choice(
    "hard",
    "A 10 t antenna is added at the top of the reconstructed 95.5 m tower. What happens to the "
    "method's error in the period?",
    hint="The method assumes that all the inertia force acts at the top.",
)
def heavy_antenna() -> list[Option]:
    towers = lattice_tower.reconstruction(), lattice_tower.reconstruction().with_top_mass(1e4)
    before, after = (true_omega(tower) / equivalent.modes(tower).omega[0] - 1 for tower in towers)
    return [
        Option(
            "It grows.",
            abs(after) > abs(before),
            "Is the loading now more like a single force at the top, or less?",
        ),
        Option(
            "It shrinks, and the period is still too short.",
            before < after < 0,
            f"It goes from {-100 * before:.1f} % to {-100 * after:.1f} %: the assumed shape is now "
            "nearly the true one.",
        ),
        Option(
            "It changes sign.",
            before * after < 0,
            "The method is a true Rayleigh quotient, so its period is never too long.",
        ),
    ]


def _stepped(lengths: Sequence[float], inertias: Sequence[float]) -> float:
    ends = [Properties(inertia, 1.0) for inertia in inertias]
    return equivalent.stiffness(Column([Segment(length, end, end) for length, end in zip(lengths, ends)]))


@coding(
    "hard",
    "A mast is a stack of prismatic sections, listed from the base upward. Write "
    "`stepped_inertia(lengths, inertias)`, which returns its I_e.",
    ([30.0], [0.2]),
    ([20.0, 10.0], [0.3, 0.05]),
    ([12.0, 12.0, 8.0, 5.0], [0.9, 0.4, 0.1, 0.01]),
    expected=_stepped,
    hint="A section whose ends lie a and b below the top, with a > b, adds (a³ − b³)/I to H³/I_e.",
)
def stepped_inertia(lengths: Sequence[float], inertias: Sequence[float]) -> float:
    H = np.sum(lengths)
    upper = H - np.cumsum(lengths)  # distances below the top
    lower = upper + lengths
    return H**3 / np.sum((lower**3 - upper**3) / inertias)
