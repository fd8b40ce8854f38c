"""--tolerance, --enclose and the bounds."""

import json

import numpy as np
import pytest
import trimesh
from solids import CORNERS, DODECAHEDRON, LATTICE, as_text, prism, turned


def as_text_stl(mesh, number):
    facets = "".join(
        "facet normal 0 0 0\nouter loop\n"
        + "".join("vertex " + " ".join(number % x for x in p) + "\n" for p in corners)
        + "endloop\nendfacet\n"
        for corners in mesh.triangles
    )
    return f"solid part\n{facets}endsolid part\n"


def test_merged_faces_in_each_format(taut):
    taut.file("in.xyz", as_text(DODECAHEDRON))
    shape = taut.hull("in.xyz", "--tolerance", "auto", "--adjacency")
    counts = [len(shape[key]) for key in ("vertices", "faces", "planes", "edges", "triangles")]
    assert counts == [20, 12, 12, 30, 36] and shape["error"] < 1e-14
    assert "faces      12\n" in taut.output("hull", "in.xyz", "--tolerance", "1e-9")
    for output in ("a.obj", "a.off", "a.ply", "a.stl", "b.ply --binary", "b.stl --binary"):
        result = taut.run("hull", "in.xyz", "--tolerance", "auto", "-o", *output.split())
        assert b"the largest error is" in result.stderr
        mesh = trimesh.load(taut.folder / output.split()[0])
        assert mesh.is_watertight and mesh.volume == pytest.approx(shape["volume"])
    assert taut.output("hull", "in.xyz", "--tolerance=auto", "--to", "wkt").count("((") == 12


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("form", ["stl", "ply", "glb", "%e", "%.9g"])
def test_a_tilted_prism_of_floats_gets_its_faces_back(taut, form, seed):
    mesh = trimesh.creation.cylinder(3, 20, sections=12).subdivide()
    mesh.vertices = turned(mesh.vertices, seed) + 2
    name = "part.stl" if "%" in form else f"part.{form}"
    taut.file(name, as_text_stl(mesh, form) if "%" in form else mesh.export(file_type=form))
    shape = taut.hull(name, "--tolerance", "auto")
    assert (len(shape["vertices"]), len(shape["faces"])) == (24, 14)


def test_a_thin_hull_is_flat_and_groups_are_tidied_each(taut):
    shapes = {"box": LATTICE, "sheet": LATTICE * [1, 1, 1e-4]}
    rows = [f"{name},{x},{y},{z}\n" for name in shapes for x, y, z in turned(shapes[name]).tolist()]
    text = "part,x,y,z\n" + "".join(rows)
    box, sheet = taut.hull("--by", "part", "--tolerance", 0.001, stdin=text)["groups"]
    assert (box["dimension"], len(box["faces"])) == (3, 6)
    assert (sheet["dimension"], len(sheet["faces"][0]), sheet["volume"]) == (2, 4, 0)
    assert (sheet["area"], sheet["error"]) == pytest.approx((9, 3e-4), rel=1e-3)


@pytest.mark.parametrize("output", ["a.obj", "a.csv", "a.json", "a.stl", "a.stl --binary"])
@pytest.mark.parametrize("limit", ["--max-vertices 8", "--max-faces 9", "--max-vertices 999"])
def test_an_enclosure_still_holds_every_point_once_it_is_written(taut, output, limit):
    taut.file("in.xyz", as_text(turned(prism(33))))
    taut.output("hull", "in.xyz", *limit.split(), "--enclose", "-o", *output.split())
    answers = taut.output("contains", output.split()[0], "in.xyz").split()
    assert len(answers) == 99 and set(answers) <= {"inside", "boundary"}


@pytest.mark.parametrize(("columns", "size"), [("x,y", "area"), ("x,y,z", "volume")])
def test_an_enclosure_reports_what_it_adds(taut, columns, size):
    words = taut.file("in.xyz", as_text(prism(33))), "--columns", columns
    shape = taut.hull(*words, "--max-faces", 6, "--enclose")
    assert (shape["count"], len(shape.get("faces", shape["vertices"]))) == (99, 6)
    assert shape[f"{size}_added"] == shape[size] - taut.hull(*words)[size] > 0
    assert "indices" not in shape
    read_back = taut.hull(taut.file("a.json", json.dumps(shape)))
    assert read_back["vertices"] == shape["vertices"]


def test_bounds(taut):
    box = taut.hull("--measures", stdin=as_text(CORNERS * [2, 0.5, 0.5]))
    assert box["inertia"] == pytest.approx(np.diag([2, 17, 17]) / 3)
    assert box["min_enclosing_ball"] == {"centre": [0, 0, 0], "radius": pytest.approx(4.5**0.5)}
    tetrahedron = taut.hull("--min-volume-box", stdin="0 0 0\n1 1 0\n1 0 1\n0 1 1\n")
    assert tetrahedron["min_volume_box"]["volume"] == pytest.approx(1, rel=1e-9)


@pytest.mark.parametrize(
    ("words", "advice"),
    [
        ("--tolerance -1", "a distance of 0 or more"),
        ("--tolerance 1mm", "a distance of 0 or more"),
        ("--tolerance 1 --boundary", "exact hull"),
        ("--enclose", "add --max-vertices"),
        ("--max-faces 8", "add --enclose"),
        ("--max-faces 3 --enclose", "at least 4 faces"),
        ("--max-faces 8 --enclose --tolerance 1", "leave one out"),
        ("--min-volume-box --columns x,y", "needs 3D"),
        ("--min-volume-box --to obj", "--to json"),
    ],
)
def test_options_that_make_no_sense(taut, words, advice):
    assert advice in taut.error("hull", *words.split(), stdin=as_text(CORNERS), code=2)
