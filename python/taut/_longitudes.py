"""Notices degrees that are being taken as planar."""

import warnings
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._arrays import Rows


class LongitudeWatch:
    """Follows the longitudes of each group, block by block."""

    def __init__(self) -> None:
        self._west, self._east = np.empty(0), np.empty(0)
        self._is_in_range = True

    def add(self, points: Rows, groups: NDArray[np.integer[Any]] | None = None) -> None:
        if len(points) == 0 or not self._is_in_range:
            return
        lon, lat = points[:, 0], points[:, 1]
        self._is_in_range = bool(np.abs(lon).max() <= 360 and np.abs(lat).max() <= 90)
        if groups is None or len(groups) == 0:
            lon, groups = np.array([lon.min(), lon.max()]), np.zeros(2, np.intp)
        more = max(int(groups.max()) + 1 - len(self._west), 0)
        self._west = np.pad(self._west, (0, more), constant_values=np.inf)
        self._east = np.pad(self._east, (0, more), constant_values=-np.inf)
        if self._is_in_range:
            np.minimum.at(self._west, groups, lon)
            np.maximum.at(self._east, groups, lon)

    def warn_if_wide(self, start: str = "") -> None:
        if self._is_in_range and (self._east - self._west > 180).any():
            warnings.warn(
                f"{start}the longitudes span more than 180 degrees, and are treated as planar, so "
                "nothing wraps round the globe; use taut.globe_hull or globe=True (the command's "
                "--globe), or project the points first",
                stacklevel=4,
            )


def named_lon_lat(names: list[str]) -> list[int] | None:
    """The positions of the longitude and the latitude among columns, if their names tell."""
    named = _core.named_columns(names)
    return named.axes[:2] if named.axes and named.axes[1] in named.latitudes else None


def degree_axes(thing: Any) -> list[int] | None:
    """The same for the points of a frame, which may also say so by its reference system."""
    if hasattr(type(thing), "crs"):
        return [0, 1] if getattr(getattr(thing, "crs", None), "is_geographic", False) else None
    return named_lon_lat([str(name) for name in getattr(thing, "columns", ())])


def warn_if_wide(lon_lat: Rows, groups: NDArray[np.integer[Any]] | None = None) -> None:
    watch = LongitudeWatch()
    watch.add(lon_lat, groups)
    watch.warn_if_wide()


def warn_if_wrapped(lon_lat: Rows) -> None:
    lon = lon_lat[:, 0]
    if 360 < max(lon.max(initial=0), -lon.min(initial=0)) < np.inf:
        warnings.warn(
            "a longitude is past 360, and is wrapped round the globe; "
            "remove it if it marks a missing value",
            stacklevel=3,
        )
