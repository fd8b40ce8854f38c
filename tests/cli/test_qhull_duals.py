"""qdelaunay, qvoronoi, qhalf and qhull against Debian's, up to the order of what they list."""

import itertools
import subprocess

import numpy as np
import pytest
from qhull_programs import both_texts, numbers, rbox

pytestmark = pytest.mark.qhull
GENERAL = ["30 D2", "25 D3", "15 D4"]
LATTICES = ["16 M1,0 D2", "27 M1,0,1 D3", "25 M0.8,0.6 D2"]


def both(taut, command, given):
    return [numbers(text) for text in both_texts(taut, command, given)]


def near(row):
    return tuple(np.round(row, 7) + 0.0)


def unordered(rows):
    return sorted(map(sorted, rows))


def counts_in(text):
    """The lines of a summary that do not tell of Qhull's own steps."""
    return text[: text.index("Statistics")], [line for line in text.splitlines() if "area" in line]


@pytest.mark.parametrize("options", ["", "Qu", "Qz", "QJ"])
@pytest.mark.parametrize("source", GENERAL)
def test_simplices_and_their_winding(taut, source, options):
    given = rbox(source)
    points = np.loadtxt(given.decode().splitlines()[2:])

    def wound(rows):
        corners = np.array(rows[1:], int)
        signs = np.sign(np.linalg.det(points[corners[:, 1:]] - points[corners[:, :1]]))
        return rows[0], sorted(zip(map(sorted, corners.tolist()), signs, strict=True))

    ours, theirs = both(taut, f"qdelaunay {options} i", given)
    assert wound(ours) == wound(theirs)
    assert taut.output("qhull", "d", "Qbb", options, "i", stdin=given) == taut.output(
        "qdelaunay", options, "i", stdin=given
    )


@pytest.mark.parametrize("source", GENERAL + LATTICES)
def test_regions(taut, source):
    given = rbox(source)
    for flag in ("Fv", "Fx"):
        ours, theirs = both(taut, f"qdelaunay {flag}", given)
        assert unordered(ours) == unordered(theirs), flag
    for flag in ("Fa", "FS"):
        ours, theirs = both(taut, f"qdelaunay {flag}", given)
        assert sorted(map(near, ours)) == sorted(map(near, theirs)), flag
    ours, theirs = both(taut, "qdelaunay o", given)
    end = 2 + int(theirs[1][0])
    assert (ours[1][:2], list(map(near, ours[2:end]))) == (
        theirs[1][:2],
        list(map(near, theirs[2:end])),
    )

    def named(rows):
        """Each region by its points, in its neighbours' lists and in its points'."""
        count = int(rows[0][0])
        names = [tuple(sorted(row[1:])) for row in rows[1 : count + 1]]
        lists = [{names[int(i)] if i >= 0 else () for i in row[1:]} for row in rows[count + 2 :]]
        return dict(zip(names, lists, strict=False)), lists[count + 1 :]

    ours, theirs = both(taut, "qdelaunay Fv Fn FN", given)
    assert named(ours) == named(theirs)


@pytest.mark.parametrize(
    "command",
    ["qdelaunay FA", "qdelaunay Qz", "qdelaunay Qu", "qvoronoi", "qvoronoi Qz", "qvoronoi Qu"],
)
def test_summaries(taut, command):
    for source in ("30 D2", "16 M1,0 D2")[: 1 if "Qu" in command else 2]:
        ours, theirs = both_texts(taut, command, rbox(source))
        assert counts_in(ours) == counts_in(theirs)


@pytest.mark.parametrize(
    ("source", "options"),
    [*itertools.product(GENERAL + LATTICES, ["", "Qz"]), *itertools.product(GENERAL, ["Qu"])],
)
def test_cells_and_ridges(taut, source, options):
    def diagram(rows):
        vertices, cells = (int(count) for count in rows[1][:2])
        names = [near(row) for row in rows[2 : 2 + vertices]]
        regions = [[names[int(v)] for v in row[1:]] for row in rows[2 + vertices :][:cells]]
        if "D2" in source:
            regions = [[{cell[k - 1], cell[k]} for k in range(len(cell))] for cell in regions]
            regions = [list(map(sorted, sides)) for sides in regions]
        ridges = {
            (row[1], row[2]): {names[int(v)] for v in row[3:]}
            for row in rows[3 + vertices + cells :]
        }
        return rows[:3], list(map(sorted, regions)), ridges

    given = rbox(source)
    ours, theirs = map(diagram, both(taut, f"qvoronoi {options} o Fv", given))
    assert ours == theirs
    ours, theirs = both(taut, f"qhull v Qbb {options} p", given)
    assert sorted(map(near, ours)) == sorted(map(near, theirs))


@pytest.mark.parametrize("source", GENERAL[:2])
def test_planes_of_ridges(taut, source):
    for flag in ("Fi", "Fo"):
        ours, theirs = both(taut, f"qvoronoi {flag}", rbox(source))
        assert sorted(map(near, ours)) == sorted(map(near, theirs)), flag


@pytest.mark.parametrize("source", ["30 D2", "40 D3", "20 D4", "c D3", "d D3", "c d G1 D4"])
def test_halfspaces_from_a_hull(taut, source):
    given = subprocess.check_output(["qconvex", "FQ", "FV", "n"], input=rbox(source))
    ours, theirs = both(taut, "qhalf Fp", given)
    assert sorted(map(near, ours)) == sorted(map(near, theirs))
    for flag in ("Fx", "Fv"):
        ours, theirs = both(taut, f"qhalf {flag}", given)
        assert unordered(ours) == unordered(theirs), flag
    ours, theirs = both(taut, "qhalf FN", given)
    assert list(map(len, ours)) == list(map(len, theirs))
    ours, theirs = both_texts(taut, "qhalf", given)
    assert counts_in(ours) == counts_in(theirs)


@pytest.mark.parametrize("source", GENERAL[:2])
def test_triangulated_cells_are_the_same_on_general_points(taut, source):
    def cells(*flags):
        text = taut.output("qvoronoi", *flags, "FN", stdin=rbox(source))
        rows = [line.split()[1:] for line in text.splitlines()]
        if "D2" in source:
            return [{frozenset((row[k - 1], row[k])) for k in range(len(row))} for row in rows]
        return list(map(sorted, rows))

    assert cells("Qt") == cells()


def test_halfspaces_need_no_point(taut):
    strip = b"3\n3\n-1 0 0\n0 -1 0\n1 0 -1\n"
    ours, theirs = both(taut, "qhull H0.5,0.5 Fp", strip)
    assert sorted(ours) == sorted(theirs)
    assert taut.output("qhalf", "Fp", stdin=strip) == taut.output("qhull", "H", "Fp", stdin=strip)
    assert "empty" in taut.error("qhalf", stdin=strip.replace(b"0 -1\n", b"0 1\n"))
    assert "QH6410" in taut.error("qhalf", stdin=strip + b"1 1 1\n")
    assert "QH6410" in taut.error("qconvex", stdin=b"2 1\n.5 .5\n" + strip)


def test_refusals_and_links(taut):
    line = "2 4\n0 0\n1 1\n2 2\n3 3\n"
    assert "QH6154" in taut.error("qdelaunay", stdin=line, code=2)
    assert taut.output("qdelaunay", "QJ", "Fx", stdin=line).split()[0] in ("3", "4")
    assert "QH6214" in taut.error("qvoronoi", stdin="2 2\n0 0\n1 1\n")
    for words in (
        ["qdelaunay", "n"],
        ["qvoronoi", "C-0.1"],
        ["qhalf", "Qu"],
        ["qconvex", "d"],
        ["qconvex", "Qz"],
    ):
        assert f"taut {words[0]} --help" in taut.error(*words, stdin=line)
    for program in ("qdelaunay", "qvoronoi", "qhalf", "qhull"):
        (link := taut.folder / program).symlink_to(taut.program)
        assert f"Qhull's {program}" in subprocess.check_output([link, "--help"], text=True)
