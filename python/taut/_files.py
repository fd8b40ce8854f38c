"""Reads the formats of the ``taut`` command."""

import os
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core, _extras
from ._arrays import Reals, as_count, as_threads
from ._columns import ColumnReader
from ._groups import GroupedHulls, HullAccumulator
from ._saving import FilePath

_GROUP_ACCUMULATORS: dict[int, Any] = {2: _core.GroupAccumulator2, 3: _core.GroupAccumulator3}


def _as_texts(values: object) -> list[str]:
    many = values if isinstance(values, Iterable) and not isinstance(values, str) else [values]
    return [str(value) for value in many]


def _as_list(names: Sequence[str | int] | str) -> list[str]:
    return names.split(",") if isinstance(names, str) else _as_texts(names)


def _as_filters(where: Mapping[str | int, Any] | str | None) -> dict[str, list[str]]:
    if not isinstance(where, str):
        return {str(column): _as_texts(values) for column, values in (where or {}).items()}
    column, mark, values = where.partition("=")
    if not mark or column.endswith(("!", "<", ">")):
        raise ValueError('where takes a column and its values, such as {"classification": [2, 9]}')
    return {column: values.split(",")}


class _File:
    def __init__(
        self,
        path: FilePath,
        by: str | int | None = "",
        *,
        format: str = "",
        columns: Sequence[str | int] | str = (),
        where: Mapping[str | int, Any] | str | None = None,
        sheet: str | int = "",
        member: str = "",
        keep_withheld: bool = False,
        assume: Sequence[str] | str = (),
        skip_invalid: bool = False,
        decimal_comma: bool = False,
        encoding: str = "",
        threads: int = 0,
    ) -> None:
        self.name = os.fsdecode(path)
        if "\0" in self.name:
            raise ValueError("a path cannot hold a null character")
        options = _core.ReadOptions()
        options.format, options.sheet, options.member = format, str(sheet), member
        options.columns, options.group_column = _as_list(columns), "" if by is None else str(by)
        options.keep_withheld, options.assume = keep_withheld, _as_list(assume)
        options.skip_invalid, options.decimal_comma = skip_invalid, decimal_comma
        options.encoding, options.threads = encoding, as_threads(threads)
        filters = _as_filters(where)
        self.reader: _core.Reader | ColumnReader
        if source := _extras.open_source(self.name, options):
            self.reader = ColumnReader(self.name, source, options, filters)
        else:
            for column, values in filters.items():
                options.keep_only(column, values)
            self.reader = _core.Reader(os.fsencode(path), options)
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

    The options are those of the command: ``format``, ``columns`` (names, numbers from 1, or
    "all"), ``where`` (as in ``{"classification": [2, 9]}``), ``sheet``, ``member``,
    ``keep_withheld``, ``assume``, ``skip_invalid``, ``decimal_comma``, ``encoding`` and
    ``threads``. Malformed input raises ``ValueError`` with its place, and a failure to read
    ``OSError``. LAZ, Parquet and GIS files need the extras ``laz``, ``parquet`` and ``gis``;
    ``sheet`` then names a layer.
    """
    return (points for points, _ in _File(path, **options))


def read_points(path: FilePath, **options: Any) -> Reals:
    """All the points of a file, with the options of ``read_blocks``."""
    file = _File(path, **options)
    return np.concatenate([np.empty((0, file.width)), *(points for points, _ in file)])


def read_groups(path: FilePath, by: str | int, **options: Any) -> tuple[Reals, NDArray[np.str_]]:
    """The points, and each one's value of a column, field or property, for ``grouped_hulls``."""
    file = _File(path, by, **options)
    points, numbers = zip((np.empty((0, file.width)), np.empty(0, np.uint32)), *file, strict=True)
    return np.concatenate(points), np.array(file.reader.group_names(), np.str_)[
        np.concatenate(numbers)
    ]


def file_hull(path: FilePath, *, max_facets: int = 0, **options: Any) -> Any:
    """The hull of a file of any size, in memory that follows the hull. See ``read_blocks``.

    With ``by``, it gives ``GroupedHulls``: one for each value of that column, field or property.
    """
    file = _File(path, **options)
    if file.width > _core.max_width:
        raise ValueError(
            f"{file.name}: a hull may have up to {_core.max_width} columns, not {file.width}; "
            "choose fewer, or get the vertices alone from taut.extreme_points of taut.read_points"
        )
    threads, most = as_threads(options.get("threads", 0)), as_count(max_facets, "max_facets")
    if options.get("by") not in (None, ""):
        kind = _GROUP_ACCUMULATORS.get(file.width, _core.GroupAccumulatorN)
        groups = kind(file.width, "automatic", threads, most)
        for points, numbers in file:
            groups.add(points, numbers)
        labels = np.array(file.reader.group_names(), np.str_)
        order = np.argsort(labels)
        return GroupedHulls(groups.hulls(order.tolist(), file.reader.holds_floats()), labels[order])
    accumulator = HullAccumulator(file.width, threads=threads, max_facets=most)
    for points, _ in file:
        accumulator.add(points)
    hull = accumulator.hull()
    return hull.with_precision("floats") if file.reader.holds_floats() else hull
