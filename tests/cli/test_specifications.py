"""What each format's own rules say, on files that its usual libraries write and read."""

import io
import json
import signal
import struct
import subprocess
import time

import laspy
import numpy as np
import pytest
import trimesh
from samples import FILES, MAPS, feature, npy


def laspy_file(point_format, count=6):
    header = laspy.LasHeader(point_format=point_format, version="1.4")
    header.add_extra_dim(laspy.ExtraBytesParams("height", "i2", scales=[0.5], offsets=[7]))
    header.add_extra_dim(laspy.ExtraBytesParams("tree", "u8"))
    las = laspy.LasData(header)
    las.points = laspy.ScaleAwarePointRecord.zeros(count, header=header)
    rng = np.random.default_rng(point_format)
    for kind in las.point_format.standard_dimensions:
        las[kind.name] = rng.integers(0, min(kind.max, 100) + 1, count)
    las.withheld = np.arange(count) % 3 == 2
    las.height, las.tree = np.arange(count) % 100 + 0.5, np.arange(count) % 2
    las.evlrs = laspy.vlrs.vlrlist.VLRList([laspy.VLR("late", 1, "", b"record")])
    out = io.BytesIO()
    las.write(out)
    return las, out.getvalue()


@pytest.mark.parametrize("point_format", range(11))
def test_every_las_field_is_laspys(taut, point_format):
    las, content = laspy_file(point_format)
    taut.file("a.las", content)
    for name in list(las.point_format.dimension_names)[3:]:
        groups = taut.hull("a.las", "--by", name, "--keep-withheld")["groups"]
        assert [float(g["group"]) for g in groups] == list(
            dict.fromkeys(np.array(las[name], float))
        )
    assert "left out   2 withheld points" in taut.output("hull", "a.las")
    hull = taut.hull("a.las", "--columns", "height,tree", "--where", "tree=1")
    assert hull["vertices"] == [[1.5, 1], [3.5, 1]]


def test_withheld_points_among_many(taut):
    assert taut.hull(stdin=laspy_file(6, 150_000)[1])["count"] == 100_000


@pytest.mark.parametrize(
    "name",
    [
        "version2.las",
        "version4.las",
        "binary.pcd",
        "binary_compressed.pcd",
        "big.PLY",
        "binary.stl",
        "scene.glb",
    ],
)
def test_bytes_left_over_are_an_error_even_where_rows_may_be_skipped(taut, name):
    for extra in (FILES[name], b"1 2 3"):
        assert "more bytes are left" in taut.error(
            "hull", "--skip-invalid", taut.file(name, FILES[name] + extra)
        )
    assert "1 padding byte" in taut.output("hull", taut.file(name, FILES[name] + b"\n"))


@pytest.mark.parametrize("name", ["features.geojson", "walk.GPX", "places.kml", "shapes.wkt"])
def test_documents_that_were_joined_are_all_read(taut, name):
    assert taut.hull(stdin=MAPS[name] + MAPS[name])["count"] == 12
    taut.error("hull", stdin=MAPS[name] + b"\n1,2\n")


def test_counts_that_disagree(taut):
    fewer = bytearray(laspy_file(7)[1])
    struct.pack_into("<Q", fewer, 247, 5)
    assert "more bytes are left" in taut.error("hull", stdin=bytes(fewer))
    none = FILES["little.ply"].replace(b"vertex 6", b"vertex 0")
    taut.error("hull", stdin=none)
    wide = FILES["ascii.pcd"].replace(b"WIDTH 3", b"WIDTH 4")
    assert b"WIDTH times HEIGHT is 8" in taut.run("hull", stdin=wide).stderr
    assert "counts" in taut.error("hull", stdin=FILES["scans.ptx"].replace(b"2\n2\n", b"2\n1\n"))


@pytest.mark.parametrize(
    "text", ["LINESTRING (0 0 1 1, 2 2)", "MULTIPOINT Z (0 0 0 1 1 1)", "LINESTRING (0 0 4 0)"]
)
def test_a_missing_comma_in_wkt(taut, text):
    assert b"missing comma" in taut.run("hull", stdin=text).stderr


def test_properties_never_stop_a_file(taut):
    point = {"type": "Point", "coordinates": [1, 2]}
    features = [feature(point, z=10**30, a=float("nan")), feature(point, z=5, a=-float("inf"))]
    for text in (
        json.dumps({"type": "FeatureCollection", "features": features, "groups": [[7]]}, indent=1),
        "".join(f"\x1e{json.dumps(f, indent=1)}\n" for f in features),
        "".join(f"{json.dumps(f)}\n" for f in features),
    ):
        assert [g["group"] for g in taut.hull("--by", "z", stdin=text)["groups"]] == [
            str(10**30),
            "5",
        ]
        assert taut.hull("--where", "z=5", "--where", "a=-Infinity", stdin=text)["count"] == 1
    assert "position" in taut.error("hull", stdin='{"type":"Point","coordinates":[1,NaN]}')


def test_cityjsons_transform_holds_for_the_features_after_it(taut):
    first = {
        "type": "CityJSON",
        "transform": {"scale": [0.5, 1, 2], "translate": [1, 2, 3]},
        "vertices": [],
    }
    second = {"type": "CityJSONFeature", "vertices": [[2, 2, 2]]}
    assert taut.hull(stdin=f"{json.dumps(first)}\n{json.dumps(second)}\n")["vertices"] == [
        [2, 4, 7]
    ]


CORNERS = [(0, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, 1)]
GROUPS = "g,x,y,z\n" + "".join(
    f"{g},{x + 5 * i},{y},{z}\n" for i, g in enumerate(["a b", "c"]) for x, y, z in CORNERS
)


@pytest.mark.parametrize(
    ("kind", "by"),
    [
        ("json", "group"),
        ("geojson", "group"),
        ("csv", "group"),
        ("obj", "object"),
        ("stl", "object"),
    ],
)
def test_groups_that_were_written_are_read_again(taut, kind, by):
    taut.output("hull", "--by", "g", "-o", f"out.{kind}", stdin=GROUPS)
    groups = taut.hull(f"out.{kind}", "--by", by, "--columns", "x,y,z")["groups"]
    assert [(g["group"], g["volume"]) for g in groups] == [("a b", 1 / 6), ("c", 1 / 6)]


def test_a_vertex_belongs_to_the_objects_that_use_it(taut):
    text = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\n"
    text += "o a\ng 1\nf 1 2 3\ng 2\nl 1 2\no b\nf -1/1 \\\n2 3\nv 5 5 5\n"
    groups = taut.hull("--by", "object", stdin=text)["groups"]
    assert {g["group"]: g["count"] for g in groups} == {"a": 3, "b": 4}


def test_dates_in_an_array_are_not_taken_for_seconds_in_silence(taut):
    content = npy([[20240131.0, 1], [20240201, 2]])
    assert b"count as seconds" in taut.run("window", "--span", "2d", stdin=content).stderr


def test_labels_of_kml_and_ptx(taut):
    for content, by, expected in [
        (MAPS["places.kml"], "kind", {"": 1, "b": 5}),
        (MAPS["places.kml"], "folder", {"F": 6}),
        (FILES["scans.ptx"], "scan", {"1": 3, "2": 3}),
    ]:
        assert {
            g["group"]: g["count"] for g in taut.hull("--by", by, stdin=content)["groups"]
        } == expected


def test_a_scene_is_placed_as_trimesh_places_it(taut):
    scene = trimesh.Scene()
    for i, parent in enumerate([None, "n0", "n1"]):
        matrix = trimesh.transformations.compose_matrix([1, 2, 3], None, [i, 1, 2], [i, 5, 0])
        scene.add_geometry(trimesh.creation.box(), f"n{i}", f"m{i}", parent, matrix)
    taut.file("a.glb", scene.export(file_type="glb"))
    assert taut.hull("a.glb")["volume"] == pytest.approx(scene.convex_hull.volume, rel=1e-9)
    volumes = {g["group"]: g["volume"] for g in taut.hull("a.glb", "--by", "object")["groups"]}
    assert volumes == pytest.approx({"n0": 6, "n1": 36, "n2": 216})


@pytest.mark.parametrize("kind", ["ply", "stl"])
def test_binary_meshes_are_closed_and_convex(taut, kind):
    points = taut.output("generate", "sphere", 300)
    result = taut.run("hull", "--binary", "-o", f"a.{kind}", stdin=points)
    assert (b"rounded" in result.stderr) == (kind == "stl")
    mesh = trimesh.load(taut.folder / f"a.{kind}")
    assert mesh.is_watertight and mesh.is_convex
    expected = np.loadtxt(io.StringIO(points)).astype("f4" if kind == "stl" else "f8")
    assert sorted(taut.hull(f"a.{kind}")["vertices"]) == sorted(expected.tolist())


def test_binary_stl_is_the_hull_of_the_rounded_vertices(taut):
    text = "0 0 1\n4 0 1\n0 4 1\n0 0 0\n1 1 1.00000001\n"
    assert len(taut.run("hull", "--binary", "--to", "stl", stdin=text).stdout) == 84 + 4 * 50
    assert taut.run("hull", "--binary", "--to", "stl", stdin=text[:24]).stderr == b""
    assert "too large" in taut.error("hull", "--binary", "--to", "stl", stdin=text + "1e39 0 0")
    taut.error("hull", "--binary", "--to", "obj", stdin=text, code=2)


@pytest.mark.posix
@pytest.mark.parametrize("how", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupt_leaves_no_draft(taut, how):
    taut.file("out.csv", "old")
    with subprocess.Popen(
        [taut.program, "window", "--size", "2", "-o", "out.csv"],
        stdin=subprocess.PIPE,
        cwd=taut.folder,
        preexec_fn=lambda: signal.signal(how, signal.SIG_DFL),
    ) as process:
        process.stdin.write(b"1 2\n3 4\n")
        process.stdin.flush()
        while process.poll() is None and not any(
            p.stat().st_size for p in taut.folder.glob(".taut*")
        ):
            time.sleep(0.01)
        process.send_signal(how)
        assert process.wait() == -how
    assert [(p.name, p.read_text()) for p in taut.folder.iterdir()] == [("out.csv", "old")]
