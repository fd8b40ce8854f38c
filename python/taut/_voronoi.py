"""Voronoi diagrams, and their cells within bounds."""

import itertools
from functools import cached_property
from typing import Any, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arrays import Ints, Reals, as_reals, as_threads, split
from ._delaunay import Delaunay, delaunay
from ._hull_types import Hull, wrap
from ._hulls import convex_hull
from ._saving import FilePath, format_of, replace_file


class Voronoi:
    """The whole diagram. Its arrays are read-only.

    A ridge or a cell is all that is reached from the hull of its vertices, by going any way along
    its rays and either way along the ``lines``.
    """

    def __init__(self, triangulation: Delaunay, threads: int = 0) -> None:
        #: The triangulation that it is the dual of.
        self.delaunay = triangulation
        self._core = triangulation._core.voronoi(as_threads(threads))

    @property
    def vertices(self) -> Reals:
        """One for each empty sphere, however many points lie on it; rounded once."""
        return self._core.vertices()

    @property
    def centres(self) -> Ints:
        """For each simplex of ``delaunay``, the vertex that is its centre."""
        return self._core.centres().astype(np.int64)

    @property
    def rays(self) -> Reals:
        """The unit direction of each unbounded edge."""
        return self._core.rays()

    @property
    def ray_starts(self) -> Ints:
        """The vertex that each ray leaves."""
        return self._core.ray_starts().astype(np.int64)

    @property
    def lines(self) -> Reals:
        """Empty unless the points are flat: unit directions that span what is normal to them."""
        return self._core.lines()

    @property
    def ridge_points(self) -> NDArray[np.int32]:
        """The two input rows that each ridge parts, the lower first; sorted."""
        return self._core.ridge_points()

    @cached_property
    def ridges(self) -> list[Ints]:
        """Each ridge's vertices; in 3D in order round it."""
        return split(*self._core.ridges())

    @cached_property
    def ridge_rays(self) -> list[Ints]:
        """Each ridge's rays."""
        return split(*self._core.ridge_rays())

    @cached_property
    def cells(self) -> list[Ints]:
        """Each point's vertices; in 2D counter-clockwise. A further copy of a point has none."""
        return split(*self._core.cells())

    @cached_property
    def cell_rays(self) -> list[Ints]:
        """Each point's rays. In 2D the first leaves its first vertex, and the second its last."""
        return split(*self._core.cell_rays())

    def to_text(self, format: str) -> str:
        """As "json", "summary", or "csv" for the vertices."""
        return self._core.write(format).decode()

    def save(self, path: FilePath, format: str | None = None) -> None:
        """The same, in the format of the extension."""
        replace_file(path, self._core.write(format_of(path, format)))

    def __reduce__(self) -> tuple[Any, ...]:
        return voronoi, (self.delaunay,)

    def __repr__(self) -> str:
        return (
            f"<taut.Voronoi of {len(self.delaunay.points)} points: {len(self.vertices)} vertices>"
        )


class BoundedVoronoi:
    """For each point, the part of its cell that is within some bounds. That may be empty."""

    def __init__(self, triangulation: Delaunay, bounds: Hull[Any], threads: int = 0) -> None:
        #: The triangulation that it is the dual of.
        self.delaunay = triangulation
        #: As a hull.
        self.bounds = bounds
        self._core = _core.closed_cells(triangulation._core, bounds._core, as_threads(threads))

    @cached_property
    def cells(self) -> list[Any]:
        """Hulls, whose corners are rounded once."""
        return [wrap(self._core.at(i)) for i in range(len(self.delaunay.points))]

    @property
    def areas(self) -> Reals:
        """Enclosed in 2D; otherwise of the surface."""
        return self._core.areas()

    @property
    def volumes(self) -> Reals:
        """In 2D, the same as the areas."""
        return self.areas if isinstance(self._core, _core.Groups2) else self._core.other_measures()

    def to_text(self, format: str) -> str:
        """In a format of ``taut voronoi --to``, such as "geojson" or "svg"."""
        return _core.write_cells(self._core, format, False).decode()

    def save(self, path: FilePath, format: str | None = None, *, binary: bool = False) -> None:
        """The same, in the format of the extension. ``binary`` is for PLY and STL."""
        replace_file(path, _core.write_cells(self._core, format_of(path, format), binary))

    def __reduce__(self) -> tuple[Any, ...]:
        return voronoi, (self.delaunay, self.bounds)

    def __repr__(self) -> str:
        return f"<taut.BoundedVoronoi of {len(self.delaunay.points)} cells>"


def _as_bounds(bounds: Any, width: int) -> Any:
    if isinstance(bounds, Hull):
        if bounds._width != width:
            raise ValueError(f"the bounds are {bounds._width}D, but the points are {width}D")
        return bounds
    box = as_reals(bounds)
    if (
        box.shape not in ((2, width), (2 * width,))
        or not np.less_equal(*box.reshape(2, width)).all()
    ):
        raise ValueError(
            f"bounds must be a hull or a box: its {width} least coordinates and then its greatest, "
            "as in [[0, 0], [4, 3]] for the plane"
        )
    return convex_hull(list(itertools.product(*box.reshape(2, width).T)))


@overload
def voronoi(
    points: Any,
    bounds: None = None,
    *,
    furthest_site: bool = False,
    threads: int = 0,
    max_simplices: int = 0,
) -> Voronoi: ...
@overload
def voronoi(
    points: Any,
    bounds: Hull[Any] | ArrayLike,
    *,
    furthest_site: bool = False,
    threads: int = 0,
    max_simplices: int = 0,
) -> BoundedVoronoi: ...
def voronoi(
    points: Any,
    bounds: Any = None,
    *,
    furthest_site: bool = False,
    threads: int = 0,
    max_simplices: int = 0,
) -> Voronoi | BoundedVoronoi:
    """The Voronoi diagram of some points, or of a ``Delaunay``. What meets what is exact.

    ``bounds`` close the cells. They are a hull, or a box as its least corner and then its greatest.
    The other options are those of ``delaunay``.
    """
    if not isinstance(points, Delaunay):
        points = delaunay(
            points, furthest_site=furthest_site, threads=threads, max_simplices=max_simplices
        )
    elif furthest_site and not points.furthest_site:
        raise ValueError("this triangulation is of nearest sites; give its points in its place")
    if bounds is None:
        return Voronoi(points, threads)
    return BoundedVoronoi(points, _as_bounds(bounds, points.points.shape[1]), threads)
