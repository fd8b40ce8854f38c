"""Turns array-likes into doubles or floats, and refuses whatever that would change or hide."""

import numbers
import operator
import warnings
from decimal import Decimal
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core

Reals = NDArray[np.float64]
Rows = NDArray[np.floating[Any]]
Ints = NDArray[np.int64]

_AS_THEY_ARE = (np.dtype(np.float64), np.dtype(np.float32))


def _refuse_inexact(value: object) -> ValueError:
    return ValueError(
        f"a double cannot hold {value!s} exactly; subtract an offset, or round with astype(float)"
    )


def _from_objects(array: NDArray[Any]) -> Reals:
    for value in array.flat:
        if not isinstance(value, numbers.Real | Decimal | np.bool_):
            raise TypeError(
                f"coordinates must be real numbers, not {type(value).__name__}; "
                "drop or fill such rows"
            )
        if isinstance(value, numbers.Integral) and (
            int(value).bit_length() > 1023 or int(float(value)) != int(value)
        ):
            raise _refuse_inexact(value)
    return array.astype(np.float64)


def as_reals(values: ArrayLike) -> Rows:
    """An array of float32 or float64; the same one, if it is such already."""
    if type(values) is np.ndarray and values.dtype in _AS_THEY_ARE:
        return values
    if np.ma.is_masked(values):
        raise ValueError(
            "some coordinates are masked; drop those rows, as with np.ma.compress_rows"
        )
    array = np.asarray(values)
    kind = array.dtype.kind
    if kind == "O":
        return _from_objects(array)
    if kind not in "biuf":
        what = "complex" if kind == "c" else str(array.dtype)
        raise TypeError(f"coordinates must be real numbers, not {what}; convert them first")
    if array.dtype.itemsize <= 4 or array.dtype in _AS_THEY_ARE:
        # In joining integers with floats, NumPy has rounded any large ones.
        if not isinstance(values, np.ndarray) and (np.abs(array) >= 2.0**53).any():
            _from_objects(
                np.asarray(getattr(values, "astype", lambda _: values)(object), dtype=object)
            )
        narrowest = np.float32 if kind == "f" else np.float64
        return array if array.dtype in _AS_THEY_ARE else array.astype(narrowest)
    with np.errstate(all="ignore"):
        reals = array.astype(np.float64)
        changed = (reals.astype(array.dtype) != array) & ~np.isnan(reals)
    if kind != "f":
        changed |= reals == float(np.iinfo(array.dtype).max)
    if changed.any():
        raise _refuse_inexact(array[changed][0])
    return reals


def as_points(points: ArrayLike, *widths: int) -> Rows:
    array = as_reals(points)
    if array.ndim != 2 or array.shape[1] not in widths:
        wanted = " or ".join(f"(n, {width})" for width in widths)
        advice = "; transpose it" if array.ndim == 2 and array.shape[0] in widths else ""
        raise ValueError(f"expected an array of shape {wanted}, not {array.shape}{advice}")
    return array


def check_width(width: int, most: int = _core.max_width) -> None:
    if width < 1:
        raise ValueError(f"a point must have at least one coordinate, not {width}")
    if width > most:
        has_other_way = most < _core.max_width_without_facets
        raise ValueError(
            f"a point may have up to {most} coordinates here, but these have {width}; "
            "is the array transposed?"
            + (" If not, taut.extreme_points gives the vertices alone" if has_other_way else "")
        )


def as_rows(points: ArrayLike, most: int = _core.max_width) -> Rows:
    """Points of any width up to ``most``."""
    array = as_reals(points)
    if array.ndim != 2:
        raise ValueError(f"expected an array of shape (n, d), a point a row, not {array.shape}")
    if not 1 <= array.shape[1] <= most:
        check_width(array.shape[1], most)
    return array


def warn_if_transposed(rows: Rows) -> None:
    """For the whole input of a public function, where so few points are seldom meant."""
    count, width = rows.shape
    if count in (2, 3) and width > 3:
        warnings.warn(
            f"the array is read as {count} points of {width} coordinates; "
            "if each row is a coordinate, transpose it",
            stacklevel=3,
        )


def as_packed(points: ArrayLike, width: int = 2) -> Reals:
    return np.ascontiguousarray(as_points(points, width), np.float64)


def as_one_or_many(points: ArrayLike, width: int) -> tuple[Rows, bool]:
    """The points as rows, and whether there was just one, given bare."""
    array = as_reals(points)
    if array.ndim == 1 and len(array) == width:
        return array[np.newaxis], True
    return as_points(array, width), False


def as_pair(point: ArrayLike) -> list[float]:
    array = as_reals(point)
    if array.shape != (2,):
        raise ValueError(f"expected one point of shape (2,), not {array.shape}")
    return [float(array[0]), float(array[1])]


def as_count(value: int, name: str, most: int = 2**62) -> int:
    count = operator.index(value)
    if count < 0:
        raise ValueError(f"{name} must not be negative, and is {count}")
    return min(count, most)


def as_threads(threads: int) -> int:
    if type(threads) is int and 0 <= threads <= 4096:
        return threads
    return as_count(threads, "threads", 4096)


def split(entries: NDArray[np.uint32], ends: Ints) -> list[Ints]:
    """Lists that the core gives one after another."""
    wide = entries.astype(np.int64)
    return [wide[start:end] for start, end in pairwise([0, *ends.tolist()])]
