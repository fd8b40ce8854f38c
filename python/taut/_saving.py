"""Writing files, and pickling what is made again from its input."""

import json
import os
import shutil
import tempfile
from pathlib import Path
from typing import Any

import numpy as np

from ._arrays import Reals

FilePath = str | os.PathLike[str]


def format_of(path: FilePath, format: str | None) -> str:
    return format or Path(path).suffix[1:]


def replace_file(path: FilePath, content: bytes) -> None:
    """An old file stays whole until the new one is complete."""
    if os.path.exists(path) and not (os.path.isfile(path) and os.access(path, os.W_OK)):
        # A pipe or a device cannot be replaced, and a protected file must raise.
        Path(path).write_bytes(content)
        return
    target = Path(path).resolve()
    with tempfile.TemporaryDirectory(dir=target.parent) as folder:
        draft = Path(folder, "draft")
        draft.write_bytes(content)
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)


def geometry_in(feature: str) -> dict[str, Any]:
    """From GeoJSON, for ``__geo_interface__``."""
    geometry: dict[str, Any] | None = json.loads(feature, parse_int=float)["geometry"]
    return geometry or {"type": "Polygon", "coordinates": []}


def stored(rows: Reals) -> tuple[int, int, bytes]:
    """The format, the width and the bytes."""
    return 1, rows.shape[1], rows.astype("<f8").tobytes()


def check_version(version: int, known: tuple[int, ...], what: str = "this") -> None:
    if version not in known:
        raise ValueError(
            f"{what} was pickled in format {version} by a later Taut; upgrade to read it"
        )


def restored(version: int, width: int, content: bytes) -> Reals:
    check_version(version, (1,))
    return np.frombuffer(content, "<f8").astype(np.float64).reshape(-1, width)
