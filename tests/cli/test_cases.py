"""Small point sets that broke other hull programs. Each answer was checked in integers."""

import pytest

ANSWERS = {
    "coplanar-slabs-3d": (
        3,
        [1, 2, 5, 6, 8, 11, 12, 15],
        [[0, 1, 5, 4], [0, 2, 3, 1], [0, 4, 6, 2], [1, 3, 7, 5], [2, 6, 7, 3], [4, 5, 7, 6]],
    ),
    "easily-missed-corner-2d": (2, [0, 2, 3], None),
    "flat-pentagon-3d": (2, [0, 1, 2, 3, 4], [[0, 1, 2, 3, 4]]),
    "large-integers-2d": (2, [1, 0, 8, 5, 3, 2], None),
    "near-collinear-2d": (2, [4, 2, 0, 5], None),
    "nearly-straight-side-2d": (2, [0, 1, 2, 3, 4], None),
    "projected-near-collinear-2d": (2, [5, 0, 1, 3, 4], None),
    "seven-integer-points-3d": (
        3,
        [0, 1, 2, 3, 4, 5, 6],
        [
            [0, 1, 3],
            [0, 2, 1],
            [0, 3, 4],
            [0, 4, 6, 2],
            [1, 2, 6, 5],
            [1, 5, 3],
            [3, 5, 6],
            [3, 6, 4],
        ],
    ),
    "signed-zeros-2d": (2, [0, 2, 6, 4], None),
    "tiny-tetrahedron-3d": (3, [0, 1, 2, 3], [[0, 1, 2], [0, 2, 3], [0, 3, 1], [1, 3, 2]]),
    "translated-tetrahedron-3d": (3, [0, 1, 2, 3], [[0, 1, 2], [0, 2, 3], [0, 3, 1], [1, 3, 2]]),
    "very-tall-polygon-2d": (2, [4, 3, 2, 0], None),
}


@pytest.mark.parametrize("name", ANSWERS)
def test_case(taut, root, name):
    hull = taut.hull(root / "tests/cases" / f"{name}.txt")
    assert (hull["dimension"], hull["indices"], hull.get("faces")) == ANSWERS[name]


def test_every_case_has_an_answer(root):
    assert {path.stem for path in (root / "tests/cases").glob("*.txt")} == set(ANSWERS)
