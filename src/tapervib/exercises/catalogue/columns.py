"""Small columns and phrases that several chapters' questions use."""

from ...methods import converged
from ...model import STEEL, Column, Properties, Segment

E, RHO = STEEL.youngs_modulus, STEEL.density
OF_STEEL = f"E = {E / 1e9:g} GPa, ρ = {RHO:g} kg/m³"


def uniform(height: float, EI: float, mass: float = 0.0) -> Column:
    return Column([Segment(height, Properties(EI, mass), Properties(EI, mass))])


def true_omega(column: Column) -> float:
    return float(converged.modes(column, 1).omega[0])
