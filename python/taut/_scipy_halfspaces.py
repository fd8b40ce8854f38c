"""The stand-in for ``scipy.spatial.HalfspaceIntersection``."""

from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arrays import Reals, as_reals, split
from ._hulls import hull_of_rows
from ._qhull_errors import _qhull_error, as_doubles, refuse_few, refuse_flat
from ._qhull_options import parse_for_duals
from ._stand_in import StandIn, require_width


class HalfspaceIntersection(StandIn):
    """The points x with ``a @ x + b <= 0`` for each row (a, b), with the attributes of SciPy's.

    Rows and vertices that differ only by rounding are one, as in Qhull. Q0 keeps it exact.
    """

    __module__ = "taut.scipy"

    @classmethod
    def _require_supported(
        cls,
        halfspaces: Any = (),
        interior_point: Any = (),
        incremental: bool = False,
        qhull_options: str | bytes | None = None,
    ) -> None:
        require_width([np.ravel(interior_point)], _core.max_width, "HalfspaceIntersection")
        parse_for_duals(qhull_options, bool(incremental), "H")

    def __init__(
        self,
        halfspaces: ArrayLike,
        interior_point: ArrayLike,
        incremental: bool = False,
        qhull_options: str | bytes | None = None,
    ) -> None:
        if np.ma.isMaskedArray(interior_point):
            raise ValueError("Input interior point cannot be a masked array")
        self._hold(halfspaces, incremental)
        self.ndim -= 1
        #: Strictly inside every half-space. Only the attributes of the dual depend on it.
        self.interior_point: Reals = np.array(as_reals(interior_point), np.float64)
        if self.interior_point.shape != (self.ndim,):
            raise ValueError("Feasible point must be a (ndim-1,) array")
        if self.ndim < 2:
            raise ValueError("Need at least 2-D data")
        self._require_supported(halfspaces, interior_point, incremental, qhull_options)
        options = parse_for_duals(qhull_options, bool(incremental), "H")
        self._is_exact = options.is_exact
        self._require_inside(self._points)
        refuse_few(self.nineq, self.ndim)
        if len(self._exact.lines()) > 0 or self._exact.dimension < self.ndim:
            refuse_flat(self.dual_points, "halfspace_intersection")

    def _heights(self, rows: Reals) -> Reals:
        return np.asarray(np.einsum("ij,j->i", rows[:, :-1], self.interior_point) + rows[:, -1])

    def _require_inside(self, rows: Reals) -> None:
        if not (np.isfinite(rows).all() and np.isfinite(self.interior_point).all()):
            raise ValueError("Points cannot contain NaN or infinity")
        for row in np.flatnonzero(~(self._heights(rows) < 0))[:1]:
            raise _qhull_error(
                "QH6023 qhull input error: feasible point is not clearly inside halfspace "
                f"{rows[row]}; taut.halfspace_intersection needs no such point"
            )

    @cached_property
    def _exact(self) -> _core.HalfspaceIntersection:
        return _core.HalfspaceIntersection.as_qhalf_gives(self._points, self._is_exact)

    def add_halfspaces(self, halfspaces: ArrayLike, restart: bool = False) -> None:
        """Appends one row or more, and refreshes every attribute. ``restart`` changes nothing."""
        if np.ndim(halfspaces) > 2:
            raise ValueError("`halfspaces` should be provided as a 2D array")
        more = self._as_more(as_doubles(np.atleast_2d(np.asanyarray(halfspaces))))
        self._require_inside(more)
        self._replace_points(np.concatenate([self._points, more]))

    @property
    def halfspaces(self) -> Reals:
        """All the input."""
        return self._points

    @property
    def nineq(self) -> int:
        """The number of half-spaces."""
        return len(self._points)

    @cached_property
    def intersections(self) -> Reals:
        """The vertices, each rounded once; then, infinitely far along it, one for each ray."""
        rays = self._exact.rays()
        far = np.where(rays == 0, self.interior_point, np.copysign(np.inf, rays))
        return np.concatenate([self._exact.vertices(), far])

    @cached_property
    def dual_facets(self) -> list[list[int]]:
        """For each of the intersections, the half-spaces that meet there."""
        facets = self._exact.vertex_lists()
        facets += [rows.tolist() for rows in split(*self._exact.ray_rows())]
        return facets

    @cached_property
    def dual_vertices(self) -> NDArray[np.intp]:
        """The half-spaces that are not redundant, ascending."""
        return np.flatnonzero(self._exact.redundant() == 0)

    @cached_property
    def dual_points(self) -> Reals:
        """Each normal, over the depth of the interior point below its plane."""
        return np.asarray(self._points[:, :-1] / -self._heights(self._points)[:, np.newaxis])

    @cached_property
    def dual_equations(self) -> Reals:
        """Of each dual facet: the outward unit normal, then the offset, which is 0 for a ray."""
        offsets, rays = self._exact.vertices() - self.interior_point, self._exact.rays()
        lengths = np.linalg.norm(offsets, axis=1, keepdims=True)
        return np.block([[offsets / lengths, -1 / lengths], [rays, np.zeros((len(rays), 1))]])

    @cached_property
    def _dual_hull(self) -> Any:
        return hull_of_rows(self.dual_points)

    @cached_property
    def dual_area(self) -> float:
        """Of the hull of the dual points; its perimeter in 2D."""
        return float(self._dual_hull.perimeter if self.ndim == 2 else self._dual_hull.area)

    @cached_property
    def dual_volume(self) -> float:
        """Of the hull of the dual points; its area in 2D."""
        return float(self._dual_hull.area if self.ndim == 2 else self._dual_hull.volume)
