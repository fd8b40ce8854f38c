"""Envelopes, Pareto fronts and paths."""

from typing import NamedTuple

from numpy.typing import ArrayLike

from . import _core
from ._arrays import Ints, Reals, as_packed, as_reals
from ._hull_types import Hull2


class Envelope(NamedTuple):
    """From left to right: each piece's row in the input, and its ends as x1, y1, x2, y2."""

    indices: Ints
    pieces: Reals


def lower_envelope(segments: ArrayLike) -> Envelope:
    """What is seen from far below of segments, given in shape (n, 4) or (n, 2, 2)."""
    array = as_reals(segments)
    rows = array.reshape(-1, 4) if array.shape[1:] == (2, 2) else array
    return Envelope(*_core.lower_envelope(as_packed(rows, 4)))


def maxima(points: ArrayLike) -> Ints:
    """The Pareto front: the rows that no other point matches or beats in both x and y, by x."""
    return _core.maxima(as_packed(points))


def polyline_hull(points: ArrayLike) -> Hull2:
    """The hull of a simple polyline or polygon in linear time. It may be wrong for any other."""
    return Hull2(_core.polyline_hull(as_packed(points)))


def find_crossing(path: ArrayLike) -> tuple[int, int] | None:
    """The first rows of two segments of the path that meet, or None if it is simple."""
    return _core.find_crossing(as_packed(path))


def is_simple_path(path: ArrayLike) -> bool:
    """Whether the path never crosses, touches or retraces itself."""
    return find_crossing(path) is None
