"""The book's explorers, one module per chapter, and its diagrams. Importing a module declares them."""

from ..explorer import EXPLORERS
from . import comparison, cosine, design, diagrams, equivalent, frobenius, green, static, uniform

__all__ = [
    "EXPLORERS",
    "comparison",
    "cosine",
    "design",
    "diagrams",
    "equivalent",
    "frobenius",
    "green",
    "static",
    "uniform",
]
