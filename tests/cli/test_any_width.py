"""The command on points that are neither 2D nor 3D."""

import io
import itertools
import json
import os
import select
import signal
import subprocess

import numpy as np
import pytest
from samples import npy
from scipy.spatial import ConvexHull
from solids import PERMUTATION_MATRICES, as_text, cloud, cross_polytope

ALL = ("--columns", "all")
LATTICE = np.array(list(itertools.product([0, 1, 2], repeat=4)))
CORNERS = [i for i, point in enumerate(LATTICE) if 1 not in point]


def grouped(points):
    return as_text(np.column_stack([points, np.arange(len(points)) % 3 * 10]))


@pytest.mark.parametrize("width", [4, 5, 6])
def test_the_hull_is_scipys(taut, width):
    points = cloud(40, width)
    ours, theirs = taut.hull(*ALL, "--adjacency", stdin=as_text(points)), ConvexHull(points)
    assert ours["indices"] == sorted(theirs.vertices)
    assert ours["vertices"] == points[ours["indices"]].tolist()
    faces = np.array(ours["indices"])[ours["faces"]].tolist()
    order = sorted(range(len(faces)), key=lambda f: sorted(theirs.simplices[f]))
    assert faces == np.sort(theirs.simplices[order]).tolist()
    assert np.allclose(ours["planes"], theirs.equations[order])
    assert ours["neighbours"] == np.sort(np.argsort(order)[theirs.neighbors[order]]).tolist()
    assert [ours["area"], ours["volume"]] == pytest.approx([theirs.area, theirs.volume])


def test_the_summary(taut):
    output = taut.output("hull", *ALL, "--measures", "--boundary", stdin=as_text(LATTICE))
    assert output.splitlines() == [
        "points     81",
        "columns    1, 2, 3, 4",
        "dimension  4 (a solid)",
        "vertices   16",
        "faces      8",
        "simplices  48",
        "area       64",
        "volume     16",
        "centroid   1, 1, 1, 1",
        "boundary   64 points that are not vertices",
    ]


def test_flat_input(taut):
    assert "dimension  4 (flat)\n" in taut.output("hull", *ALL, stdin=as_text(PERMUTATION_MATRICES))


def test_no_points(taut):
    assert taut.output("hull", "--columns", "a,b,c,d", "--to", "csv") == "index,x1,x2,x3,x4\n"
    assert taut.hull(*ALL)["dimension"] == -1


@pytest.mark.parametrize("width", [1, 4, 7])
@pytest.mark.parametrize("options", [[], ["--vertices-only"]])
def test_json_and_csv_read_back(taut, width, options):
    taut.file("points.npy", npy(cloud(20, width)))
    whole = taut.hull("points.npy", *ALL)
    for name, columns in (("hull.json", ()), ("hull.csv", ALL)):
        taut.output("hull", "points.npy", *ALL, *options, "-o", name)
        again = taut.hull(name, *columns)
        assert (again["vertices"], again["faces"]) == (whole["vertices"], whole["faces"])


@pytest.mark.parametrize("options", [[], ["--vertices-only"], ["--tolerance", "auto"]])
def test_groups(taut, options):
    points = cloud(90, 4)
    taut.output("hull", *ALL, "--by", 5, *options, "-o", "all.json", stdin=grouped(points))
    groups = json.loads((taut.folder / "all.json").read_text())["groups"]
    for g, group in enumerate(groups):
        assert group["indices"] == sorted(3 * ConvexHull(points[g::3]).vertices + g)
    again = taut.hull("all.json", "--by", "group")["groups"]
    assert [(g["group"], g["vertices"]) for g in again] == [
        (name, g["vertices"]) for name, g in zip(["0.0", "10.0", "20.0"], groups, strict=True)
    ]


@pytest.mark.parametrize("name", ["gift-wrapping", "quickhull", "incremental", "chan"])
def test_algorithms_agree(taut, name):
    points = as_text(LATTICE)
    assert taut.hull(*ALL, "--algorithm", name, stdin=points) == taut.hull(*ALL, stdin=points)


def test_a_turned_lattice_is_tidied(taut):
    points = as_text(LATTICE @ np.linalg.qr(cloud(4, 4))[0])
    hull = taut.hull(*ALL, "--tolerance", "auto", stdin=points)
    assert (hull["indices"], len(hull["faces"])) == (CORNERS, 8)
    assert hull["error"] < 1e-13


@pytest.mark.parametrize("width", [2, 3, 40])
def test_vertices_only(taut, width):
    corners = np.vstack([np.zeros(width), 64 * np.eye(width)])
    points = np.vstack([np.ones(width), corners, corners[1:3].mean(axis=0), corners[0]])
    assert taut.hull(*ALL, "--vertices-only", stdin=as_text(points)) == {
        "count": width + 4,
        "indices": list(range(1, width + 2)),
        "vertices": corners.tolist(),
    }


def test_vertices_only_keeps_indices_through_a_long_stream(taut):
    points = np.zeros((2_300_000, 4), np.int8)
    where = np.linspace(5, len(points) - 1, 8).astype(int)
    points[where] = cross_polytope(4)
    assert taut.hull(*ALL, "--vertices-only", stdin=npy(points))["indices"] == where.tolist()


def test_too_many_facets(taut):
    points = as_text(cloud(60, 5))
    count = len(taut.hull(*ALL, stdin=points)["simplices"])
    assert "--vertices-only" in taut.error("hull", *ALL, "--max-facets", count - 1, stdin=points)
    taut.output("hull", *ALL, "--max-facets", count, stdin=points)


@pytest.mark.parametrize(("width", "options"), [(17, []), (1001, ["--vertices-only"])])
def test_too_many_coordinates(taut, width, options):
    assert "transposed?" in taut.error("hull", *ALL, *options, stdin=npy(cloud(3, width)))


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("hull a --to obj", "csv, json, summary"),
        ("hull a --min-volume-box", "not 4D"),
        ("hull a --max-vertices 8", "not 4D"),
        ("hull a --algorithm graham", "only in 2D"),
        ("hull a --vertices-only --measures", "--measures"),
        ("hull a --vertices-only --to svg", "csv, json, summary"),
        ("contains a a --distance", "not 4D"),
        ("separate a a", "not 4D"),
    ],
)
def test_what_needs_2d_or_3d_says_so(taut, line, expected):
    taut.file("a", as_text(LATTICE))
    assert expected in taut.error(*line.split(), *ALL, code=2)


def test_contains(taut):
    taut.output("hull", *ALL, "-o", "hull.json", stdin=as_text(LATTICE))
    queries = as_text([[1, 1, 1, 1], [2, 1, 0.3, 1], [1, 1, 1, -5e-324]])

    def answer(*options):
        result = taut.run("contains", "hull.json", *ALL, *options, stdin=queries)
        return result.stdout.decode().split(), b"warning" in result.stderr

    coarse = ["inside-or-boundary", "inside-or-boundary", "outside"]
    assert answer() == (["inside", "boundary", "outside"], False)
    assert answer("--vertices-only") == (coarse, False)
    assert answer("--max-facets", 5) == (coarse, True)
    assert "is 4D but" in taut.error("contains", "hull.json", stdin="1 2 3\n")


def test_contains_past_the_width_of_facets(taut):
    taut.file("a.npy", npy(np.eye(32)))
    queries = as_text([np.full(32, 1 / 32), np.full(32, 1 / 31)])
    assert taut.output("contains", "a.npy", *ALL, stdin=queries) == "inside-or-boundary\noutside\n"


def test_generated_points_have_their_shape(taut):
    def generate(shape, count):
        output = taut.output("generate", shape, count, "--dimension", 5)
        return np.loadtxt(io.StringIO(output))

    assert np.allclose(np.linalg.norm(generate("sphere", 50), axis=1), 1)
    assert np.mean(np.linalg.norm(generate("ball", 4000), axis=1) ** 5) == pytest.approx(0.5, 0.05)
    assert generate("gauss", 1000).std() == pytest.approx(1, 0.05)
    assert sorted(map(tuple, generate("grid", 243))) == list(np.ndindex(3, 3, 3, 3, 3))
    taut.output("generate", "cube", 9, "--dimension", 5, "-o", "a.npy")
    assert np.array_equal(np.load(taut.folder / "a.npy"), generate("cube", 9))


@pytest.mark.native
def test_a_terminal_shows_progress_and_ctrl_c_ends_the_run(taut):
    taut.file("a.npy", npy(cloud(3000, 9)))
    ours, theirs = os.openpty()
    command = [taut.program, "hull", "a.npy", *ALL, "--algorithm", "gift-wrapping", "-o", "a.json"]
    with subprocess.Popen(
        command,
        cwd=taut.folder,
        stderr=theirs,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            assert select.select([ours], [], [], 60)[0]
            assert b" facets" in os.read(ours, 1000)
            process.send_signal(signal.SIGINT)
            assert process.wait(10) == -signal.SIGINT
        finally:
            process.kill()
            os.close(ours)
            os.close(theirs)
    assert os.listdir(taut.folder) == ["a.npy"]
