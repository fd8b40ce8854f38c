"""Hulls written as WKT, GeoJSON, KML and SVG."""

import json
from xml.etree import ElementTree

import pytest
import shapely


@pytest.mark.parametrize(
    "points",
    ["1 2\n", "1 2\n3 4\n2 3\n", "0 0\n0 4\n4 0\n1 1\n", "0 0 1\n0 4 1\n4 0 1\n", "1 2 3\n"],
)
def test_wkt_and_geojson_are_shapelys_hull(taut, points):
    expected = shapely.multipoints(
        [list(map(float, line.split())) for line in points.splitlines()]
    ).convex_hull
    from_wkt = shapely.from_wkt(taut.output("hull", "--to", "wkt", stdin=points))
    feature = json.loads(taut.output("hull", "--to", "geojson", stdin=points))
    for found in (from_wkt, shapely.geometry.shape(feature["geometry"])):
        assert (found.geom_type, found.has_z) == (expected.geom_type, expected.has_z)
        assert found.equals(expected)
        assert found.geom_type != "Polygon" or found.has_z or found.exterior.is_ccw


def test_an_empty_hull_and_a_solid_as_maps(taut):
    assert taut.output("hull", "--to", "wkt") == "POLYGON EMPTY\n"
    assert json.loads(taut.output("hull", "--to", "geojson"))["geometry"] is None
    solid = taut.output("hull", "--to", "wkt", stdin="0 0 0\n1 0 0\n0 1 0\n0 0 1\n")
    assert len(shapely.from_wkt(solid).geoms) == 4


def test_kml_reads_back(taut):
    grid = "x,y\n" + "".join(f"{i % 3},{i // 3}\n" for i in range(9))
    taut.output("hull", "-o", "grid.kml", stdin=grid)
    assert taut.hull("grid.kml")["area"] == 4


@pytest.mark.parametrize(
    "points",
    [
        "",
        "1 2\n",
        "1 2 3\n",
        "0 0 0\n1 1 1\n",
        "-1e308 0\n1e308 5e-324\n0 1e-320\n",
        "1e15 1\n1000000000000001 2\n",
    ],
)
def test_pictures_of_awkward_hulls_have_finite_numbers(taut, points):
    text = taut.output("hull", "--to", "svg", stdin=points)
    assert ElementTree.fromstring(text).get("viewBox")
    assert "nan" not in text and "inf" not in text


@pytest.mark.parametrize("shape", ["disk", "circle", "ball", "sphere"])
def test_pictures_of_many_points_are_thinned(taut, shape):
    points = taut.run("generate", shape, 100_000, "--to", "npy").stdout
    assert 10_000 < len(taut.output("hull", "--to", "svg", stdin=points)) < 1_200_000


@pytest.mark.parametrize(
    ("low", "high", "ticks"),
    [
        (0, 1, ["0", "0.2", "1"]),
        (-3e7, 3e7, ["-2e+07", "0", "3e+07"]),
        (-3e6, 3e6, ["-2000000", "3000000"]),
        (1e-5, 9e-5, ["2e-05", "8e-05"]),
        (0, 2e-323, ["0", "5e-324", "1.5e-323"]),
        (-1.7e308, 1.7e308, ["-1e+308", "0", "1e+308"]),
        (1e17, 1e17 + 16, ["100000000000000005", "100000000000000015"]),
    ],
)
def test_a_picture_labels_any_range_exactly(taut, low, high, ticks):
    points = f"{low!r} {low!r}\n{high!r} {low!r}\n{low!r} {high!r}\n"
    picture = taut.output("hull", "--to", "svg", stdin=points)
    assert [tick for tick in ticks if f">{tick}</text>" not in picture] == []
