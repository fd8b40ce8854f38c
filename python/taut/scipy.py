"""A stand-in for ``scipy.spatial.ConvexHull`` in 2D and 3D. It does not need SciPy."""

import re
import sys
from functools import cache, cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Reals, as_reals
from ._hulls import Hull2, convex_hull, merge
from ._results import Location

__all__ = ["ConvexHull", "QhullError", "UnsupportedError"]

Indices = NDArray[np.intc]

# These guard against rounding or quieten it, or are always on. An exact hull needs none of them.
_NEEDLESS = {"Qt", "Qx", "Qs", "Qa", "Qw", "Q12", "Pp", "Tv"}
_NOT_INCREMENTAL = {"Qbb", "Qbk", "QBk", "QbB", "Qz"}


class QhullError(RuntimeError):
    """Too few points, or flat ones. If SciPy has been imported, what is raised is its kind too."""

    def __reduce__(self) -> tuple[Any, ...]:
        return _qhull_error, self.args


class UnsupportedError(ValueError, NotImplementedError):
    """SciPy can do this, and Taut cannot."""


@cache
def _joint_error(theirs: type[Exception]) -> type[QhullError]:
    return type("QhullError", (QhullError, theirs), {})


def _qhull_error(message: str) -> QhullError:
    theirs = getattr(sys.modules.get("scipy.spatial"), "QhullError", None)
    return (QhullError if theirs is None else _joint_error(theirs))(message)


def _parse_options(text: str | bytes | None, incremental: bool) -> tuple[set[str], str | None]:
    """The options that matter, and what follows QG."""
    words = set((text.decode() if isinstance(text, bytes) else text or "").split())
    if incremental and (clash := words & _NOT_INCREMENTAL):
        raise ValueError(f"Qhull options {clash} are incompatible with incremental mode")
    options: set[str] = set()
    viewer = None
    for word in words - _NEEDLESS:
        if re.fullmatch(r"QG-?\d+", word) and not incremental:
            viewer = word[2:]
        elif word in ("Qc", "Qi", "QbB") or re.fullmatch(r"QJ[\d.e-]*", word):
            options.add("QJ" if word.startswith("QJ") else word)
        else:
            raise UnsupportedError(
                f"Taut cannot honour the Qhull option {word!r} here; use SciPy's ConvexHull"
            )
    return options, viewer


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


class ConvexHull:
    """The convex hull of ``points``, with the attributes of SciPy's, each computed on first use."""

    furthest_site = False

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
        self._options, self._viewer = (
            _parse_options(qhull_options, incremental) if qhull_options else (set(), None)
        )
        self._points = array.copy() if incremental else array
        self._is_open = bool(incremental)
        self._hull = _hull_of(self._without_viewer())
        if self._hull.dimension < self.ndim:
            self._refuse_flat()

    def _without_viewer(self) -> Reals:
        """QGn leaves point n out. Here a copy of another takes its place, so that indices stay."""
        if self._viewer is None:
            return self._points
        row = abs(int(self._viewer))
        if row >= len(self._points):
            raise _qhull_error(
                f"QH6228 qhull option error: 'QG{self._viewer}' is not one of the points"
            )
        points = self._points.copy()
        points[row] = points[row - 1 if row > 0 else -1]
        return points

    def _refuse_flat(self) -> None:
        if self.npoints <= self.ndim:
            raise _qhull_error(
                f"QH6214 qhull input error: not enough points({self.npoints}) "
                f"to construct initial simplex (need {self.ndim + 1})"
            )
        if "QJ" in self._options:
            if self._hull.dimension == self.ndim - 1:
                return
            raise _qhull_error(
                "Taut does not joggle, so QJ cannot give these points a surface; "
                "use SciPy's ConvexHull"
            )
        if self.min_bound[0] == self.max_bound[0]:
            raise _qhull_error(
                "QH6013 qhull input error: all points have the same x coordinate; "
                "taut.convex_hull takes such input"
            )
        raise _qhull_error(
            "QH6154 Qhull precision error: Initial simplex is flat; "
            "taut.convex_hull takes such input"
        )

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

    @cached_property
    def _indices(self) -> Indices:
        indices: Indices = self._hull.indices.astype(np.intc)
        if self._viewer is not None and int(self._viewer) == 0:
            indices[indices == 0] = self.npoints - 1
        return indices

    @property
    def vertices(self) -> Indices:
        """Input indices: counter-clockwise in 2D, ascending in 3D."""
        return self._indices.copy() if self.ndim == 2 else np.sort(self._indices)

    @cached_property
    def _corners(self) -> NDArray[Any]:
        """The simplices as rows of the hull's vertices, counter-clockwise seen from outside."""
        if isinstance(self._hull, Hull2):
            ring = np.arange(len(self._indices))
            return np.column_stack([ring, np.roll(ring, -1)])
        if self._hull.dimension == 3:
            return np.asarray(self._hull.triangles)
        # Under QJ a flat hull has two sides. The back fans from another corner, so no edge repeats.
        back = np.roll(self._hull.faces[0], -1)
        return np.vstack(
            [
                self._hull.triangles,
                np.column_stack([np.full(len(back) - 2, back[0]), back[2:], back[1:-1]]),
            ]
        )

    @cached_property
    def simplices(self) -> Indices:
        """Input indices of each edge in 2D or triangle in 3D."""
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
        rows: Reals = self._hull.equations
        if self.ndim == 3:
            rows = np.repeat(rows, np.diff(self._hull._core.faces()[1], prepend=0) - 2, axis=0)
            rows = np.vstack([rows, -rows]) if self._hull.dimension == 2 else rows
        if "QbB" not in self._options:
            return rows
        middle, extent = self._unit_cube
        scaled = np.column_stack([rows[:, :-1] * extent, rows[:, :-1] @ middle + rows[:, -1]])
        return np.asarray(scaled / np.linalg.norm(scaled[:, :-1], axis=1, keepdims=True))

    @cached_property
    def _unit_cube(self) -> tuple[Reals, Reals]:
        extent = self.max_bound - self.min_bound
        return self.min_bound + extent / 2, np.where(extent > 0, extent, 1)

    @cached_property
    def _measured(self) -> Any:
        """As in SciPy, QbB gives equations and measures in the unit cube."""
        if "QbB" not in self._options:
            return self._hull
        middle, extent = self._unit_cube
        return convex_hull((self._hull.vertices - middle) / extent)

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
        if self._viewer is None:
            return None
        eye = self._points[abs(int(self._viewer))]
        eye = (eye - self._unit_cube[0]) / self._unit_cube[1] if "QbB" in self._options else eye
        return np.asarray((self.equations @ np.append(eye, 1) > 0) != self._viewer.startswith("-"))

    @cached_property
    def coplanar(self) -> Indices:
        """Under Qc or Qi: each other point on or in the hull, its nearest simplex and vertex."""
        wanted = [
            place
            for name, place in (("Qc", Location.BOUNDARY), ("Qi", Location.INSIDE))
            if name in self._options
        ]
        rows = []
        if wanted:
            is_kept = np.isin(self._hull.locate(self._points), wanted)
            is_kept[self._indices] = False
            points = self._points
            if "QbB" in self._options:
                points = (points - self._unit_cube[0]) / self._unit_cube[1]
            for index in np.flatnonzero(is_kept):
                simplex = np.argmax(self.equations @ np.append(points[index], 1))
                corners = self.simplices[simplex]
                rows.append(
                    (
                        index,
                        simplex,
                        corners[np.linalg.norm(points[corners] - points[index], axis=1).argmin()],
                    )
                )
        return np.array(rows, np.intc).reshape(-1, 3)
