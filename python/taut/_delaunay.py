"""Delaunay triangulations."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arrays import (
    Reals,
    as_count,
    as_one_or_many,
    as_reals,
    as_rows,
    as_threads,
    warn_if_transposed,
)
from ._saving import FilePath, format_of, replace_file, restored, stored
from ._shapes import points_of


class Delaunay:
    """Simplices that fill the hull of some points. Its arrays are read-only."""

    __slots__ = ("__weakref__", "_core")

    def __init__(self, core: _core.Delaunay) -> None:
        if type(core) is not _core.Delaunay:
            raise TypeError("make a triangulation with taut.delaunay(points)")
        self._core = core

    @property
    def points(self) -> Reals:
        """A copy of all the input."""
        return self._core.points()

    @property
    def dimension(self) -> int:
        """That of the hull. Flat points are triangulated within their flat."""
        return self._core.dimension()

    @property
    def furthest_site(self) -> bool:
        """Whether each simplex's sphere holds all the points, where otherwise it holds none."""
        return self._core.is_furthest_site()

    def _as_rows(self, rows: NDArray[np.int32]) -> NDArray[np.int32]:
        return rows if len(rows) > 0 else rows.reshape(0, self.points.shape[1] + 1)

    @property
    def simplices(self) -> NDArray[np.int32]:
        """Sorted rows of ``dimension + 1`` input indices, each of positive volume."""
        return self._as_rows(self._core.simplices())

    @property
    def neighbours(self) -> NDArray[np.int32]:
        """For each corner of each simplex, the simplex opposite; or -1 on the hull."""
        return self._as_rows(self._core.neighbours())

    @property
    def first_copies(self) -> NDArray[np.int32]:
        """For each point, the lowest row that has the same coordinates. Only those are used."""
        return self._core.first_copies()

    def locate(self, points: ArrayLike, *, threads: int = 0) -> Any:
        """For one point or an array of them, a simplex that it is in or on; or -1. Exact."""
        rows, is_single = as_one_or_many(points, self.points.shape[1])
        found = self._core.locate(rows, as_threads(threads))
        return int(found[0]) if is_single else found

    def _write(self, format: str, binary: bool, heights: ArrayLike | None) -> bytes:
        own = (
            np.empty(0) if heights is None else np.ascontiguousarray(as_reals(heights), np.float64)
        )
        if heights is not None and own.shape != (len(self.points),):
            raise ValueError(f"expected heights of shape ({len(self.points)},), not {own.shape}")
        return self._core.write(format, binary, own)

    def to_text(self, format: str, *, heights: ArrayLike | None = None) -> str:
        """In a format of ``taut delaunay --to``. ``heights`` become the z of planar points."""
        return self._write(format, False, heights).decode()

    def save(
        self,
        path: FilePath,
        format: str | None = None,
        *,
        binary: bool = False,
        heights: ArrayLike | None = None,
    ) -> None:
        """The same, in the format of the extension. ``binary`` is for PLY."""
        replace_file(path, self._write(format_of(path, format), binary, heights))

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Delaunay)
            and self.furthest_site == other.furthest_site
            and np.array_equal(self.points, other.points)
        )

    def __hash__(self) -> int:
        return hash(self.simplices.tobytes())

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (*stored(self.points), self.furthest_site)

    def __repr__(self) -> str:
        count, width = self.points.shape
        return f"<taut.Delaunay of {count} points in {width}D: {len(self.simplices)} simplices>"


def _restore(version: int, width: int, points: bytes, furthest_site: bool) -> Delaunay:
    """Stored pickles name this function, so it keeps its name, its module and every version."""
    return delaunay(
        restored(version, width, points), furthest_site=furthest_site, max_simplices=2**62
    )


def delaunay(
    points: Any, *, furthest_site: bool = False, threads: int = 0, max_simplices: int = 0
) -> Delaunay:
    """The exact Delaunay triangulation of an array-like of shape (n, d), for d from 1 to 15.

    Every distinct point is used, a repeated one by its lowest row, and no simplex is flat. With
    ``furthest_site`` only the vertices of the hull are. More simplices than ``max_simplices``, or
    for 0 than a part of the memory holds, raise ``TooManyFacets``. It takes what ``convex_hull``
    takes, and releases the GIL.
    """
    rows = as_rows(points_of(points), _core.max_width_without_facets)
    warn_if_transposed(rows)
    most = as_count(max_simplices, "max_simplices")
    return Delaunay(_core.Delaunay.of(rows, bool(furthest_site), as_threads(threads), most))
