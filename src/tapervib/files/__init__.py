"""Tower files: one row per station, as CSV, TSV, pasted text or .xlsx."""

import os
import warnings
from pathlib import Path

from ..errors import InputError, require_option
from ..model import Column
from .rows import MOST_BYTES
from .tower import build

EXAMPLES = ("nrel-5mw", "spire", "lattice-tower", "chimney")


class TowerFileWarning(UserWarning):
    """Something in a tower file was ignored or assumed, or looks implausible."""


def read_tower(
    path: str | os.PathLike[str], *, youngs_modulus: float | None = None, density: float | None = None
) -> Column:
    """Read a tower file. `youngs_modulus` (Pa) and `density` (kg/m³) serve a file that gives diameters.

    :raises InputError: with the row, the column and the fix, if the file is ambiguous or impossible.
    """
    return _with_warnings(*build(read_bytes(path), youngs_modulus, density))


def parse_tower(
    text: str | bytes, *, youngs_modulus: float | None = None, density: float | None = None
) -> Column:
    """Like `read_tower`, for the contents of a file or a table pasted from a spreadsheet."""
    if not isinstance(text, str | bytes):
        raise InputError("parse_tower takes the text or the bytes of a table. For a path, use read_tower.")
    return _with_warnings(*build(text, youngs_modulus, density))


def example_file(name: str) -> Path:
    """The path of an example tower file: "nrel-5mw", "spire", "lattice-tower" or "chimney"."""
    require_option("example", name, EXAMPLES)
    return Path(__file__).parent / "examples" / f"{name}.csv"


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    if not isinstance(path, str | os.PathLike):
        raise InputError("read_tower takes a path. For the text or the bytes of a table, use parse_tower.")
    try:
        with open(path, "rb") as file:
            return file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot read {os.fspath(path)!r}: {error.strerror}. Check the path.") from None


def _with_warnings(column: Column, notes: list[str]) -> Column:
    for note in notes:
        warnings.warn(note, TowerFileWarning, stacklevel=3)
    return column
