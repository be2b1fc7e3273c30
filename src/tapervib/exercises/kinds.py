"""The three kinds of exercise.

A function's name is the exercise's name. Saved progress holds that name and the positions of variants
and options, so add to those lists only at the end. In text, `x_e` is a subscript and backticks mark code.
"""

import ast
import inspect
import textwrap
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar, Literal, SupportsFloat

from .slips import UNITS, diagnoses

Level = Literal["easy", "medium", "hard"]


@dataclass(frozen=True)
class Exercise:
    name: str
    level: Level
    hint: str
    kind: ClassVar[str]

    def data(self) -> dict[str, Any]:
        return {"kind": self.kind, "name": self.name, "level": self.level, "hint": self.hint}


@dataclass(frozen=True)
class Worked:
    """One variant of a numeric question.

    The `answer` comes from the package. The `steps` reach `by_hand` with a pencil, and a test holds the
    two together. `slips` maps a diagnosis to the value that the slip would give.
    """

    prompt: str
    answer: SupportsFloat
    steps: Sequence[str]
    by_hand: float
    slips: Mapping[str, SupportsFloat] = field(default_factory=dict)


@dataclass(frozen=True)
class Numeric(Exercise):
    unit: str
    tolerance: float
    variants: Sequence[tuple[Any, ...]]
    function: Callable[..., Worked]
    kind = "numeric"

    def data(self) -> dict[str, Any]:
        variants = []
        for worked in (self.function(*numbers) for numbers in self.variants):
            answer, result = float(worked.answer), f"{worked.by_hand:.5g} {self.unit}".rstrip()
            own = {words: float(value) for words, value in worked.slips.items()}
            variants.append(
                {
                    "prompt": worked.prompt,
                    "answer": answer,
                    "solution": list(worked.steps),
                    "result": result,
                    "slips": diagnoses(answer, self.unit, self.tolerance, own),
                }
            )
        units = UNITS.get(self.unit, {self.unit: 1.0})
        return super().data() | {
            "unit": self.unit,
            "units": units,
            "tolerance": self.tolerance,
            "variants": variants,
        }


@dataclass(frozen=True)
class Option:
    """A statement, whether the package finds it true, and what to tell a student who picks it."""

    text: str
    true: object
    why: str


@dataclass(frozen=True)
class MultipleChoice(Exercise):
    prompt: str
    function: Callable[[], Sequence[Option]]
    kind = "choice"

    def data(self) -> dict[str, Any]:
        options = [vars(option) | {"true": bool(option.true)} for option in self.function()]
        return super().data() | {"prompt": self.prompt, "options": options}


@dataclass(frozen=True)
class Coding(Exercise):
    """`reference` is the solution shown to students; `expected` gets the right values from the package."""

    prompt: str
    cases: Sequence[tuple[Any, ...]]
    expected: Callable[..., Any]
    tolerance: float
    reference: Callable[..., Any]
    kind = "coding"

    def sources(self) -> tuple[str, str]:
        """The starter and the solution, without the decorator or the annotations."""
        source = textwrap.dedent(inspect.getsource(self.reference))
        definition = ast.parse(source).body[0]
        assert isinstance(definition, ast.FunctionDef)
        arguments = ", ".join(argument.arg for argument in definition.args.args)
        head = f"import numpy as np\n\n\ndef {definition.name}({arguments}):\n"
        body = "\n".join(source.splitlines()[definition.body[0].lineno - 1 :])
        return f"{head}    return None  # your code here\n", f"{head}{body}\n"

    def data(self) -> dict[str, Any]:
        starter, solution = self.sources()
        return super().data() | {
            "prompt": self.prompt,
            "tolerance": self.tolerance,
            "starter": starter,
            "solution": solution,
        }


EXERCISES: dict[str, Exercise] = {}


def _name(function: Callable[..., Any]) -> str:
    return function.__name__.replace("_", "-")


def numeric(
    level: Level, unit: str, *variants: tuple[Any, ...], hint: str, tolerance: float = 0.005
) -> Callable[[Callable[..., Worked]], Exercise]:
    return lambda f: EXERCISES.setdefault(
        _name(f), Numeric(_name(f), level, hint, unit, tolerance, variants, f)
    )


def choice(level: Level, prompt: str, *, hint: str) -> Callable[[Callable[[], Sequence[Option]]], Exercise]:
    return lambda f: EXERCISES.setdefault(_name(f), MultipleChoice(_name(f), level, hint, prompt, f))


def coding(
    level: Level,
    prompt: str,
    *cases: tuple[Any, ...],
    expected: Callable[..., Any],
    hint: str,
    tolerance: float = 1e-4,
) -> Callable[[Callable[..., Any]], Exercise]:
    return lambda f: EXERCISES.setdefault(
        _name(f), Coding(_name(f), level, hint, prompt, cases, expected, tolerance, f)
    )
