"""Chapter 5."""

import math

import numpy as np

from ...methods import frobenius
from ...model import Column, Rectangle, Segment
from ...papers import tapered_bar as bar
from ..kinds import Option, Worked, choice, coding, numeric
from .columns import true_omega

_E, _RHO = bar.CONCRETE.youngs_modulus, bar.CONCRETE.density
_CONCRETE = f"E = {_E / 1e9:g} GPa, ρ = {_RHO:g} kg/m³"


def _bar(H: float, t: float, w0: float, w1: float) -> Column:
    return Column([Segment(H, Rectangle(t, w0, bar.CONCRETE), Rectangle(t, w1, bar.CONCRETE))], top="clamped")


@numeric(
    "easy",
    "",
    (0,),
    (1,),
    (2,),
    hint="Each step divides by p(p − 1)²(p − 2), where p is the new power of η.",
    tolerance=0.001,
)
def next_coefficient(r: int) -> Worked:
    first, second = (p * (p - 1) ** 2 * (p - 2) for p in (r + 4, r + 8))
    return Worked(
        f"The series with the exponent r = {r} starts with the coefficient 1. Its third term is B² "
        f"times η to the power {r + 8}, divided by what number?",
        1 / frobenius.coefficients(3)[r][2],
        [f"p = {r + 4} gives {first}.", f"p = {r + 8} gives {second}.", "The divisors multiply."],
        first * second,
        {"That is only the last step. The earlier divisor is still there.": second},
    )


@numeric(
    "medium",
    "rad/s",
    (6, 0.5, 1.8, 0.6),
    (8, 0.4, 2.0, 0.5),
    (5, 0.6, 1.5, 1.0),
    hint="a = √(w₀/w₁), b = a − 1/a, and EI/μ = E t²/12ρ. Then ω = (b/H)² √(B EI/μ).",
)
def root_to_omega(H: float, t: float, w0: float, w1: float) -> Worked:
    column = _bar(H, t, w0, w1)
    series = frobenius.TruncatedSeries(column, 12)
    B = round(series.parameter(true_omega(column)), 2)
    a = math.sqrt(w0 / w1)
    b, ratio = a - 1 / a, _E * t**2 / (12 * _RHO)
    omega = (b / H) ** 2 * math.sqrt(B * ratio)
    return Worked(
        f"A concrete bar ({_CONCRETE}) is {H} m long and {t} m thick, and its width tapers from "
        f"{w0} m to {w1} m. Its frequency equation has the root B = {B}. What is ω?",
        series.omega(B),
        [
            f"a = {a:.4f} and b = {b:.4f}.",
            f"EI/μ = E t²/12ρ = {ratio:.0f} m⁴/s².",
            f"ω = ({b:.4f}/{H})² × √({B} × {ratio:.0f}).",
        ],
        omega,
        {"B holds b⁴, so ω holds b². The paper's relation seems to slip in the same way.": omega / b},
    )


@choice(
    "easy",
    "The paper's bar is clamped at both ends. Its tapering size is doubled at both ends, and nothing "
    "else changes. What happens to ω?",
    hint="Look at how that size enters EI, and how it enters μ.",
)
def wider_bar() -> list[Option]:
    ratio = true_omega(_bar(bar.LENGTH, bar.THICKNESS, 2 * bar.DEEP, 2 * bar.SHALLOW)) / true_omega(
        bar.column()
    )
    return [
        Option(
            "It doubles.",
            math.isclose(ratio, 2),
            "That would happen if the thickness, along the motion, were doubled.",
        ),
        Option(
            "It rises by √2.", math.isclose(ratio, math.sqrt(2)), "EI doubles, but so does something else."
        ),
        Option(
            "It stays the same.", math.isclose(ratio, 1), "EI and μ both double: it is two bars side by side."
        ),
    ]


@numeric(
    "medium",
    "rad/s",
    (6, 0.5, 1.8, 0.6),
    (10, 0.8, 2.0, 1.25),
    (3, 0.3, 1.2, 0.3),
    hint="Give the whole bar the smallest EI and the largest μ, and use λ = 4.730 for a uniform clamped bar.",
)
def one_line_bound(H: float, t: float, w0: float, w1: float) -> Worked:
    prism = (4.730 / H) ** 2 * t * math.sqrt(_E / (12 * _RHO))
    return Worked(
        f"A concrete bar ({_CONCRETE}), clamped at both ends, is {H} m long and {t} m thick, and its width "
        f"tapers from {w0} m to {w1} m. Below what ω can its first frequency not lie, by the "
        "one-line bound?",
        true_omega(_bar(H, t, w0, w0)) * math.sqrt(w1 / w0),
        [
            f"A uniform bar has ω = (4.730/H)² t √(E/12ρ) = {prism:.1f} rad/s.",
            f"The least EI with the most μ multiplies that by √({w1}/{w0}).",
        ],
        prism * math.sqrt(w1 / w0),
        {
            "That is the upper bound: the most EI with the least μ.": prism * math.sqrt(w0 / w1),
            "That is the uniform bar, which is close but no bound.": prism,
        },
    )


@choice(
    "hard",
    "With 9 terms, the clamped bar's determinant has two roots below B = 30 000. How many of them are "
    "natural frequencies, to within 1 %?",
    hint="A true root stays put when a term is added. Try 9, 10 and 11 terms in the explorer.",
)
def false_roots() -> list[Option]:
    series = frobenius.TruncatedSeries(bar.column(), 9)
    true = frobenius.modes(bar.column(), 4).omega
    good = sum(abs(series.omega(root) / true - 1).min() < 0.01 for root in series.roots(3e4))
    return [
        Option("Neither.", good == 0, "One of them hardly moves from 8 terms on."),
        Option(
            "One.",
            good == 1,
            "The first has settled. The second moves with every added term, so it belongs to the "
            "truncation and not to the bar.",
        ),
        Option("Both.", good == 2, "Watch the second root as you add a term."),
    ]


@coding(
    "hard",
    "Write `partial_sum(eta, B, r, terms)`. It returns the sum of the first `terms` terms of the "
    "Frobenius solution with the exponent r = 0, 1 or 2 and the first coefficient 1.",
    (1.0, 10.0, 0, 1),
    (1.2, 43.94, 0, 2),
    (0.7, 1968.0, 1, 6),
    (1.4, 1968.0, 2, 12),
    expected=lambda eta, B, r, terms: frobenius.solutions(eta, B, terms)[0, r],
    hint="Get each term from the one before: multiply by B η⁴ and divide by p(p − 1)²(p − 2).",
    tolerance=1e-9,
)
def partial_sum(eta: float, B: float, r: int, terms: int) -> float:
    parts = [eta**r]
    for n in range(1, terms):
        p = r + 4 * n
        parts.append(parts[-1] * B * eta**4 / (p * (p - 1) ** 2 * (p - 2)))
    return np.sum(parts)
