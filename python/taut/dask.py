"""Hulls of data that lies across a cluster, through Dask: ``pip install 'dask[array]'``."""

import os
from collections.abc import Sequence
from typing import Any

try:
    from dask.delayed import delayed
except ImportError as error:
    raise ImportError(
        "taut.dask needs Dask: pip install 'dask[array,dataframe,distributed]'"
    ) from error

import numpy as np

from . import _files, _hulls
from ._arrays import as_rows, check_width
from ._core import TooManyFacets
from ._globe import GlobeHull
from ._longitudes import named_lon_lat, warn_if_wide
from ._shapes import points_of

__all__ = ["convex_hull", "globe_hull"]

# Hulls are small, so a merge costs less than the scheduling of it.
_FAN_IN = 8


def _partition_hull(block: Any, number: int, globe: bool, max_facets: int) -> Any:
    try:
        if globe:
            return _hulls.globe_hull(block, threads=1)
        return _hulls.hull_of_rows(as_rows(points_of(block)), threads=1, max_facets=max_facets)
    except ValueError as error:
        kind = TooManyFacets if isinstance(error, TooManyFacets) else ValueError
        raise kind(f"in partition {number}: {error}") from None


def _merge_in_order(max_facets: int, *hulls: Any) -> Any:
    """Each hull knows its input's size, so merging neighbours makes the indices global."""
    merged, *rest = [hull for hull in hulls if hull.input_size > 0] or hulls[:1]
    for hull in rest:
        if not isinstance(hull, GlobeHull) and hull._width != merged._width:
            low, high = sorted([hull._width, merged._width])
            raise ValueError(
                f"some files are {low}D and some {high}D; pass columns=, such as ('x', 'y')"
            )
        merged = _hulls.merge(merged, hull, threads=1, max_facets=max_facets)
    return merged


def _frame_partitions(frame: Any, columns: Sequence[Any] | None) -> list[Any]:
    numeric = frame.select_dtypes("number")
    if isinstance(columns, str) and columns == "all":
        frame = numeric
    elif columns is not None:
        frame = frame[list(columns)]
    elif len(frame.columns) not in (2, 3) and len(numeric.columns) < len(frame.columns):
        raise ValueError(f'pass columns= with some of {list(frame.columns)}, or "all" for numbers')
    check_width(len(frame.columns))
    return list(frame.to_delayed())


def _partitions(data: Any, columns: Sequence[Any] | None) -> list[Any]:
    if hasattr(data, "columns"):
        return _frame_partitions(data, columns)
    if data.ndim != 2:
        raise ValueError(f"expected an array of shape (n, d), not {data.shape}")
    if columns is not None and not (isinstance(columns, str) and columns == "all"):
        data = data[:, list(columns)]
    check_width(data.shape[1])
    return list(np.ravel(data.rechunk({1: -1}).to_delayed()))


def convex_hull(
    data: Any,
    *,
    columns: Sequence[Any] | None = None,
    compute: bool = True,
    max_facets: int = 0,
    **options: Any,
) -> Any:
    """The hull of a Dask array, a Dask DataFrame or a list of files, as on a single machine.

    Each partition is hulled where it lies, and the hulls are merged in a tree. Indices count rows
    from the start of the whole. It runs on the current ``distributed.Client``, or else on Dask's
    local scheduler. With ``compute=False`` it gives a ``Delayed`` instead. Files take the further
    options of ``taut.read_blocks``, and every worker must be able to open them.

    ``columns="all"`` takes every numeric column. ``max_facets`` holds for each hull on the way.
    """
    return _tree_of_hulls(data, columns, compute, max_facets, False, options)


def globe_hull(
    data: Any, *, columns: Sequence[Any] | None = None, compute: bool = True, **options: Any
) -> Any:
    """The same for ``taut.globe_hull``. A frame's longitude and latitude are found by name."""
    names = list(getattr(data, "columns", ()))
    if columns is None and (axes := named_lon_lat([str(name) for name in names])):
        columns = [names[k] for k in axes]
    return _tree_of_hulls(data, columns, compute, 0, True, options)


def _warn_of_degrees(hull: Any) -> Any:
    warn_if_wide(hull.vertices)
    return hull


def _tree_of_hulls(
    data: Any,
    columns: Sequence[Any] | None,
    compute: bool,
    max_facets: int,
    globe: bool,
    options: dict[str, Any],
) -> Any:
    if "percent" in options or "globe" in options:
        raise TypeError("taut.dask takes no percent, and the globe is for taut.dask.globe_hull")
    if isinstance(data, str | os.PathLike):
        data = [data]
    if hasattr(data, "to_delayed"):
        if options:
            raise TypeError(f"these options are for files only: {', '.join(options)}")
        tasks = [
            delayed(_partition_hull)(block, i, globe, max_facets)
            for i, block in enumerate(_partitions(data, columns))
        ]
    elif isinstance(data, list | tuple) and all(
        isinstance(path, str | os.PathLike) for path in data
    ):
        if options.get("by"):
            raise TypeError("taut.dask gives one hull; for groups, use taut.file_hull with by=")
        options = {"threads": 1, **options, "columns": columns or (), "max_facets": max_facets}
        options["globe"] = globe
        tasks = [delayed(_files.file_hull)(os.fspath(path), **options) for path in data]
    else:
        raise TypeError(
            "expected a Dask array, a Dask DataFrame or a list of paths; "
            "for data in memory, use taut.convex_hull"
        )
    if not tasks:
        raise ValueError("the list of files is empty; check the pattern that made it")
    while len(tasks) > 1:
        tasks = [
            delayed(_merge_in_order)(max_facets, *tasks[i : i + _FAN_IN])
            for i in range(0, len(tasks), _FAN_IN)
        ]
    names = [str(name) for name in (getattr(data, "columns", ()) if columns is None else columns)]
    if not globe and named_lon_lat(names) == [0, 1]:  # no partition need span much by itself
        tasks = [delayed(_warn_of_degrees)(tasks[0])]
    return tasks[0].compute() if compute else tasks[0]
