"""The points of other packages' objects. Whoever holds one has imported its package already."""

import sys
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np


def _is_of(package: str, kinds: str, thing: object) -> bool:
    module = sys.modules.get(package)
    return any(isinstance(thing, getattr(module, kind, ())) for kind in kinds.split())


def _holds_geometries(things: Any) -> bool:
    if isinstance(things, Sequence) or getattr(things, "dtype", None) == np.dtype(object):
        first = (
            next((thing for thing in things if thing is not None), None)
            if np.iterable(things)
            else None
        )
        return _is_of("shapely", "Geometry", first)
    return False


def points_of(thing: Any) -> Any:
    """An array-like of the points of a geometry, a mesh or an iterable; anything else unchanged."""
    if type(thing) is np.ndarray and thing.dtype.kind != "O":
        return thing
    if _is_of("geopandas", "GeoDataFrame GeoSeries", thing):
        return sys.modules["shapely"].get_coordinates(np.asarray(thing.geometry))
    if _is_of("geopandas.array", "GeometryArray", thing):
        thing = np.asarray(thing)
    if _is_of("trimesh", "Scene", thing):
        parts = [part.vertices for part in thing.dump()]
        return np.concatenate([np.empty((0, 3)), *parts])
    if _is_of("trimesh", "Geometry", thing) and hasattr(thing, "vertices"):
        return np.asarray(thing.vertices)
    is_array = any(hasattr(thing, name) for name in ("__array__", "__array_interface__"))
    if isinstance(thing, Iterable) and not isinstance(thing, Sequence | Mapping) and not is_array:
        thing = list(thing) or np.empty((0, 2))
    if _is_of("shapely", "Geometry", thing) or _holds_geometries(thing):
        return sys.modules["shapely"].get_coordinates(thing)
    return thing
