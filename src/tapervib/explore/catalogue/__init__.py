"""The book's explorers, one module per chapter, and its diagrams."""

from . import comparison, cosine, design, diagrams, equivalent, frobenius, green, static, uniform

__all__ = ["comparison", "cosine", "design", "diagrams", "equivalent", "frobenius", "green", "static", "uniform"]
