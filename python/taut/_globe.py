"""The class of hulls on the globe."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import Ints, Reals, as_one_or_many, as_threads
from ._results import Location, Vertices, located
from ._saving import FilePath, format_of, geometry_in, replace_file, restored, stored
from ._shapes import places_of


class GlobeHull:
    """The convex hull of longitudes and latitudes. Its edges are great-circle arcs.

    It never changes, so threads may share it. A query takes one point or an array of them, and
    answers in kind.
    """

    __slots__ = ("__weakref__", "_core")

    def __init__(self, core: _core.GlobeHull) -> None:
        if not isinstance(core, _core.GlobeHull):
            raise TypeError("make a hull with taut.globe_hull(lon_lat)")
        self._core = core

    @property
    def shape(self) -> str:
        """One of "empty", "point", "arc" and "polygon", if the points fit in an open hemisphere.

        Otherwise "antipodes", "half_circle", "great_circle", "lune", "hemisphere" or "whole_globe".
        """
        return self._core.shape()

    @property
    def dimension(self) -> int:
        """-1 for no points, 0 for one or two lone points, 1 for a curve, 2 for a region."""
        return self._core.dimension()

    @property
    def input_size(self) -> int:
        """How many points the input held."""
        return self._core.input_size()

    @property
    def vertices(self) -> Reals:
        """The corners as they were given, counter-clockwise from the lowest index. Read-only.

        A lune has two; a great circle, a hemisphere and the whole globe have none.
        """
        return self._core.vertices()

    @property
    def indices(self) -> Ints:
        """Each vertex's row in the input; the lowest, if the point is repeated. Read-only."""
        return self._core.indices()

    @property
    def spanning_points(self) -> Vertices:
        """Input points that have this same hull: the vertices, where those are enough."""
        return Vertices(*self._core.spanning_points())

    @property
    def area(self) -> float:
        """In square metres, on WGS 84."""
        return self._core.area()

    @property
    def perimeter(self) -> float:
        """In metres, on WGS 84. An arc or a half circle counts there and back."""
        return self._core.perimeter()

    def locate(self, lon_lat: ArrayLike, *, threads: int = 0) -> Any:
        """A ``Location``, or an array of their values. Exact."""
        rows, is_single = as_one_or_many(places_of(lon_lat), 2)
        return located(self._core.locate(rows, as_threads(threads)), is_single)

    def contains(self, lon_lat: ArrayLike, *, threads: int = 0) -> Any:
        """Whether each point is inside or on the boundary. Exact."""
        return self.locate(lon_lat, threads=threads) != Location.OUTSIDE

    def to_text(self, format: str) -> str:
        """As "geojson", "wkt", "kml", "svg", "csv", "json" or "summary"."""
        return self._core.write(format, False).decode()

    def save(self, path: FilePath, format: str | None = None) -> None:
        """In the format of the extension. An old file stays whole until the new one is complete."""
        replace_file(path, self._core.write(format_of(path, format), False))

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        return geometry_in(self.to_text("geojson"))

    def _repr_svg_(self) -> str:
        return self.to_text("svg")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, GlobeHull) and self._core.equals(other._core)

    def __hash__(self) -> int:
        return hash((self.input_size, self.indices.tobytes()))

    def __reduce__(self) -> tuple[Any, ...]:
        points, indices = self.spanning_points
        return _restore, (stored(points), indices.astype("<i8").tobytes(), self.input_size)

    def __repr__(self) -> str:
        return (
            f"<taut.GlobeHull of {self.input_size} points: {self.shape}, "
            f"{len(self.indices)} vertices, {self.area / 1e6:.6g} km²>"
        )


def _restore(points: tuple[int, int, bytes], indices: bytes, input_size: int) -> GlobeHull:
    """Stored pickles name this function, so it keeps its name and its module."""
    rows, ids = restored(*points), np.frombuffer(indices, "<i8").astype(np.int64)
    return GlobeHull(_core.GlobeHull.restore(rows, ids, input_size))
