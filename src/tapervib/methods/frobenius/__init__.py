"""Frobenius series for a bar whose EI and mass share one linear law, after the paper of 1983."""

from .assembly import dynamic_stiffness, modes
from .series import coefficients, solutions
from .truncated import TruncatedSeries

__all__ = ["TruncatedSeries", "coefficients", "dynamic_stiffness", "modes", "solutions"]
