"""The HTML of figures, exercises and the tower form. Each carries its data, and reads without JavaScript."""

import json
import re
from html import escape
from typing import Any

from docutils import nodes
from sphinx.util.docutils import SphinxDirective

from tapervib.exercises.catalogue import EXERCISES
from tapervib.explore.catalogue import EXPLORERS
from tapervib.explore.tower import DESCRIPTION
from tapervib.files import EXAMPLES, example_file
from tapervib.files.rows import MOST_BYTES

from . import scenes
from .numbering import anchor


def _data(value: Any) -> str:
    text = json.dumps(value, separators=(",", ":"), ensure_ascii=False, allow_nan=False).replace(
        "<", "\\u003c"
    )
    return f'<script type="application/json">{text}</script>'


def _prose(text: str) -> str:
    return re.sub(
        r"`([^`]+)`|_([a-z0-9]+)",
        lambda m: f"<code>{m[1]}</code>" if m[1] else f"<sub>{m[2]}</sub>",
        escape(text),
    )


def _html(text: str) -> list[nodes.Node]:
    return [nodes.raw("", text, format="html")]


class _Numbered(SphinxDirective):
    """Takes a name and, optionally, the number to show."""

    required_arguments = 1
    optional_arguments = 1

    def name_and_number(self) -> tuple[str, str]:
        return self.arguments[0], "".join(self.arguments[1:])


class Figure(_Numbered):
    def run(self) -> list[nodes.Node]:
        name, number = self.name_and_number()
        figure, stem = EXPLORERS[name], scenes.stem(name)
        self.env.note_dependency(str(scenes.cache_folder(self.env.srcdir) / f"{stem}.js"))
        setup = figure.data() | {"scene": figure.scene().data(), "file": f"{stem}.js"}
        label = f'<strong id="{anchor("Figure", number)}">Figure {number}.</strong> ' if number else ""
        still = f"{'../' * self.env.docname.count('/')}_static/scenes/{stem}.png"
        return _html(
            f'<figure class="tv {"explorer" if figure.controls else "tv-diagram"}" id="{name}">'
            f"<figcaption>{label}{escape(figure.title)}</figcaption>"
            f'<img class="tv-still dark-light" src="{still}" alt="{escape(figure.description)}">'
            f'<details class="tv-description"><summary>Description</summary>'
            f"<p>{escape(figure.description)}</p></details>"
            f"{_data(setup)}</figure>"
        )


class Exercise(_Numbered):
    def run(self) -> list[nodes.Node]:
        name, number = self.name_and_number()
        data = EXERCISES[name].data()
        first = data.get("variants", [data])[0]
        options = "".join(f"<li>{_prose(option['text'])}</li>" for option in data.get("options", ()))
        answer = (
            first.get("result")
            or data.get("solution")
            or next(o["text"] for o in data["options"] if o["true"])
        )
        return _html(
            f'<div class="tv exercise" id="{name}" data-number="{number}">'
            f"<p><strong>Exercise {number}</strong> "
            f"{_prose(first['prompt'])}</p>{options and f'<ul>{options}</ul>'}"
            f"<details><summary>Answer</summary><pre>{escape(answer)}</pre></details>{_data(data)}</div>"
        )


class TowerForm(SphinxDirective):
    def run(self) -> list[nodes.Node]:
        examples = {name: example_file(name).read_text("utf-8") for name in EXAMPLES}
        setup = {"examples": examples, "description": DESCRIPTION, "mostBytes": MOST_BYTES}
        return _html(
            '<div class="tv tv-tower" id="tower-form"><p>This form needs JavaScript. '
            f"The command <code>tapervib modes --compare</code> does the same.</p>{_data(setup)}</div>"
        )
