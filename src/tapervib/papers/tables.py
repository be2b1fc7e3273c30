"""The papers' tables, as shipped in data/."""

import csv
from importlib.resources import files

import numpy as np

from ..arrays import Array


def read(name: str) -> dict[str, Array]:
    """A table's columns by name: numbers, except for a column called "kind"."""
    lines = (files(__package__) / "data" / f"{name}.csv").read_text("utf-8").splitlines()
    rows = csv.reader(line for line in lines if not line.startswith("#"))
    return {head: np.array(cells, str if head == "kind" else float) for head, *cells in zip(*rows)}
