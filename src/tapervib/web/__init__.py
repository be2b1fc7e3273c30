"""The scripts and styles that draw scenes and mark answers, in JupyterLab and on the site alike.

The scripts are plain files that share one scope once joined. They hold no physics.
"""

import json
from pathlib import Path

from ..explore.palette import DASHES, ROLES

_HERE = Path(__file__).parent
_SHARED = ("dom", "axes", "scene", "viewer", "answers", "progress", "exercise")


def script(*more: Path) -> str:
    """The shared scripts, followed by `more`."""
    palette = {"colours": {role: style.light for role, style in ROLES.items()}, "dashes": DASHES}
    paths = [*(_HERE / f"{name}.js" for name in _SHARED), *more]
    return "\n".join(
        [f"const PALETTE = {json.dumps(palette)};", *(path.read_text("utf-8") for path in paths)]
    )


def stylesheet() -> str:
    light, dark = (
        "".join(f"--tv-{role}:{style[theme]};" for role, style in ROLES.items()) for theme in (0, 1)
    )
    in_dark = 'html[data-theme="dark"] .tv, body[data-jp-theme-light="false"] .tv'
    return f".tv{{{light}--tv-paper:#fff;}}\n{in_dark}{{{dark}--tv-paper:#14181e;}}\n" + (
        _HERE / "style.css"
    ).read_text("utf-8")
