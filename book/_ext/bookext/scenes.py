"""Every explorer evaluated at every step of its sliders, packed for the site and cached between builds."""

import hashlib
import json
import multiprocessing
import os
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

import tapervib
from tapervib.explore.catalogue import EXPLORERS
from tapervib.explore.still import png

PACKAGE = Path(tapervib.__file__).parent


def pack(scenes: list[dict[str, Any]]) -> dict[str, Any]:
    """Store each distinct value once, since most of a scene is the same from one step to the next.

    An entry of the pool is a plain value, a list of numbers, {"i": entries} for any other list, or
    {"k": the entry of the keys, "i": entries} for an object.
    """
    pool: dict[str, int] = {}

    def entry(value: Any) -> int:
        if isinstance(value, dict):
            value = {"k": entry(list(value)), "i": [entry(part) for part in value.values()]}
        elif isinstance(value, list) and value and not isinstance(value[0], float):
            value = {"i": [entry(part) for part in value]}
        return pool.setdefault(json.dumps(value, separators=(",", ":"), allow_nan=False), len(pool))

    states = [entry(scene) for scene in scenes]
    return {"pool": [json.loads(text) for text in pool], "states": states}


@cache
def _shared_digest() -> bytes:
    folders = ("*.py", "model/*.py", "methods/**/*.py", "papers/*.py", "papers/data/*", "explore/*.py")
    paths = [Path(__file__), *sorted(path for pattern in folders for path in PACKAGE.glob(pattern))]
    versions = " ".join(map(version, ("numpy", "scipy", "matplotlib")))
    return hashlib.sha256(b"".join(path.read_bytes() for path in paths) + versions.encode()).digest()


def cache_folder(root: Path) -> Path:
    return root / ".cache" / "scenes"


def stem(name: str) -> str:
    """The name of an explorer's files. It changes whenever any code behind its scenes does."""
    module = Path(EXPLORERS[name].function.__code__.co_filename)
    return f"{name}.{hashlib.sha256(_shared_digest() + module.read_bytes()).hexdigest()[:10]}"


def _write(name: str, folder: Path) -> None:
    explorer = EXPLORERS[name]
    (folder / f"{stem(name)}.png").write_bytes(png(explorer.scene()))
    packed = pack([explorer.scene(**state).data() for state in explorer.states()])
    text = json.dumps(json.dumps(packed, separators=(",", ":")))
    partial = folder / f"{name}.partial"  # an interrupted build must not leave half a file in the cache
    partial.write_text(f"tapervibScenes({json.dumps(name)},{text})")
    partial.replace(folder / f"{stem(name)}.js")


def refresh(folder: Path) -> list[str]:
    """Bring the cache in `folder` up to date. Returns the explorers that had to be computed."""
    folder.mkdir(parents=True, exist_ok=True)
    wanted = {stem(name) for name in EXPLORERS}
    for path in folder.iterdir():
        if path.stem not in wanted:
            path.unlink()
    stale = [name for name in EXPLORERS if not (folder / f"{stem(name)}.js").exists()]
    if stale:
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the processes already fill every core
        with ProcessPoolExecutor(mp_context=multiprocessing.get_context("spawn")) as pool:
            list(pool.map(_write, stale, [folder] * len(stale)))
    return stale
