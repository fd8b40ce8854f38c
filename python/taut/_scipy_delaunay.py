"""The stand-in for ``scipy.spatial.Delaunay``."""

import sys
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Reals, as_reals
from ._barycentric import holds, transforms
from ._scipy_sites import Sites
from ._simplices import Indices

_EPSILON = float(np.finfo(np.float64).eps)
#: How thin a simplex is, for its length, when it loses half the digits of a coordinate, or all.
_SLIVER, _FLAT = _EPSILON**0.5, 1000 * _EPSILON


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

    @cached_property
    def nsimplex(self) -> int:
        """The number of simplices."""
        return len(self._exact.simplices)

    @cached_property
    def good(self) -> Indices:
        """A one for each simplex."""
        return np.ones(self.nsimplex, np.intc)

    @cached_property
    def convex_hull(self) -> Indices:
        """Input indices of each side of a simplex that is on the hull."""
        rows, corners = np.nonzero(self._exact.neighbours < 0)
        is_kept = np.arange(self.ndim + 1) != corners[:, np.newaxis]
        return np.asarray(self._exact.simplices[rows][is_kept].reshape(-1, self.ndim))

    @cached_property
    def _first_simplices(self) -> Indices:
        simplices = self._exact.simplices
        numbers = np.arange(len(simplices), dtype=np.intc).repeat(self.ndim + 1)
        found = np.full(self.npoints, len(simplices), np.intc)
        np.minimum.at(found, simplices.ravel(), numbers)
        found[found == len(simplices)] = -1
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
        return transforms(self._points[self.simplices], _FLAT)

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

    @cached_property
    def paraboloid_scale(self) -> float:
        """See ``lift_points``."""
        return self._paraboloid[0]

    @cached_property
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
        corners = self._points[self._exact.simplices[:, 0]]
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

        In the hull it is exact, but a point in a sliver gets a simplex next to that, if one nearly
        holds it. Outside, as in SciPy, a point is still in a simplex on the hull if no barycentric
        coordinate is below ``-tol``, which is 100 roundings unless given.
        """
        queries = self._as_queries(xi)
        rows = queries.reshape(-1, self.ndim)
        is_finite = np.isfinite(rows).all(axis=1)
        found = np.full(len(rows), -1, np.intc)
        found[is_finite] = self._exact.locate(rows[is_finite])
        held = np.flatnonzero(found >= 0)
        thin = held[np.isnan(self._transforms_at(found[held], _SLIVER)[:, 0, 0])]
        missed = np.flatnonzero(is_finite & (found < 0) & (tol != 0))
        self._look_near(rows, found, thin, _SLIVER, _SLIVER)
        self._look_near(rows, found, missed, 100 * _EPSILON if tol is None else tol, _FLAT)
        return found.reshape(queries.shape[:-1])

    def _transforms_at(self, simplices: Indices, thinnest: float) -> Reals:
        return transforms(self._points[self._exact.simplices[simplices]], thinnest)

    @cached_property
    def _middle(self) -> Reals:
        """The weights keep it off the planes of a lattice."""
        weights = np.random.default_rng(0).random(self.npoints)
        return np.asarray(np.average(self._points, axis=0, weights=weights))

    def _look_near(
        self, rows: Reals, found: Indices, wanted: NDArray[np.intp], tol: float, thinnest: float
    ) -> None:
        """Moves some rows toward the middle, by steps that grow, to find a simplex for each."""
        if len(wanted) == 0:
            return

        def locate(some: NDArray[np.intp], share: float) -> Indices:
            return np.asarray(self._exact.locate(rows[some] + share * (self._middle - rows[some])))

        # Past this share of the way, no simplex can have it within the tolerance.
        reach = min(1.0, 1024 * self.ndim * max(tol, _EPSILON))
        wanted = wanted[locate(wanted, reach) >= 0]
        for share in reach / 4.0 ** np.arange(8, -1, -1):
            if len(wanted) == 0:
                return
            simplices = locate(wanted, share)
            is_held = (simplices >= 0) & holds(
                self._transforms_at(simplices, thinnest), rows[wanted], tol
            )
            found[wanted[is_held]] = simplices[is_held]
            wanted = wanted[~is_held]


def _blank(kind: type[Delaunay]) -> Delaunay:
    """Stored pickles name this function."""
    return object.__new__(kind)
