"""The recordings in the page. tests/browser plays them."""

import json
import re

import pytest

PLANAR = (
    "preparata-hong,chan,quickhull,incremental,gift-wrapping,brute-force,graham,monotone-chain,"
    "kirkpatrick-seidel,divide-and-conquer,StackHull,deque_hull"
)


def recorded(taut, *words, stdin=b""):
    page = taut.output("explain", *words, stdin=stdin)
    assert not re.search(r"(src|href)=.(?!data:)", page)
    return json.loads(re.search(r'application/json">(.*?)</script>', page)[1])


@pytest.mark.parametrize(
    ("shape", "algorithms"),
    [
        ("grid2", PLANAR),
        ("circle", PLANAR),
        ("grid3", "preparata-hong,gift-wrapping,incremental"),
        ("ball", "preparata-hong,gift-wrapping,incremental"),
    ],
)
def test_each_run_ends_in_the_hull(taut, shape, algorithms):
    points = taut.output("generate", shape, 50)
    data = recorded(taut, "-", "--algorithm", algorithms, stdin=points)
    assert len(data["runs"]) == algorithms.count(",") + 1
    for run in data["runs"]:
        _, name, hull, *_ = run["steps"][-1]
        assert (name, [run["order"][i] for i in hull]) == (
            "done",
            taut.hull(stdin=points)["indices"],
        )


def test_the_samples_show_a_failed_guess_and_a_finished_merge(taut):
    assert "guess failed" in str(recorded(taut, "--algorithm", "chan")["runs"])
    for name in ("stack-hull", "deque-hull", "path-hull"):
        steps = recorded(taut, "--algorithm", name)["runs"][0]["steps"]
        assert any(step[1] == "stacks" and step[2][1] >= 64 for step in steps)


def test_names_stay_text(taut):
    name = taut.file("{x}&.csv", "</script>a,<!--b\n0,0\n1,1\n")
    data = recorded(taut, name)
    assert (data["title"], data["columns"]) == (name, ["</script>a", "<!--b"])


def test_refusals_say_what_to_do(taut):
    many = taut.output("generate", "disk", 1200)
    assert "up to 500 points in 2D, and there are 1200" in (
        error := taut.error("explain", "-", stdin=many)
    )
    assert "--every 3" in error
    assert len(recorded(taut, "-", "--every", 3, stdin=many)["coordinates"]) == 800
    knot = "0 0\n2 2\n2 0\n0 2\n"
    assert "points 0 and 2" in taut.error("explain", "-", "--algorithm", "melkman", stdin=knot)
    assert "one plane" in taut.error("explain", "-", stdin="0 0 0\n1 0 0\n0 1 0\n")
    assert "choose among" in taut.error("explain", "--algorithm", "chan", "--dimension", 3, code=2)
