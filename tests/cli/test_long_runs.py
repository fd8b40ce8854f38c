"""Rows that stay degenerate for longer than each of the readers' blocks."""

import numpy as np
import pytest
from samples import npy

# In rows of about eight bytes.
THRESHOLDS = {
    "clean_rows: the shortest span": 512,
    "table/dialect: the rows that it looks at": 1000,
    "formats: the bytes that tell the format": 4096,
    "input and table/layout: the first window": 8192,
    "fixed_rows: a block": 65_536,
    "reading: a block": 98_304,
    "clean_rows: the longest span on two threads": 262_144,
}
WRITERS = {
    "points.csv": lambda rows: "x,y\n" + "".join(f"{x},{y}\n" for x, y in rows),
    "points.npy": lambda rows: npy(np.array(rows, float)),
    "points.wkt": lambda rows: "".join(f"POINT({x} {y})\n" for x, y in rows),
}


@pytest.mark.parametrize("name", WRITERS)
@pytest.mark.parametrize("size", THRESHOLDS.values())
def test_a_rest_and_a_straight_run(taut, name, size):
    rows = [(0, 0)] * (size + size // 4) + [(x, 0) for x in range(size + 1)] + [(1, 1)]
    hull = taut.hull(taut.file(name, WRITERS[name](rows)))
    assert (hull["count"], hull["indices"]) == (len(rows), [0, len(rows) - 2, len(rows) - 1])
