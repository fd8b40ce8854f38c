"""Each output against Debian's qconvex, up to the order of the facets."""

import subprocess

import numpy as np
import pytest

INPUTS = ["30 D2", "60 D3", "25 s D3", "c D3", "c G2 20 D3", "c D2 G3 9", "c d G1 D3"]


def run_both(taut, source, flags):
    points = subprocess.check_output(["rbox", *source.split()])
    theirs = subprocess.run(
        ["qconvex", *flags.split()], input=points, capture_output=True, check=True
    )
    return taut.output("qconvex", *flags.split(), stdin=points), theirs.stdout.decode()


def numbers(text):
    return [[float(word) for word in line.split()] for line in text.splitlines()]


def ring(row):
    """A polygon may start anywhere; an edge in 2D may not."""
    start = row.index(min(row)) if len(row) > 2 else 0
    return row[start:] + row[:start]


def rounded(rows):
    return sorted((np.round(row, 11) + 0.0).tolist() for row in rows)


@pytest.mark.parametrize("source", INPUTS)
@pytest.mark.qhull
def test_outputs(taut, source):
    def both(flags):
        return [numbers(text) for text in run_both(taut, source, flags)]

    ours, theirs = run_both(taut, source, "p")
    assert ours == theirs
    ours, theirs = both("Fx")
    assert (ours[0], ring(ours[1:])) == (theirs[0], ring(theirs[1:]))
    ours, theirs = both("i")
    assert sorted(map(ring, ours)) == sorted(map(ring, theirs))
    ours, theirs = both("o")
    start = 2 + int(theirs[1][0])
    assert ours[:start] == theirs[:start]
    assert sorted(ring(row[1:]) for row in ours[start:]) == sorted(
        ring(row[1:]) for row in theirs[start:]
    )
    ours, theirs = both("Fv")
    assert sorted(map(sorted, ours)) == sorted(map(sorted, theirs))
    for flags in ("n", "Fa", "FS", "FV", "QbB FS"):
        ours, theirs = both(flags)
        assert rounded(ours) == rounded(theirs), flags
    for flags, lines in (("Fs", 1), ("Qt Fs", 1), ("Qt i", 1), ("Ft", 2), ("Qt o", 2)):
        ours, theirs = both(flags)
        assert (len(ours), ours[:lines]) == (len(theirs), theirs[:lines]), flags


@pytest.mark.parametrize("source", INPUTS)
@pytest.mark.qhull
def test_neighbours(taut, source):
    def by_corners(text):
        rows = numbers(text)
        count = int(rows[0][0])
        facets = [row[1:] for row in rows[1 : count + 1]]
        across = [[sorted(facets[int(n)]) for n in row[1:]] for row in rows[count + 2 :]]
        return sorted((sorted(f), sorted(others)) for f, others in zip(facets, across, strict=True))

    ours, theirs = run_both(taut, source, "Fv Fn")
    assert by_corners(ours) == by_corners(theirs)


@pytest.mark.parametrize("flags", ["", "FA", "Qt FA", "Qc", "Qi", "Qc Qi"])
@pytest.mark.parametrize("source", ["30 D2", "60 D3", "c G0.5 9 W0 D3"])
@pytest.mark.qhull
def test_the_summarys_lines(taut, source, flags):
    def grep(text):
        wanted = (
            "Convex hull",
            "vertices:",
            "points:",
            "area",
            "volume",
            "of facets",
            "simplicial",
            "triangulated",
        )
        return [line for line in text.splitlines() if any(word in line for word in wanted)]

    ours, theirs = run_both(taut, source, flags)
    assert grep(ours) == grep(theirs)


@pytest.mark.qhull
def test_coplanar_points(taut):
    ours, theirs = run_both(taut, "c G0.5 9 W0 D3", "Qc p Fc")
    assert sorted(ours.splitlines()[:20]) == sorted(theirs.splitlines()[:20])
    assert sorted(map(sorted, numbers(ours)[20:])) == sorted(map(sorted, numbers(theirs)[20:]))


@pytest.mark.native
def test_files_joined_flags_and_a_link(taut):
    taut.file("in put", "4 2 comment 7\n0 0 1\n0 # 5 5\n0 1 1 1\n")
    (taut.folder / "qconvex").symlink_to(taut.program)
    result = subprocess.run(
        ["./qconvex", "Qt Tv s TI 'in put' FSx", "TO", "out"], cwd=taut.folder, capture_output=True
    )
    assert (result.returncode, result.stdout) == (0, b"")
    assert b"Number of vertices: 4" in result.stderr
    assert (taut.folder / "out").read_text() == "0\n2      4      1 \n4\n0\n1\n3\n2\n"


@pytest.mark.parametrize(
    ("flags", "points", "code", "expected"),
    [
        ("", "3 3 0 0 0 1 1 1 2 2 3", 1, "QH6214"),
        ("", "2 3 0 0 1 1 2 2", 2, "QH6154"),
        ("", "2 3 0 0 0 1 0 2", 1, "QH6013"),
        ("", "2 4 0 0 1 1 2 3", 1, "QH6410"),
        ("", "4 5" + " 1" * 20, 1, "4 dimensions"),
        ("QR5", "", 1, '"QR5" is not supported'),
        ("G", "", 1, '"G" is not supported'),
    ],
)
def test_errors_have_qhulls_codes(taut, flags, points, code, expected):
    assert expected in taut.error("qconvex", *flags.split(), stdin=points, code=code)


def test_a_wrong_count_is_allowed_by_qa(taut):
    assert taut.output("qconvex", "Qa", "Fx", stdin="2 4 0 0 1 1 2 3") == "3\n0\n1\n2\n"
