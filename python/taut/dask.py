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

__all__ = ["convex_hull"]

# Hulls are small, so a merge costs less than the scheduling of it.
_FAN_IN = 8


def _partition_hull(block: Any, number: int) -> Any:
    try:
        return _hulls.convex_hull(block, threads=1)
    except ValueError as error:
        raise ValueError(f"in partition {number}: {error}") from None


def _merge_in_order(*hulls: Any) -> Any:
    """Each hull knows its input's size, so merging neighbours makes the indices global."""
    merged, *rest = [hull for hull in hulls if hull.input_size > 0] or hulls[:1]
    for hull in rest:
        if type(hull) is not type(merged):
            raise ValueError("some files are 2D and some 3D; pass columns=('x', 'y')")
        merged = _hulls.merge(merged, hull, threads=1)
    return merged


def _partitions(data: Any, columns: Sequence[Any] | None) -> list[Any]:
    if hasattr(data, "columns"):
        data = data if columns is None else data[list(columns)]
        if len(data.columns) not in (2, 3):
            raise ValueError(f"pass columns= with two or three of {list(data.columns)}")
        return list(data.to_delayed())
    if data.ndim == 2 and columns is not None:
        data = data[:, list(columns)]
    if data.ndim != 2 or data.shape[1] not in (2, 3):
        raise ValueError(f"expected an array of shape (n, 2) or (n, 3), not {data.shape}")
    return list(np.ravel(data.rechunk({1: -1}).to_delayed()))


def convex_hull(
    data: Any, *, columns: Sequence[Any] | None = None, compute: bool = True, **options: Any
) -> Any:
    """The hull of a Dask array, a Dask DataFrame or a list of files, as on a single machine.

    Each partition is hulled where it lies, and the hulls are merged in a tree. Indices count rows
    from the start of the whole. It runs on the current ``distributed.Client``, or else on Dask's
    local scheduler. With ``compute=False`` it gives a ``Delayed`` instead. Files take the further
    options of ``taut.read_blocks``, and every worker must be able to open them.
    """
    if isinstance(data, str | os.PathLike):
        data = [data]
    if hasattr(data, "to_delayed"):
        if options:
            raise TypeError(f"these options are for files only: {', '.join(options)}")
        tasks = [
            delayed(_partition_hull)(block, i) for i, block in enumerate(_partitions(data, columns))
        ]
    elif isinstance(data, list | tuple) and all(
        isinstance(path, str | os.PathLike) for path in data
    ):
        if options.get("by"):
            raise TypeError("taut.dask gives one hull; for groups, use taut.file_hull with by=")
        options = {"threads": 1, **options, "columns": columns or ()}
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
            delayed(_merge_in_order)(*tasks[i : i + _FAN_IN]) for i in range(0, len(tasks), _FAN_IN)
        ]
    return tasks[0].compute() if compute else tasks[0]
