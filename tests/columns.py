"""Seeded random columns for the property tests."""

import numpy as np

import tapervib as tv

SEEDS = range(12)


def tubes(seed):
    """A cantilever of one to four tapered tubes, with steps and point masses."""
    rng = np.random.default_rng(seed)
    segments = []
    for level in range(rng.integers(1, 5)):
        ends = rng.uniform(0.4, 1.2, 2) / (1 + level / 2)
        segments.append(
            tv.Segment(
                rng.uniform(3, 12), *(tv.Circle(d, tv.STEEL, d * rng.uniform(0.02, 0.1)) for d in ends)
            )
        )
    height = sum(segment.length for segment in segments)
    points = [
        tv.PointMass(height * rng.choice([1, rng.uniform()]), rng.uniform(0, 900))
        for _ in range(rng.integers(3))
    ]
    return tv.Column(segments, point_masses=points)


def bars(seed):
    """Members that the Frobenius series can solve, on any supports."""
    rng = np.random.default_rng(seed)
    segments = []
    for _ in range(rng.integers(1, 4)):
        depth = rng.uniform(0.2, 0.5)
        segments.append(
            tv.Segment(
                rng.uniform(2, 5), *(tv.Rectangle(depth, w, tv.STEEL) for w in 10 ** rng.uniform(-1.5, 0, 2))
            )
        )
    height = sum(segment.length for segment in segments)
    base, top = (str(end) for end in rng.choice(["clamped", "pinned", "sliding", "free"], 2))
    return tv.Column(
        segments,
        base=base,
        top=top,
        props=[height * rng.uniform(0.2, 0.8)] * rng.integers(2),
        base_spring=1e7 if base == "clamped" and seed % 2 else None,
        point_masses=[tv.PointMass(height * rng.uniform(), 300.0, 40.0)] * rng.integers(2),
    )


def resampled(column, stations):
    """The same one-segment circular column, described by many stations."""
    (whole,) = column.segments
    sections = [
        tv.Circle(d, whole.bottom.material)
        for d in np.linspace(whole.bottom.diameter, whole.top.diameter, stations).tolist()
    ]
    return column.replace(
        segments=[tv.Segment(whole.length / (stations - 1), a, b) for a, b in zip(sections, sections[1:])]
    )
