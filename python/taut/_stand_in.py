"""What the stand-ins for SciPy's classes share."""

import sys
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Reals
from ._qhull_errors import as_doubles
from ._qhull_options import UnsupportedError


class StandIn:
    """Holds the input. Whatever is computed from it is a cached property."""

    ndim: int
    _points: Reals
    _is_open: bool
    #: SciPy's own class, once ``patch`` has taken its place.
    _replaced: Any = None

    def __new__(cls, *arguments: Any, **named: Any) -> Any:
        theirs = vars(cls).get("_replaced")
        if theirs is not None and getattr(sys.modules["scipy.spatial"], cls.__name__) is cls:
            try:
                cls._require_supported(*arguments, **named)
            except UnsupportedError:
                return theirs(*arguments, **named)
        return super().__new__(cls)

    @classmethod
    def _require_supported(cls, *arguments: Any, **named: Any) -> None:
        """Takes the arguments of the class, or none, and raises ``UnsupportedError``."""
        raise NotImplementedError

    def _hold(self, points: ArrayLike, incremental: bool, copy: bool = True) -> None:
        array = as_doubles(points)
        if len(array) == 0:
            raise ValueError("No points given")
        self.ndim = array.shape[1]
        if self.ndim < 2:
            raise ValueError("Need at least 2-D data")
        self._points = array.copy() if copy else array
        self._is_open = bool(incremental)

    def _as_more(self, points: ArrayLike) -> Reals:
        if not self._is_open:
            raise RuntimeError("incremental mode not enabled or already closed")
        array = np.asanyarray(points)
        if array.ndim != 2 or array.shape[1] != self._points.shape[1]:
            raise ValueError("invalid size for new points array")
        return as_doubles(array)

    def _is_cached(self, name: str) -> bool:
        return isinstance(getattr(type(self), name, None), cached_property)

    def _is_scratch(self, name: str) -> bool:
        return name.startswith("_") and self._is_cached(name)

    def _replace_points(self, points: Reals) -> None:
        self._points = points
        for name in list(filter(self._is_cached, vars(self))):
            delattr(self, name)

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if not self._is_scratch(name)}

    def close(self) -> None:
        """Ends incremental mode. The attributes stay readable."""
        self._is_open = False

    @property
    def npoints(self) -> int:
        """The number of points."""
        return len(self._points)

    @cached_property
    def min_bound(self) -> Reals:
        """The least coordinates of the input."""
        return np.asarray(self._points.min(axis=0))

    @cached_property
    def max_bound(self) -> Reals:
        """The greatest coordinates of the input."""
        return np.asarray(self._points.max(axis=0))


def require_width(points: Any, most: int, name: str) -> None:
    if np.ndim(points) == 2 and (width := np.shape(points)[1]) > most:
        advice = "taut.extreme_points or " if name == "ConvexHull" else ""
        raise UnsupportedError(
            f"Taut's {name} goes up to {most}D, but the points are {width}D; "
            f"is the array transposed? If not, use {advice}SciPy's {name}"
        )
