"""Marks a coding task by calling the student's function. JupyterLab and the site share it."""

import copy
import traceback
from collections.abc import Callable
from typing import Any, Literal, NamedTuple

import numpy as np

from .kinds import Coding

_FILE = "your code"


class Verdict(NamedTuple):
    status: Literal["right", "wrong", "untried"]
    message: str


def check_function(task: Coding, function: Callable[..., Any]) -> Verdict:
    """Reports the first input for which the function fails or differs."""
    for number, case in enumerate(task.cases):
        call = f"{task.reference.__name__}({', '.join(map(repr, case))})"
        expected = np.asarray(task.expected(*case), float)
        try:
            with np.errstate(all="ignore"):
                result = function(*copy.deepcopy(case))
        except (Exception, SystemExit) as error:
            return Verdict("wrong", f"{call} stopped with {_describe(error)}")
        if result is None and number == 0:
            return Verdict("untried", "Not attempted yet: the function returns nothing.")
        try:
            given = np.asarray(result, complex)
        except (TypeError, ValueError, OverflowError):
            given = None
        if given is None or isinstance(result, str):
            return Verdict(
                "wrong", f"{call} returned {repr(result)[:80]}, which is not a number or an array of numbers."
            )
        if given.shape != expected.shape:
            return Verdict(
                "wrong", f"{call} returned an array of shape {given.shape}; {_shape(expected)} is expected."
            )
        if not np.allclose(given, expected, rtol=task.tolerance, atol=0):
            shown = "None" if result is None else _numbers(np.real_if_close(given))
            return Verdict("wrong", f"{call} returned {shown}, but {_numbers(expected)} is expected.")
    return Verdict("right", f"Right: all {len(task.cases)} test cases agree.")


def check_source(task: Coding, source: str) -> Verdict:
    namespace: dict[str, Any] = {"__name__": "__main__"}
    try:
        exec(compile(source, _FILE, "exec"), namespace)
    except (Exception, SystemExit) as error:
        return Verdict("wrong", f"The code stopped with {_describe(error)}")
    function = namespace.get(task.reference.__name__)
    if not callable(function):
        return Verdict("untried", f"Define a function called {task.reference.__name__}.")
    return check_function(task, function)


def _describe(error: BaseException) -> str:
    lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == _FILE]
    return f"{type(error).__name__}: {error}" + (f" (line {lines[-1]})" if lines else "")


def _shape(expected: Any) -> str:
    return f"shape {expected.shape}" if expected.shape else "one number"


def _numbers(values: Any) -> str:
    return np.array2string(values, formatter={"all": "{:.9g}".format}, separator=", ", threshold=20).replace(
        "\n", ""
    )
