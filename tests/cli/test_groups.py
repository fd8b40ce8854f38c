import csv
import io
import json
from xml.etree import ElementTree

import pytest
from samples import MAPS

TABLE = "kind,x,y\nb,0,0\na,5,5\nb,4,0\nc,1,1\nb,1,1\na,6,7\nb,0,4\n"
HOSTILE = ['=HYPERLINK("x")', "</text><script>alert(1)</script>", 'a,"b"\nc\\', "-5", "@x\x01", ""]


def test_one_hull_for_each_group_in_order_of_appearance(taut):
    result = taut.hull("--by", "kind", stdin=TABLE)
    assert result["count"] == 7
    found = [(g["group"], g["count"], g["indices"]) for g in result["groups"]]
    assert found == [("b", 4, [0, 2, 6]), ("a", 2, [1, 5]), ("c", 1, [3])]
    assert "b      4       2 (a polygon)  3" in taut.output("hull", "--by", "kind", stdin=TABLE)


def test_groups_run_on_through_files_and_a_numeric_group_is_no_coordinate(taut):
    files = [taut.file("a.csv", "7,0,0\n8,1,1\n"), taut.file("b.csv", "8,2,2\n7,3,3\n")]
    groups = taut.hull(*files, "--by", 1)["groups"]
    assert [(g["group"], g["indices"]) for g in groups] == [("7", [0, 3]), ("8", [1, 2])]


def test_groups_by_a_property_or_a_track(taut):
    groups = taut.hull("--by", "kind", stdin=MAPS["features.geojson"])["groups"]
    assert [(g["group"], g["count"]) for g in groups] == [("a", 4), ("2", 2)]
    assert taut.hull("--by", "name", stdin=MAPS["walk.GPX"])["groups"][1]["group"] == "A & B"
    assert 'one of: "kind"' in taut.error("hull", "--by", "sort", stdin=MAPS["features.geojson"])


@pytest.mark.parametrize("kind", ["obj", "off", "ply", "stl"])
def test_groups_as_one_mesh(taut, kind):
    corners = [(0, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, 1)]
    text = "g,x,y,z\n" + "".join(
        f"{g},{x + 5 * g},{y},{z}\n" for g in (0, 1) for x, y, z in corners
    )
    taut.output("hull", "--by", "g", "-o", f"out.{kind}", stdin=text)
    assert taut.hull(f"out.{kind}")["volume"] == taut.hull(stdin=text)["volume"]


def hostile_table():
    out = io.StringIO()
    csv.writer(out, quoting=csv.QUOTE_ALL).writerows(
        [("g", "x", "y")] + [(n, i, 1) for i, n in enumerate(HOSTILE)]
    )
    return out.getvalue()


def test_group_names_stay_plain_text(taut):
    def output(kind):
        return taut.output("hull", "--by", "g", "--to", kind, stdin=hostile_table())

    assert "<" not in output("json")
    assert [g["group"] for g in json.loads(output("json"))["groups"]] == HOSTILE
    assert [f["properties"]["group"] for f in json.loads(output("geojson"))["features"]] == HOSTILE
    cells = [row[0] for row in csv.reader(io.StringIO(output("csv")))][1:]
    assert cells == ["'" + name if name[:1] in ("=", "@") else name for name in HOSTILE]
    picture = ElementTree.fromstring(output("svg"))
    assert {e.tag.split("}")[1] for e in picture.iter()} == {"svg", "rect", "path", "text", "title"}
    assert HOSTILE[1] in picture.itertext()
    assert {line.split()[0] for line in output("obj").splitlines()} == {"o", "v", "p"}


def test_a_key_may_come_after_the_coordinates_of_a_position(taut):
    rows = b"[[0,0,9,1],[1,0,9,1],[0,1,9,1],[5,5,9,2],[7,5,9,2],[5,7,9,2]]"
    groups = taut.hull("--columns", "1,2", "--by", "4", stdin=rows)["groups"]
    assert [(group["group"], group["area"]) for group in groups] == [("1", 0.5), ("2", 2)]
    assert taut.hull("--columns", "1,2", "--where", "4=2", stdin=rows)["area"] == 2


@pytest.mark.parametrize(
    "rows",
    [b"[[0,0,7],[1,0],[0,1,8]]", b"POINT Z (0 0 7)\nPOINT (1 1)", b"POINT M (2 5 9)"],
)
@pytest.mark.parametrize("key", ["--by=z", "--where=z=7"])
def test_a_position_that_lacks_its_key_is_an_error(taut, rows, key):
    assert "position" in taut.error("hull", "--columns", "x,y", key, stdin=rows)
