"""Figures and sliders: one declaration per explorer, and the renderers that draw its scenes."""

from ..errors import InputError
from . import catalogue as catalogue  # importing it declares the explorers
from .explorer import EXPLORERS, Explorer


def find(name: str) -> Explorer:
    if name not in EXPLORERS:
        raise InputError(f"There is no figure called {name!r}. Choose from {', '.join(EXPLORERS)}.")
    return EXPLORERS[name]
