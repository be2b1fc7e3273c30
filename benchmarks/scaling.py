"""Time and peak memory of `tapervib modes` against the number of stations, start-up and reading included."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def run(path, *options):
    start = time.perf_counter()
    process = subprocess.Popen(
        [Path(sys.executable).with_name("tapervib"), "modes", path, *options], stdout=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return time.perf_counter() - start, usage.ru_maxrss / 1024  # Linux counts in kB


def main():
    print("| Stations | Time | Memory | With `--gravity` |\n|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "tower.csv"
        for count in 11, 1_000, 10_000, 100_000:
            with path.open("w") as file:
                file.write("height,diameter,wall\n")
                for s in (i / (count - 1) for i in range(count)):
                    file.write(f"{87.6 * s},{6 - 2.13 * s},{0.0351 - 0.0104 * s}\n")
            material = "--youngs-modulus", "210e9", "--density", "8500"
            times, memory = zip(*(run(path, *material) for _ in range(5)))
            heavy = statistics.median(run(path, *material, "--gravity")[0] for _ in range(3))
            print(
                f"| {count:,} | {statistics.median(times):.2f} s | {max(memory):.0f} MB | {heavy:.2f} s |",
                flush=True,
            )


if __name__ == "__main__":
    main()
