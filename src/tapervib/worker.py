"""What the site asks of Python when it runs in the reader's browser. Requests and replies are JSON."""

import contextlib
import io
import json
from typing import Any

from .errors import TapervibError

_MOST_OUTPUT = 5000  # characters


def answer(request: str, content: bytes | memoryview = b"") -> str:
    """Carry out one request. A reply with "needs" asks for a package to be loaded before a second try."""
    task = json.loads(request)
    try:
        reply = _TASKS[task.pop("task")](bytes(content), **task)
    except TapervibError as error:
        reply = {"error": str(error)}
    except ModuleNotFoundError as missing:
        if "scipy" not in str(missing):
            raise
        reply = {"needs": "scipy"}
    return json.dumps(reply)


def _scene(_: bytes, name: str, values: dict[str, Any]) -> dict[str, Any]:
    from .explore.catalogue import EXPLORERS

    return {"scene": EXPLORERS[name].scene(**values).data()}


class _Capped(io.StringIO):
    """Keeps a loop that prints without end from filling the memory."""

    def write(self, text: str) -> int:
        super().write(text[: max(_MOST_OUTPUT - self.tell(), 0)])
        return len(text)


def _check(_: bytes, name: str, source: str) -> dict[str, Any]:
    from .exercises.catalogue import EXERCISES
    from .exercises.checker import check_source
    from .exercises.kinds import Coding

    task, printed = EXERCISES[name], _Capped()
    assert isinstance(task, Coding)
    with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(printed):
        verdict = check_source(task, source)
    return verdict._asdict() | {"output": printed.getvalue()}


def _tower(content: bytes, options: dict[str, Any]) -> dict[str, Any]:
    from .explore.tower import tower_scene
    from .files.numbers import option_value
    from .report import analyse

    numbers: dict[str, Any] = {
        name: option_value(name, text) for name, text in options.items() if isinstance(text, str)
    }
    report = analyse(content, compare=True, **options | numbers)
    return {
        "text": report.text(),
        "data": report.data(),
        "scene": tower_scene(report.column, report.modes).data(),
    }


_TASKS: dict[str, Any] = {"scene": _scene, "check": _check, "tower": _tower}
