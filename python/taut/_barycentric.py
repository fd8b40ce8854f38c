"""Barycentric coordinates, in SciPy's layout."""

import numpy as np
from numpy.typing import NDArray

from ._arrays import Reals


def _inverses(edges: Reals) -> Reals:
    """Of the matrices that have these as columns; not finite for those that are singular."""
    if edges.shape[1] == 2:
        rows = edges[:, ::-1, ::-1] * np.array([[1, -1], [-1, 1]])
        determinants = np.einsum("ij,ij->i", rows[:, 0], edges[:, 0])
        return np.asarray(rows / determinants[:, np.newaxis, np.newaxis])
    columns = edges.swapaxes(1, 2)
    is_singular = ~np.isfinite(np.linalg.slogdet(columns)[1])[:, np.newaxis, np.newaxis]
    sound = np.where(is_singular, np.eye(edges.shape[1]), columns)
    return np.where(is_singular, np.nan, np.linalg.inv(sound))


def transforms(corners: Reals, thinnest: float) -> Reals:
    """Makes the corners of each simplex a matrix and then the last corner.

    They become NaN where one over the condition number is below ``thinnest``.
    """
    with np.errstate(all="ignore"):
        edges = corners[:, :-1] - corners[:, -1:]
        sizes = np.abs(edges).sum(axis=2).max(axis=1)[:, np.newaxis, np.newaxis]
        inverses = _inverses(edges / sizes)
        corners[:, :-1] = inverses / sizes
        corners[~(np.abs(inverses).sum(axis=1).max(axis=1) * thinnest < 1)] = np.nan
    return corners


def holds(transform: Reals, points: Reals, tol: float) -> NDArray[np.bool_]:
    """Whether no coordinate of each point in its simplex is below ``-tol``."""
    with np.errstate(all="ignore"):
        weights = np.einsum("ijk,ik->ij", transform[:, :-1], points - transform[:, -1])
        return np.asarray((weights >= -tol).all(axis=1) & (weights.sum(axis=1) <= 1 + tol))
