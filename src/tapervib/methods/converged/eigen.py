"""The largest eigenvalues μ of A v = μ (I − G) v.

For vibration A is the mass and μ = 1/ω². G is the loss of stiffness under axial load. The lowest modes
are the largest eigenvalues of a compact operator, so no search can step over one.
"""

from collections.abc import Callable

import numpy as np

from ...arrays import Array
from ...errors import NotApplicableError
from .basis import Basis, Form
from .supports import Supports

_DENSE_LIMIT = 480  # coordinates; above it Lanczos iteration is quicker than the full matrix


class Unstable(Exception):
    """I − G is not positive definite."""


def largest(basis: Basis, energy: Form, softening: Form | None, count: int) -> Array:
    """The eigenvectors of the `count` largest eigenvalues, as columns, the largest first."""
    supports = Supports(basis)
    solve = _dense if basis.elastic <= max(_DENSE_LIMIT, 4 * count) else _lanczos
    return supports.expand(solve(basis, supports, energy, softening, count)[:, : -count - 1 : -1])


def _dense(basis: Basis, supports: Supports, energy: Form, softening: Form | None, count: int) -> Array:
    identity = np.eye(basis.elastic)
    fields = basis.fields(supports.expand(identity))
    matrix = energy.matrix(fields)
    if softening is None:
        return np.linalg.eigh(matrix)[1]
    try:
        inverse = np.linalg.inv(np.linalg.cholesky(identity - softening.matrix(fields)))
    except np.linalg.LinAlgError:
        raise Unstable from None
    return inverse.T @ np.linalg.eigh(inverse @ matrix @ inverse.T)[1]


def _lanczos(basis: Basis, supports: Supports, energy: Form, softening: Form | None, count: int) -> Array:
    from scipy.sparse.linalg import ArpackError, LinearOperator, cg, eigsh  # slow to import

    def apply(form: Form, vector: Array) -> Array:
        fields = basis.fields(supports.expand(vector.reshape(-1, 1)))
        return supports.reduce(basis.work(form.loads(fields))).ravel()

    def operator(function: Callable[[Array], Array]) -> LinearOperator:
        return LinearOperator((basis.elastic, basis.elastic), function, dtype=float)

    start = np.random.default_rng(0).standard_normal(basis.elastic)
    # The iteration's stopping test is absolute for tiny eigenvalues, so make the largest a big number.
    pushed = apply(energy, start)
    scale = 1e12 * np.linalg.norm(pushed) / np.linalg.norm(apply(energy, pushed))
    main = operator(lambda v: scale * apply(energy, v))
    options = {
        "k": count,
        "ncv": min(2 * count + 8, basis.elastic),
        "which": "LA",
        "v0": start,
        "tol": 1e-12,
        "maxiter": 200,
    }
    try:
        if softening is None:
            return eigsh(main, **options)[1]
        loss = operator(lambda v: apply(softening, v))
        if eigsh(loss, **options | {"k": 1, "ncv": 10})[0][0] >= 1:
            raise Unstable
        stiffness = operator(lambda v: v - loss @ v)
        flexibility = operator(lambda v: cg(stiffness, v, rtol=1e-14, maxiter=200)[0])
        return eigsh(main, M=stiffness, Minv=flexibility, **options)[1]
    except ArpackError:
        raise NotApplicableError(
            "The modes lie too close together to be told apart. Check the units."
        ) from None
