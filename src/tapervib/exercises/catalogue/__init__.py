"""The book's exercises, one module per chapter. Importing a module declares them."""

from ..kinds import EXERCISES
from . import cosine, design, equivalent, frobenius, green, static, uniform

__all__ = ["EXERCISES", "cosine", "design", "equivalent", "frobenius", "green", "static", "uniform"]
