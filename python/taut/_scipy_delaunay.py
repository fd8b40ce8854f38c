"""The stand-in for ``scipy.spatial.Delaunay``."""

import sys
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Reals, as_reals
from ._scipy_sites import Sites
from ._simplices import Indices

_EPSILON = float(np.finfo(np.float64).eps)


class Delaunay(Sites):
    """The exact triangulation of ``points``, with SciPy's attributes, each made on first use."""

    __module__ = "taut.scipy"

    @property  # type: ignore[misc]
    def __class__(self) -> type:
        """SciPy's interpolators take only what ``isinstance`` calls its own, and it asks this."""
        return getattr(sys.modules.get("scipy.spatial._qhull"), "Delaunay", type(self))

    def __reduce_ex__(self, protocol: Any) -> tuple[Any, ...]:
        return _blank, (type(self),), self.__getstate__()

    @cached_property
    def simplices(self) -> Indices:
        """Input indices, of positive volume: counter-clockwise in 2D."""
        return self._exact.simplices.copy()

    @cached_property
    def neighbors(self) -> Indices:
        """The simplex opposite each corner of each simplex; -1 on the hull."""
        return self._exact.neighbours.copy()

    @property
    def nsimplex(self) -> int:
        """The number of simplices."""
        return len(self.simplices)

    @cached_property
    def good(self) -> Indices:
        """A one for each simplex."""
        return np.ones(self.nsimplex, np.intc)

    @cached_property
    def convex_hull(self) -> Indices:
        """Input indices of each side of a simplex that is on the hull."""
        rows, corners = np.nonzero(self.neighbors < 0)
        is_kept = np.arange(self.ndim + 1) != corners[:, np.newaxis]
        return np.asarray(self.simplices[rows][is_kept].reshape(-1, self.ndim))

    @cached_property
    def _first_simplices(self) -> Indices:
        found = np.full(self.npoints, self.nsimplex, np.intc)
        np.minimum.at(
            found,
            self.simplices.ravel(),
            np.arange(self.nsimplex, dtype=np.intc).repeat(self.ndim + 1),
        )
        found[found == self.nsimplex] = -1
        return found

    @cached_property
    def coplanar(self) -> Indices:
        """Under Qc, a default: each further copy, a simplex at it, and the first copy."""
        firsts = self._exact.first_copies
        copies = np.flatnonzero(firsts != np.arange(self.npoints))
        if len(copies) == 0 or "Qc" not in self._flags:
            return np.empty((0, 3), np.intc)
        rows = np.column_stack([copies, self._first_simplices[firsts[copies]], firsts[copies]])
        return np.asarray(rows[rows[:, 1] >= 0], np.intc)

    @cached_property
    def vertex_to_simplex(self) -> Indices:
        """For each point, a simplex at it; or -1."""
        found = self._first_simplices.copy()
        found[self.coplanar[:, 0]] = self.coplanar[:, 1]
        return found

    @cached_property
    def vertex_neighbor_vertices(self) -> tuple[Indices, Indices]:
        """(indptr, indices): point k shares edges with ``indices[indptr[k]:indptr[k + 1]]``."""
        here, there = np.nonzero(~np.eye(self.ndim + 1, dtype=np.bool_))
        edges = (self.simplices[:, here].astype(np.int64) << 32 | self.simplices[:, there]).ravel()
        edges.sort()
        edges = edges[np.append(True, edges[1:] != edges[:-1])]
        counts = np.bincount(edges >> 32, minlength=self.npoints)
        return np.append(0, counts.cumsum()).astype(np.intc), (edges & 0xFFFFFFFF).astype(np.intc)

    @cached_property
    def transform(self) -> Reals:
        """For each simplex, a matrix T and then its last corner r.

        ``T @ (x - r)`` are the other barycentric coordinates of x. As in SciPy, all is NaN for a
        simplex that is too thin for doubles to give those.
        """
        corners = self._points[self.simplices]
        with np.errstate(all="ignore"):
            edges = (corners[:, :-1] - corners[:, -1:]).swapaxes(1, 2)
            corners[:, :-1] = _inverses(edges)
            condition = np.abs(edges).sum(1).max(1) * np.abs(corners[:, :-1]).sum(1).max(1)
            corners[~(condition * 1000 * _EPSILON < 1)] = np.nan
        return np.asarray(corners)

    @cached_property
    def _paraboloid(self) -> tuple[float, float]:
        """Qbb, a default, makes the heights run from 0 to the largest size of a coordinate."""
        with np.errstate(all="ignore"):
            heights = np.einsum("ij,ij->i", self._points, self._points)
            top = heights.max() * (1.1 if "Qz" in self._flags else 1)
            scale = float(np.abs(self._points).max() / (top - heights.min()))
        if "Qbb" not in self._flags or not 0 < scale < np.inf:
            return 1.0, 0.0
        return scale, float(-scale * heights.min())

    @property
    def paraboloid_scale(self) -> float:
        """See ``lift_points``."""
        return self._paraboloid[0]

    @property
    def paraboloid_shift(self) -> float:
        """See ``lift_points``."""
        return self._paraboloid[1]

    def lift_points(self, x: ArrayLike) -> Reals:
        """With one more coordinate: the squared length, times the scale, plus the shift."""
        points = np.asarray(x, np.float64)
        heights = (points**2).sum(axis=-1, keepdims=True)
        return np.concatenate([points, heights * self.paraboloid_scale + self.paraboloid_shift], -1)

    @cached_property
    def equations(self) -> Reals:
        """Of each lifted simplex: the outward unit normal, then the offset."""
        diagram = self._exact._core.voronoi(0)
        corners = self._points[self.simplices[:, 0]]
        with np.errstate(all="ignore"):
            # The plane is as steep as the paraboloid is over the simplex's centre.
            slopes = 2 * self.paraboloid_scale * diagram.vertices()[diagram.centres()]
            normals = np.column_stack([slopes, np.full(len(slopes), -1.0)])
            normals /= np.hypot.reduce(normals, axis=1, keepdims=True) * (
                -1 if self.furthest_site else 1
            )
            offsets = -np.einsum("ij,ij->i", normals, self.lift_points(corners))
        return np.column_stack([normals, offsets])

    def _as_queries(self, xi: ArrayLike) -> NDArray[Any]:
        if np.shape(xi)[-1] != self.ndim:
            raise ValueError("wrong dimensionality in xi")
        return np.asarray(as_reals(xi), np.float64)

    def plane_distance(self, xi: ArrayLike) -> Reals:
        """How far each lifted point is outside the plane of each lifted simplex."""
        lifted = self.lift_points(self._as_queries(xi))
        return np.asarray(lifted @ self.equations[:, :-1].T + self.equations[:, -1])

    def find_simplex(
        self, xi: ArrayLike, bruteforce: bool = False, tol: float | None = None
    ) -> Indices:
        """For each point, a simplex that holds it; or -1. ``bruteforce`` changes nothing.

        In the hull it is exact. Outside, as in SciPy, a point is still in a simplex on the hull if
        no barycentric coordinate is below ``-tol``, which is 100 roundings unless given.
        """
        queries = self._as_queries(xi)
        rows = queries.reshape(-1, self.ndim)
        is_finite = np.isfinite(rows).all(axis=1)
        found = np.full(len(rows), -1, np.intc)
        found[is_finite] = self._exact.locate(rows[is_finite])
        missed = np.flatnonzero(is_finite & (found < 0))
        if len(missed) > 0 and tol != 0:
            found[missed] = self._find_near(rows[missed], 100 * _EPSILON if tol is None else tol)
        return found.reshape(queries.shape[:-1])

    @cached_property
    def _centre(self) -> Reals:
        return np.asarray(self._points.mean(axis=0))

    def _find_near(self, rows: Reals, tol: float) -> Indices:
        """Moves each point toward the middle, by steps that grow, until it is in the hull."""
        found = np.full(len(rows), -1, np.intc)
        inward = self._centre - rows
        # Past this share of the way, no simplex can have it within the tolerance.
        reach = min(1.0, 1024 * self.ndim * max(tol, _EPSILON))
        near = np.flatnonzero(self._exact.locate(rows + reach * inward) >= 0)
        share = reach / 4**8
        while len(near) > 0 and share <= reach:
            simplices = self._exact.locate(rows[near] + share * inward[near])
            is_held = simplices >= 0
            is_held[is_held] = self._holds(simplices[is_held], rows[near[is_held]], tol)
            found[near[is_held]] = simplices[is_held]
            near, share = near[~is_held], 4 * share
        return found

    def _holds(self, simplices: Indices, rows: Reals, tol: float) -> NDArray[np.bool_]:
        corners = self._points[self.simplices[simplices]]
        with np.errstate(all="ignore"):
            matrices = _inverses((corners[:, :-1] - corners[:, -1:]).swapaxes(1, 2))
            weights = np.einsum("ijk,ik->ij", matrices, rows - corners[:, -1])
            return np.asarray((weights >= -tol).all(axis=1) & (weights.sum(axis=1) <= 1 + tol))


def _inverses(matrices: Reals) -> Reals:
    """NaN for those that are singular."""
    is_singular = ~np.isfinite(np.linalg.slogdet(matrices)[1])[:, np.newaxis, np.newaxis]
    inverses = np.linalg.inv(np.where(is_singular, np.eye(matrices.shape[1]), matrices))
    return np.where(is_singular, np.nan, inverses)


def _blank(kind: type[Delaunay]) -> Delaunay:
    """Stored pickles name this function."""
    return object.__new__(kind)
