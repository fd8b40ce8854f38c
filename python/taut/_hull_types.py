"""The classes of hulls of fixed points."""

import warnings
from typing import Any, Generic, Literal, NoReturn, TypeAlias, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import Ints, Reals, as_count, as_one_or_many, as_points, as_threads, split
from ._globe import GlobeHull
from ._results import (
    Ball,
    Diameter,
    Location,
    Nearest,
    OrientedBox,
    PlanarQueries,
    Rectangle,
    Vertices,
    found,
    located,
)
from ._saving import FilePath, format_of, geometry_in, replace_file

_Core = TypeVar("_Core", _core.Hull2, _core.Hull3, _core.HullN)
_LowCore = TypeVar("_LowCore", _core.Hull2, _core.Hull3)
_Own = TypeVar("_Own", bound="Hull[Any]")
_Low: TypeAlias = _core.Hull2 | _core.Hull3
_Merged: TypeAlias = _core.Tidy3 | _core.TidyN
_CORES = (_core.Hull2, _core.Hull3, _core.HullN)


class Hull(Generic[_Core]):
    """What ``Hull2``, ``Hull3`` and ``HullN`` share. Hulls never change, so threads may share them.

    A query takes one point or an array of them, and answers in kind. A ``HullN`` lacks
    ``diameter``, ``nearest`` and ``simplify``.
    """

    __slots__ = ("__weakref__", "_core")
    _core: _Core

    def __init__(self, core: _Core) -> None:
        if type(core) not in _CORES:
            raise TypeError("make a hull with taut.convex_hull(points)")
        self._core = core

    @property
    def _width(self) -> int:
        raise NotImplementedError

    @property
    def _surface(self) -> _Core | _Merged:
        """What answers for the faces."""
        return self._core

    @property
    def _low(self) -> _Low:
        raise NotImplementedError

    @property
    def dimension(self) -> int:
        """-1 for no points, 0 for one distinct point, 1 if collinear, 2 if planar, and so on."""
        return self._surface.dimension()

    @property
    def input_size(self) -> int:
        """How many points the input held."""
        return self._core.input_size()

    @property
    def precision(self) -> Literal["doubles", "floats"]:
        """Floats if any of the input was. ``tidy`` and ``enclosing_hull`` go by it."""
        return "floats" if self._core.holds_floats() else "doubles"

    def with_precision(self, precision: Literal["doubles", "floats"]) -> Any:
        """The exact hull of the same vertices, as if they had come in that type."""
        if precision not in ("doubles", "floats"):
            raise ValueError(f'precision must be "doubles" or "floats", not {precision!r}')
        return wrap(self._core.with_floats(precision == "floats"))

    @property
    def vertices(self) -> Reals:
        """The extreme points: counter-clockwise in 2D, otherwise in input order. Read-only."""
        return self._core.vertices()

    @property
    def indices(self) -> Ints:
        """Each vertex's row in the input; the lowest, if the point is repeated. Read-only."""
        return self._core.indices()

    @property
    def area(self) -> float:
        """Enclosed in 2D; otherwise of the surface, where a flat hull counts once."""
        return self._surface.area()

    @property
    def equations(self) -> Reals:
        """For each face, or edge in 2D: the outward unit normal, then the offset."""
        return self._surface.equations()

    @property
    def centroid(self) -> Reals:
        """Of the solid, polygon or segment."""
        return np.array(self._core.centroid())

    def locate(self, points: ArrayLike, *, threads: int = 0) -> Any:
        """A ``Location``, or an array of their values. Exact."""
        rows, is_single = as_one_or_many(points, self._width)
        return located(self._core.locate(rows, as_threads(threads)), is_single)

    def contains(self, points: ArrayLike, *, threads: int = 0) -> Any:
        """Whether each point is inside or on the boundary. Exact."""
        return self.locate(points, threads=threads) != Location.OUTSIDE

    def extreme(self, directions: ArrayLike, *, threads: int = 0) -> Vertices:
        """The vertex farthest along each direction; of several, the lexicographically smallest."""
        rows, is_single = as_one_or_many(directions, self._width)
        return found(self._core.extreme(rows, as_threads(threads)), is_single)

    def boundary_points(self, points: ArrayLike, *, threads: int = 0) -> Ints:
        """Given the hull's own input: the rows on the boundary that are not in ``indices``."""
        return self._core.boundary_points(as_points(points, self._width), as_threads(threads))

    def tidy(self, tolerance: float | Literal["auto"] = "auto") -> Any:
        """See ``taut.tidy``."""
        from ._tidy import tidy

        return tidy(self, tolerance)

    def diameter(self) -> Diameter:
        """The two vertices that are farthest apart."""
        length, first, second = self._low.diameter()
        return Diameter(length, (first, second))

    def nearest(self, points: ArrayLike, *, threads: int = 0) -> Nearest:
        """The nearest point of the boundary to each, and the signed distance."""
        rows, is_single = as_one_or_many(points, self._width)
        table = self._low.nearest(rows, as_threads(threads))
        return (
            Nearest(table[0, :-1], float(table[0, -1]))
            if is_single
            else Nearest(table[:, :-1], table[:, -1])
        )

    def simplify(self: _Own, max_vertices: int) -> tuple[_Own, float]:
        """The hull of the vertices that matter most, and the largest distance given up."""
        core, distance = self._low.simplify(as_count(max_vertices, "max_vertices"))
        return wrap(core), distance

    def to_text(self, format: str) -> str:
        """In a format of ``taut hull --to``, such as "obj", "wkt" or "svg"."""
        return self._surface.write(format, False).decode()

    def save(self, path: FilePath, format: str | None = None, *, binary: bool = False) -> None:
        """In the format of the extension. An old file stays whole until the new one is complete.

        ``binary`` is for PLY and STL. Binary STL has the hull of the vertices rounded to floats.
        """
        format = format_of(path, format)
        content = self._surface.write(format, binary)
        if binary and format.lower() == "stl":
            most = np.abs(self.vertices - self.vertices.astype(np.float32)).max(initial=0)
            if most > 0:
                warnings.warn(
                    "binary STL holds floats, so this is the hull of vertices that were rounded, "
                    f"by up to {most:.3g}; leave out --binary, or write PLY, to keep them",
                    stacklevel=2,
                )
        replace_file(path, content)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Hull) or other._width != self._width:
            return False
        return self._core.equals(other._core) and self._has_faces_of(other)

    def _has_faces_of(self, other: Any) -> bool:
        own = self._surface
        if isinstance(own, _core.Hull2) or (own is self._core and other._surface is other._core):
            return True
        (corners, ends), theirs = own.faces(), other._surface.faces()
        return np.array_equal(corners, theirs[0]) and np.array_equal(ends, theirs[1])

    def __hash__(self) -> int:
        return hash((self.input_size, self.indices.tobytes()))

    def __reduce__(self) -> tuple[Any, ...]:
        from ._hulls import _restore

        if self.indices.min(initial=0) < 0:
            raise ValueError("a hull with negative ids cannot be pickled; give ids from 0 up")
        # The earliest format that holds this hull, so that earlier releases open all they can.
        return _restore, (
            3 if isinstance(self._core, _core.HullN) else 2,
            self._width,
            self.input_size,
            self.vertices.astype("<f8").tobytes(),
            self.indices.astype("<i8").tobytes(),
            self._core.holds_floats(),
        )


class LowHull(Hull[_LowCore]):
    """What only ``Hull2`` and ``Hull3`` have."""

    __slots__ = ()

    @property
    def _low(self) -> _Low:
        return self._core

    @property
    def inertia(self) -> Reals:
        """The tensor about the centroid, at unit density; in 2D, that of a lamina."""
        return np.array(self._core.inertia())

    def min_enclosing_ball(self) -> Ball:
        """The smallest ball, or disk, that holds the hull."""
        centre, radius = self._core.min_enclosing_ball()
        return Ball(np.array(centre), radius)

    def encloses(self, other: Any) -> bool:
        """Whether all of another hull of the same dimension is inside or on the boundary. Exact."""
        if not isinstance(other, Hull) or other._width != self._width:
            raise TypeError(f"expected a Hull{self._width}, not {type(other).__name__}")
        return self._core.encloses(other._core)

    def enclosing_hull(
        self, max_vertices: int | None = None, *, max_faces: int | None = None
    ) -> Any:
        """See ``taut.enclosing_hull``."""
        from ._tidy import enclosing_hull

        return enclosing_hull(self, max_vertices, max_faces=max_faces)

    def _repr_svg_(self) -> str:
        return self.to_text("svg")


class Hull2(LowHull[_core.Hull2], PlanarQueries):
    """The convex hull of points in the plane."""

    __slots__ = ()
    _width = 2

    @property
    def perimeter(self) -> float:
        """Of the closed boundary, so twice the length of a segment."""
        return self._core.perimeter()

    def width(self) -> float:
        """Of the narrowest strip that holds the hull."""
        return self._core.width()

    def min_area_rectangle(self) -> Rectangle:
        """The bounding rectangle of least area."""
        return Rectangle(*self._core.min_area_rectangle())

    def min_perimeter_rectangle(self) -> Rectangle:
        """The bounding rectangle of least perimeter."""
        return Rectangle(*self._core.min_perimeter_rectangle())

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        return geometry_in(self.to_text("geojson"))

    def _planar(self) -> _core.Hull2:
        return self._core

    def __repr__(self) -> str:
        return (
            f"<taut.{type(self).__name__} of {self.input_size} points: "
            f"{len(self.indices)} vertices, area {self.area:.6g}>"
        )


class Hull3(LowHull[_core.Hull3]):
    """The convex hull of points in space. Faces, triangles and edges hold rows of ``vertices``."""

    __slots__ = ()
    _width = 3

    @property
    def _surface(self) -> _core.Hull3 | _core.Tidy3:
        return self._core

    @property
    def volume(self) -> float:
        """Zero unless the hull is a solid."""
        return self._surface.volume()

    @property
    def faces(self) -> list[Ints]:
        """The maximal coplanar polygons, each counter-clockwise seen from outside."""
        return split(*self._surface.faces())

    @property
    def neighbours(self) -> list[Ints]:
        """For each face, the face across the edge from each corner to the next."""
        return split(*self._surface.neighbours())

    @property
    def triangles(self) -> Ints:
        """Face by face, of shape (t, 3)."""
        return self._surface.triangles().astype(np.int64)

    @property
    def edges(self) -> Ints:
        """Of shape (e, 2), sorted."""
        return self._surface.edges().astype(np.int64)

    def oriented_box(self, *, threads: int = 0) -> OrientedBox:
        """The smallest box that is flush with a face, which is not always the smallest of all."""
        centre, axes, sides, volume = self._core.oriented_box(as_threads(threads))
        return OrientedBox(np.array(centre), axes, np.array(sides), volume)

    def min_volume_box(self, *, threads: int = 0) -> OrientedBox:
        """The smallest box of all, to 1e-9 of its volume. Finely divided round shapes take long."""
        centre, axes, sides, volume = self._core.min_volume_box(as_threads(threads))
        return OrientedBox(np.array(centre), axes, np.array(sides), volume)

    def __repr__(self) -> str:
        return (
            f"<taut.{type(self).__name__} of {self.input_size} points: "
            f"{len(self.indices)} vertices, {self._surface.face_count()} faces, "
            f"volume {self.volume:.6g}>"
        )


def _absent(name: str) -> Any:
    def refuse(hull: "HullN") -> NoReturn:
        raise AttributeError(f"{name} works only in 2D and 3D, but this hull is in {hull._width}D")

    return property(refuse, doc="Only in 2D and 3D.")


class HullN(Hull[_core.HullN]):
    """The convex hull of points with one coordinate, or with four or more.

    Faces and simplices hold rows of ``vertices``. A flat hull has those that bound it within its
    flat, so a segment has its two ends.
    """

    __slots__ = ()
    diameter, nearest, simplify = _absent("diameter"), _absent("nearest"), _absent("simplify")

    @property
    def _width(self) -> int:
        return self._core.width()

    @property
    def _surface(self) -> _core.HullN | _core.TidyN:
        return self._core

    @property
    def volume(self) -> float:
        """Zero unless ``dimension`` is the number of coordinates."""
        return self._surface.volume()

    @property
    def faces(self) -> list[Ints]:
        """The maximal facets, so that a 6-cube has 12. Each ascends, and they are sorted."""
        return split(*self._surface.faces())

    @property
    def neighbours(self) -> list[Ints]:
        """For each face, those that it shares a ridge with, ascending."""
        return split(*self._surface.neighbours())

    @property
    def simplices(self) -> Ints:
        """A triangulation of the faces, one after another, of shape (s, ``dimension``)."""
        return self._surface.simplices().astype(np.int64)

    def __repr__(self) -> str:
        # Without the volume, which takes the simplices: they can be vastly more than the faces.
        return (
            f"<taut.{type(self).__name__} of {self.input_size} points in {self._width}D: "
            f"dimension {self.dimension}, {len(self.indices)} vertices, "
            f"{self._surface.face_count()} faces>"
        )


def wrap(core: _core.Hull2 | _core.Hull3 | _core.HullN | _core.GlobeHull) -> Any:
    if isinstance(core, _core.GlobeHull):
        return GlobeHull(core)
    if isinstance(core, _core.Hull2):
        return Hull2(core)
    return Hull3(core) if isinstance(core, _core.Hull3) else HullN(core)
