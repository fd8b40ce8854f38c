import json
from xml.etree import ElementTree

import pytest

QUAD = "lon,lat\n-155.6272,83.59645\n-158.4624,82.76645\n170.6628,83.13731\n169.2196,84.01812\n"


def test_the_quad_across_the_dateline(taut):
    quad, queries = taut.file("quad.csv", QUAD), "lon,lat\n180,83.5\n0,83.4\n"
    assert taut.output("contains", quad, "--globe", stdin=queries) == "inside\noutside\n"
    assert round(taut.hull(quad, "--globe")["area"]) == 41_985_962_920
    assert "41985.96292 km²" in taut.output("hull", quad, "--globe")
    feature = json.loads(taut.output("hull", quad, "--globe", "--to", "geojson"))
    assert feature["geometry"]["type"] == "MultiPolygon"


@pytest.mark.parametrize(
    ("rows", "shape"),
    [
        ("0,0 120,0 240,0", "great circle"),
        ("0,0 120,0 240,0 9,9", "hemisphere"),
        ("0,90 0,-90 0,0 30,0", "lune"),
        ("0,5 120,5 240,5 0,-90", "whole globe"),
    ],
)
def test_hulls_past_a_hemisphere_are_named_and_read_back(taut, rows, shape):
    points = taut.file("in.csv", "lon,lat\n" + rows.replace(" ", "\n"))
    for format in ("csv", "json"):
        assert shape in taut.output("hull", points, "--globe")
        taut.output("hull", points, "--globe", "-o", points := f"out.{format}")
    assert shape in taut.output("hull", points, "--globe")


@pytest.mark.parametrize(
    "words",
    [
        "hull a.csv",
        "hull east.csv west.csv",
        "hull a.wkt",
        "hull a.csv --columns lat,lon",
        "contains east.csv west.csv",
        "contains a.csv east.csv",
        "separate a.csv east.csv",
        "intersect a.csv east.csv",
        "delaunay a.csv",
        "voronoi a.csv",
        "layers a.csv",
        "window a.csv --size 9",
    ],
)
def test_every_subcommand_warns_of_wide_longitudes(taut, words):
    taut.file("a.csv", QUAD)
    taut.file("a.wkt", "LINESTRING (170 10, -170 20)")
    taut.file("east.csv", "lon,lat\n170,5\n")
    taut.file("west.csv", "lon,lat\n-170,5\n")
    result = taut.run(*words.split())
    assert result.returncode == 0 and result.stderr.count(b"--globe") == 1


@pytest.mark.parametrize(
    ("text", "is_in_degrees"),
    [
        ("lon,lat\n0,0\n2,0\n0,2\n", True),
        ("SRID=4326;POLYGON ((0 0, 2 0, 0 2, 0 0))", True),
        ("SRID=3857;POLYGON ((0 0, 200 0, 0 2, 0 0))", False),
        ('{"type":"MultiPoint","coordinates":[[0,0],[5e5,0],[0,4e6]]}', False),
        ("x,y\n0,0\n200,0\n0,2\n", False),
    ],
)
def test_the_summary_labels_square_degrees(taut, text, is_in_degrees):
    result = taut.run("hull", stdin=text)
    assert (b"2 square degrees" in result.stdout) == (b"--globe" in result.stdout) == is_in_degrees
    assert result.stderr == b""


def test_what_the_globe_refuses(taut):
    swapped = taut.error("hull", "--globe", stdin="a,b\n40,10\n41,-120\n")
    assert "point 2: the latitude -120 is past 90" in swapped and "--columns b,a" in swapped
    assert "--columns lon,lat" in taut.error("hull", "--globe", "--columns", "lat,lon", stdin=QUAD)
    marked = "lon,lat\n1,-999\n1,2\n-9999,3\n"
    result = taut.run("hull", "--globe", "--skip-invalid", stdin=marked)
    assert b"1 invalid row" in result.stdout and b"-9999 is past 360" in result.stderr
    assert "3 coordinates" in taut.error("hull", "--globe", stdin="1 2 3\n")
    for words in (["--to", "obj"], ["--measures"], ["--percent", "0"], ["--percent", "5,x"]):
        taut.error("hull", "--globe", *words, stdin=QUAD, code=2)


@pytest.mark.parametrize("globe", [[], ["--globe"]])
def test_percents_by_group(taut, globe):
    rows = [(0, 0), (1, 0), (0, 1), (1, 1), (8, 9)]
    text = "who,lon,lat\n" + "".join(f"{who},{x},{y}\n" for x, y in rows for who in ("<a>", "b"))
    words = ["--by", "who", "--percent", "75,100", *globe]
    result = taut.hull(*words, stdin=text)
    assert result["count"] == 10
    assert [(g["group"], g["percent"], sorted(g["indices"])) for g in result["groups"]] == [
        ("<a>", 75, [0, 2, 4, 6]),
        ("<a>", 100, [0, 2, 4, 8]),
        ("b", 75, [1, 3, 5, 7]),
        ("b", 100, [1, 3, 5, 9]),
    ]
    table = taut.output("hull", *words, "--to", "csv", stdin=text)
    assert table.startswith("group,percent,index,") and "\nb,75,7,1,1\n" in table
    kml = ElementTree.fromstring(taut.output("hull", *words, "--to", "kml", stdin=text))
    assert [name.text for name in kml.iterfind(".//{*}name")][::3] == ["&lt;a&gt; 75%", "b 100%"]
    ElementTree.fromstring(taut.output("hull", *words, "--to", "svg", stdin=text))
