"""What `tapervib modes` says about a tower, the same on the command line, in JupyterLab and in a browser."""

import textwrap
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from .errors import InputError, TapervibError
from .files.tower import build
from .methods import converged
from .methods.converged.refine import TooFewModes
from .methods.result import Modes
from .model import Column, Properties

if TYPE_CHECKING:
    from .methods.comparison import Estimate


@dataclass(frozen=True)
class Report:
    column: Column
    modes: Modes
    estimates: "list[Estimate] | None"
    warnings: list[str]

    def data(self) -> dict[str, Any]:
        """What --json prints."""
        data: dict[str, Any] = {
            "frequency_hz": self.modes.frequency.tolist(),
            "period_s": self.modes.period.tolist(),
            "omega_rad_s": self.modes.omega.tolist(),
            "relative_error": self._errors,
            "warnings": self.warnings,
        }
        if self.estimates is not None:
            data["comparison"] = [
                {
                    "key": e.key,
                    "method": e.method,
                    "bound": e.bound,
                    "frequency_hz": float(e.modes.frequency[0]) if e.modes else None,
                    "error": e.error,
                    "reason": e.reason,
                }
                for e in self.estimates
            ]
        return data

    def text(self) -> str:
        lines = [
            self._summary(),
            "",
            "Converged modes",
            "mode  frequency [Hz]    period [s]  omega [rad/s]  rel. error",
        ]
        for number, row in enumerate(
            zip(self.modes.frequency, self.modes.period, self.modes.omega, self._errors), 1
        ):
            lines.append("{:4}  {:#14.7g}  {:#12.7g}  {:#13.7g}  {:10.0e}".format(number, *row))
        if self.estimates is not None:
            lines += [
                "",
                "Mode 1 recomputed by the book's methods",
                f"{'method':33}  frequency [Hz]  error [%]  bound",
            ]
            for e in self.estimates:
                if e.modes and e.error is not None:
                    hertz, percent = e.modes.frequency[0], round(100 * e.error, 3) + 0.0
                    lines.append(f"{e.method:33}  {hertz:#14.7g}  {percent:+9.3f}  {e.bound or ''}".rstrip())
            if skipped := [f"{e.method}: {e.reason}" for e in self.estimates if e.reason]:
                lines += [
                    "",
                    "Not applicable",
                    *(textwrap.fill(s, 76, subsequent_indent="  ") for s in skipped),
                ]
        return "\n".join(lines)

    @property
    def _errors(self) -> list[float]:
        return [] if self.modes.relative_error is None else self.modes.relative_error.tolist()

    def _summary(self) -> str:
        column = self.column
        points = sum(point.mass for point in column.point_masses)
        parts = [
            f"Height {column.height:g} m",
            f"point masses {points:g} kg" if points else "no point mass",
            f"base spring {column.base_spring:g} N m/rad" if column.base_spring else "rigid clamp",
            "with gravity" if column.gravity else "no gravity",
            "with shear and rotary inertia" if column.shear else "no shear",
        ]
        return ", ".join(parts) + "."


def analyse(
    content: str | bytes,
    *,
    modes: int | None = None,
    top_mass: float | None = None,
    base_spring: float | None = None,
    gravity: bool = False,
    shear: bool = False,
    youngs_modulus: float | None = None,
    density: float | None = None,
    compare: bool = False,
) -> Report:
    """Solve the tower in a file's `content`, with the options of `tapervib modes`."""
    column, notes = build(content, youngs_modulus, density)
    try:
        section = column.segments[0].bottom
        if (
            shear
            and isinstance(section, Properties)
            and None in (section.shear_stiffness, section.rotary_inertia)
        ):
            raise InputError(
                "--shear needs `diameter`, or the columns `shear_stiffness` and `rotary_inertia`. Add "
                "them, or leave it off."
            )
        if top_mass is not None:
            if top_mass and any(point.height >= column.height * (1 - 1e-9) for point in column.point_masses):
                notes.append("The file has a point mass at the top too. The top mass was added to it.")
            column = column.with_top_mass(top_mass)
        if base_spring is not None and column.base_spring:
            notes.append("The column `base_spring` was ignored in favour of --base-spring.")
        if gravity or shear or base_spring is not None:
            spring = column.base_spring if base_spring is None else base_spring
            column = column.replace(base_spring=spring, gravity=gravity, shear=shear, rotary_inertia=shear)
        result = _solve(column, modes)
    except TapervibError as error:  # a doubtful unit is the likeliest cause, so keep it with the message
        raise type(error)(
            " ".join([str(error), *(note for note in notes if "implausible" in note)])
        ) from None
    if result.period[0] > 60:
        notes.append(
            f"A period of {result.period[0]:.3g} s is implausible. Are the units of the stiffnesses right?"
        )
    estimates = None
    if compare:
        from .methods import comparison  # the other methods are not needed for a plain answer

        estimates = comparison.compare(column)
    return Report(column, result, estimates, notes)


def _solve(column: Column, count: int | None) -> Modes:
    """Three modes unless told otherwise, or all that there are if they are fewer."""
    try:
        return converged.modes(column, 3 if count is None else count)
    except TooFewModes as shortage:
        if count is not None or not shortage.found:
            raise InputError(str(shortage)) from None
        return converged.modes(column, shortage.found)
