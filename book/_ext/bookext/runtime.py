"""Where the reader's browser gets Python: Pyodide's official distribution, or a copy inside the site."""

import json
import os
import shutil
from pathlib import Path

from sphinx.errors import ConfigError

VERSION = "0.27.7"
OFFICIAL = f"https://cdn.jsdelivr.net/pyodide/v{VERSION}/full/"
SETTING = "TAPERVIB_PYODIDE"
CORE = ("pyodide.js", "pyodide.asm.js", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json")


def packages(folder: Path) -> dict[str, str]:
    """The file of each package that the book needs, with its SHA-256, from Pyodide's own lock file."""
    lock = json.loads((folder / "pyodide-lock.json").read_text())["packages"]
    names = ["numpy", "scipy"]
    for name in names:
        names += [needed for needed in lock[name]["depends"] if needed not in names]
    return {lock[name]["file_name"]: lock[name]["sha256"] for name in names}


def install(static: Path) -> str:
    """Copy the local runtime into the site, if the setting names one. Returns the runtime's address."""
    target = static / "pyodide"
    shutil.rmtree(target, ignore_errors=True)
    if not os.environ.get(SETTING):
        return OFFICIAL
    folder = Path(os.environ[SETTING]).expanduser()
    names = [*CORE, *(packages(folder) if (folder / CORE[-1]).is_file() else ())]
    if missing := [name for name in names if not (folder / name).is_file()]:
        raise ConfigError(
            f"{SETTING} names {folder}, which lacks {missing[0]}. Unpack the full Pyodide {VERSION} there."
        )
    target.mkdir(parents=True)
    for name in names:
        shutil.copyfile(folder / name, target / name)
    return "pyodide/"
