"""What half-spaces have in common, and what two hulls have."""

import math
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arrays import Ints, Reals, as_count, as_reals, as_threads, split
from ._hull_types import wrap
from ._hulls import as_hull, hull_of_rows, require_alike
from ._saving import FilePath, format_of, replace_file, restored, stored


class HalfspaceIntersection:
    """All that is reached from the hull of the ``vertices``, by going any way along the ``rays``
    and either way along the ``lines``. Its arrays are read-only.
    """

    def __init__(self, rows: ArrayLike, threads: int = 0, max_vertices: int = 0) -> None:
        self._rows = np.array(as_reals(rows), np.float64)
        if self._rows.ndim != 2:
            raise ValueError(f"expected rows (a, b) of shape (n, d + 1), not {self._rows.shape}")
        self._threads = as_threads(threads)
        most = as_count(max_vertices, "max_vertices")
        self._core = _core.HalfspaceIntersection.of(self._rows, self._threads, most)

    @property
    def dimension(self) -> int:
        """-1 if it is empty, 0 for a point, and so on. Exact."""
        return self._core.dimension

    @property
    def is_empty(self) -> bool:
        """Whether no point is in all the half-spaces."""
        return self.dimension < 0

    @property
    def is_flat(self) -> bool:
        """Whether it has points, but no inside."""
        return 0 <= self.dimension < int(self.vertices.shape[1])

    @property
    def is_bounded(self) -> bool:
        """Whether it has neither rays nor lines."""
        return len(self.rays) + len(self.lines) == 0

    @property
    def vertices(self) -> Reals:
        """Rounded once. If there are lines, those of the section through the origin across them."""
        return self._core.vertices()

    @property
    def rays(self) -> Reals:
        """Unit directions."""
        return self._core.rays()

    @property
    def lines(self) -> Reals:
        """Unit directions."""
        return self._core.lines()

    @property
    def redundant(self) -> NDArray[np.bool_]:
        """For each row. Without all of these the result is the same, and no further row can go."""
        return self._core.redundant().view(np.bool_)

    @cached_property
    def vertex_rows(self) -> list[Ints]:
        """For each vertex, the rows that meet there and bound a face."""
        return split(*self._core.vertex_rows())

    @cached_property
    def ray_rows(self) -> list[Ints]:
        """For each ray, those that it runs along."""
        return split(*self._core.ray_rows())

    @cached_property
    def hull(self) -> Any:
        """Of the vertices. An unbounded result raises ``ValueError``."""
        if not self.is_bounded:
            raise ValueError(
                "this intersection is unbounded, so it is no hull; see its rays and lines, or add "
                "half-spaces that bound it"
            )
        return hull_of_rows(self.vertices, threads=self._threads)

    @property
    def volume(self) -> float:
        """The area, in 2D. Zero if it is empty or flat, and else infinite if it is unbounded."""
        if self.is_empty or self.is_flat:
            return 0.0
        if not self.is_bounded:
            return math.inf
        return float(self.hull.area if self.dimension == 2 else self.hull.volume)

    def to_text(self, format: str) -> str:
        """As "json", "summary", or "csv" for the vertices. The ``hull`` has other formats."""
        return self._core.write(format).decode()

    def save(self, path: FilePath, format: str | None = None) -> None:
        """The same, in the format of the extension."""
        replace_file(path, self._core.write(format_of(path, format)))

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, stored(self._rows)

    def __repr__(self) -> str:
        kind = "flat, " * self.is_flat + ("bounded" if self.is_bounded else "unbounded")
        what = "empty" if self.is_empty else f"{kind}, {len(self.vertices)} vertices"
        return f"<taut.HalfspaceIntersection in {self.vertices.shape[1]}D: {what}>"


def _restore(version: int, width: int, rows: bytes) -> HalfspaceIntersection:
    """Stored pickles name this function, so it keeps its name, its module and every version."""
    return HalfspaceIntersection(restored(version, width, rows), max_vertices=2**62)


def halfspace_intersection(
    rows: ArrayLike, *, threads: int = 0, max_vertices: int = 0
) -> HalfspaceIntersection:
    """The points x for which ``a @ x + b <= 0`` in each row (a, b), as in a hull's ``equations``.

    No interior point is needed. Empty, flat and unbounded results are told apart exactly. More
    vertices than ``max_vertices``, or for 0 than a part of the memory holds, raise
    ``TooManyFacets``.
    """
    return HalfspaceIntersection(rows, threads, max_vertices)


def intersect(a: Any, b: Any, *, threads: int = 0) -> Any:
    """The hull that two hulls, or the hulls of two sets of points, have in common.

    Its vertices are the true ones, rounded once; its indices are only their positions. It is empty
    just if the two are apart.
    """
    first, second = as_hull(a), as_hull(b)
    require_alike(first, second)
    return wrap(_core.intersect(first._core, second._core, as_threads(threads)))
