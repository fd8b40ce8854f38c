"""Shapes for programs: tidied hulls, and simple ones that enclose."""

from numbers import Real
from typing import Any, Literal, NamedTuple

import numpy as np

from . import _core
from ._arrays import as_count
from ._hull_types import Hull, Hull2, Hull3, HullN
from ._hulls import as_hull, as_low_hull
from ._saving import check_version

_PICKLE_VERSION = 1
_SURFACE_KINDS = ("<u4", "<u4", "<f8", "<u4", "<u4", "<u4")
_NO_LIMIT = 2**62


class TidyHull2(Hull2):
    """The hull of the vertices that tidying has left."""

    __slots__ = ("_error",)

    def __init__(self, core: _core.Hull2, error: float) -> None:
        super().__init__(core)
        self._error = error

    @property
    def error(self) -> float:
        """How far the farthest input point lies outside."""
        return self._error

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (_PICKLE_VERSION, Hull2(self._core), self.error, None)


class TidyHull3(Hull3):
    """A hull with merged faces: each is a convex polygon with one row of ``equations``.

    ``triangles`` go face by face, and avoid slivers. Queries such as ``contains`` are answered
    exactly for the hull of its ``vertices``.
    """

    __slots__ = ("_merged",)

    def __init__(self, merged: _core.Tidy3) -> None:
        super().__init__(merged.hull)
        self._merged = merged

    @property
    def _surface(self) -> _core.Tidy3:
        return self._merged

    @property
    def error(self) -> float:
        """How far an input point lies outside, or a corner off the plane of its face, at most."""
        return self._merged.error

    def __reduce__(self) -> tuple[Any, ...]:
        corners, ends = self._merged.faces()
        parts = (corners, "<u4"), (ends, "<u4"), (self.equations, "<f8"), (self.triangles, "<u4")
        surface = tuple(array.astype(kind).tobytes() for array, kind in parts)
        return _restore, (_PICKLE_VERSION, Hull3(self._core), self.error, surface)


class TidyHullN(HullN):
    """A hull with merged faces, each with one row of ``equations``.

    Some ``simplices`` may be slivers. Queries are answered as for a ``TidyHull3``.
    """

    __slots__ = ("_merged",)

    def __init__(self, merged: _core.TidyN) -> None:
        super().__init__(merged.hull)
        self._merged = merged

    @property
    def _surface(self) -> _core.TidyN:
        return self._merged

    @property
    def error(self) -> float:
        """How far an input point lies outside, or a corner off the plane of its face, at most."""
        return self._merged.error

    def __reduce__(self) -> tuple[Any, ...]:
        merged = self._merged
        parts: tuple[Any, ...] = (
            *merged.faces(),
            merged.equations(),
            merged.simplices(),
            merged.simplex_neighbours(),
            merged.simplex_faces(),
        )
        # As bytes, since NumPy's own pickles do not open in all its versions.
        surface = tuple(
            (array.astype(kind).tobytes(), array.shape)
            for array, kind in zip(parts, _SURFACE_KINDS, strict=True)
        )
        return _restore, (_PICKLE_VERSION, HullN(self._core), self.error, surface)


def _restore(version: int, hull: Any, error: float, surface: tuple[Any, ...] | None) -> Any:
    """Stored pickles name this function, so it keeps its name, its module and every version."""
    check_version(version, (_PICKLE_VERSION,), "this hull")
    if surface is None:
        return TidyHull2(hull._core, error)
    if isinstance(hull, HullN):
        corners, ends, planes, simplices, across, faces = (
            np.frombuffer(content, kind).astype(kind[1:]).reshape(shape)
            for (content, shape), kind in zip(surface, _SURFACE_KINDS, strict=True)
        )
        return TidyHullN(
            _core.TidyN.restore(hull._core, corners, ends, planes, simplices, across, faces, error)
        )
    corners, ends, triangles = (np.frombuffer(surface[k], "<u4").astype("=u4") for k in (0, 1, 3))
    planes = np.frombuffer(surface[2], "<f8").astype(np.float64).reshape(-1, 4)
    return TidyHull3(_core.Tidy3.restore(hull._core, corners, ends, planes, triangles, error))


def tidy(hull: Hull[Any] | Any, tolerance: float | Literal["auto"] = "auto") -> Any:
    """Drops the vertices and merges the faces that are flat to within ``tolerance``.

    It takes a hull or points, and gives a ``TidyHull2``, ``TidyHull3`` or ``TidyHullN``. No input
    point lies farther than the tolerance outside, and a hull thinner than that becomes flat. "auto"
    takes away only the rounding of the input's type.
    """
    if isinstance(tolerance, str) and tolerance == "auto":
        distance = None
    elif isinstance(tolerance, Real) and not isinstance(tolerance, bool):
        distance = float(tolerance)
    else:
        kind = ValueError if isinstance(tolerance, str) else TypeError
        raise kind(f'tolerance must be a distance or "auto", not {tolerance!r}')
    core = as_hull(hull)._core
    if isinstance(core, _core.Hull2):
        return TidyHull2(*_core.tidy(core, distance))
    if isinstance(core, _core.Hull3):
        return TidyHull3(_core.tidy(core, distance))
    return TidyHullN(_core.tidy(core, distance))


class Enclosure2(NamedTuple):
    """A polygon that holds every input point, and how much larger than their hull it is."""

    hull: Hull2
    area_added: float


class Enclosure3(NamedTuple):
    """A shape that holds every input point, and how much larger than their hull it is."""

    hull: TidyHull3
    volume_added: float


def enclosing_hull(
    hull: Hull[Any] | Any, max_vertices: int | None = None, *, max_faces: int | None = None
) -> Any:
    """A small shape within these limits that holds a hull or points, checked exactly.

    Gives an ``Enclosure2`` or ``Enclosure3``. Its vertices are new points of the hull's
    ``precision``. A hull that is within the limits comes back as it is.
    """
    if max_vertices is None and max_faces is None:
        raise TypeError("give max_vertices, max_faces or both")
    vertices = _NO_LIMIT if max_vertices is None else as_count(max_vertices, "max_vertices")
    faces = _NO_LIMIT if max_faces is None else as_count(max_faces, "max_faces")
    core = as_low_hull(hull, "enclosing_hull")._core
    if isinstance(core, _core.Hull2):
        ring, area = _core.enclosing_hull(core, vertices, faces)
        return Enclosure2(Hull2(ring), area)
    shape, volume = _core.enclosing_hull(core, vertices, faces)
    if isinstance(hull, TidyHull3) and shape.hull.equals(core):
        return Enclosure3(hull, volume)
    return Enclosure3(TidyHull3(shape), volume)
