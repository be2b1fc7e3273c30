"""From a table of stations to a column, refusing the impossible and questioning the implausible."""

import math
from collections.abc import Callable
from functools import cache

from ..errors import InputError
from ..model import Circle, Column, Material, PointMass, Properties, Segment
from ..model.sections import Section
from .table import Table, read_table

_STRUCTURAL_STEEL = {"youngs_modulus": (210e9, "--youngs-modulus"), "density": (7850.0, "--density")}
_BY_PROPERTIES = ("EI", "mass", "shear_stiffness", "rotary_inertia")
_BY_GEOMETRY = ("diameter", "wall", "youngs_modulus", "density")

# The range of the largest value in anything from a laboratory model to a television tower.
_PLAUSIBLE = {
    "height": (0.02, 1200, "m"),
    "diameter": (1e-3, 100, "m"),
    "wall": (5e-5, 3, "m"),
    "youngs_modulus": (1e8, 1.3e12, "Pa"),
    "density": (50, 23e3, "kg/m3"),
    "mass": (1e-3, 5e6, "kg/m"),
    "point_mass": (0, 1e8, "kg"),
}


def build(
    content: str | bytes, youngs_modulus: float | None, density: float | None
) -> tuple[Column, list[str]]:
    """The column that a tower file describes, and warnings for its author."""
    table = read_table(content)
    heights = _from_the_base(table)
    section = _section_maker(table, {"youngs_modulus": youngs_modulus, "density": density})
    _check_stations(table, heights)
    _question(table, heights)
    sections = [section(station) for station in range(len(heights))]
    segments = [
        Segment(high - low, bottom, top)
        for low, high, bottom, top in zip(heights, heights[1:], sections, sections[1:])
        if high > low
    ]
    return Column(
        segments, point_masses=_point_masses(table, heights), base_spring=_base_spring(table)
    ), table.notes


def _from_the_base(table: Table) -> list[float]:
    """Put the stations in order from the base upward, and return their heights above it."""
    given = table.columns["height"]
    for i in range(1, len(given)):  # a spreadsheet's formulas may spoil the last digit of a repeated height
        if math.isclose(given[i], given[i - 1], rel_tol=1e-13):
            given[i] = given[i - 1]
    if len(set(given)) < 2:
        raise InputError("The table needs stations at two different heights at least: the base and the top.")
    rises = [b - a for a, b in zip(given, given[1:])]
    balance = sum((rise > 0) - (rise < 0) for rise in rises)
    direction = 1 if (balance or next(rise for rise in rises if rise)) > 0 else -1
    for station, rise in enumerate(rises, 1):
        if rise * direction < 0:
            problem = f"{given[station]:g} m is out of order after {given[station - 1]:g} m."
            raise table.error(
                station, "height", f"{problem} List the stations from the base up, or from the top down."
            )
        if station > 1 and rise == rises[station - 2] == 0:
            raise table.error(
                station, "height", f"{given[station]:g} m comes three times. A step takes two rows."
            )
    if direction < 0:
        table.rows.reverse()
        for values in table.columns.values():
            values.reverse()
    if given[0]:
        table.notes.append(f"The lowest station, at {given[0]:g} m, was taken as the clamped base.")
    return [height - given[0] for height in given]


def _section_maker(table: Table, options: dict[str, float | None]) -> Callable[[int], Section]:
    columns = table.columns
    by_properties = {"EI", "mass"} <= columns.keys()
    reason = "`EI` and `mass` describe" if by_properties else "`diameter` describes"
    for name in _BY_GEOMETRY if by_properties else _BY_PROPERTIES:
        if columns.pop(name, None):
            table.notes.append(f"The column `{name}` was ignored, because {reason} the sections.")
        if options.get(name) is not None:
            table.notes.append(
                f"The option {_STRUCTURAL_STEEL[name][1]} was ignored, because {reason} the sections."
            )

    def optional(name: str, station: int) -> float | None:
        return columns[name][station] if name in columns else None

    if by_properties:
        return lambda i: Properties(
            columns["EI"][i],
            columns["mass"][i],
            optional("shear_stiffness", i),
            optional("rotary_inertia", i),
        )
    for name, (steel, flag) in _STRUCTURAL_STEEL.items():
        option = options[name]
        if option is not None and name in columns:
            table.notes.append(f"The column `{name}` was ignored in favour of {flag}.")
        if option is None and name not in columns:
            table.notes.append(
                f"No `{name}` was given, so steel's {steel:g} {_PLAUSIBLE[name][2]} was assumed. Set it "
                f"with {flag} or a column."
            )
        if option is not None or name not in columns:
            columns[name] = [steel if option is None else option] * len(table.rows)
    Material(
        *(
            steel if options[name] is None else columns[name][0]
            for name, (steel, _) in _STRUCTURAL_STEEL.items()
        )
    )
    material = cache(Material)
    return lambda i: Circle(
        columns["diameter"][i],
        material(columns["youngs_modulus"][i], columns["density"][i]),
        optional("wall", i),
    )


def _check_stations(table: Table, heights: list[float]) -> None:
    columns, last = table.columns, len(heights) - 1
    for name in "EI", "diameter", "wall", "youngs_modulus", "shear_stiffness":
        may_be_sharp = name in ("EI", "diameter", "wall")
        if 0 in (values := columns.get(name, [])[: last if may_be_sharp else None]):
            fix = (
                "Only the top may be zero; give a positive value."
                if may_be_sharp
                else "Give a positive value."
            )
            solid = " For a solid section, give half the diameter." if name == "wall" else ""
            raise table.error(values.index(0), name, f"the value is zero. {fix}{solid}")
    for station, (diameter, wall) in enumerate(zip(columns.get("diameter", ()), columns.get("wall", ()))):
        if wall > diameter / 2 * (1 + 1e-12):
            problem = f"a wall of {wall:g} m is thicker than the radius, {diameter / 2:g} m."
            fix = (
                "If it is in millimetres, write `wall [mm]` in the header."
                if diameter
                else "Give a sharp tip a wall of 0."
            )
            raise table.error(station, "wall", f"{problem} {fix}")
    shape = [values for name, values in columns.items() if name in _BY_PROPERTIES + _BY_GEOMETRY]
    for station, neighbour in (0, 1), (last, last - 1):
        if heights[station] == heights[neighbour] and any(
            values[station] != values[neighbour] for values in shape
        ):
            table.notes.append(
                f"The section in row {table.rows[station]} was ignored: a step at an end has no length."
            )


def _question(table: Table, heights: list[float]) -> None:
    columns = table.columns | {"height": heights}
    for name, (low, high, unit) in _PLAUSIBLE.items():
        if (largest := max(columns.get(name, [0]))) and not low <= largest <= high:
            table.notes.append(f"`{name}` = {largest:g} {unit} is implausible. Is its unit right?")
    if "EI" in columns and any(columns["mass"]):
        # For a real shaft EI/m = (speed of sound × radius of gyration)², which ties the two to the height.
        gyration = (max(columns["EI"]) / max(columns["mass"])) ** 0.5 / 5000
        if not heights[-1] / 5000 < gyration < heights[-1]:
            table.notes.append("`EI` is implausible for this `mass` and height. Are their units right?")
    if "diameter" in columns and max(columns["diameter"]) > heights[-1]:
        table.notes.append(
            "The tower is wider than it is tall, which is implausible. Is the unit of `diameter` right?"
        )


def _point_masses(table: Table, heights: list[float]) -> list[PointMass]:
    none = [0.0] * len(heights)
    masses, inertias = (table.columns.get(name, none) for name in ("point_mass", "point_inertia"))
    for i in range(1, len(heights)):
        if heights[i] == heights[i - 1] and masses[i] and masses[i - 1]:
            table.notes.append(
                f"Rows {table.rows[i - 1]} and {table.rows[i]} both put a point mass at one height. "
                "They were added."
            )
    if any(masses[-1:] + inertias[-1:]) and not all(
        table.columns.get(n, [1])[-1] for n in ("EI", "diameter", "wall")
    ):
        raise table.error(-1, "point_mass", "a sharp tip cannot carry a mass. Give the top a size.")
    return [PointMass(*point) for point in zip(heights, masses, inertias) if point[1] or point[2]]


def _base_spring(table: Table) -> float | None:
    springs = table.columns.get("base_spring", [0.0])
    for station, spring in enumerate(springs):
        if spring and spring != springs[0]:
            raise table.error(
                station, "base_spring", "a base spring belongs in the base's row. Leave the others empty."
            )
    return springs[0] or None
