"""Making hulls of fixed points."""

from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import Rows, as_count, as_points, as_rows, as_threads, warn_if_transposed
from ._globe import GlobeHull
from ._groups import Percent, for_each_percent, grouped_hulls
from ._hull_types import Hull, Hull2, Hull3, HullN, wrap
from ._longitudes import warn_if_wrapped
from ._results import Separation
from ._saving import check_version
from ._shapes import lon_lat_of, points_of

_Own = TypeVar("_Own", bound=Hull[Any] | GlobeHull)
_KINDS: dict[int, Any] = {2: _core.Hull2, 3: _core.Hull3}


def _restore(
    version: int, width: int, input_size: int, vertices: bytes, indices: bytes, floats: bool = False
) -> Any:
    """Stored pickles name this function, so it keeps its name, its module and every version."""
    check_version(version, (1, 2, 3), "this hull")
    points = np.frombuffer(vertices, "<f8").astype(np.float64).reshape(-1, width)
    kind = _KINDS.get(width, _core.HullN)
    core = kind.restore(points, np.frombuffer(indices, "<i8").astype(np.int64), input_size)
    return wrap(core.with_floats(True) if floats else core)


def _central_hulls(rows: Rows, percent: Percent, **options: Any) -> Any:
    def make(value: float | None) -> Any:
        return grouped_hulls(rows, np.zeros(len(rows), np.uint32), percent=value, **options)[0]

    if len(rows) > 0:
        return for_each_percent(percent, make)
    empty = globe_hull(rows) if options.get("globe") else hull_of_rows(rows, **options)
    return for_each_percent(percent, lambda _: empty)


def globe_hull(lon_lat: Any, *, percent: Percent = None, threads: int = 0) -> Any:
    """The exact hull on the globe of longitudes and latitudes in degrees, as a ``GlobeHull``.

    It takes an array-like of shape (n, 2), geometries, or a frame whose columns are named. A
    latitude past 90 raises ``ValueError``. The options are those of ``convex_hull``.
    """
    rows = lon_lat_of(lon_lat)
    warn_if_wrapped(rows)
    if percent is not None:
        return _central_hulls(rows, percent, globe=True, threads=threads)
    return GlobeHull(_core.GlobeHull.of(rows, as_threads(threads)))


def convex_hull(
    points: Any,
    *,
    percent: Percent = None,
    algorithm: str = "automatic",
    threads: int = 0,
    max_facets: int = 0,
) -> Any:
    """The exact convex hull of an array-like of shape (n, d), for d from 1 to 16.

    It is a ``Hull2`` or ``Hull3`` if d is 2 or 3, and otherwise a ``HullN``. That may have up to
    ``max_facets`` simplices, or for 0 what an eighth of the memory holds; more raise
    ``TooManyFacets``.

    Arrays of float64 and float32 are not copied, and must not be changed during the call. The GIL
    is released. ``algorithm`` is one of ``ALGORITHMS``, which all give the same hull. ``threads``
    is the most to use; 0 is all. Empty, repeated and flat input is fine; NaN raises ``ValueError``.

    ``percent`` leaves outliers out: it keeps the points whose distance from the mean is at most
    that quantile of the distances. Several values give a list of hulls, in their order.

    It also takes any iterable of points, a trimesh mesh or scene, Shapely geometries, and a
    GeoPandas series or frame. Geometries are planar, and the indices count their positions as
    ``shapely.get_coordinates`` lists them.
    """
    rows = as_rows(points_of(points))
    warn_if_transposed(rows)
    return hull_of_rows(
        rows, percent=percent, algorithm=algorithm, threads=threads, max_facets=max_facets
    )


def hull_of_rows(
    rows: Rows,
    *,
    percent: Percent = None,
    algorithm: str = "automatic",
    threads: int = 0,
    max_facets: int = 0,
) -> Any:
    """``convex_hull`` of what ``as_rows`` gives, with no warning that it may be transposed."""
    if percent is not None:
        return _central_hulls(
            rows, percent, algorithm=algorithm, threads=threads, max_facets=max_facets
        )
    width = rows.shape[1]
    if width == 2:
        return Hull2(_core.Hull2.of(rows, algorithm, as_threads(threads), 0))
    if width == 3:
        return Hull3(_core.Hull3.of(rows, algorithm, as_threads(threads), 0))
    most = as_count(max_facets, "max_facets")
    return HullN(_core.HullN.of(rows, algorithm, as_threads(threads), most))


def as_hull(hull: Any) -> Any:
    return hull if isinstance(hull, Hull) else convex_hull(hull)


def as_low_hull(hull: Any, purpose: str) -> Any:
    if isinstance(hull, HullN):
        raise ValueError(f"{purpose} works only in 2D and 3D, but this hull is in {hull._width}D")
    return hull if isinstance(hull, Hull) else convex_hull(as_points(points_of(hull), 2, 3))


def require_alike(a: object, b: object) -> None:
    if not isinstance(a, Hull) or not isinstance(b, Hull) or a._width != b._width:
        first, second = (
            type(hull).__name__ + (f" in {hull._width}D" if isinstance(hull, HullN) else "")
            for hull in (a, b)
        )
        raise TypeError(f"expected two hulls of one dimension, not {first} and {second}")


def merge(a: _Own, b: _Own, *, threads: int = 0, max_facets: int = 0) -> _Own:
    """The hull of a's input followed by b's: b's indices are raised by ``a.input_size``."""
    first: Any = a._core
    if isinstance(a, GlobeHull) and isinstance(b, GlobeHull):
        core = first.merge(b._core)
    else:
        require_alike(a, b)
        core = first.merge(b._core, as_threads(threads), as_count(max_facets, "max_facets"))
    merged: _Own = wrap(core)
    return merged


def separate(a: Hull[Any] | ArrayLike, b: Hull[Any] | ArrayLike) -> Separation:
    """A line or plane strictly between two hulls or sets of points. Hulls that touch overlap."""
    first, second = as_low_hull(a, "separate"), as_low_hull(b, "separate")
    require_alike(first, second)
    overlap, normal, offset, distance = first._core.separate(second._core)
    return Separation(overlap, None if normal is None else np.array(normal), offset, distance)


Tangents = tuple[tuple[int, int], tuple[int, int]]


def _planar_core(hull: Any, purpose: str) -> _core.Hull2:
    core = as_hull(hull)._core
    if not isinstance(core, _core.Hull2):
        raise ValueError(f"{purpose} works only in 2D")
    return core


def common_tangents(a: Hull2 | ArrayLike, b: Hull2 | ArrayLike) -> Tangents | None:
    """The two lines that touch both planar hulls and have them on one side; None if they meet.

    Each is an index into a's input and one into b's. Going from a to b, the hulls are left of the
    first and right of the second. Exact, in O(log h).
    """
    return _planar_core(a, "common_tangents").common_tangents(_planar_core(b, "common_tangents"))


def separating_tangents(a: Hull2 | ArrayLike, b: Hull2 | ArrayLike) -> Tangents | None:
    """As ``common_tangents``, but the two that pass between the hulls. a is left of the first."""
    first, second = (_planar_core(hull, "separating_tangents") for hull in (a, b))
    return first.separating_tangents(second)
