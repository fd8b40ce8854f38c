"""The stand-in for ``scipy.spatial.ConvexHull``."""

from dataclasses import asdict
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core, _simplices
from ._arrays import Reals
from ._hull_types import wrap
from ._hulls import hull_of_rows, merge
from ._qhull_errors import _qhull_error, hull_of, refuse_few, refuse_flat
from ._qhull_options import Options, parse
from ._simplices import Indices
from ._stand_in import StandIn, require_width

#: The most heights of points over planes that are held at once.
_BATCH = 1 << 20
_COPLANAR, _INTERIOR = 1, 2


class ConvexHull(StandIn):
    """The convex hull of ``points``, with the attributes of SciPy's, each computed on first use.

    From 3D up it is tidied at the rounding of doubles, as Qhull's is. Q0 keeps it exact.
    """

    __module__ = "taut.scipy"
    furthest_site = False

    @classmethod
    def _require_supported(
        cls, points: Any = (), incremental: bool = False, qhull_options: str | bytes | None = None
    ) -> None:
        require_width(points, _core.max_width, "ConvexHull")
        parse(qhull_options, bool(incremental))

    def __init__(
        self, points: ArrayLike, incremental: bool = False, qhull_options: str | bytes | None = None
    ) -> None:
        self._hold(points, incremental, copy=bool(incremental))
        require_width(self._points, _core.max_width, "ConvexHull")
        self._options = parse(qhull_options, bool(incremental))
        self._first_count = self.npoints
        self._hull = hull_of(self._without_viewer(self._points))
        if self._may_be_flat():
            self._refuse_flat()

    def __getstate__(self) -> dict[str, Any]:
        return {**super().__getstate__(), "_options": asdict(self._options)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        """The first format held a set of flags, and an exact hull, which it stays."""
        vars(self).update(
            {name: value for name, value in state.items() if not self._is_scratch(name)}
        )
        stored = state["_options"]
        if isinstance(stored, set):
            stored = {"flags": stored, "viewer": vars(self).pop("_viewer"), "is_exact": True}
        vars(self).setdefault("_first_count", self.npoints)
        self._options = Options(**stored)

    def _without_viewer(self, points: Reals) -> Reals:
        """QGn leaves point n out. Here a copy of another takes its place, so that indices stay."""
        viewer = self._options.viewer
        if viewer is None:
            return points
        row = abs(int(viewer))
        if row >= len(points):
            raise _qhull_error(f"QH6228 qhull option error: 'QG{viewer}' is not one of the points")
        points = points.copy()
        points[row] = points[(row or self._first_count) - 1]
        return points

    def _may_be_flat(self) -> bool:
        if self._hull.dimension < self.ndim or self._options.distance or self._options.cosine < 1:
            return True
        return self.ndim > 2 and _core.may_be_flat(self._hull._core)

    def _refuse_flat(self) -> None:
        refuse_few(self.npoints - (self._options.viewer is not None), self.ndim)
        if "QJ" not in self._options.flags and not self._is_solid():
            refuse_flat(self._points, "convex_hull")

    def _is_solid(self) -> bool:
        return bool(self._hull.dimension == self.ndim and self._merged.dimension() == self.ndim)

    @cached_property
    def _merged(self) -> Any:
        """The hull as the options for merging ask for it."""
        options, core = self._options, self._hull._core
        # Under QbB the distance is one in the unit cube.
        unit = self._unit_cube[1].min() if options.distance and "QbB" in options.flags else 1
        return _core.as_qhull_gives(
            core, options.is_exact, options.distance * unit, options.cosine, options.added
        )

    @cached_property
    def _shape(self) -> Any:
        """A core ``Hull2``, ``Tidy3`` or ``TidyN`` with a surface. Up to 3D, a flat one has too."""
        options, hull = self._options, self._hull
        least = self.ndim - 1 if self.ndim <= 3 else self.ndim
        if hull.dimension < least:
            moved = _core.joggled(self._points.ravel(), self.ndim, options.joggle)
            hull = hull_of_rows(self._without_viewer(moved.reshape(-1, self.ndim)))
        elif self._merged.dimension() >= least:
            return self._merged
        return _core.as_qhull_gives(hull._core, True, 0, 1, options.added)

    @property
    def _kept_hull(self) -> Any:
        return self._shape if self.ndim == 2 else self._shape.hull

    def add_points(self, points: ArrayLike, restart: bool = False) -> None:
        """Appends points and refreshes every attribute. ``restart`` changes nothing."""
        more = self._as_more(points)
        self._hull = merge(self._hull, hull_of(more))
        self._replace_points(np.concatenate([self._points, more]))

    @property
    def points(self) -> Reals:
        """All the input."""
        return self._points

    @property
    def nsimplex(self) -> int:
        """The number of simplices."""
        return len(self.simplices)

    def _as_input_rows(self, indices: Indices) -> Indices:
        if self._options.viewer is not None and int(self._options.viewer) == 0:
            indices[indices == 0] = self._first_count - 1
        return indices

    @cached_property
    def _indices(self) -> Indices:
        return self._as_input_rows(self._kept_hull.indices().astype(np.intc))

    @property
    def vertices(self) -> Indices:
        """Input indices: counter-clockwise in 2D, otherwise ascending."""
        return self._indices.copy() if self.ndim == 2 else np.sort(self._indices)

    @cached_property
    def _corners(self) -> NDArray[Any]:
        """In 2D and 3D, the simplices as rows of the hull's vertices."""
        if self.ndim == 2:
            return _simplices.ring(len(self._indices))
        if self._shape.dimension() == 3:
            return np.asarray(self._shape.triangles(), np.int64)
        return _simplices.two_sides(np.asarray(self._shape.faces()[0], np.int64))

    @cached_property
    def _unordered(self) -> Indices:
        if self._shape.dimension() >= 3:
            return self._as_input_rows(_core.input_simplices(self._shape))
        simplices: Indices = self._indices[self._corners]
        return simplices

    @cached_property
    def _order(self) -> NDArray[np.intp] | None:
        """None for the shape's own."""
        return _simplices.oldest_first(self._unordered) if self._options.puts_new_last else None

    @cached_property
    def simplices(self) -> Indices:
        """Input indices of each edge in 2D, triangle in 3D, and so on."""
        return self._unordered if self._order is None else self._unordered[self._order]

    @cached_property
    def neighbors(self) -> Indices:
        """The simplex opposite each corner of each simplex."""
        if self.ndim == 2:
            across = _simplices.ring_neighbours(self._corners)
        elif self.ndim == 3:
            across = _simplices.triangle_neighbours(self._corners, len(self._indices))
        else:
            across = self._shape.simplex_neighbours().astype(np.intc)
        if self._order is None:
            return across
        return np.argsort(self._order).astype(np.intc)[across[self._order]]

    @cached_property
    def equations(self) -> Reals:
        """Each simplex's outward unit normal, then its offset."""
        shape = self._shape
        rows: Reals = shape.equations() if self.ndim == 2 else _core.simplex_equations(shape)
        if self.ndim == 3 and shape.dimension() == 2:
            rows = np.vstack([rows, -rows])
        if self._order is not None:
            rows = rows[self._order]
        if "QbB" not in self._options.flags:
            return rows
        middle, extent = self._unit_cube
        scaled = np.column_stack([rows[:, :-1] * extent, rows[:, :-1] @ middle + rows[:, -1]])
        return np.asarray(scaled / np.linalg.norm(scaled[:, :-1], axis=1, keepdims=True))

    @cached_property
    def _unit_cube(self) -> tuple[Reals, Reals]:
        extent = self.max_bound - self.min_bound
        return self.min_bound + extent / 2, np.where(extent > 0, extent, 1)

    def _scaled(self, points: Reals) -> Reals:
        """As in SciPy, QbB gives equations and measures in the unit cube."""
        if "QbB" not in self._options.flags:
            return points
        middle, extent = self._unit_cube
        return (points - middle) / extent

    @cached_property
    def _measured(self) -> Any:
        """Tidying at rounding changes no measure by more than that, so they do not wait for it."""
        options, hull = self._options, self._hull
        is_joggled = hull.dimension < (2 if self.ndim <= 3 else self.ndim)
        if options.distance or options.cosine < 1 or options.added >= 0 or is_joggled:
            hull = wrap(self._kept_hull)
        return hull_of_rows(self._scaled(hull.vertices)) if "QbB" in options.flags else hull

    @cached_property
    def area(self) -> float:
        """Of the surface; the perimeter in 2D."""
        if self.ndim == 2:
            return float(self._measured.perimeter)
        return float(self._measured.area * (2 if self._measured.dimension == 2 else 1))

    @cached_property
    def volume(self) -> float:
        """The area, in 2D."""
        return float(self._measured.area if self.ndim == 2 else self._measured.volume)

    @cached_property
    def good(self) -> NDArray[np.bool_] | None:
        """Under QGn, the simplices that point n sees; under QG-n, the others."""
        viewer = self._options.viewer
        if viewer is None:
            return None
        eye = self._points[abs(int(viewer))]
        # Rounded heights could let a point on the surface, or just below it, see a simplex.
        is_outside = not wrap(self._kept_hull).contains(eye)
        is_seen = is_outside & (self.equations @ np.append(self._scaled(eye), 1) > 0)
        return np.asarray(is_seen != viewer.startswith("-"))

    @cached_property
    def coplanar(self) -> Indices:
        """Under Qc or Qi: each other point on or in the hull, its nearest simplex and vertex."""
        options = self._options
        kinds = (("Qc", _COPLANAR), ("Qi", _INTERIOR))
        wanted = [kind for name, kind in kinds if name in options.flags]
        if not wanted:
            return np.empty((0, 3), np.intc)
        is_exact = not options.distance and (self.ndim == 2 or options.is_exact)
        error = None if is_exact else options.distance if self.ndim == 2 else self._shape.error
        is_kept = np.isin(_core.kept_points(self._kept_hull, self._points, error), wanted)
        is_kept[self._indices] = False
        kept, points = np.flatnonzero(is_kept), self._scaled(self._points)
        normals, offsets = self.equations[:, :-1].T, self.equations[:, -1]
        batches = np.array_split(kept, 1 + min(len(kept), len(kept) * len(offsets) // _BATCH))
        nearest = np.concatenate([(points[b] @ normals + offsets).argmax(axis=1) for b in batches])
        corners = self.simplices[nearest]
        reach = np.linalg.norm(points[corners] - points[kept, np.newaxis], axis=2)
        closest = corners[np.arange(len(kept)), reach.argmin(axis=1)]
        return np.column_stack([kept, nearest, closest]).astype(np.intc)
