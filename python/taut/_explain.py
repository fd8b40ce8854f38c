"""A page that steps through an algorithm."""

import html
from collections.abc import Sequence
from typing import Any

from . import _core
from ._arrays import as_count, as_points
from ._saving import FilePath, replace_file
from ._shapes import points_of


class Explanation:
    """A web page in one piece, which a notebook shows by itself."""

    def __init__(self, page: str) -> None:
        #: The whole page.
        self.html = page

    def save(self, path: FilePath) -> None:
        """An old file stays whole until the new one is complete."""
        replace_file(path, self.html.encode())

    def _repr_html_(self) -> str:
        return (
            '<iframe title="An algorithm, step by step" sandbox="allow-scripts" '
            f'style="width:100%;height:700px;border:0" srcdoc="{html.escape(self.html)}"></iframe>'
        )

    def __repr__(self) -> str:
        return "<taut.Explanation: show it in a notebook, or call save('steps.html')>"


def explain(
    points: Any = None, algorithm: str | Sequence[str] = "incremental", *, dimension: int = 2
) -> Explanation:
    """Steps through an algorithm on up to 500 points in 2D, or 100 in 3D.

    ``algorithm`` is as for ``taut explain``; several, in a list or with commas between them, run
    side by side. Without points, it uses a small sample of that ``dimension``.
    """
    names = algorithm.split(",") if isinstance(algorithm, str) else list(algorithm)
    if points is None:
        return Explanation(_core.explain_sample(as_count(dimension, "dimension"), names))
    rows = as_points(points_of(points), 2, 3)
    columns = [str(name) for name in getattr(points, "columns", ())]
    are_axes = len(columns) == rows.shape[1] and not hasattr(type(points), "crs")
    return Explanation(_core.explain(rows, names, columns if are_axes else []))
