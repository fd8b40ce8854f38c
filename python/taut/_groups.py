"""Hulls of input in blocks, and in groups."""

import numbers
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arrays import Ints, Reals, as_count, as_points, as_reals, as_rows, as_threads
from ._hull_types import wrap
from ._longitudes import LongitudeWatch, degree_axes, warn_if_wide, warn_if_wrapped
from ._shapes import lon_lat_of

_ACCUMULATORS: dict[int, Any] = {2: _core.Accumulator2, 3: _core.Accumulator3}
_GROUPS: dict[int, Any] = {2: _core.Groups2, 3: _core.Groups3}


Percent = float | Iterable[float] | None


def for_each_percent(percent: Percent, make: Callable[[float | None], Any]) -> Any:
    """One result, or a list of them for several percents."""
    if percent is None:
        return make(None)
    if isinstance(percent, np.ndarray):
        percent = percent.tolist()
    if isinstance(percent, Iterable) and not isinstance(percent, str):
        return [for_each_percent(value, make) for value in percent]
    if not isinstance(percent, numbers.Real) or not 0 < float(percent) <= 100:
        raise ValueError(f"percent must be over 0 and at most 100, not {percent!r}")
    return make(float(percent))


def _check_globe(width: int, algorithm: str) -> None:
    if width != 2 or algorithm != "automatic":
        raise ValueError("globe=True takes two coordinates, and no algorithm")


class HullAccumulator:
    """Takes points block by block, and keeps only those that may be vertices.

    With ``globe=True`` the points are longitudes and latitudes, and the hull is a ``GlobeHull``.
    """

    def __init__(
        self,
        dimension: int,
        *,
        globe: bool = False,
        algorithm: str = "automatic",
        threads: int = 0,
        max_facets: int = 0,
    ) -> None:
        if dimension not in range(1, _core.max_width + 1):
            raise ValueError(f"dimension must be from 1 to {_core.max_width}, not {dimension!r}")
        if globe:
            _check_globe(dimension, algorithm)
        kind = _core.GlobeAccumulator if globe else _ACCUMULATORS.get(dimension, _core.AccumulatorN)
        most = as_count(max_facets, "max_facets")
        self._core = kind(int(dimension), algorithm, as_threads(threads), most)
        self._dimension, self._is_on_globe = dimension, globe
        self._lock, self._longitudes = threading.Lock(), LongitudeWatch()

    def add(self, points: ArrayLike) -> None:
        """Adds a block. If it is refused, none of it is taken."""
        rows = lon_lat_of(points) if self._is_on_globe else as_points(points, self._dimension)
        with self._lock:
            self._core.add(rows)
            if self._is_on_globe:
                warn_if_wrapped(rows)
            elif axes := degree_axes(points):
                self._longitudes.add(rows[:, axes])

    def hull(self) -> Any:
        """The same as ``convex_hull`` of all the blocks so far, indices included."""
        with self._lock:
            self._longitudes.warn_if_wide()
            return wrap(self._core.hull())


class GroupedHulls(Mapping[Any, Any]):
    """Maps each label to its hull, in sorted order. The properties give all groups' at once.

    A hull's indices are rows of the whole input.
    """

    def __init__(
        self,
        core: _core.Groups2 | _core.Groups3 | _core.GroupsN | _core.GlobeGroups,
        labels: NDArray[Any] | None,
    ) -> None:
        self._core = core
        self._used = np.flatnonzero(core.input_sizes())
        #: One for each group.
        self.labels: NDArray[Any] = self._used if labels is None else labels

    @cached_property
    def _positions(self) -> dict[Any, int]:
        return dict(zip(self, self._used.tolist(), strict=True))

    def __getitem__(self, label: Any) -> Any:
        return wrap(self._core.at(self._positions[label]))

    def __iter__(self) -> Iterator[Any]:
        return iter(self.labels if self.labels.dtype.kind in "mM" else self.labels.tolist())

    def __len__(self) -> int:
        return len(self.labels)

    def __repr__(self) -> str:
        return f"<taut.GroupedHulls of {len(self)} groups>"

    @property
    def areas(self) -> Reals:
        """Enclosed in 2D, and on the globe in square metres; otherwise of the surface."""
        return self._core.areas()[self._used]

    @property
    def perimeters(self) -> Reals:
        """In 2D, and on the globe in metres."""
        if not isinstance(self._core, _core.Groups2 | _core.GlobeGroups):
            raise AttributeError("only 2D hulls have perimeters; see areas")
        return self._core.other_measures()[self._used]

    @property
    def volumes(self) -> Reals:
        """Not in 2D."""
        if isinstance(self._core, _core.Groups2 | _core.GlobeGroups):
            raise AttributeError("2D hulls have no volumes; see areas")
        return self._core.other_measures()[self._used]

    @property
    def indices(self) -> Ints:
        """Of all the hulls, end to end; group k has ``indices[offsets[k]:offsets[k + 1]]``."""
        return self._core.indices()

    @property
    def offsets(self) -> Ints:
        """Where each hull starts in ``indices``, and the end."""
        return np.concatenate([[0], self._core.vertex_counts()[self._used].cumsum()])


def _number_groups(groups: ArrayLike, count: int) -> tuple[NDArray[Any] | None, NDArray[Any]]:
    """The labels, unless they are small whole numbers and serve as such; and each row's number."""
    labels = np.asarray(groups)
    if labels.shape != (count,):
        raise ValueError(
            f"groups must have one label for each point: shape ({count},), not {labels.shape}"
        )
    if labels.dtype.kind in "iu" and count > 0 and labels.min() >= 0 and labels.max() < count:
        return None, labels
    if np.ma.is_masked(groups) or (labels != labels).any():
        raise ValueError("some labels are missing; drop those rows, or give them a label")
    return np.unique(labels, return_inverse=True)


def grouped_hulls(
    points: ArrayLike,
    groups: ArrayLike | None = None,
    *,
    globe: bool = False,
    percent: Percent = None,
    algorithm: str = "automatic",
    threads: int = 0,
    max_facets: int = 0,
) -> Any:
    """Many hulls at once, in parallel, as ``GroupedHulls``.

    ``groups`` has a label for each row of ``points``. Without it, ``points`` has shape (g, n, d),
    and indices count through all its rows. With ``globe=True`` each is a ``GlobeHull``. The other
    options are those of ``convex_hull``; several percents give a list of ``GroupedHulls``.
    """
    array = lon_lat_of(points) if globe and groups is not None else as_reals(points)
    if groups is None:
        if array.ndim != 3:
            raise ValueError(f"give groups, or points of shape (g, n, d), not {array.shape}")
        groups = np.repeat(np.arange(len(array), dtype=np.uint32), array.shape[1])
        array = array.reshape(-1, array.shape[2])
    rows = as_rows(array)
    labels, positions = _number_groups(groups, len(rows))
    if globe:
        _check_globe(rows.shape[1], algorithm)
        warn_if_wrapped(rows)
    elif axes := degree_axes(points):
        warn_if_wide(rows[:, axes], positions)
    kind = _core.GlobeGroups if globe else _GROUPS.get(rows.shape[1], _core.GroupsN)
    packed = np.ascontiguousarray(positions, np.uint32)
    options = algorithm, as_threads(threads), as_count(max_facets, "max_facets")
    return for_each_percent(
        percent, lambda value: GroupedHulls(kind.of(rows, packed, *options, value), labels)
    )
