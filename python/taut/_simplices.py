"""The simplices of the stand-in for SciPy, where the library does not give them ready made."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Indices = NDArray[np.intc]


def ring(count: int) -> NDArray[Any]:
    """The edges of a polygon."""
    corners = np.arange(count)
    return np.column_stack([corners, np.roll(corners, -1)])


def two_sides(front: NDArray[Any]) -> NDArray[Any]:
    """Triangles of a polygon in space. The back fans from another corner, so no edge repeats."""
    back, count = np.roll(front, -1), len(front) - 2
    return np.vstack(
        [
            np.column_stack([np.full(count, front[0]), front[1:-1], front[2:]]),
            np.column_stack([np.full(count, back[0]), back[2:], back[1:-1]]),
        ]
    )


def ring_neighbours(edges: NDArray[Any]) -> Indices:
    return np.column_stack([edges[:, 1], np.roll(edges[:, 0], 1)]).astype(np.intc)


def triangle_neighbours(triangles: NDArray[Any], vertex_count: int) -> Indices:
    """Sorting brings the two sides of each edge together."""
    a, b = np.roll(triangles, -1, axis=1), np.roll(triangles, -2, axis=1)
    pairs = np.argsort(np.minimum(a, b) * vertex_count + np.maximum(a, b), axis=None).reshape(-1, 2)
    across = np.empty(triangles.size, np.intc)
    across[pairs] = pairs[:, ::-1] // 3
    return across.reshape(-1, 3)


def oldest_first(simplices: Indices) -> NDArray[np.intp]:
    """The order by latest point, then by the next: adding points only drops and appends."""
    return np.lexsort(np.sort(simplices, axis=1).T)
