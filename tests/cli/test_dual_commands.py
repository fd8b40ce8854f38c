"""taut delaunay, taut voronoi and taut intersect."""

import json
import xml.etree.ElementTree as ET

import laspy
import numpy as np
import pytest
import scipy.spatial
import shapely
import trimesh
from solids import CORNERS, as_text, grid

SQUARE = "x,y,z,name\n0,0,5,a\n2,0,6,<b>\n2,2,7,c\n0,2,8,d\n1,1,9,=e\n"


def result(taut, *words, stdin=b""):
    return json.loads(taut.output(*words, "--to", "json", stdin=stdin))


@pytest.mark.parametrize("width", [2, 3, 4])
def test_delaunay_is_scipys_on_general_points(taut, width):
    points = np.random.default_rng(width).normal(size=(60, width))
    for furthest in ([], ["--furthest-site"]):
        made = result(taut, "delaunay", "--columns", "all", *furthest, stdin=as_text(points))
        theirs = scipy.spatial.Delaunay(points, furthest_site=bool(furthest)).simplices.tolist()
        assert sorted(map(sorted, made["simplices"])) == sorted(map(sorted, theirs))
        assert made["points"] == points.tolist() and len(made["neighbours"]) == len(theirs)


def test_a_tile_keeps_its_heights(taut):
    tile = laspy.create(point_format=0)
    tile.header.scales, tile.header.offsets = [0.01] * 3, [500_000, 4_000_000, 0]
    tile.xyz = np.random.default_rng(0).uniform(0, 50, (300, 3)) + tile.header.offsets
    tile.write(taut.folder / "tile.las")
    for binary in ([], ["--binary"]):
        taut.output("delaunay", "tile.las", "--columns", "x,y", "-o", "ground.ply", *binary)
        mesh = trimesh.load(taut.folder / "ground.ply", process=False)
        assert np.allclose(mesh.vertices, tile.xyz, rtol=0, atol=1e-6)
        assert len(np.unique(mesh.faces)) == 300 and (mesh.face_normals[:, 2] > 0).all()


def test_heights_are_only_those_of_the_plane_that_is_named(taut):
    def heights(*words, stdin=SQUARE):
        return result(taut, "delaunay", *words, stdin=stdin).get("heights")

    assert heights("--columns", "y,x") == [5, 6, 7, 8, 9]
    assert heights("--columns", "x,z") is None
    assert heights("--columns", "x,z", "--height", "y") == [0, 0, 2, 2, 1]
    assert heights("--columns", "x,y", stdin="x,y\n0,0\n1,0\n0,1\n") is None
    gap = SQUARE.replace("7", "n/a")
    assert ":4:" in taut.error("delaunay", "--columns", "x,y", "--to", "obj", stdin=gap)
    assert "simplices  4" in taut.output("delaunay", "--columns", "x,y", stdin=gap)
    assert "--columns x,y" in taut.error("delaunay", "--height", "z", stdin=SQUARE, code=2)


def test_each_format_of_triangles(taut):
    def written(kind):
        return taut.output("delaunay", "--columns", "x,y", "--to", kind, stdin=SQUARE)

    for kind in ("obj", "off", "ply", "stl"):
        mesh = trimesh.load(taut.folder / taut.file(f"a.{kind}", written(kind)))
        assert (len(mesh.faces), sorted(mesh.vertices[:, 2])) == (4, [5, 6, 7, 8, 9]), kind
    for shapes in (
        shapely.from_wkt(written("wkt").splitlines()),
        shapely.from_geojson(written("geojson")).geoms,
    ):
        assert [(s.area, s.exterior.is_ccw, s.has_z) for s in shapes] == [(1, True, True)] * 4
    assert written("csv") == "corner1,corner2,corner3\n0,1,4\n0,4,3\n1,2,4\n2,3,4\n"
    lines = [path.get("d").count("L") for path in ET.fromstring(written("svg")).findall("{*}path")]
    assert sum(lines) == 8


def test_tetrahedra_as_a_mesh_and_as_cells(taut):
    points = "0 0 0\n1 0 0\n0 1 0\n0 0 1\n2 2 2\n"
    taut.output("delaunay", "-o", "a.obj", stdin=points)
    assert len(trimesh.load(taut.folder / "a.obj").faces) == 7
    taut.output("delaunay", "-o", "b.obj", stdin=points[:-6])
    assert trimesh.load(taut.folder / "b.obj").volume == pytest.approx(1 / 6)
    cells = taut.output("delaunay", "--to", "vtk", stdin=points)
    assert cells.endswith("CELLS 2 10\n4 0 1 2 3\n4 1 2 3 4\nCELL_TYPES 2\n10\n10\n")
    ET.fromstring(taut.output("delaunay", "--to", "svg", stdin=points))


def test_what_a_format_cannot_hold(taut):
    assert "on one line" in taut.error("delaunay", "--to", "obj", stdin="0 0\n1 1\n2 2\n")
    assert "4D" in taut.error(
        "delaunay", "--columns", "all", "--to", "ply", stdin=as_text(np.eye(5, 4) + 0.5)
    )
    assert "raise --max-simplices" in taut.error(
        "delaunay", "--max-simplices", 3, "--columns", "x,y", stdin=SQUARE
    )
    for command in ("delaunay", "voronoi"):
        assert result(taut, command)["count"] == 0
        ET.fromstring(taut.output(command, "--to", "svg"))


def test_the_whole_diagram(taut):
    diagram = result(taut, "voronoi", "--columns", "x,y", stdin=SQUARE)
    diamond = [[1, 0], [2, 1], [1, 2], [0, 1]]
    ring = [diagram["vertices"][v] for v in diagram["cells"][4]]
    assert ring in [diamond[k:] + diamond[:k] for k in range(4)]
    assert len(diagram["rays"]) == 4
    for start, ray in zip(diagram["ray_starts"], diagram["rays"], strict=True):
        assert np.array_equal(np.subtract(diagram["vertices"][start], 1), ray)
    assert sum(map(len, diagram["ridge_rays"])) == 4 and len(diagram["ridges"]) == 8
    made = result(taut, "delaunay", "--columns", "x,y", stdin=SQUARE)
    for simplex, centre in zip(made["simplices"], diagram["centres"], strict=True):
        spokes = np.array(made["points"])[simplex] - diagram["vertices"][centre]
        assert np.linalg.norm(spokes, axis=1).tolist() == [1, 1, 1]


def test_a_triangulation_reads_back_as_its_points(taut):
    made = taut.output("delaunay", "--to", "json", stdin=as_text(grid(3, 2)))
    assert result(taut, "delaunay", stdin=made.encode()) == json.loads(made)


def test_an_input_that_is_also_the_bounds_keeps_its_columns(taut):
    name = taut.file("s.csv", "a,b,c\n0,0,0\n9,0,0\n0,0,9\n9,3,9\n2,1,4\n")
    words = ("voronoi", name, "--columns", "a,c")
    assert result(taut, *words, "--within", name) == result(taut, *words, "--within-hull")


def test_closed_cells(taut):
    def areas(*words):
        cells = result(taut, "voronoi", "--columns", "x,y", *words, stdin=SQUARE)["groups"]
        return [cell["area"] for cell in cells]

    assert areas("--within-hull") == [0.5, 0.5, 0.5, 0.5, 2]
    assert areas("--box=-1,-1,1,1") == [3.5, 0, 0, 0, 0.5]
    assert areas("--within", taut.file("b.xyz", "0 0 7\n2 0 8\n1 1 9\n")) == [0.25, 0.25, 0, 0, 0.5]
    words = ("voronoi", "--columns", "x,y", "--label", "name", "--to")
    features = json.loads(taut.output(*words, "geojson", stdin=SQUARE))["features"]
    assert [f["properties"]["group"] for f in features] == ["a", "<b>", "c", "d", "=e"]
    assert sum(shapely.geometry.shape(f["geometry"]).area for f in features) == pytest.approx(
        2.4**2
    )
    assert "<b>" in "".join(ET.fromstring(taut.output(*words, "svg", stdin=SQUARE)).itertext())
    for box in ("0,0,1", "1,1,0,0", "0,0,1,x"):
        assert "least coordinates" in taut.error(*words, "json", "--box", box, stdin=SQUARE, code=2)


@pytest.mark.parametrize("width", [2, 3, 4])
def test_two_boxes(taut, width):
    box = grid(2, width) * 1.5

    def shared(shift):
        files = taut.file("a.txt", as_text(box)), taut.file("b.txt", as_text(box + shift))
        return result(taut, "intersect", *files, "--columns", "all")

    assert shared(1)["area" if width == 2 else "volume"] == 0.5**width and "indices" not in shared(
        1
    )
    assert shared(1.5)["vertices"] == [[1.5] * width]
    assert shared(2)["dimension"] == -1


def test_halfspaces(taut):
    rows = "a,b,c\n-1,0,0\n0,-1,0\n1,1,-2\n1,0,-5\n"
    made = result(taut, "intersect", "--halfspaces", stdin=rows)
    assert (made["volume"], made["redundant"], made["bounded"]) == (2, [3], True)
    assert (
        shapely.from_wkt(taut.output("intersect", "--halfspaces", "--to", "wkt", stdin=rows)).area
        == 2
    )
    assert "(empty)" in taut.output("intersect", "--halfspaces", stdin=rows + "1,0,1\n")
    assert "(flat, bounded)" in taut.output("intersect", "--halfspaces", stdin=rows + "1,0,0\n")
    corner = rows[: rows.index("1,1")]
    assert sorted(result(taut, "intersect", "--halfspaces", stdin=corner)["rays"]) == [
        [0, 1],
        [1, 0],
    ]
    assert "unbounded" in taut.error("intersect", "--halfspaces", "--to", "csv", stdin=corner)
    assert "two files" in taut.error("intersect", taut.file("a.txt", as_text(CORNERS)), code=2)
