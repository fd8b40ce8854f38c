"""Convex layers."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from . import _core
from ._arrays import Ints, as_points, as_threads
from ._hull_types import wrap
from ._saving import FilePath, format_of, replace_file, restored, stored
from ._shapes import points_of


class Layers(Sequence[Any]):
    """Each layer's hull, from the outside in. Their indices are rows of the whole input."""

    def __init__(self, core: _core.Layers2 | _core.Layers3) -> None:
        self._core = core

    @property
    def depths(self) -> Ints:
        """For each point, the position of its layer; so 0 for the outermost. Read-only."""
        return self._core.depths()

    @property
    def hulls(self) -> list[Any]:
        """The layers as a list."""
        return list(self)

    def __len__(self) -> int:
        return self._core.size()

    def __getitem__(self, depth: int | slice) -> Any:
        chosen = range(len(self))[depth]
        return wrap(self._core.at(chosen)) if isinstance(chosen, int) else [self[k] for k in chosen]

    def to_text(self, format: str) -> str:
        """In a format of ``taut layers --to``."""
        return self._core.write(format).decode()

    def save(self, path: FilePath, format: str | None = None) -> None:
        """In the format of the extension. An old file stays whole until the new one is complete."""
        replace_file(path, self._core.write(format_of(path, format)))

    def _repr_svg_(self) -> str:
        return self.to_text("svg")

    def __reduce__(self) -> tuple[Any, ...]:
        points = np.empty((len(self.depths), 2 if isinstance(self._core, _core.Layers2) else 3))
        for hull in self:
            points[hull.indices] = hull.vertices
        return _restore, (stored(points), len(self) > 0 and self[0].precision == "floats")

    def __repr__(self) -> str:
        return f"<taut.Layers of {len(self.depths)} points: {len(self)} layers>"


def _restore(points: tuple[int, int, bytes], floats: bool) -> Layers:
    """Stored pickles name this function, so it keeps its name and its module."""
    return convex_layers(restored(*points).astype(np.float32 if floats else np.float64))


def convex_layers(points: Any, *, threads: int = 0) -> Layers:
    """The hull of 2D or 3D points, then that of the points that are not its vertices, and so on.

    Exact. A point on a layer's boundary that is not one of its vertices belongs to a later layer,
    and so does each further copy of a vertex. In 2D it takes O(n log² n) at worst.
    """
    rows = as_points(points_of(points), 2, 3)
    kind = _core.Layers2 if rows.shape[1] == 2 else _core.Layers3
    return Layers(kind.of(rows, as_threads(threads)))
