"""Reads the formats of the ``taut`` command."""

import os
import warnings
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._arrays import Reals, as_threads
from ._groups import HullAccumulator

FilePath = str | os.PathLike[str]


class _File:
    def __init__(
        self,
        path: FilePath,
        by: str | int = "",
        *,
        format: str = "",
        columns: Sequence[str | int] | str = (),
        skip_invalid: bool = False,
        decimal_comma: bool = False,
        encoding: str = "",
        threads: int = 0,
    ) -> None:
        self.name = os.fsdecode(path)
        if "\0" in self.name:
            raise ValueError("a path cannot hold a null character")
        names = (
            columns.split(",") if isinstance(columns, str) else [str(column) for column in columns]
        )
        self.reader = _core.Reader(
            os.fsencode(path),
            format,
            names,
            str(by),
            skip_invalid,
            decimal_comma,
            encoding,
            as_threads(threads),
        )
        self.width = len(self.reader.columns()) or 2

    def __iter__(self) -> Iterator[tuple[Reals, NDArray[np.uint32]]]:
        while len((block := self.reader.next())[0]) > 0:
            yield block[0].reshape(-1, self.width), block[1]
        for warning in self.reader.warnings():
            warnings.warn(warning, stacklevel=3)
        if self.reader.skipped() > 0:
            warnings.warn(
                f"{self.name}: skipped {self.reader.skipped()} invalid rows", stacklevel=3
            )


def read_blocks(path: FilePath, **options: Any) -> Iterator[Reals]:
    """The points of a file, a block at a time.

    The options are those of the command: ``format``, ``columns`` (names, or numbers from 1),
    ``skip_invalid``, ``decimal_comma``, ``encoding`` and ``threads``. Malformed input raises
    ``ValueError`` with its place, and a failure to read ``OSError``.
    """
    return (points for points, _ in _File(path, **options))


def read_points(path: FilePath, **options: Any) -> Reals:
    """All the points of a file, with the options of ``read_blocks``."""
    file = _File(path, **options)
    return np.concatenate([np.empty((0, file.width)), *(points for points, _ in file)])


def read_groups(path: FilePath, by: str | int, **options: Any) -> tuple[Reals, NDArray[np.str_]]:
    """The points, and each one's value of a column or GeoJSON property, for ``grouped_hulls``."""
    file = _File(path, by, **options)
    points, numbers = zip((np.empty((0, file.width)), np.empty(0, np.uint32)), *file, strict=True)
    return np.concatenate(points), np.array(file.reader.group_names(), np.str_)[
        np.concatenate(numbers)
    ]


def file_hull(path: FilePath, **options: Any) -> Any:
    """The hull of a file of any size, in memory that follows the hull. See ``read_blocks``."""
    file = _File(path, **options)
    accumulator = HullAccumulator(file.width, threads=options.get("threads", 0))
    for points, _ in file:
        accumulator.add(points)
    return accumulator.hull()
