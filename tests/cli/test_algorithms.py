import json

import pytest

BOTH = ["preparata-hong", "chan", "quickhull", "incremental", "gift-wrapping", "brute-force"]
PLANAR = ["graham", "monotone-chain", "kirkpatrick-seidel", "divide-and-conquer"]


@pytest.mark.parametrize("algorithm", BOTH + PLANAR)
def test_every_algorithm_gives_the_same_bytes(taut, root, algorithm):
    for case in (root / "tests/cases").glob("*-2d.txt" if algorithm in PLANAR else "*.txt"):
        expected = taut.output("hull", case, "--to", "json")
        assert taut.output("hull", case, "--to", "json", "--algorithm", algorithm) == expected


def test_an_unsuitable_algorithm_is_bad_usage(taut):
    points = taut.output("generate", "ball", 300)
    assert "only in 2D" in taut.error("hull", "--algorithm", "graham", stdin=points, code=2)
    assert "at most 200" in taut.error("hull", "--algorithm", "brute-force", stdin=points, code=2)


@pytest.mark.parametrize(
    "table",
    [
        "0 0 3 3\n0 2 3 0\n",
        "id,x1,x2,y1,y2\na,0,3,0,3\nb,0,3,2,0\n",
        "ax;ay;bx;by\n0;0;3;3\n0;2;3;0",
    ],
)
def test_envelope(taut, table):
    assert (
        taut.output("envelope", stdin=table) == "index,x1,y1,x2,y2\n0,0,0,1.2,1.2\n1,1.2,1.2,3,0\n"
    )


def test_envelope_as_json(taut):
    assert json.loads(taut.output("envelope", "--to", "json", stdin="4 1 2 3\n")) == {
        "count": 1,
        "pieces": [{"index": 0, "from": [2, 3], "to": [4, 1]}],
    }


@pytest.mark.parametrize("table", ["1 2 3\n", "xa,xb,ya,yb\n1,2,3,4\n"])
def test_envelope_asks_for_columns(taut, table):
    assert "--columns with four" in taut.error("envelope", stdin=table)
