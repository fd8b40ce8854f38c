"""Planar hulls that stay current as points come and go."""

import operator
from collections.abc import Callable
from typing import Any, ClassVar, Literal, NamedTuple, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import Ints, Reals, as_count, as_one_or_many, as_packed, as_pair, as_reals
from ._hull_types import Hull2
from ._results import Location, PlanarQueries, Vertices, found, located

_Own = TypeVar("_Own", bound="ChangingHull")


class Vertex(NamedTuple):
    """A point of a changing hull, and its id."""

    x: float
    y: float
    id: int


GoesRight = Callable[[Vertex, Vertex], object]


class HullSearch:
    """A view of a changing hull, for binary searches of your own, until its next update.

    ``goes_right(left, right)`` is shown an edge, and says whether the vertex wanted is ``right`` or
    past it. Along a chain it must say yes up to some vertex, and no from there on. A chain runs
    from the least x to the greatest, and has one vertex for each x.
    """

    def __init__(self, core: _core.HullSearch) -> None:
        self._core = core

    def upper(self, goes_right: GoesRight) -> Vertex:
        """That vertex of the upper chain."""
        return Vertex(*self._core.upper(lambda a, b: bool(goes_right(Vertex(*a), Vertex(*b)))))

    def lower(self, goes_right: GoesRight) -> Vertex:
        """That vertex of the lower chain."""
        return Vertex(*self._core.lower(lambda a, b: bool(goes_right(Vertex(*a), Vertex(*b)))))


class ChangingHull(PlanarQueries):
    """The queries that all changing hulls share. They are exact, and threads may share a hull.

    Queries and updates take one point or an array of shape (n, 2). A point's id is what was given
    with it, or else the number of pushes before it. A refused push raises ``ValueError`` and adds
    none of its points.
    """

    _KIND: ClassVar[type[Any]]
    _IS_MONOTONE: ClassVar[bool] = False

    def __init__(self) -> None:
        self._core = self._KIND()

    def __len__(self) -> int:
        return int(self._core.size())

    def __repr__(self) -> str:
        return f"<taut.{type(self).__name__} of {len(self)} points>"

    def copy(self: _Own) -> _Own:
        """An independent hull of the same points."""
        twin = type(self)()
        twin._core = self._core.copy()
        return twin

    def __copy__(self: _Own) -> _Own:
        return self.copy()

    def __deepcopy__(self: _Own, memo: object) -> _Own:
        return self.copy()

    def vertices(self) -> Vertices:
        """The extreme points, counter-clockwise from the lexicographically smallest."""
        return Vertices(*self._core.vertices())

    def hull(self) -> Hull2:
        """The hull as it is now, with the ids as its indices, in the time of ``vertices``."""
        return Hull2(self._core.hull())

    def area(self) -> float:
        """That of ``hull()``."""
        return self.hull().area

    def perimeter(self) -> float:
        """That of ``hull()``."""
        return self.hull().perimeter

    def search(self) -> HullSearch:
        """A view for binary searches over the upper or lower chain, without listing it."""
        return HullSearch(self._core.search())

    def locate(self, points: ArrayLike) -> Any:
        """A ``Location``, or an array of their values."""
        rows, is_single = as_one_or_many(points, 2)
        return located(self._core.locate(as_packed(rows)), is_single)

    def contains(self, points: ArrayLike) -> Any:
        """Whether each point is inside or on the boundary."""
        return self.locate(points) != Location.OUTSIDE

    def extreme(self, directions: ArrayLike) -> Vertices:
        """The vertex farthest along each direction; of two, the lexicographically smaller."""
        rows, is_single = as_one_or_many(directions, 2)
        return found(self._core.extreme(as_packed(rows)), is_single)

    def _planar(self) -> Any:
        return self._core

    def _update(
        self, update: "_core._Update", points: ArrayLike, ids: ArrayLike | None, heading: int = 1
    ) -> None:
        if (
            isinstance(points, tuple)
            and len(points) == 2
            and type(points[0]) is type(points[1]) is float
        ):
            return update(points[0], points[1], None if ids is None else operator.index(ids))  # type: ignore[arg-type]
        rows = as_packed(as_one_or_many(points, 2)[0])
        # The hull checks the first point before it adds anything; the rest are checked here.
        bad = ~np.isfinite(rows).all(axis=1)
        if bad.any():
            raise ValueError(f"the point at index {bad.argmax()} is not finite; leave it out")
        earlier, later = (rows[:-1, 0], rows[1:, 0])[::heading]
        if self._IS_MONOTONE and (bad := later < earlier).any():
            raise ValueError(
                f"the point at index {bad.argmax() + 1} is out of order; "
                "x may not decrease toward the back"
            )
        numbers = (
            None
            if ids is None
            else np.atleast_1d(ids).astype(np.int64, order="C", casting="same_kind")
        )
        return update(rows, numbers)


class _PushBack(ChangingHull):
    def push_back(self, points: ArrayLike, ids: ArrayLike | None = None) -> None:
        """Adds points at the back, one after another."""
        self._update(self._core.push_back, points, ids)


class _PushFront(ChangingHull):
    def push_front(self, points: ArrayLike, ids: ArrayLike | None = None) -> None:
        """Adds points at the front, one after another: the last given ends up first."""
        self._update(self._core.push_front, points, ids, heading=-1)


class _PopBack(ChangingHull):
    def pop_back(self, count: int = 1) -> None:
        """Removes points from the back."""
        self._core.pop_back(as_count(count, "count"))


class _PopFront(ChangingHull):
    def pop_front(self, count: int = 1) -> None:
        """Removes points from the front."""
        self._core.pop_front(as_count(count, "count"))


class StackHull(_PushBack, _PopBack):
    """Points whose x never decreases. Updates take O(1) in the worst case, queries O(log h)."""

    _KIND = _core.StackHull
    _IS_MONOTONE = True


class DequeHull(_PushBack, _PushFront, _PopBack, _PopFront):
    """Points whose x never decreases toward the back. Updates take O(1) in the worst case."""

    _KIND = _core.DequeHull
    _IS_MONOTONE = True


class PathHull(_PushBack, _PushFront, _PopBack, _PopFront):
    """The vertices of a simple path. Updates take O(1); crossings go unnoticed and mislead."""

    _KIND = _core.PathHull


class OnlineHull(_PushBack, _PopBack):
    """Any points; the last can be taken back. Updates take O(log h)."""

    _KIND = _core.OnlineHull


class WindowHull(_PushBack, _PopFront):
    """Any points, first in and first out. Updates take O(log n) amortised."""

    _KIND = _core.WindowHull


class DynamicHull(ChangingHull):
    """Any points, in any order. Updates take O(log² n)."""

    _KIND = _core.DynamicHull

    def insert(self, points: ArrayLike, ids: ArrayLike | None = None) -> None:
        """Adds points."""
        self._update(self._core.insert, points, ids)

    def erase(self, points: ArrayLike, ids: ArrayLike | None = None) -> None:
        """Removes a copy of each point in turn. Stops with ``ValueError`` at a missing one."""
        self._update(self._core.erase, points, ids)


class Rolling(NamedTuple):
    """For each point, the window that ends with it. ``extremes`` holds rows of the input."""

    counts: Ints
    vertex_counts: Ints
    areas: Reals
    perimeters: Reals
    extremes: Ints | None


def rolling(
    points: ArrayLike,
    size: int | None = None,
    *,
    span: float | None = None,
    times: ArrayLike | None = None,
    extreme: ArrayLike | None = None,
    structure: Literal["general", "deque", "path"] = "general",
) -> Rolling:
    """Slides a window over planar points.

    It holds the latest ``size`` points, or those less than ``span`` behind along ``times``, or
    along x without them. With a direction as ``extreme``, the farthest point of each window is
    found too. The structures "deque" and "path" update the hull in constant time, and refuse input
    that is not monotone or not simple. Looking for a crossing can take longer than the update.
    """
    structures = ("general", "deque", "path")
    if structure not in structures:
        raise ValueError(f"structure must be one of {structures}, not {structure!r}")
    counts, measures = _core.rolling(
        as_packed(points),
        None if times is None else np.ascontiguousarray(as_reals(times), np.float64).ravel(),
        None if size is None else as_count(size, "size"),
        None if span is None else float(span),
        structures.index(structure),
        None if extreme is None else as_pair(extreme),
    )
    return Rolling(
        counts[:, 0],
        counts[:, 1],
        measures[:, 0],
        measures[:, 1],
        None if extreme is None else counts[:, 2],
    )
