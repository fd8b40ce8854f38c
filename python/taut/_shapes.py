"""The points of other packages' objects. Whoever holds one has imported its package already."""

import sys
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from . import _core
from ._arrays import Rows, as_points, as_rows
from ._longitudes import degree_axes, warn_if_wide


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
    points = _coordinates_of(thing)
    if axes := degree_axes(thing):
        warn_if_wide(as_rows(points, _core.max_width_without_facets)[:, axes])
    return points


def lon_lat_of(thing: Any) -> Rows:
    """The same for the globe. A frame whose columns are named may have others, in any order."""
    if hasattr(type(thing), "crs"):
        if getattr(getattr(thing, "crs", None), "is_projected", False):
            raise ValueError("these geometries are not in degrees; convert them with to_crs(4326)")
    elif axes := _core.named_columns([str(name) for name in getattr(thing, "columns", ())]).axes:
        thing = thing[[thing.columns[k] for k in axes[:2]]]
    return as_points(_coordinates_of(thing), 2)


def places_of(thing: Any) -> Any:
    """For a query on the globe: one point, or one for each row or geometry."""
    if _is_of("shapely", "Point", thing):
        return _coordinates_of(thing).ravel()
    if _is_of("geopandas", "GeoDataFrame GeoSeries", thing) or _holds_geometries(thing):
        geometries = np.asarray(getattr(thing, "geometry", thing))
        if (sys.modules["shapely"].get_num_coordinates(geometries) != 1).any():
            raise ValueError("each geometry must be one point; drop those that are not")
        return lon_lat_of(thing)
    if _is_of("pandas", "Series", thing):
        return lon_lat_of(thing.to_frame().T)[0]
    return lon_lat_of(thing) if hasattr(thing, "columns") else thing


def _coordinates_of(thing: Any) -> Any:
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
