"""For a wheel that has just been installed, on any system."""

import itertools
import tempfile
from pathlib import Path

import numpy as np

import taut

lattice = np.array(list(itertools.product(range(40), repeat=3)), float)
assert len(taut.convex_hull(lattice).faces) == 6
assert len(taut.convex_hull(lattice * 5e-324).vertices) == 8
with tempfile.TemporaryDirectory() as folder:
    path = Path(folder) / "точки.csv"
    path.write_text("x,y\n0,0\n4,0\n0,3\n", encoding="utf-16")
    assert taut.convex_hull(taut.read_points(path)).area == 6
