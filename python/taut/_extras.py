"""LAZ, Parquet and GIS files, through packages that are imported only when such a file is met."""

import importlib
import json
import os
import re
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from . import _core
from ._columns import Batch, Source

_ROWS = 1 << 18
_SHAPEFILE = b"\0\0\x27\x0a"
_GEOMETRY_NAMES = ("geometry", "geom", "the_geom", "wkt", "wkb", "wkb_geometry")
# Named apart from any attribute that a feature may have.
_AXES = ["x of geometry", "y of geometry", "z of geometry"]
# Geometries are planar unless z is asked for.
_NO_HEIGHT = {_AXES[2]: ""}


def _need(module: str, extra: str, path: str) -> Any:
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise ImportError(
            f'{path}: this needs the extra "{extra}"; in a clone of Taut: pip install ".[{extra}]"'
        ) from error


@contextmanager
def _blaming(path: str) -> Iterator[None]:
    """Each package has errors of its own for a damaged file."""
    try:
        yield
    except (MemoryError, ImportError, PermissionError):
        raise
    except Exception as error:
        raise ValueError(f"{path}: {error}") from error


def _spread(shapely: Any, shapes: Any, batch: Batch) -> Batch:
    """A row for each position of geometries in WKB or WKT."""
    parse = shapely.from_wkt if any(isinstance(s, str) for s in shapes) else shapely.from_wkb
    positions, rows = shapely.get_coordinates(parse(shapes), include_z=True, return_index=True)
    return {name: values[rows] for name, values in batch.items()} | dict(
        zip(_AXES, positions.T, strict=True)
    )


def _unfit(names: list[str], types: Iterable[object]) -> dict[str, str]:
    """What "all" passes over, by the names of Arrow's or NumPy's types."""
    ids, unfit = _core.named_columns(names).ids, {}
    for i, (name, kind) in enumerate(zip(names, map(str, types), strict=True)):
        is_whole = re.fullmatch(r"u?int\d+", kind)
        if name.startswith("__index"):
            unfit[name] = ""
        elif not is_whole and not re.fullmatch(r"(half)?float\d*|double|decimal.*", kind):
            unfit[name] = "not numbers"
        # A refractive index is a measurement.
        elif i in ids and (is_whole or name.lower().endswith("id")):
            unfit[name] = "an id"
    return unfit


def _check_laz_length(path: str, header: Any) -> None:
    """The points start with the place of the table of chunks, which follows them."""
    with open(path, "rb") as file:
        file.seek(header.offset_to_point_data)
        table = int.from_bytes(file.read(8), "little", signed=True)
        file.seek(max(table, 0))
        rest = file.read(1 << 24) if table > 0 else b""
    is_uncounted = header.point_count == 0 and table > header.offset_to_point_data + 32
    if is_uncounted or header.point_count < header.number_of_points_by_return.sum():
        raise ValueError(
            "more points follow than the header counts; repair it, as in: lasinfo -repair FILE"
        )
    if re.search(rb"LASF(?!_)", rest):
        raise ValueError(
            "more bytes are left after the points; if files were joined, name each by itself"
        )


class _Laz(Source):
    def __init__(self, path: str, keeps_withheld: bool) -> None:
        self._path, self._keeps_withheld = path, keeps_withheld
        _need("lazrs", "laz", path)
        self._laspy = _need("laspy", "laz", path)
        with self._laspy.open(path) as file:
            header = file.header
        _check_laz_length(path, header)
        names = list(header.point_format.dimension_names)
        names[:3] = axes = ["x", "y", "z"]
        ids = _core.named_columns(names).ids
        super().__init__(names, axes, unfit={names[i]: "an id" for i in ids})

    def batches(self, wanted: list[str]) -> Iterator[Batch]:
        with _blaming(self._path), self._laspy.open(self._path) as file:
            for chunk in file.chunk_iterator(_ROWS):
                is_kept = (np.asarray(chunk["withheld"]) == 0) | self._keeps_withheld
                if not is_kept.all():
                    self.warnings.append(
                        "points that are flagged as withheld are left out; "
                        "pass --keep-withheld to keep them"
                    )
                yield {name: np.asarray(chunk[name])[is_kept] for name in wanted}


class _Parquet(Source):
    def __init__(self, path: str) -> None:
        self._path = path
        self._parquet = _need("pyarrow.parquet", "parquet", path)
        with open(path, "rb") as file:
            schema = self._parquet.read_schema(file)
        names: list[str] = schema.names
        geo = json.loads((schema.metadata or {}).get(b"geo", "{}"))
        self._geometry = geo.get("primary_column")
        named = _core.named_columns(names).axes
        unfit = _unfit(names, schema.types)
        if self._geometry is not None and geo["columns"][self._geometry]["encoding"] != "WKB":
            raise ValueError("the geometries are not in WKB; save them so")
        if self._geometry is None and not named:
            self._geometry = next((name for name in names if name.lower() in _GEOMETRY_NAMES), None)
        if self._geometry is not None:
            super().__init__([*names, *_AXES], _AXES, 2, unfit | {self._geometry: "", **_NO_HEIGHT})
        elif named is not None:
            super().__init__(names, [names[i] for i in named], unfit=unfit)
        else:
            ids = [names[i] for i in _core.named_columns(names).ids]
            plain = [name for name in names if name not in unfit and name not in ids]
            super().__init__(names, plain if len(plain) <= 3 else [], unfit=unfit, candidates=plain)

    def batches(self, wanted: list[str]) -> Iterator[Batch]:
        stored = [name for name in wanted if name not in _AXES]
        shapes = [self._geometry] if stored != wanted else []
        with _blaming(self._path), open(self._path, "rb") as file:
            for rows in self._parquet.ParquetFile(file).iter_batches(
                _ROWS, columns=stored + shapes
            ):
                batch = {
                    name: rows.column(name).to_numpy(zero_copy_only=False)
                    for name in stored + shapes
                }
                if shapes:
                    batch = _spread(
                        _need("shapely", "parquet", self._path), batch.pop(shapes[0]), batch
                    )
                yield batch


class _Layer(Source):
    def __init__(self, path: str, place: str, layer: str) -> None:
        self._path, self._place = path, place
        self._pyogrio, self._shapely = _need("pyogrio", "gis", path), _need("shapely", "gis", path)
        layers = [name for name, kind in self._pyogrio.list_layers(place) if kind is not None]
        choices = {str(i): name for i, name in enumerate(layers, 1)}
        advice = "give --sheet a name or number from: " + ", ".join(
            f'{i} "{name}"' for i, name in choices.items()
        )
        self._layer = layer if layer in layers else choices.get(layer or "1")
        if self._layer is None:
            raise ValueError(f"there is no such layer; {advice}")
        about = self._pyogrio.read_info(place, layer=self._layer)
        names = [str(name) for name in about["fields"]]
        unfit = _unfit(names, about["dtypes"])
        super().__init__([*names, *_AXES], _AXES, 2, unfit | _NO_HEIGHT)
        if len(layers) > 1 and not layer:
            self.warnings.append(f'only the layer "{self._layer}" is read; {advice}')

    def batches(self, wanted: list[str]) -> Iterator[Batch]:
        stored = [name for name in wanted if name not in _AXES]
        done = 0
        while True:
            with _blaming(self._path):
                about, _, shapes, values = self._pyogrio.raw.read(
                    self._place,
                    layer=self._layer,
                    columns=stored,
                    skip_features=done,
                    max_features=_ROWS,
                )
                batch = _spread(
                    self._shapely, shapes, dict(zip(about["fields"], values, strict=True))
                )
            yield batch
            done += len(shapes)
            if len(shapes) < _ROWS:
                return


def _zipped_shapefile(path: str, member: str) -> str | None:
    """As GDAL names it."""
    try:
        with zipfile.ZipFile(path) as archive:
            names = [
                n for n in archive.namelist() if n.lower().endswith(".shp") and "__MACOSX" not in n
            ]
            names = [name for name in names if member in ("", name)]
            if len(names) > 1:
                raise ValueError(
                    f"it is not clear which member to read; "
                    f"give --member one of: {', '.join(names)}"
                )
            if names and archive.open(names[0]).read(4) == _SHAPEFILE:
                return f"/vsizip/{{{os.path.abspath(path)}}}/{names[0]}"
    except zipfile.BadZipFile:
        pass  # the native reader reports it
    return None


def open_source(path: str, options: _core.ReadOptions) -> Source | None:
    """None for a file that the native readers take.

    Only the signature decides, so that GDAL never gets a file that could send it to a network.
    """
    if not os.path.isfile(path) or path == "-" or not os.access(path, os.R_OK):
        return None
    with open(path, "rb") as file:
        start = file.read(105)
    with _blaming(path):
        if start.startswith(b"LASF") and len(start) > 104 and start[104] & 0xC0:
            return _Laz(path, options.keep_withheld)
        if start.startswith(b"PAR1\x15"):
            return _Parquet(path)
        is_package = start.startswith(b"SQLite format 3\0") and start[68:70] == b"GP"
        if is_package or start.startswith((_SHAPEFILE, b"fgb\x03")):
            return _Layer(path, os.path.abspath(path), options.sheet)
        if start.startswith(b"PK\x03\x04") and (place := _zipped_shapefile(path, options.member)):
            return _Layer(path, place, options.sheet)
    return None
