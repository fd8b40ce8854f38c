"""What is read under --columns all, or with one or many names."""

import json

import numpy as np
import pytest
from samples import FILES, MAPS, POINTS, npy

ROWS = [[0.5, 2.25, 1.5, 4.5], [3.5, 0.25, 2.5, 1.5], [1.5, 1.75, 0.5, 0.5], [2.5, 3.5, 3.5, 2.5]]


def table(header, pattern):
    return header + "".join(pattern.format(*row, i=i + 1) + "\n" for i, row in enumerate(ROWS))


def read(taut, content, *options, columns="all"):
    """The vertices in the order of the input, and the warnings."""
    words = ["hull", "--columns", columns, "--vertices-only", "--to", "json", *options]
    result = taut.run(*words, stdin=content)
    assert result.returncode == 0, result.stderr.decode()
    return json.loads(result.stdout)["vertices"], result.stderr.decode()


@pytest.mark.parametrize(
    "content",
    [
        table("", "{} {} {} {}"),
        table("x,y,z,w\n", "{},{},{},{}"),
        table("a;b;c;d\n", "{};{};{};{}").replace(".", ","),
        table("a,b,c,refractive index\n", "{},{},{},{}"),
        table("Trial\n# by hand\n", "{},{},{},{},"),
        table("4 rbox\n4\n", "{} {} {} {}"),
        json.dumps(ROWS),
        npy(np.asfortranarray(ROWS)),
    ],
)
def test_every_column_is_read(taut, content):
    assert read(taut, content) == (ROWS, "")


@pytest.mark.parametrize(
    ("header", "pattern", "passed"),
    [
        ("id,a,b,c,d\n", "{i},{},{},{},{}", '"id" (an id)'),
        ("# id a b c d\n", "{i} {} {} {} {}", '"id" (an id)'),
        ("a,b,name,c,d\n", "{},{},oak,{},{}", '"name" (text)'),
        ("a,b,gap,c,d\n", "{},{},,{},{}", '"gap" (empty)'),
        (",a,b,c,d\n", "{i},{},{},{},{}", "1 (unnamed)"),
        (",0,1,2,3\n", "{i},{},{},{},{}", "1 (unnamed)"),
        ('"a" "b" "c" "d"\n', '"{i}" {} {} {} {}', "1 (unnamed)"),
    ],
)
def test_what_is_passed_over_is_named(taut, header, pattern, passed):
    vertices, warnings = read(taut, table(header, pattern))
    assert vertices == ROWS and f"passes over column {passed}" in warnings


def test_a_filter_is_no_coordinate(taut):
    content = table("a,b,c,d,k\n", "{},{},{},{},7") + "9,9,9,9,8\n"
    assert read(taut, content, "--where", "k=7")[0] == ROWS


def test_names_and_numbers_choose_the_order(taut):
    content = table("a,b,c,d,e\n", "{},{},{},{},9")
    assert read(taut, content, columns="d,3,b,a") == ([row[::-1] for row in ROWS], "")
    assert read(taut, content, columns="b") == ([[0.25], [3.5]], "")


def test_the_usual_axes_keep_their_meaning(taut):
    assert read(taut, "lat,lon\n48,2\n")[0] == [[2, 48]]
    assert read(taut, "lat,lon,depth,heat\n48 S,2 E,5,6\n")[0] == [[-48, 2, 5, 6]]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (table("", "{i} {} {} {} {}"), "may number the rows"),
        (table("a,b,c\n", "{},{},{},{}"), "read as 4 columns"),
        (table("a,b,c,d,e\n", "{},{},{},{}"), "read as 4 columns"),
        ("mass\n1,5\n7,25\n", "read as 2 columns"),
        ("5\n2\n1 2 3 4 5\n2 2 2 2 2\n", None),
        (table("0 0 0 1\n", "{} {} {} {}"), None),
    ],
)
def test_a_doubtful_width_gives_a_warning(taut, content, expected):
    warnings = read(taut, content)[1]
    assert expected in warnings if expected else warnings == ""


@pytest.mark.parametrize(
    "content",
    [
        table("1 2 3 4\n", "{} {} {} {}"),
        table("leaf,700.5,600.5,500.5,400.5\n", "oak,{},{},{},{}"),
        "2001,2002,2003,2004\n3,1,4,1\n5,9,2,6\n",
        table("4\n", "{}"),
    ],
)
def test_numbers_that_may_be_a_header(taut, content):
    vertices, warnings = read(taut, content)
    assert "may be a header" in warnings
    assert vertices != read(taut, content, "--assume", "header")[0]
    settled = read(taut, content, "--assume", "no-header")
    assert settled[0] == vertices and "may be a header" not in settled[1]


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("1.5\n2\n7.25\n", []),
        ("mass\n1.5\n2\n7.25\n", []),
        ("mass\n1,5\n2,0\n7,25\n", ["--decimal-comma"]),
        ("name,mass\na,1.5\nb,2\nc,7.25\n", []),
        (",0\n0,1.5\n1,2\n2,7.25\n", []),
        ("1 rbox\n3\n1.5\n2\n7.25\n", []),
        (npy([1.5, 2, 7.25]), []),
    ],
)
def test_one_coordinate(taut, content, options):
    assert read(taut, content, *options)[0] == [[1.5], [7.25]]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("1 2 3 4\n5 6 7\n1 1 1 1\n", ":2: the row has 3 fields"),
        ("a,b,c,d\n1,2,3,4\n5,6,,7\n", ':3: column "c" is empty'),
        ("a,b,c,d\n1,2,3,4\n5,6,7,nan\n", ":3:"),
        ("[[1,2,3,4],[2,3,4,6,7]]", "does not have 4 numbers"),
        (npy([[1, 2, 3, 4], [1, 2, np.inf, 4]]), "--skip-invalid"),
        (MAPS["features.geojson"], "--columns x,y or"),
    ],
)
def test_faults(taut, content, expected):
    assert expected in taut.error("hull", "--columns", "all", stdin=content)


@pytest.mark.parametrize("content", [table("", "{} {} {} {}"), "1\n2\n", npy(ROWS), str(ROWS)])
def test_another_width_must_be_asked_for(taut, content):
    assert "--columns all" in taut.error("hull", stdin=content)


def test_qhulls_text_states_its_width(taut):
    assert taut.hull(stdin=table("4\n4\n", "{} {} {} {}"))["vertices"] == ROWS
    assert taut.hull(stdin="4\n1\n1 2 3 4\n")["vertices"] == [[1, 2, 3, 4]]
    few = "5\n2\n1 2 3 4 5\n2 2 2 2 2\n"
    assert b"read as 5 points of 2 coordinates" in taut.run("hull", stdin=few).stderr
    assert read(taut, few)[0] == [[1, 2, 3, 4, 5], [2, 2, 2, 2, 2]]


@pytest.mark.parametrize(
    ("name", "row"),
    [
        *[(f"{s}.pcd", (7, 8, "x", "y", "z")) for s in ("ascii", "binary", "binary_compressed")],
        *[(name, (255, "z", "x", "y")) for name in ("text.ply", "little.ply")],
        ("records.npy", ("z", 9, 9, 9, "y", "x")),
        ("coloured.xyz", ("x", "y", "z", 255, 0, 17)),
        ("named.csv", "xyz"),
        ("mesh.obj", "xyz"),
    ],
)
def test_the_fields_of_each_format(taut, name, row):
    expected = [[dict(zip("xyz", p, strict=True)).get(k, k) for k in row] for p in POINTS]
    hull = taut.hull(taut.file(name, FILES[name]), "--columns", "all")
    assert len(hull["indices"]) == 5
    assert hull["vertices"] == [expected[i] for i in hull["indices"]]


@pytest.mark.parametrize("command", ["hull", "contains"])
def test_files_must_agree_on_their_columns(taut, command):
    def words(header):
        files = [("a.csv", "a,b,c,d\n"), ("b.csv", header)]
        names = [taut.file(name, table(top, "{},{},{},{}")) for name, top in files]
        return [command, *names, "--columns", "all"]

    assert '"b" stands elsewhere' in taut.error(*words("b,a,c,d\n"))
    assert b'"e" is taken for "d"' in taut.run(*words("a,b,c,e\n")).stderr
    assert taut.run(*words("")).stderr == b""
