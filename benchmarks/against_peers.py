"""From the description of a tower to three frequencies: tapervib beside OpenSeesPy and pyBModes.

For each accuracy, each peer gets the coarsest mesh on a ladder that reaches it, with each of its mass
matrices and eigensolvers, and is credited with the fastest.
"""

import itertools
import math
import time
import warnings
from functools import partial
from typing import NamedTuple

import numpy as np
import openseespy.opensees as ops
from pybmodes.models import Tower as BModesTower

import tapervib as tv


class Tower(NamedTuple):
    E: float
    density: float
    segments: list  # (length, base diameter, top diameter, base wall, top wall)
    top_mass: float = 0.0


TOWERS = {
    "6 m frustum": Tower(205e9, 7850.0, [(6.0, 0.2, 0.05, 0.1, 0.025)]),
    "NREL tower, 350 t on top": Tower(210e9, 8500.0, [(87.6, 6.0, 3.87, 0.0351, 0.0247)], 350e3),
    "stepped chimney": Tower(
        210e9,
        7850.0,
        [(15.0, 3.2 - 0.35 * i, 2.85 - 0.35 * i, t, t) for i, t in enumerate((0.018, 0.014, 0.011, 0.008))],
    ),
    "stack of four cylinders": Tower(
        210e9, 7850.0, [(15.0, D, D, 0.012, 0.012) for D in (3.0, 2.6, 2.2, 1.8)]
    ),
}
LADDER = sorted({round(1.1**n) for n in range(90)})  # elements per segment


def ours(tower, tolerance):
    material = tv.Material(tower.E, tower.density)
    segments = [
        tv.Segment(h, tv.Circle(D0, material, t0), tv.Circle(D1, material, t1))
        for h, D0, D1, t0, t1 in tower.segments
    ]
    masses = [tv.PointMass(sum(s.length for s in segments), tower.top_mass)] if tower.top_mass else []
    return tv.modes(tv.Column(segments, point_masses=masses), 3, tolerance=tolerance).frequency


def opensees(tower, parts, mass, solver):
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    ops.node(0, 0.0, 0.0)
    ops.fix(0, 1, 1, 1)
    node, height = 0, 0.0
    for h, D0, D1, t0, t1 in tower.segments:
        for i in range(parts):
            s = (i + 0.5) / parts
            D, t = D0 + (D1 - D0) * s, t0 + (t1 - t0) * s
            area, node, height = math.pi * t * (D - t), node + 1, height + h / parts
            ops.node(node, 0.0, height)
            # A stiff axis keeps the axial modes out of the lowest three.
            section = 1e3 * area, tower.E, area * ((D - t) ** 2 + t * t) / 8
            ops.element(
                "elasticBeamColumn", node, node - 1, node, *section, 1, "-mass", tower.density * area, *mass
            )
    if tower.top_mass:
        ops.mass(node, tower.top_mass, 0.0, 0.0)
    ops.numberer("Plain")
    return np.sqrt(ops.eigen(solver, 3)) / (2 * math.pi)


def bmodes(tower, parts):
    height, bottom, rows = sum(segment[0] for segment in tower.segments), 0.0, []
    for h, D0, D1, t0, t1 in tower.segments:
        rows.append(
            np.linspace(
                ((bottom + 1e-9 * bool(bottom)) / height, D0, t0), ((bottom + h) / height, D1, t1), parts + 1
            )
        )
        bottom += h
    if len(rows) > 1:  # given steps, it meshes evenly with one element per gap: make its nodes meet them
        rows[0] = np.insert(rows[0], 1, rows[0][:2].mean(axis=0), axis=0)
    grid, diameter, wall = np.vstack(rows).T
    model = BModesTower.from_geometry(
        grid,
        diameter,
        wall * (1 - 1e-9),
        flexible_length=height,
        E=tower.E,
        rho=tower.density,
        tip_mass=tower.top_mass or None,
    )
    return model.run(
        8, check_model=False
    ).frequencies  # each bending mode comes twice, among axial and torsional ones


def seconds(*runs):
    """Each one's median time. They take turns in bursts, so that a busy spell slows them all alike."""
    times = [[] for _ in runs]
    for _ in range(9):
        for run, taken in zip(runs, times):
            burst = time.perf_counter()
            while (start := time.perf_counter()) < burst + 0.03:
                run()
                taken.append(time.perf_counter() - start)
    return [float(np.median(taken)) for taken in times]


def error(found, true):
    return abs(np.asarray(found)[:, None] / true - 1).min(axis=0).max()


def cheapest(variants, true, accuracy):
    """The fastest variant that reaches the accuracy, on its coarsest mesh; None if none does."""
    reached = []
    for solve, fewest, most in variants:
        meshes = (n for n in LADDER if fewest <= n <= most and error(solve(n), true) <= accuracy)
        if parts := next(meshes, None):
            reached.append(partial(solve, parts))
    return reached[np.argmin(seconds(*reached))] if reached else None


def main():
    warnings.simplefilter("ignore")
    ops.logFile("/dev/null", "-noEcho")
    print("| Tower | Accuracy | tapervib | OpenSeesPy | pyBModes | Times faster |\n|:--|--:|--:|--:|--:|--:|")
    for (name, tower), accuracy in itertools.product(TOWERS.items(), (1e-6, 1e-4)):
        true, count = ours(tower, 1e-11), len(tower.segments)
        assert error(ours(tower, accuracy), true) <= accuracy
        peers = [
            [
                (partial(opensees, tower, mass=mass, solver=solver), 8 // count, most // count)
                for mass in ((), ("-cMass",))
                for solver, most in (("-genBandArpack", 4000), ("-fullGenLapack", 60))
            ],
            [(partial(bmodes, tower), 8 // count, 1000 // count)],
        ]
        best = [cheapest(variants, true, accuracy) for variants in peers]
        mine, *theirs = seconds(partial(ours, tower, accuracy), *filter(None, best))
        ratio = f"{min(theirs) / mine:.1f}" if theirs else "-"
        cells = [
            f"{1e3 * theirs.pop(0):.1f} ms ({run.args[-1] * count})" if run else "not reached" for run in best
        ]
        print(
            f"| {name} | {accuracy:.0e} | {1e3 * mine:.2f} ms | {' | '.join(cells)} | {ratio} |", flush=True
        )


if __name__ == "__main__":
    main()
