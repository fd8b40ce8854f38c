import json
from fractions import Fraction

import pytest

SQUARE = "0 0\n4 0\n4 2\n0 2\n2 0\n1 1\n"
BOX = "".join(f"{x} {y} {z}\n" for x in (0, 3, 6) for y in (0, 2) for z in (0, 3))


def test_contains(taut):
    taut.file("square.txt", SQUARE)
    queries = "1 0.5\n4 1\n7 6\n"
    assert taut.output("contains", "square.txt", stdin=queries) == "inside\nboundary\noutside\n"
    assert taut.output("contains", "square.txt", "--distance", stdin=queries).splitlines() == [
        "inside -0.5 1 0",
        "boundary 0 4 1",
        "outside 5 4 2",
    ]
    assert (
        taut.output("contains", taut.file("box.txt", BOX), stdin="1 1 1\n6 2 3\n")
        == "inside\nboundary\n"
    )
    assert "square.txt is 2D but - is 3D" in taut.error("contains", "square.txt", stdin="1 2 3\n")
    assert "<stdin>:1:" in taut.error("contains", "square.txt", stdin="nan 2\n")


def test_separate(taut):
    taut.file("square.txt", SQUARE)
    assert taut.output("separate", "square.txt", "-", stdin="6 1\n9 9\n") == "1 0 -5\n"
    assert taut.output("separate", "square.txt", "-", stdin="4 2\n9 9\n") == "overlap\n"
    found = json.loads(
        taut.output("separate", taut.file("box.txt", BOX), "-", "--to", "json", stdin="1 1 -4\n")
    )
    assert found == {"overlap": False, "distance": 4, "normal": [0, 0, -1], "offset": -2}
    assert "empty" in taut.error("separate", "square.txt", "-")


def test_a_gap_of_one_ulp_has_a_line(taut):
    a, b, c = map(
        Fraction,
        map(
            float,
            taut.output(
                "separate", taut.file("a", "1 0\n1 5\n"), "-", stdin="1.0000000000000002 2\n"
            ).split(),
        ),
    )
    assert max(a + c, a + 5 * b + c) < 0 < a * Fraction(1.0000000000000002) + 2 * b + c


def test_measures(taut):
    flat = taut.hull("--measures", "--boundary", stdin=SQUARE)
    assert (flat["centroid"], flat["width"], flat["boundary"]) == ([2, 1], 2, [4])
    assert flat["min_area_rectangle"]["corners"] == flat["vertices"]
    solid = taut.hull("--measures", "--adjacency", stdin=BOX)
    assert (solid["centroid"], solid["diameter"]) == ([3, 1, 1.5], 7)
    assert solid["oriented_box"]["volume"] == pytest.approx(36)
    assert (solid["planes"][0], len(solid["edges"])) == ([-1, 0, 0, 0], 12)
    assert "min area rectangle       4 by 2\n" in taut.output("hull", "--measures", stdin=SQUARE)
    assert taut.hull("--measures")["count"] == 0


def test_max_vertices(taut):
    points = "0 0\n10 0\n5 9\n5 -1\n"
    hull = taut.hull("--max-vertices", 3, stdin=points)
    assert (hull["indices"], hull["distance_given_up"]) == ([0, 1, 2], 1)
    assert (
        b"given up is 1"
        in taut.run("hull", "--max-vertices", 3, "--to", "obj", stdin=points).stderr
    )
    assert "at least 4" in taut.error("hull", "--max-vertices", 3, stdin=BOX, code=2)


def test_tangents_and_enclosure(taut):
    a, b = taut.file("a.txt", "0 0\n2 0\n2 2\n0 2\n"), taut.file("b.txt", "5 1\n")
    assert taut.output("separate", a, b, "--common-tangents") == "1 0\n2 0\n"
    inner = taut.output("separate", b, a, "--separating-tangents", "--to", "json")
    assert inner == '{"overlap":false,"tangents":[[0,1],[0,2]]}\n'
    assert taut.output("separate", a, a, "--common-tangents") == "overlap\n"
    assert taut.output("contains", a, b, "--encloses") == "no\n"
    assert taut.output("contains", a, "--encloses", stdin="1 1\n2 0\n") == "yes\n"
