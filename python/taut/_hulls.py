"""Making hulls of fixed points."""

from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import as_count, as_points, as_rows, as_threads
from ._hull_types import Hull, Hull2, Hull3, HullN, wrap
from ._results import Separation
from ._shapes import points_of

_Own = TypeVar("_Own", bound=Hull[Any])
_KINDS: dict[int, Any] = {2: _core.Hull2, 3: _core.Hull3}


def _restore(
    version: int, width: int, input_size: int, vertices: bytes, indices: bytes, floats: bool = False
) -> Any:
    """Stored pickles name this function, so it keeps its name, its module and every version."""
    if version not in (1, 2, 3):
        raise ValueError(
            f"this hull was pickled in format {version} by a later Taut; upgrade to read it"
        )
    points = np.frombuffer(vertices, "<f8").astype(np.float64).reshape(-1, width)
    kind = _KINDS.get(width, _core.HullN)
    core = kind.restore(points, np.frombuffer(indices, "<i8").astype(np.int64), input_size)
    return wrap(core.with_floats(True) if floats else core)


def convex_hull(
    points: Any, *, algorithm: str = "automatic", threads: int = 0, max_facets: int = 0
) -> Any:
    """The exact convex hull of an array-like of shape (n, d), for d from 1 to 16.

    It is a ``Hull2`` or ``Hull3`` if d is 2 or 3, and otherwise a ``HullN``. That may have up to
    ``max_facets`` simplices, or for 0 what an eighth of the memory holds; more raise
    ``TooManyFacets``.

    Arrays of float64 and float32 are not copied, and must not be changed during the call. The GIL
    is released. ``algorithm`` is one of ``ALGORITHMS``, which all give the same hull. ``threads``
    is the most to use; 0 is all. Empty, repeated and flat input is fine; NaN raises ``ValueError``.

    It also takes any iterable of points, a trimesh mesh or scene, Shapely geometries, and a
    GeoPandas series or frame. Geometries are planar, and the indices count their positions as
    ``shapely.get_coordinates`` lists them.
    """
    rows = as_rows(points_of(points))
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
    require_alike(a, b)
    most = as_count(max_facets, "max_facets")
    merged: _Own = wrap(a._core.merge(b._core, as_threads(threads), most))
    return merged


def separate(a: Hull[Any] | ArrayLike, b: Hull[Any] | ArrayLike) -> Separation:
    """A line or plane strictly between two hulls or sets of points. Hulls that touch overlap."""
    first, second = as_low_hull(a, "separate"), as_low_hull(b, "separate")
    require_alike(first, second)
    overlap, normal, offset, distance = first._core.separate(second._core)
    return Separation(overlap, None if normal is None else np.array(normal), offset, distance)
