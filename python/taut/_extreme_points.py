"""What can be known of a hull without its facets, which in many dimensions are too many."""

from typing import Any

from numpy.typing import ArrayLike

from . import _core
from ._arrays import Ints, as_one_or_many, as_rows, as_threads, warn_if_transposed
from ._shapes import points_of


def extreme_points(points: Any, *, threads: int = 0) -> Ints:
    """The rows that are vertices of the hull, ascending; of a repeated point, the lowest. Exact.

    It takes what ``convex_hull`` does, with up to 1,000 coordinates, and builds no facets.
    """
    rows = as_rows(points_of(points), _core.max_width_without_facets)
    warn_if_transposed(rows)
    return _core.extreme_points(rows, as_threads(threads))


def in_hull(points: Any, queries: ArrayLike, *, threads: int = 0) -> Any:
    """Whether a query, or each of an array of them, lies in or on the hull of ``points``. Exact.

    Like ``extreme_points``, it builds no facets.
    """
    rows = as_rows(points_of(points), _core.max_width_without_facets)
    warn_if_transposed(rows)
    asked, is_single = as_one_or_many(queries, rows.shape[1])
    answers = _core.in_hull(rows, asked, as_threads(threads))
    return bool(answers[0]) if is_single else answers
