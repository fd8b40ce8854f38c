"""Each output against Debian's qconvex, up to the order of the facets."""

import re
import subprocess

import numpy as np
import pytest
from qhull_programs import both_texts, numbers, rbox
from solids import CORNERS, LATTICE, as_qhull_input, turned

INPUTS = ["30 D2", "60 D3", "25 s D3", "c D3", "c G2 20 D3", "c D2 G3 9", "c d G1 D3"]
SIMPLICIAL = ["20 D4", "15 s D5", "14 D6", "11 D7"]
MERGED = ["c G2 20 D4", "c d G1 D4", "c D5"]


def run_both(taut, source, flags):
    return both_texts(taut, f"qconvex {flags}", rbox(source))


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


@pytest.mark.parametrize("source", SIMPLICIAL + MERGED)
@pytest.mark.qhull
def test_outputs_past_3d(taut, source):
    for flags in ("p", "Fx", "Fv", "o", "n", "Fa", "FS", "FV", "QbB FS", "Qi p"):
        ours, theirs = map(numbers, run_both(taut, source, flags))
        assert rounded(map(sorted, ours)) == rounded(map(sorted, theirs)), flags
    ours, theirs = map(numbers, run_both(taut, source, "Fs"))
    assert ours[0] == theirs[0]


@pytest.mark.parametrize("source", SIMPLICIAL + MERGED)
@pytest.mark.parametrize("flags", ["Ft", "Qt Ft"])
@pytest.mark.qhull
def test_simplices_past_3d_are_wound_as_qhulls_and_fill_the_hull(taut, source, flags):
    def signed_volume(text):
        rows = numbers(text)
        end = 2 + int(rows[1][0])
        points = np.array(rows[2:end])
        cones = (points - points.mean(axis=0))[np.array(rows[end:], int)[:, 1:]]
        return np.linalg.det(cones).sum()

    ours, theirs = run_both(taut, source, flags)[0], run_both(taut, source, "Ft")[1]
    assert signed_volume(ours) == pytest.approx(signed_volume(theirs))


@pytest.mark.parametrize("source", SIMPLICIAL)
@pytest.mark.qhull
def test_each_neighbour_past_3d_is_opposite_its_corner(taut, source):
    rows = numbers(run_both(taut, source, "i Fn")[0])
    count = int(rows[0][0])
    facets = rows[1 : count + 1]
    for facet, row in zip(facets, rows[count + 2 :], strict=True):
        assert [set(facet) - set(facets[int(n)]) for n in row[1:]] == [{c} for c in facet]


@pytest.mark.parametrize("source", INPUTS + SIMPLICIAL + MERGED)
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
@pytest.mark.parametrize("source", ["30 D2", "60 D3", "c G0.5 9 W0 D3", "30 D5"])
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
    assert grep(ours) == grep(theirs) != []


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
        ("", "4 4" + " 1 2" * 8, 1, "QH6214"),
        ("", "4 5" + "".join(f" {i} {i * i} {i**3} 0" for i in range(5)), 2, "QH6154"),
        ("", "1 3 0 1 2", 1, "QH6220"),
        ("", "17 18" + " 1" * 17 * 18, 1, "17 dimensions"),
        ("QR5", "", 1, '"QR5" is not supported'),
        ("G", "", 1, '"G" is not supported'),
    ],
)
def test_errors_have_qhulls_codes(taut, flags, points, code, expected):
    assert expected in taut.error("qconvex", *flags.split(), stdin=points, code=code)


def test_a_wrong_count_is_allowed_by_qa(taut):
    assert taut.output("qconvex", "Qa", "Fx", stdin="2 4 0 0 1 1 2 3") == "3\n0\n1\n2\n"


@pytest.mark.parametrize("source", ["30 D2", "60 D3", "c P3,0.25,0.75"])
@pytest.mark.parametrize("viewer", ["QG0", "QG-0"])
@pytest.mark.qhull
def test_the_facets_that_a_point_sees(taut, source, viewer):
    source += "" if "P" in source else " P2,0.5"
    for flag in ("i", "Fx", "p", "n", "Fa", "o"):
        ours, theirs = map(numbers, run_both(taut, source, f"{viewer} {flag}"))
        assert rounded(map(sorted, ours)) == rounded(map(sorted, theirs)), flag
    ours, theirs = run_both(taut, source, viewer)
    assert ours.split("Statistics")[0] == theirs.split("Statistics")[0]


@pytest.mark.parametrize("source", ["20 P2,0.5 D4", "14 P2,0.5 D6", "c P3,0.25,0.75 D5"])
@pytest.mark.parametrize("viewer", ["QG0", "QG-0"])
@pytest.mark.qhull
def test_the_facets_that_a_point_sees_past_3d(taut, source, viewer):
    for flag in ("Fv", "Fx", "n", "Fa"):
        ours, theirs = map(numbers, run_both(taut, source, f"{viewer} {flag}"))
        assert rounded(map(sorted, ours)) == rounded(map(sorted, theirs)), flag


@pytest.mark.parametrize("source", ["9 D2", "20 D3", "9 D4"])
@pytest.mark.qhull
def test_facets_in_full(taut, source):
    def fields(text):
        lines = re.sub(r"\(v\d+\)|f\d+|top|bottom", "", text).splitlines()
        return sorted(sorted(line.split()) for line in lines)

    ours, theirs = run_both(taut, source, "f")
    assert fields(ours) == fields(theirs)


@pytest.mark.parametrize(
    ("flags", "noise", "vertices", "facets"),
    [
        ("", 0, 8, 6),
        ("Qt", 0, 8, 12),
        ("C-0.01", 1e-4, 8, 6),
        ("E0.01", 1e-4, 8, 6),
        ("TA1", 0, 5, None),
    ],
)
def test_merging(taut, flags, noise, vertices, facets):
    points = turned(LATTICE) + noise * np.random.default_rng(0).normal(size=LATTICE.shape)
    counts = numbers(taut.output("qconvex", "Fs", flags, stdin=as_qhull_input(points)))[0]
    assert counts[3] == vertices and facets in (None, counts[4])


def test_merging_by_angle_and_not_at_all(taut):
    rough = as_qhull_input(CORNERS + 1e-4 * np.random.default_rng(0).normal(size=(8, 3)))
    assert taut.output("qconvex", "i", stdin=rough).startswith("12\n")
    assert taut.output("qconvex", "A0.999", "i", stdin=rough).startswith("6\n")
    box = as_qhull_input(turned(LATTICE))
    exact = taut.hull("--from", "qhull", stdin=box)["indices"]
    assert taut.output("qconvex", "Q0", "Fx", stdin=box).split()[1:] == list(map(str, exact))
    assert len(taut.output("qconvex", "Qc", "p", stdin=box).splitlines()) == 2 + 64 - 8


@pytest.mark.parametrize("scale", [[1, 1, 0], [1, 0, 0], [0, 0, 0]])
def test_flat_input_is_joggled_only_under_qj(taut, scale):
    for points in (LATTICE * scale, turned(LATTICE * scale)):
        text = as_qhull_input(points)
        assert taut.run("qconvex", stdin=text).returncode in (1, 2)
        vertices, facets = numbers(taut.output("qconvex", "QJ", "Fs", stdin=text))[0][3:5]
        assert facets == 2 * vertices - 4 >= 4


def test_flat_input_past_3d_is_joggled_under_qj(taut):
    text = as_qhull_input(np.column_stack([CORNERS, np.zeros(8)]))
    assert numbers(taut.output("qconvex", "QJ", "Fs", stdin=text))[0][1:4] == [4, 8, 8]


def test_qj_reports_totals_as_if_nothing_was_merged(taut):
    assert "Total volume:" in taut.output("qconvex", "QJ", "FA", stdin=as_qhull_input(CORNERS))
