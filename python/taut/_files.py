"""Reads the formats of the ``taut`` command."""

import os
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core, _extras
from ._arrays import Reals, Rows, as_count, as_threads
from ._columns import ColumnReader
from ._groups import GroupedHulls, HullAccumulator, Percent, grouped_hulls
from ._hulls import globe_hull, hull_of_rows
from ._longitudes import LongitudeWatch, named_lon_lat, warn_if_wrapped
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
        globe: bool = False,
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
        self._skips = skip_invalid
        self._stride = len(self.reader.columns()) or 2
        self.width, self.is_on_globe = 2 if globe else self._stride, globe
        if globe:
            self._check_globe_columns()

    def _check_globe_columns(self) -> None:
        names = self.reader.columns()
        if self._stride != 2 and not (self._stride == 3 and self.reader.x_is_longitude()):
            raise ValueError(
                f"{self.name}: globe=True needs a longitude and a latitude, but its points have "
                f"{self._stride} coordinates; name the two with columns="
            )
        if named_lon_lat(names) == [1, 0]:
            raise ValueError(f"{self.name}: the longitude comes first; pass columns={names[1::-1]}")

    def _on_globe(self, points: Reals, before: int) -> NDArray[np.bool_]:
        """Which rows to keep."""
        is_valid: NDArray[np.bool_] = np.abs(points[:, 1]) <= 90
        if not is_valid.all() and not self._skips:
            first = is_valid.argmin()
            raise ValueError(
                f"{self.name}: point {before + first + 1}: the latitude {points[first, 1]} is "
                f"past 90; if the columns are swapped, pass columns={self.reader.columns()[1::-1]}"
            )
        return is_valid

    def __iter__(self) -> Iterator[tuple[Reals, NDArray[np.uint32]]]:
        longitudes, count, skipped = LongitudeWatch(), 0, 0
        named = named_lon_lat(self.reader.columns())
        while len((block := self.reader.next())[0]) > 0:
            points, groups = block[0].reshape(-1, self._stride)[:, : self.width], block[1]
            if self.is_on_globe:
                is_kept = self._on_globe(points, count)
                count, skipped = count + len(points), skipped + int((~is_kept).sum())
                points, groups = points[is_kept], groups[is_kept[: len(groups)]]
            elif named or (self.width > 1 and self.reader.x_may_be_longitude()):
                longitudes.add(points[:, named or [0, 1]], groups)
            yield points, groups
        doubt = "" if named or self.reader.x_is_longitude() else "if these are degrees: "
        longitudes.warn_if_wide(f"{self.name}: {doubt}")
        for warning in self.reader.warnings():
            warnings.warn(warning, stacklevel=3)
        if (skipped := skipped + self.reader.skipped()) > 0:
            warnings.warn(f"{self.name}: skipped {skipped} invalid rows", stacklevel=3)

    def whole(self) -> tuple[Reals, NDArray[np.str_]]:
        """All the points, and their groups' names if they have any."""
        points, numbers = zip(
            (np.empty((0, self.width)), np.empty(0, np.uint32)), *self, strict=True
        )
        names = np.array(self.reader.group_names(), np.str_)
        return np.concatenate(points), names[np.concatenate(numbers)]


def read_blocks(path: FilePath, **options: Any) -> Iterator[Reals]:
    """The points of a file, a block at a time.

    The options are those of the command: ``format``, ``columns`` (names, numbers from 1, or
    "all"), ``where`` (as in ``{"classification": [2, 9]}``), ``sheet``, ``member``,
    ``keep_withheld``, ``assume``, ``skip_invalid``, ``decimal_comma``, ``encoding`` and
    ``threads``. Malformed input raises ``ValueError`` with its place, and a failure to read
    ``OSError``. LAZ, Parquet and GIS files need the extras ``laz``, ``parquet`` and ``gis``;
    ``sheet`` then names a layer. With ``globe=True`` it gives longitudes and latitudes that have
    been checked, and does not warn when they span over 180 degrees.
    """
    return (points for points, _ in _File(path, **options))


def read_points(path: FilePath, **options: Any) -> Reals:
    """All the points of a file, with the options of ``read_blocks``."""
    return _File(path, **options).whole()[0]


def read_groups(path: FilePath, by: str | int, **options: Any) -> tuple[Reals, NDArray[np.str_]]:
    """The points, and each one's value of a column, field or property, for ``grouped_hulls``."""
    return _File(path, by, **options).whole()


def _central_hulls(file: _File, is_grouped: bool, **options: Any) -> Any:
    points: Rows
    points, labels = file.whole()
    if file.reader.holds_floats() and (points == points.astype(np.float32)).all():
        points = points.astype(np.float32)
    if is_grouped:
        return grouped_hulls(points, labels, globe=file.is_on_globe, **options)
    if file.is_on_globe:
        return globe_hull(points, percent=options["percent"], threads=options["threads"])
    return hull_of_rows(points, **options)


def file_hull(
    path: FilePath, *, percent: Percent = None, max_facets: int = 0, **options: Any
) -> Any:
    """The hull of a file of any size, in memory that follows the hull. See ``read_blocks``.

    With ``by``, it gives ``GroupedHulls``: one for each value of that column, field or property.
    With ``globe=True`` the hulls are on the globe. With ``percent``, as ``convex_hull`` takes it,
    every point is held.
    """
    file = _File(path, **options)
    if file.width > _core.max_width:
        raise ValueError(
            f"{file.name}: a hull may have up to {_core.max_width} columns, not {file.width}; "
            "choose fewer, or get the vertices alone from taut.extreme_points of taut.read_points"
        )
    threads, most = as_threads(options.get("threads", 0)), as_count(max_facets, "max_facets")
    is_grouped = options.get("by") not in (None, "")
    if percent is not None:
        return _central_hulls(file, is_grouped, percent=percent, threads=threads, max_facets=most)
    if is_grouped:
        kind = _GROUP_ACCUMULATORS.get(file.width, _core.GroupAccumulatorN)
        if file.is_on_globe:
            kind = _core.GlobeGroupAccumulator
        groups = kind(file.width, "automatic", threads, most)
        # On the globe, a group may lose all its rows as invalid.
        held: set[int] = set()
        for points, numbers in file:
            groups.add(points, numbers)
            if file.is_on_globe:
                warn_if_wrapped(points)
                held.update(np.unique(numbers).tolist())
        labels = np.array(file.reader.group_names(), np.str_)
        order = np.argsort(labels)
        if file.is_on_globe:
            order = order[np.isin(order, list(held))]
        return GroupedHulls(groups.hulls(order.tolist(), file.reader.holds_floats()), labels[order])
    accumulator = HullAccumulator(
        file.width, globe=file.is_on_globe, threads=threads, max_facets=most
    )
    for points, _ in file:
        accumulator.add(points)
    hull = accumulator.hull()
    holds_floats = file.reader.holds_floats() and not file.is_on_globe
    return hull.with_precision("floats") if holds_floats else hull
