import io
import os
import pty
import re
import subprocess
import time

import numpy as np
import pytest

SHAPES = [
    "square",
    "disk",
    "gauss2",
    "circle",
    "grid2",
    "cube",
    "ball",
    "gauss3",
    "sphere",
    "grid3",
]
SUBCOMMANDS = [
    "hull",
    "window",
    "contains",
    "separate",
    "envelope",
    "qconvex",
    "generate",
    "layers",
    "delaunay",
    "voronoi",
    "intersect",
    "explain",
]


def test_version(taut):
    assert re.fullmatch(r"taut \d+\.\d+\.\d+\n", taut.output("--version"))


@pytest.mark.parametrize("command", [[], *([name] for name in SUBCOMMANDS)])
def test_help_shows_examples(taut, command):
    assert "Examples:\n  taut " in taut.output(*command, "--help")


@pytest.mark.parametrize(
    "line",
    [
        "polish",
        "hull --bogus",
        "hull --to docx",
        "hull --from docx",
        "hull -o out.docx",
        "hull -o out",
        "hull --threads -1",
        "hull --algorithm guess",
        "envelope --columns x,y",
        "generate",
        "generate blob 5",
        "generate ball 1.5",
        "generate gauss 5",
        "generate disk 5 --dimension 4",
        "generate cube 5 --dimension 0",
        "generate cube 5 --dimension 4 --to xyz",
    ],
)
def test_bad_usage_exits_with_2(taut, line):
    assert "--help" in taut.error(*line.split(), code=2)


def test_the_summary_names_the_columns(taut):
    assert taut.output("hull", stdin="lat,lon\n0,0\n4,0\n0,3\n").splitlines() == [
        "points     3",
        "columns    lon, lat",
        "units      degrees, taken as planar; taut hull --globe measures in km",
        "dimension  2 (a polygon)",
        "vertices   3",
        "area       6 square degrees",
        "perimeter  12 degrees",
    ]


def test_options_may_come_before_the_file(taut):
    assert taut.hull("--columns", "2,1", taut.file("a.txt", "1 2\n"))["vertices"] == [[2, 1]]


def generate(taut, *words):
    return np.loadtxt(io.StringIO(taut.output("generate", *words)))


@pytest.mark.parametrize("shape", SHAPES)
def test_generated_points_follow_the_seed_in_any_format(taut, shape):
    points = generate(taut, shape, 50, "--seed", 3)
    assert points.shape == (50, 2 if shape in SHAPES[:5] else 3)
    assert not np.array_equal(points, generate(taut, shape, 50, "--seed", 4))
    taut.output("generate", shape, 50, "--seed", 3, "-o", "a.npy")
    assert np.array_equal(points, np.load(taut.folder / "a.npy"))


def test_generated_points_have_their_shape(taut):
    assert np.allclose(np.linalg.norm(generate(taut, "sphere", 100), axis=1), 1)
    assert np.mean(np.linalg.norm(generate(taut, "ball", 4000), axis=1) < 0.5) == pytest.approx(
        1 / 8, 0.2
    )
    assert generate(taut, "gauss2", 4000).std() == pytest.approx(1, 0.05)
    lattice = sorted(map(tuple, generate(taut, "grid3", 125)))
    assert lattice == list(np.ndindex(5, 5, 5))


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.qhull
def test_measures_agree_with_qhull(taut, shape):
    text = taut.output("generate", shape, 3000)
    planar = shape in SHAPES[:5]
    header = f"{2 if planar else 3}\n3000\n"
    theirs = subprocess.check_output(["qconvex", "FS"], input=header + text, text=True).split()
    hull = taut.hull(stdin=text)
    ours = [hull["perimeter"], hull["area"]] if planar else [hull["area"], hull["volume"]]
    assert ours == pytest.approx([float(value) for value in theirs[2:]], rel=1e-9)


@pytest.mark.parametrize("on_terminal", [True, False])
@pytest.mark.posix
def test_progress_shows_only_on_a_terminal(taut, on_terminal):
    ours, theirs = pty.openpty() if on_terminal else os.pipe()
    with subprocess.Popen(
        [taut.program, "hull"], stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, stderr=theirs
    ) as process:
        process.stdin.write(b"1 2\n" * 10**6)
        time.sleep(1.2)
        process.stdin.write(b"1 2\n" * 10**6)
    os.write(theirs, b"end")
    assert (b"M points" in os.read(ours, 4096)) == on_terminal
