"""What only looks like a point, and points that look like something else."""

import random
import resource

import pytest

TRIANGLE = [[1, 1], [9, 2], [3, 7]]
ROWS = "a,1,1\nb,9,2\nc,3,7\n"


def read(taut, text, *words):
    """The vertices, the count and the warnings."""
    hull = taut.hull(*words, stdin=text)
    return hull["vertices"], hull["count"], taut.run("hull", *words, stdin=text).stderr.decode()


@pytest.mark.parametrize(
    "text",
    [
        "x;y;z2\nmm;mm;-\n1;1;0\n9;2;0\n3;7;0\n",
        "k,x,y\n,-,-\n" + ROWS,
        "width,height\n[m],[m]\n1,1\n9,2\n3,7\n",
        "Northing [m] Easting [m]\n1 1\n2 9\n7 3\n",
        "lat deg lon deg\n1 1\n2 9\n7 3\n",
        "//id,a,b\n7,1,1\n4,9,2\n5,3,7\n",
        "// Y X\n3\n1 1\n2 9\n7 3\n",
        "2\n1 1\n9 2\n1\n3 7\n",
        "1,1;\n9,2;\n3,7;\n",
        "1 1 ,\n9 2 ,\n3 7 ,\n",
        "1 1 #a\n9 2 #b\n3 7 #c\n",
        "x y tag\n1 1 a\n9 2 #b\n3 7 c\n",
        "x,y\n1,1\n\ufeffx,y\n9,2\n3,7\n",
        "id;shape;pop\n1;LINESTRING (1 1,9 2);50\n2;;60\n3;POINT(3 7);70\n",
        'n,geom\n1,"MULTIPOINT ((1 1), (9 2))"\n2,SRID=4326;POINT Z (3 7 5)\n',
        "a,b\n1°N,1°E\n2°N,9°E\n7°N,3°E\n",
        "lon,lat\n1:00:00,1:00\n9 00 00,2 00\n3d00m00s,7°00′00″\n",
    ],
)
def test_clutter_that_leaves_no_doubt(taut, text):
    assert read(taut, text) == (TRIANGLE, 3, "")


@pytest.mark.parametrize(
    ("text", "taken", "other", "other_count"),
    [
        ("k\tx\ty\na\t1\t1\n#b\t9\t2\nc\t3\t7\n", "no-comments", "comments", 2),
        ("#f00,1,1\n#0f0,9,2\n#00f,3,7\n", "no-comments", "comments", 0),
        (ROWS + "# 4,50,50\n", "comments", "no-comments", 4),
        ("0;1\n1.0;1.0\n9.0;2.0\n3.0;7.0\n", "header", "no-header", 4),
        ("k,x,y\n" + ROWS + ",13,10\n", "totals", "no-totals", 4),
        ("n,k,x,y\n1,a,1,1\n2,b,9,2\n,Sum,10,3\n3,c,3,7\n,Total,13,10\n", "totals", "no-totals", 5),
        ('x,y,n\n1,1,"a\n5,3,b\n4,3,c"\n9,2,d\n3,7,e\n', "multiline-cells", "stray-quotes", 5),
    ],
)
def test_a_doubt_is_named_and_can_be_settled_either_way(taut, text, taken, other, other_count):
    vertices, count, warning = read(taut, text)
    assert (vertices, count) == (TRIANGLE, 3)
    assert f"--assume {other} if that is wrong, or --assume {taken} if" in warning
    assert read(taut, text, "--assume", taken) == (TRIANGLE, 3, "")
    assert read(taut, text, "--assume", other)[1:] == (other_count, "")


@pytest.mark.parametrize(
    ("text", "warning", "words"),
    [
        ("1,1\n9,2\n3,7\n13,10\n", "the row at (13, 10) is the sum", ["--assume", "totals"]),
        ("k,x,y\n,13,10\n" + ROWS, "the row at (13, 10)", None),
        ("1.33,1.33\n4.33,1.33\n1.33,5.33\n7.00,8.00\n2.33,2.67\n", "the row at (7, 8)", None),
        ("0,1,k\n1.0,1.0,a\n9.0,2.0,b\n3.0,7.0,c\n", "numbers the columns", ["--assume", "header"]),
        ("Point,a,b,c\n101,1.5,1,\n205,9,2,\n", "may number the rows", None),
        ("1.200\t950\n980\t3.500\n", "--assume thousands", None),
        ("lat,dir,lon\n40,S,75\n", "hemisphere", None),
        ('pop,area,geometry\n1,2,"c(10, 10)"\n', "may hold the points", None),
        ("0,1\n1,1\n9,2\n3,7\n", "may number the columns", ["--assume", "header"]),
        ("San Jose 50 50\na 1 1\nb 9 2\nc 3 7\n", ':1: "San Jose', ["--assume", "header"]),
        ("lat,lon\n1,1\n9,2\n3,7\n95,0\n", "latitude 95", None),
        (
            "lon,lat,g\n1,1,POINT (5 5)\n9,2,POINT (5 5)\n3,7,POINT (5 5)\n",
            "geometry",
            ["--columns", "x,y"],
        ),
        ("id,a,b\n4,1,1m\n7,9,2m\n5,3,7m\n", "no plain numbers", None),
        ("1.001;1.500\n9.250;2.000\n", "--assume thousands", None),
    ],
)
def test_a_warning_says_what_may_be_wrong(taut, text, warning, words):
    assert warning in read(taut, text)[2]
    assert words is None or read(taut, text, *words) == (TRIANGLE, 3, "")


@pytest.mark.parametrize(
    "text",
    [
        "0,0\n1,0\n0,1\n1,1\n",
        "0 0\n2 1\n1 2\n3 3\n",
        "0 1\n1 0\n5 5\n",
        "0 1\n.95 .31\n.59 -.81\n-.59 -.81\n-.95 .31\n",
    ],
)
def test_plain_shapes_draw_no_warning(taut, text):
    assert read(taut, text)[1:] == (text.count("\n"), "")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("x;y\n1;1\n#DIV/0!;2\n", ':3: "#DIV/0!" in column "x"'),
        ("1 1\n#NV 2\n3 7\n", ':2: "#NV"'),
        ("x y\n1 1\n2 #N/A\n", ':3: "#N/A" in column "y"'),
        ("4\n1 1\n9 2\n3 7\n", ":1: this line counts 4 points, but 3 follow"),
        ("x,y\n1,1\ny,x\n2,9\n", ":3: a second header"),
        ("fid;east_ish;b\n4;1;n/a\n7;9;\n", 'column "b" is empty'),
        ("g,a,b\n0101000000000000000000F03F000000000000F03F,5,6\n", "WKB"),
        ('g,a,b\n"CIRCULARSTRING (0 0, 1 1, 2 0)",5,6\n', "curves"),
        ('g,a\n"POINT (1 1)",5\n"LINESTRING (0 0, 1",6\n', ":3: the geometry is cut short"),
        ("lat,lon\n1 N,2 E\n2 N,3 E\n4 W,5 N\n", "the other axis"),
        ("lat,lon\n1 61.5 N,2 E\n", "is not a number"),
        ("lat,ns,lon,ew\n-1,N,2,E\n", "hemisphere"),
    ],
)
def test_what_cannot_be_read_stops_the_command(taut, text, expected):
    assert expected in taut.error("hull", stdin=text)


@pytest.mark.parametrize(
    ("text", "point"),
    [
        ("lat,ns,lon,ew\n33.5,S,70.25,W\n", [-70.25, -33.5]),
        ("33.5 S 70.25 W\n", [-70.25, -33.5]),
        ("S 33.5 E 70.25\n", [70.25, -33.5]),
        (
            "GPSLatitude,GPSLatitudeRef,GPSLongitude,GPSLongitudeRef\n33.5,South,70.25,West\n",
            [-70.25, -33.5],
        ),
        ("lon,lat,heading\n70.25,33.5,S\n", [70.25, 33.5]),
        ("lat;lon\n33,5 S;70,25 W\n", [-70.25, -33.5]),
        pytest.param(
            "lat\tlon\n33° 30' 00\" S\t70º15'W\n".encode("cp1252"), [-70.25, -33.5], id="code_page"
        ),
        ("lat,lon\n-0°30',-70 15\n", [-70.25, -0.5]),
        ('x,y\n"1,200,300","3,400"\n', [1200300, 3400]),
        ('x,y\n"1,200",3.5\n', [1200, 3.5]),
        ("x\ty\n1.200.300,5\t3.400\n", [1200300.5, 3400]),
        ("k,a,b\nS1,5,6\n", [5, 6]),
        ("a,b,row,col\n5,6,1N,2E\n", [5, 6]),
        ("N 40 30.0 W 79 15.0\n", [-79.25, 40.5]),
        ("N40° 30' W79° 15' 120\n", [-79.25, 40.5]),
        ("40 30 0 N 79 15 0 W\n", [-79.25, 40.5]),
        ("a N40 30.0 W79 15.0\n", [-79.25, 40.5]),
        ("7 N 40.5 W 79.25\n", [-79.25, 40.5]),
        ("33.5,70.5,S,W\n", [-70.5, -33.5]),
        ("lat,lon,E/W\n40,75,W\n", [-75, 40]),
        ("Lat (°S),Lon (°W)\n40,-75\n", [-75, -40]),
        ("lat,lon\ndegrees_north,degrees_west\n40,75\n", [-75, 40]),
        ("lat,lon\n40 deg 30' 0.00\" N,79 deg 15' W\n", [-79.25, 40.5]),
        ("x,y,hemisphere\n500000,6200000,S\n", [500000, 6200000]),
        ("x,y,g\n1,2,SRID=4326;POINT(1 2)\n", [1, 2]),
    ],
)
def test_numbers_as_people_write_them(taut, text, point):
    assert taut.hull(stdin=text)["vertices"] == [point]


def test_the_summary_counts_what_was_left_out(taut):
    text = "Survey\n# one\nk,x,y\n,m,m\n" + ROWS + ",,\n\n# two\nd,?,1\n,13,10\n"
    expected = "1 title, 2 comments, 1 unit row, 1 empty row, 1 invalid row, 1 total"
    assert f"left out   {expected}\n" in taut.output("hull", "--skip-invalid", stdin=text)
    assert "left out" not in taut.output("hull", stdin="# x y\n1 2\n\n")


def test_where_keeps_rows_by_text_or_number(taut):
    text = 'k,c,x,y\na,2,1,1\nb,2.0,9,2\n"c""",02,3,7\na,3,50,50\nd,2,n/a,0\n'
    assert read(taut, text, "--where", "c=2", "--where", 'k=a,b,c"') == (TRIANGLE, 3, "")
    assert "no row has" in read(taut, text, "--where", "k=q")[2]
    assert "--where" in taut.error("hull", "--where", "q=1", stdin=text)
    taut.error("hull", "--where", "c>=1", stdin=text, code=2)


@pytest.mark.parametrize(
    ("times", "words", "seconds", "remark"),
    [
        (["20240131", "20240201"], [], 1706745600, "--assume seconds"),
        (["202401311030", "202402010000"], [], 1706745600, "--assume seconds"),
        (["45322", "45323.5"], [], 1706788800, "serial"),
        (["45322", "45323"], ["--assume", "seconds"], 45323, None),
        (["31.01.24", "01.02.24"], [], 1706745600, "2024-01-31"),
        (["24/01/31", "24/02/01"], ["--date-order", "ymd"], 1706745600, None),
        (["31.1.2024 9.05", "1.2.2024 10.30.15"], [], 1706783415, None),
        (["10.30", "10.45"], [], 10.45, "count as seconds"),
        (["1706745600000", "1706745660000"], [], 1706745660000, "count as seconds"),
    ],
)
def test_times_under_a_span_with_a_unit(taut, times, words, seconds, remark):
    text = "date,v\n" + "".join(f"{time},1\n" for time in times)
    result = taut.run("window", "--span", "7d", *words, stdin=text)
    assert float(result.stdout.splitlines()[-1].split(b",")[1]) == seconds
    assert remark.encode() in result.stderr if remark else result.stderr == b""


def cluttered_table(rng):
    """The text, its points, and words of which a message must have one if it is read otherwise."""
    delimiter = rng.choice([",", ";", "\t", "|", " "])
    has_commas = delimiter != "," and rng.random() < 0.3
    has_labels, has_header = rng.random() < 0.6, rng.random() < 0.7
    count = rng.choice([4, 30, 1500])
    points = [[rng.randint(1, 9999) * 4 / 16 + 0.0625 for _ in "xy"] for _ in range(count)]

    def row(label, point):
        cells = [f"{value:,}" if groups else str(value) for value in point]
        cells = [
            cell.translate(str.maketrans(",.", ".,")) if has_commas else cell for cell in cells
        ]
        cells = [f'"{cell}"' if quotes or delimiter in cell else cell for cell in cells]
        return delimiter.join([label] * has_labels + cells) + trailing

    groups, quotes = rng.random() < 0.2, rng.random() < 0.2
    trailing = rng.choice(["", "", delimiter])
    lines = [row(f"p{i}", point) for i, point in enumerate(points)]
    names = []
    somewhere = rng.randrange(1, count - 1)
    clutter = rng.choice(["none", "hash", "error", "total", "quotes", "ragged"])
    if clutter == "hash" and has_labels:
        lines[somewhere] = "#" + lines[somewhere]
    elif clutter == "error":
        lines.insert(somewhere, delimiter.join(["q"] * has_labels + ["#N/A", "7"]) + trailing)
        names = ["#N/A"]
    elif clutter == "total":
        label = rng.choice(["Total", "Yhteensa", "" if delimiter != " " else "-"])
        lines.append(row(label, [sum(axis) for axis in zip(*points, strict=True)]))
        names = ["sum"]
    elif clutter == "quotes" and has_labels and '"' not in "".join(lines):
        lines[somewhere] = '"' + lines[somewhere]
        lines[-1] = lines[-1].replace(delimiter, '"' + delimiter, 1)
        names = ["quote"]
    elif clutter == "ragged" and has_labels:
        lines[0] = f"New{delimiter}{lines[0]}"
        names = ["ragged", "fields"]
    for extra in rng.sample(["", "# a remark", "// another", "", ""], 2):
        lines.insert(rng.randrange(len(lines)), extra)
    if has_header:
        units = [delimiter.join(["-"] * has_labels + ["m", "m"])] * (rng.random() < 0.3)
        header = delimiter.join(["name"] * has_labels + ["x", "y"])
        lines[:0] = ["Survey"] * (rng.random() < 0.3) + [header, *units]
    return rng.choice(["\n", "\r\n"]).join([*lines, ""]), points, names


@pytest.mark.parametrize("batch", range(4))
def test_many_dialects_give_the_points_or_name_the_clutter(taut, batch):
    for seed in range(75 * batch, 75 * batch + 75):
        text, points, names = cluttered_table(random.Random(seed))
        result = taut.run("hull", "--to", "json", stdin=text)
        if not any(name.encode() in result.stderr for name in names):
            plain = "".join(f"{x} {y}\n" for x, y in points)
            assert result.stdout.decode() == taut.output("hull", "--to", "json", stdin=plain), seed


@pytest.mark.native
def test_many_comment_lines_take_little_memory(taut):
    if "sanitize" in str(taut.program):
        pytest.skip("the sanitizer needs more address space")

    def limit():
        resource.setrlimit(resource.RLIMIT_DATA, (200 << 20, 200 << 20))

    text = "#\n" * 15_000_000 + "1 2\n"
    assert "first 16 MB" in taut.error("hull", "--threads", 1, stdin=text, preexec_fn=limit)


def test_an_s_that_may_be_seconds_or_south_is_an_error(taut):
    rows = "lon,lat\n1,2\n3,4\n5,40d26'46{}\n"
    assert "40d26'46s" in taut.error("hull", stdin=rows.format("s").encode())
    assert min(y for _, y in taut.hull(stdin=rows.format("S").encode())["vertices"]) < -40


@pytest.mark.parametrize("row", ["p 0 0 0", "s 0 1 0", "f 0.5 1 1", "l 0 0 1"])
def test_labels_that_are_also_statements_of_obj_lose_no_row(taut, row):
    assert taut.hull(stdin=f"v 1 0 0\n{row}\nv 2 2 2\n".encode())["count"] == 3
