"""Takes points from a source of named columns, with the options and words of the native readers."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NoReturn

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._arrays import Reals, as_reals
from ._longitudes import named_lon_lat

Batch = dict[str, NDArray[Any]]


@dataclass
class Source:
    """The columns of a file. A row with a geometry counts once for each of its positions."""

    names: list[str]
    #: Those that x, y and z stand for, and how many of them are read unless others are asked for.
    axes: list[str]
    usual: int = 3
    #: Those that "all" passes over, each with what it is. If that is empty, nobody will miss it.
    unfit: dict[str, str] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    #: If no names tell the axes: the columns of numbers, from which they are guessed.
    candidates: list[str] | None = None

    def batches(self, wanted: list[str]) -> Iterator[Batch]:
        raise NotImplementedError


def _as_text(value: Any) -> str:
    if value is None or value != value:
        return ""
    return str(int(value) if isinstance(value, float) and value.is_integer() else value)


def _distinct_texts(column: NDArray[Any]) -> tuple[list[str], NDArray[Any]]:
    """And each row's position among them."""
    if column.dtype.kind == "O":
        column = np.array([_as_text(value) for value in column], np.str_)
    values, positions = np.unique(column, return_inverse=True)
    texts = values.astype(str) if values.dtype.kind == "M" else values
    return [_as_text(value) for value in texts.tolist()], positions


def _is_among(text: str, wanted: list[str]) -> bool:
    def number(word: str) -> float | str:
        try:
            value = float({"True": "1", "False": "0"}.get(word, word))
        except ValueError:
            return word
        return value if abs(value) < 2**53 else word

    return any(number(text) == number(value.strip()) for value in wanted)


class ColumnReader:
    """Answers as ``_core.Reader`` does."""

    def __init__(
        self, name: str, source: Source, options: _core.ReadOptions, where: dict[str, list[str]]
    ) -> None:
        self._name, self._source, self._skips = name, source, options.skip_invalid
        self._filters = [(self._find(c, "--where"), values) for c, values in where.items()]
        self._by = [self._find(options.group_column, "--by")] if options.group_column else []
        self._chosen = self._choose(options.columns)
        wanted = [*self._chosen, *self._by, *(column for column, _ in self._filters)]
        self._batches = source.batches(list(dict.fromkeys(wanted)))
        self._watches_latitudes = 1 in _core.named_columns(self._chosen).latitudes
        self._groups: dict[str, int] = {}
        self._seen = self._kept = self._skipped = 0
        self._holds_floats = False

    def _fail(self, problem: str) -> NoReturn:
        raise ValueError(f"{self._name}: {problem}")

    def _listed(self) -> str:
        return ", ".join(f'{i} "{name}"' for i, name in enumerate(self._source.names, 1))

    def _choose(self, wanted: list[str]) -> list[str]:
        if [name.strip().lower() for name in wanted] == ["all"]:
            return self._choose_all()
        if wanted:
            return [self._find(name, "--columns") for name in wanted]
        usual = self._source.axes[: self._source.usual]
        if self._source.candidates is not None:
            usual = [name for name in self._source.candidates if name not in self._by]
            for name, _ in self._filters:
                if len(usual) > 2 and name in usual:
                    usual.remove(name)
        if len(usual) not in (2, 3):
            self._fail(
                "cannot tell which columns are the coordinates; pass --columns all, or --columns "
                f"with their names or numbers from: {self._listed()}"
            )
        return usual

    def _choose_all(self) -> list[str]:
        source = self._source
        unfit = source.unfit | {name: "in --where" for name, _ in self._filters}
        unfit |= dict.fromkeys(self._by, "")
        chosen = [name for name in source.names if name not in unfit]
        if not chosen:
            self._fail(
                "--columns all finds no coordinates; give it names or numbers from: "
                + self._listed()
            )
        if passed := [f'"{name}" ({unfit[name]})' for name in source.names if unfit.get(name)]:
            source.warnings.append(
                f"--columns all passes over column{'s' * (len(passed) > 1)} {', '.join(passed)}; "
                "name the columns to choose otherwise"
            )
        # A longitude is x, wherever it stands.
        return source.axes if sorted(chosen) == sorted(source.axes) else chosen

    def _find(self, wanted: str, option: str) -> str:
        names, wanted = self._source.names, wanted.strip()
        aliases = dict(zip("xyz", self._source.axes, strict=False))
        aliases |= {str(i): name for i, name in enumerate(names, 1)}
        found = [n for n in names if n == wanted] or [
            n for n in names if n.lower() == wanted.lower()
        ]
        if not found and wanted.lower() in aliases:
            return aliases[wanted.lower()]
        if len(found) != 1:
            self._fail(
                f'{"more than one" if found else "no"} column is called "{wanted}"; give {option} '
                f"a name or number from: {self._listed()}"
            )
        return found[0]

    def _coordinates(self, batch: Batch, column: str) -> Reals:
        values = batch[column]
        self._holds_floats |= values.dtype == np.float32
        if values.dtype.kind == "O":
            values = np.array([np.nan if value is None else value for value in values], object)
        try:
            return np.asarray(as_reals(values), np.float64)
        except (TypeError, ValueError) as error:
            self._fail(f'column "{column}": {error}')

    def _check_latitudes(self, values: Reals) -> None:
        x, y = self._chosen[:2]
        if (past := values[np.abs(values) > 90]).size > 0:
            self._watches_latitudes = False
            self._source.warnings.append(
                f"the latitude {_as_text(float(past[0]))} is past 90; if the columns are swapped, "
                f"pass --columns {y},{x}; else they are not in decimal degrees"
            )

    def _take(self, batch: Batch) -> tuple[Reals, NDArray[np.uint32]]:
        points = np.column_stack([self._coordinates(batch, column) for column in self._chosen])
        is_kept = np.ones(len(points), bool)
        for column, values in self._filters:
            texts, positions = _distinct_texts(batch[column])
            is_kept &= np.array([_is_among(text, values) for text in texts], bool)[positions]
        faults = np.flatnonzero(is_kept & ~np.isfinite(points).all(axis=1))
        if len(faults) > 0 and not self._skips:
            column = self._chosen[np.isfinite(points[faults[0]]).argmin()]
            self._fail(
                f'point {self._seen + faults[0] + 1}: column "{column}" is empty or not finite; '
                "correct it, or pass --skip-invalid to drop such rows"
            )
        is_kept[faults] = False
        self._seen += len(points)
        self._kept += int(is_kept.sum())
        self._skipped += len(faults)
        if self._watches_latitudes:
            self._check_latitudes(points[is_kept, 1])
        numbers = np.empty(0, np.uint32)
        for column in self._by:
            texts, positions = _distinct_texts(batch[column][is_kept])
            known = [self._groups.setdefault(text, len(self._groups)) for text in texts]
            numbers = np.array(known, np.uint32)[positions]
        return points[is_kept], numbers

    def next(self) -> tuple[Reals, NDArray[np.uint32]]:
        for batch in self._batches:
            if len((block := self._take(batch))[0]) > 0:
                return block
        return np.empty(0), np.empty(0, np.uint32)

    def columns(self) -> list[str]:
        return self._chosen

    def x_is_longitude(self) -> bool:
        return named_lon_lat(self._chosen) == [0, 1]

    def x_may_be_longitude(self) -> bool:
        """Geometries, which are planar unless z is asked for, are often in degrees."""
        are_geometries = self._source.usual == 2 and self._chosen[:2] == self._source.axes[:2]
        return are_geometries or self.x_is_longitude()

    def holds_floats(self) -> bool:
        return self._holds_floats

    def group_names(self) -> list[str]:
        return list(self._groups)

    def skipped(self) -> int:
        return self._skipped

    def warnings(self) -> list[str]:
        problems = list(dict.fromkeys(self._source.warnings))
        if self._filters and self._kept == 0:
            problems.append("no row has the values that --where asks for")
        return [f"{self._name}: {problem}" for problem in problems]
