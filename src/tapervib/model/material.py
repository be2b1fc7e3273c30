"""Elastic materials."""

from dataclasses import dataclass

from ..errors import InputError, require_number, require_positive


@dataclass(frozen=True)
class Material:
    """An isotropic material: Young's modulus in Pa and density in kg/m³.

    Poisson's ratio matters only to a column that deforms in shear.
    """

    youngs_modulus: float
    density: float
    poissons_ratio: float = 0.3

    def __post_init__(self) -> None:
        require_positive("Young's modulus", self.youngs_modulus, "Pa")
        require_positive("density", self.density, "kg/m3", or_zero=True)
        require_number("Poisson's ratio", self.poissons_ratio)
        if not -1 < self.poissons_ratio <= 0.5:
            raise InputError(f"Poisson's ratio must lie between -1 and 0.5, not {self.poissons_ratio:g}.")


#: The steel of the 2013 and 2015 papers: 205 GPa and 7850 kg/m³.
STEEL = Material(205e9, 7850.0)
