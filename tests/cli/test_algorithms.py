import pytest

BOTH = ["preparata-hong", "chan", "quickhull", "incremental", "gift-wrapping", "brute-force"]
PLANAR = ["graham", "monotone-chain", "kirkpatrick-seidel", "divide-and-conquer"]


@pytest.mark.parametrize("algorithm", BOTH + PLANAR)
def test_every_algorithm_gives_the_same_bytes(taut, root, algorithm):
    cases = sorted((root / "tests/cases").glob("*-2d.txt" if algorithm in PLANAR else "*.txt"))
    assert cases
    for case in cases:
        expected = taut.output("hull", case, "--to", "json")
        assert taut.output("hull", case, "--to", "json", "--algorithm", algorithm) == expected


def test_an_unsuitable_algorithm_is_bad_usage(taut):
    points = taut.output("generate", "ball", 300)
    assert "only in 2D" in taut.error("hull", "--algorithm", "graham", stdin=points, code=2)
    assert "at most 200" in taut.error("hull", "--algorithm", "brute-force", stdin=points, code=2)
