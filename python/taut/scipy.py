"""A stand-in for ``scipy.spatial.ConvexHull`` in 2D and 3D. It does not need SciPy."""

import sys
from dataclasses import asdict
from functools import cache, cached_property
from importlib import import_module
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arrays import Reals, as_reals
from ._hulls import convex_hull, merge, wrap
from ._patching import Patch
from ._qhull_options import Options, UnsupportedError, parse

__all__ = ["ConvexHull", "QhullError", "UnsupportedError", "patch"]

Indices = NDArray[np.intc]

#: The most heights of points over planes that are held at once.
_BATCH = 1 << 20
_COPLANAR, _INTERIOR = 1, 2


class QhullError(RuntimeError):
    """Too few points, or flat ones. If SciPy has been imported, what is raised is its kind too."""

    def __reduce__(self) -> tuple[Any, ...]:
        return _qhull_error, self.args


@cache
def _joint_error(theirs: type[Exception]) -> type[QhullError]:
    return type("QhullError", (QhullError, theirs), {})


def _qhull_error(message: str) -> QhullError:
    theirs = getattr(sys.modules.get("scipy.spatial"), "QhullError", None)
    return (QhullError if theirs is None else _joint_error(theirs))(message)


def _as_doubles(points: ArrayLike) -> Reals:
    if np.ma.isMaskedArray(points):
        raise ValueError("Input points cannot be a masked array")
    array = np.ascontiguousarray(as_reals(points), np.float64)
    if array.ndim != 2:
        raise ValueError(
            "No points given"
            if array.size == 0
            else f"Input points must have shape (npoints, ndim), not {array.shape}"
        )
    return array


def _hull_of(points: Reals) -> Any:
    try:
        return convex_hull(points)
    except ValueError as error:
        raise ValueError(f"Points cannot contain NaN or infinity: {error}") from None


def _is_beyond_taut(
    points: Any = (), incremental: bool = False, qhull_options: str | bytes | None = None
) -> bool:
    try:
        parse(qhull_options, bool(incremental))
    except UnsupportedError:
        return True
    return np.ndim(points) == 2 and np.shape(points)[1] > 3


class ConvexHull:
    """The convex hull of ``points``, with the attributes of SciPy's, each computed on first use.

    In 3D it is tidied at the rounding of doubles, as Qhull's is. The option Q0 keeps it exact.
    """

    furthest_site = False
    #: SciPy's own class, once ``patch`` has taken its place.
    _replaced: Any = None

    def __new__(cls, *arguments: Any, **named: Any) -> Any:
        if cls._replaced is not None and cls is ConvexHull:
            is_patched = sys.modules["scipy.spatial"].ConvexHull is cls
            if is_patched and _is_beyond_taut(*arguments, **named):
                return cls._replaced(*arguments, **named)
        return super().__new__(cls)

    def __init__(
        self, points: ArrayLike, incremental: bool = False, qhull_options: str | bytes | None = None
    ) -> None:
        array = _as_doubles(points)
        if len(array) == 0:
            raise ValueError("No points given")
        self.ndim: int = array.shape[1]
        if self.ndim < 2:
            raise ValueError("Need at least 2-D data")
        if self.ndim > 3:
            raise UnsupportedError(
                f"Taut works in 2D and 3D, but the points are {self.ndim}D; use SciPy's ConvexHull"
            )
        self._options = parse(qhull_options, bool(incremental))
        self._points = array.copy() if incremental else array
        self._is_open = bool(incremental)
        self._hull = _hull_of(self._without_viewer(self._points))
        if self._may_be_flat():
            self._refuse_flat()

    def __getstate__(self) -> dict[str, Any]:
        state = {name: value for name, value in vars(self).items() if not _is_scratch(name)}
        return {**state, "_options": asdict(self._options)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        """The first format held a set of flags, and an exact hull, which it stays."""
        vars(self).update({name: value for name, value in state.items() if not _is_scratch(name)})
        stored = state["_options"]
        if isinstance(stored, set):
            stored = {"flags": stored, "viewer": vars(self).pop("_viewer"), "is_exact": True}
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
        points[row] = points[row - 1 if row > 0 else -1]
        return points

    def _may_be_flat(self) -> bool:
        if self._hull.dimension < self.ndim or self._options.distance or self._options.cosine < 1:
            return True
        return self.ndim == 3 and _core.may_be_flat(self._hull._core)

    def _refuse_flat(self) -> None:
        count = self.npoints - (self._options.viewer is not None)
        if count <= self.ndim:
            raise _qhull_error(
                f"QH6214 qhull input error: not enough points({count}) "
                f"to construct initial simplex (need {self.ndim + 1})"
            )
        if "QJ" in self._options.flags or self._shape.dimension() == self.ndim:
            return
        if self.min_bound[0] == self.max_bound[0]:
            raise _qhull_error(
                "QH6013 qhull input error: all points have the same x coordinate; "
                "taut.convex_hull takes such input"
            )
        raise _qhull_error(
            "QH6154 Qhull precision error: Initial simplex is flat; "
            "taut.convex_hull takes such input"
        )

    @cached_property
    def _shape(self) -> Any:
        """The hull as the options ask for it: a core ``Hull2`` or ``Tidy3``."""
        options, hull = self._options, self._hull
        # Under QbB the distance is one in the unit cube.
        unit = self._unit_cube[1].min() if options.distance and "QbB" in options.flags else 1
        shape = _core.as_qhull_gives(
            hull._core, options.is_exact, options.distance * unit, options.cosine, options.added
        )
        if "QJ" not in options.flags or shape.dimension() >= self.ndim - 1:
            return shape
        if hull.dimension < self.ndim - 1:
            moved = _core.joggled(self._points.ravel(), self.ndim, options.joggle)
            hull = convex_hull(self._without_viewer(moved.reshape(-1, self.ndim)))
        return _core.as_qhull_gives(hull._core, True, 0, 1, options.added)

    @property
    def _kept_hull(self) -> Any:
        return self._shape if self.ndim == 2 else self._shape.hull

    def add_points(self, points: ArrayLike, restart: bool = False) -> None:
        """Appends points and refreshes every attribute. ``restart`` changes nothing."""
        if not self._is_open:
            raise RuntimeError("incremental mode not enabled or already closed")
        array = np.asanyarray(points)
        if array.ndim != 2 or array.shape[1] != self.ndim:
            raise ValueError("invalid size for new points array")
        more = _as_doubles(array)
        self._hull = merge(self._hull, _hull_of(more))
        self._points = np.concatenate([self._points, more])
        for name in list(vars(self)):
            if isinstance(getattr(type(self), name, None), cached_property):
                delattr(self, name)

    def close(self) -> None:
        """Ends incremental mode. The attributes stay readable."""
        self._is_open = False

    @property
    def points(self) -> Reals:
        """All the input."""
        return self._points

    @property
    def npoints(self) -> int:
        """The number of points."""
        return len(self._points)

    @property
    def nsimplex(self) -> int:
        """The number of simplices."""
        return len(self.simplices)

    @cached_property
    def min_bound(self) -> Reals:
        """The least coordinates of the input."""
        return np.asarray(self._points.min(axis=0))

    @cached_property
    def max_bound(self) -> Reals:
        """The greatest coordinates of the input."""
        return np.asarray(self._points.max(axis=0))

    def _as_input_rows(self, indices: Indices) -> Indices:
        if self._options.viewer is not None and int(self._options.viewer) == 0:
            indices[indices == 0] = self.npoints - 1
        return indices

    @cached_property
    def _indices(self) -> Indices:
        return self._as_input_rows(self._kept_hull.indices().astype(np.intc))

    @property
    def vertices(self) -> Indices:
        """Input indices: counter-clockwise in 2D, ascending in 3D."""
        return self._indices.copy() if self.ndim == 2 else np.sort(self._indices)

    @cached_property
    def _corners(self) -> NDArray[Any]:
        """The simplices as rows of the hull's vertices, counter-clockwise seen from outside."""
        if self.ndim == 2:
            ring = np.arange(len(self._indices))
            return np.column_stack([ring, np.roll(ring, -1)])
        if self._shape.dimension() == 3:
            return np.asarray(self._shape.triangles(), np.int64)
        # Under QJ a flat hull has two sides. The back fans from another corner, so no edge repeats.
        front = np.asarray(self._shape.faces()[0], np.int64)
        back, count = np.roll(front, -1), len(front) - 2
        return np.vstack(
            [
                np.column_stack([np.full(count, front[0]), front[1:-1], front[2:]]),
                np.column_stack([np.full(count, back[0]), back[2:], back[1:-1]]),
            ]
        )

    @cached_property
    def simplices(self) -> Indices:
        """Input indices of each edge in 2D or triangle in 3D."""
        if self._shape.dimension() == 3:
            return self._as_input_rows(self._shape.simplices())
        simplices: Indices = self._indices[self._corners]
        return simplices

    @cached_property
    def neighbors(self) -> Indices:
        """The simplex opposite each corner of each simplex."""
        corners = self._corners
        if self.ndim == 2:
            return np.column_stack([corners[:, 1], np.roll(corners[:, 0], 1)]).astype(np.intc)
        a, b = np.roll(corners, -1, axis=1), np.roll(corners, -2, axis=1)
        pairs = np.argsort(
            np.minimum(a, b) * len(self._indices) + np.maximum(a, b), axis=None
        ).reshape(-1, 2)
        across = np.empty(corners.size, np.intc)
        across[pairs] = pairs[:, ::-1] // 3
        return across.reshape(-1, 3)

    @cached_property
    def equations(self) -> Reals:
        """Each simplex's outward unit normal, then its offset."""
        shape = self._shape
        rows: Reals = shape.equations() if self.ndim == 2 else shape.simplex_equations()
        if self.ndim == 3 and shape.dimension() == 2:
            rows = np.vstack([rows, -rows])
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
        if options.distance or options.cosine < 1 or options.added >= 0 or hull.dimension < 2:
            hull = wrap(self._kept_hull)
        return convex_hull(self._scaled(hull.vertices)) if "QbB" in options.flags else hull

    @cached_property
    def area(self) -> float:
        """Of the surface in 3D; the perimeter in 2D."""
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
        eye = self._scaled(self._points[abs(int(viewer))])
        return np.asarray((self.equations @ np.append(eye, 1) > 0) != viewer.startswith("-"))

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


def _is_scratch(name: str) -> bool:
    return name.startswith("_") and isinstance(getattr(ConvexHull, name, None), cached_property)


def patch() -> Patch:
    """Puts the stand-in in ``scipy.spatial``, and in the modules that have imported SciPy's class.

    It lasts until the result's ``undo()``, or as a context manager until the end of the block.
    Meanwhile, what Taut cannot do, such as four dimensions, still goes to SciPy.
    """
    theirs = import_module("scipy.spatial").ConvexHull
    if theirs is not ConvexHull:
        ConvexHull._replaced = theirs
    return Patch(ConvexHull._replaced or theirs, ConvexHull)
