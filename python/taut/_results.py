"""What the queries and measures answer with."""

import enum
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arrays import Ints, Reals, as_pair


class Location(enum.IntEnum):
    """Where a point lies. A hull that is not of full dimension has no inside."""

    INSIDE = 0
    BOUNDARY = 1
    OUTSIDE = 2


class Vertices(NamedTuple):
    """Points, and their input indices or ids. For a single one, a point and a number."""

    points: Reals
    ids: Any


class Nearest(NamedTuple):
    """The nearest points of the boundary, and the distances to them, negative inside."""

    points: Reals
    signed_distances: Any


class Diameter(NamedTuple):
    """The greatest distance between two vertices, and their input indices."""

    length: float
    indices: tuple[int, int]


class Rectangle(NamedTuple):
    """Its corners run counter-clockwise."""

    corners: Reals
    sides: tuple[float, float]
    area: float
    perimeter: float


class OrientedBox(NamedTuple):
    """``axes`` has a unit vector in each row, and ``sides`` the whole length along each."""

    centre: Reals
    axes: Reals
    sides: Reals
    volume: float


class Ball(NamedTuple):
    """A disk, in 2D."""

    centre: Reals
    radius: float


class Separation(NamedTuple):
    """``normal @ p + offset`` is exactly negative on the first hull and positive on the second.

    Both are None if the hulls overlap, or if the gap is too narrow for doubles to be found.
    """

    overlap: bool
    normal: Reals | None
    offset: float | None
    distance: float


def located(codes: NDArray[np.int32], is_single: bool) -> Any:
    return Location(codes[0]) if is_single else codes


def found(vertices: tuple[Reals, Ints], is_single: bool) -> Vertices:
    points, ids = vertices
    return Vertices(points[0], int(ids[0])) if is_single else Vertices(points, ids)


class PlanarQueries:
    """What ``Hull2`` and the changing hulls share."""

    __slots__ = ()

    def _planar(self) -> "_core._Planar":
        raise NotImplementedError

    def tangents(self, point: ArrayLike) -> Vertices | None:
        """The hull is left of the ray to the first, and right of the ray to the second."""
        result = self._planar().tangents(*as_pair(point))
        return None if result is None else Vertices(*result)

    def bridges(self, a: ArrayLike, b: ArrayLike) -> Vertices | None:
        """The edges by which the line a->b enters and leaves, with points of shape (2, 2, 2)."""
        result = self._planar().bridges(*as_pair(a), *as_pair(b))
        return (
            None
            if result is None
            else Vertices(result[0].reshape(2, 2, 2), result[1].reshape(2, 2))
        )
