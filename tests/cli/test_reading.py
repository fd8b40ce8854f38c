import bz2
import json
import struct
import subprocess
import sys

import numpy as np
import pytest
from samples import FILES, MAPS, POINTS, npy, ply, rows


@pytest.mark.parametrize("name", FILES)
def test_every_format_gives_the_same_hull(taut, name):
    hull = taut.hull(taut.file(name, FILES[name]))
    assert hull["count"] == 6
    assert hull["indices"] == [0, 1, 2, 3, 4]
    assert hull["vertices"] == [list(point) for point in POINTS[:5]]


@pytest.mark.parametrize("name", [name for name in FILES if name != "coloured.xyz"])
def test_standard_input_is_recognised_by_content(taut, name):
    assert taut.hull(stdin=FILES[name]) == taut.hull(taut.file(name, FILES[name]))


@pytest.mark.parametrize("name", FILES)
def test_columns_project_any_format(taut, name):
    hull = taut.hull(taut.file(name, FILES[name]), "--columns", "z,x")
    assert hull["vertices"] == [[0, 0], [2.75, 0], [0, 4.5]]


@pytest.mark.parametrize("ending", [b"\r\n", b"\r"])
@pytest.mark.parametrize("name", ["plain.txt", "named.csv", "mesh.obj", "mesh.off", "text.ply"])
def test_any_line_ending_after_a_byte_order_mark(taut, name, ending):
    content = b"\xef\xbb\xbf" + FILES[name].replace(b"\n", ending)
    assert taut.hull(taut.file(name, content))["indices"] == [0, 1, 2, 3, 4]


@pytest.mark.parametrize("dtype", ["i1", "u1", "<i2", ">u2", ">i4", "<u4", "<i8", ">u8"])
def test_integer_arrays(taut, dtype):
    assert taut.hull(stdin=npy(np.array([[0, 0], [100, 0], [0, 6]], dtype)))["area"] == 300


def test_files_of_many_blocks(taut):
    points = np.random.default_rng(1).normal(size=(90_000, 3))
    text = "".join(f"{x!r} {y!r} {z!r}\r\n" for x, y, z in points.tolist())
    hull = taut.hull(stdin=npy(points))
    assert hull["vertices"] == points[hull["indices"]].tolist()
    assert hull["count"] == 90_000
    assert taut.hull(stdin=text) == hull
    assert taut.hull(stdin=npy(np.asfortranarray(points))) == hull
    assert taut.hull(stdin="v " + text[:-2].replace("\n", "\nv ")) == hull
    assert "<stdin>:90001:" in taut.error("hull", stdin=text + "1 2 x\n")


def test_several_files_count_as_one(taut):
    hull = taut.hull(taut.file("a.txt", "0 0\n1 1\n"), "-", taut.file("b.txt", ""), stdin="2 2\n")
    assert (hull["count"], hull["indices"]) == (3, [0, 2])
    assert "3 coordinates" in taut.error("hull", "a.txt", taut.file("c.txt", "1 2 3\n"))


@pytest.mark.parametrize(
    ("name", "content", "expected"),
    [
        ("a.txt", "0 0\n\n1 2x\n", 'a.txt:3: "2x" in column "2" is not a number'),
        ("a.txt", "nan 0\n1 2\n", 'a.txt:1: "nan" in column "1" is not finite'),
        ("a.txt", "0 0\n1e999 2\n", 'a.txt:2: "1e999" in column "1" is not finite'),
        ("a.txt", "0 0 0\n1 2\n3 4 5\n", "a.txt:2: the row has 2 fields, not 3"),
        ("a.txt", "0 0\n1 2 3\n", "a.txt:2: the row has 3 fields, not 2"),
        ("a.txt", "1\n2\n3\n", "a.txt:1:"),
        ("a.txt", "hello there\n", "a.txt:1:"),
        ("a.csv", "lon,lat\n1,2\n3,n/a\n", 'a.csv:3: "n/a" in column "lat" is not a number'),
        ("a.csv", "x,y\n1,\n3,4\n", 'a.csv:2: column "y" is empty'),
        ("a.csv", 'x,y\n1,2\n"3,4\n', "a.csv:3: a quote opens here"),
        ("a.obj", "v 0 0 0\nv 1 2\n", "a.obj:2: a vertex needs three coordinates"),
        ("a.obj", "1 2 3\n", "a.obj:1:"),
        ("a.off", "OFF\n2 0 0\n0 0 0\n", "a.off:3: the file is truncated"),
        ("a.off", "OFF\n1 0 0\n0 0 0\n1 1 1\n", "a.off:4: expected the end"),
        ("a.ply", ply("ascii").replace(b"4.5", b"4,5"), "a.ply:18:"),
        ("a.ply", ply("ascii").replace(b"short", b"shirt"), "a.ply:5:"),
        ("a.ply", FILES["big.PLY"][:-1], f"a.ply: byte {len(FILES['big.PLY']) - 1}: the file is"),
        ("a.stl", FILES["binary.stl"][:150], "a.stl: byte 150: the file is truncated"),
        ("a.stl", b"\0" * 80 + struct.pack("<I", 2**32 - 1), "a.stl: byte 84: the file is"),
        ("a.stl", FILES["text.stl"][:-9], "a.stl:15: the file is truncated"),
        ("a.npy", FILES["double.npy"][:-8], "a.npy: byte 264: the file is truncated"),
        ("a.npy", npy([[0, 0], [1, np.nan]]), 'a.npy: byte 144: "nan" in column "2" is not finite'),
        ("a.npy", npy([[0, 2**53 + 1]]), "too large for a double"),
        ("a.npy", npy([1.0, 2.0]), "shape (2)"),
        ("a.npy", npy([[1j, 2]]), "plain reals or integers"),
        ("a.las", FILES["version4.las"][:-1], "a.las: byte 608: the file is truncated"),
        (
            "a.laz",
            FILES["version2.las"][:104] + b"\x81" + FILES["version2.las"][105:],
            "this is LAZ",
        ),
        ("a.csv", bz2.compress(b"1,2"), "bzip2 -dc"),
        ("a.xlsx", b"PK\x03\x04rest", "the zip archive is truncated"),
        ("a.pcd", FILES["ascii.pcd"].replace(b"4.5", b"nan"), 'a.pcd:14: "nan" in column "x"'),
        ("a.pcd", FILES["binary.pcd"].replace(b"POINTS 6", b"POINTS 4000000000"), "truncated"),
        ("a.dat", FILES["rbox.dat"] + b"1 2 3", "a.dat:9: the header counts 6 points"),
        ("a.wkt", "POINT (1 2)\nCIRCULARSTRING (0 0, 1 1, 2 0)", 'a.wkt:2: "CIRCULARSTRING"'),
        ("a.wkt", "POINT " + "(" * 10**6, "nest over 256"),
        ("a.json", "[" * 10**5 + "]" * 10**5, "nests over 1024"),
        (
            "a.geojson",
            '{"type":"Point","coordinates":[1,"2"]}',
            "a.geojson: feature 1: the position",
        ),
        ("a.gpx", MAPS["walk.GPX"].replace(b'"4.5"', b'""'), 'a.gpx:5: column "lon" is empty'),
        ("a.xml", "<?xml version='1.0'?><osm/>", "not GPX or KML"),
        ("a.txt", "1 2\n3 4\n".encode("utf-16")[:-1], "a.txt: byte 16: the text is truncated"),
        ("a.bin", b"\x01\x00\x02", "a.bin: byte 1: this is binary data"),
    ],
    ids=lambda value: value if isinstance(value, str) and ": " in value[:40] else "",
)
def test_a_fault_is_reported_with_its_place(taut, name, content, expected):
    assert expected in taut.error("hull", taut.file(name, content))


@pytest.mark.parametrize("name", MAPS)
def test_map_formats_are_planar_unless_z_is_asked_for(taut, name):
    solid = taut.hull("--columns", "x,y,z", stdin=MAPS[name])
    assert (solid["count"], solid["vertices"]) == (6, [list(point) for point in POINTS[:5]])
    assert taut.hull(taut.file(name, MAPS[name])) == taut.hull(stdin=rows("{} {}"))


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("name", ["named.csv", "mesh.obj", "array.json"])
def test_wide_encodings(taut, name, encoding):
    assert taut.hull(stdin=FILES[name].decode().encode(encoding)) == taut.hull(stdin=FILES[name])


def test_a_signature_outranks_the_extension(taut):
    assert taut.hull(taut.file("scan.txt", FILES["little.ply"]))["dimension"] == 3


@pytest.mark.parametrize("start", ["", "1,2\n", 'x,y\n1,2\n"', "v 1 2 3\nv "])
def test_an_endless_line_is_refused(taut, start):
    assert "16 MB" in taut.error("hull", stdin=start + "7" * (40 << 20))


@pytest.mark.parametrize("threads", [1, 2, 5])
def test_odd_rows_among_many_plain_ones(taut, threads):
    """The threads' fast way stops at each of these, and must neither lose nor repeat a row."""
    lines = [f"{i},{i * i},plain\n" for i in range(120_000)]
    for i in (5, 40_000, 40_001, 119_999):
        lines[i] = f'"{i}",{i * i},"two\n0,0,lines"\n\n# 1,2,3\n'
    hull = taut.hull("--threads", threads, stdin="x,y,note\n" + "".join(lines))
    assert hull["indices"] == list(range(120_000))


@pytest.mark.parametrize("threads", [1, 2, 5])
def test_many_rows_of_a_file_that_threads_read_from_where_it_stands(taut, threads):
    skipped = "9e99 9e99\n"
    taut.file("a.txt", skipped + "".join(f"{i} {i * i}\n" for i in range(300_000)))
    with open(taut.folder / "a.txt", "rb", buffering=0) as file:
        file.seek(len(skipped))
        words = [taut.program, "hull", "--to", "json", "--threads", str(threads)]
        output = subprocess.run(words, stdin=file, capture_output=True, check=True).stdout
    assert json.loads(output)["vertices"] == [[i, i * i] for i in range(300_000)]


@pytest.mark.native
def test_memory_does_not_follow_the_input(taut):
    # A child's peak starts at its parent's, so a small process must stand between it and pytest.
    measure = """import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"""

    def peak(count):
        generate = [taut.program, "generate", "cube", str(count), "--to", "npy"]
        hull = [sys.executable, "-c", measure, taut.program, "hull"]
        with subprocess.Popen(generate, stdout=subprocess.PIPE) as points:
            return int(subprocess.check_output(hull, stdin=points.stdout))

    if "sanitize" in str(taut.program):
        pytest.skip("the sanitizer holds on to freed memory")
    assert peak(8_000_000) < peak(1_000_000) + 20_000


def test_a_missing_file_or_a_folder(taut):
    assert "nowhere.csv: cannot open: No such file" in taut.error("hull", "nowhere.csv")
    assert "Is a directory" in taut.error("hull", ".")


def test_skip_invalid_says_how_many_rows_it_dropped(taut):
    result = taut.run("hull", "--skip-invalid", stdin=rows("{} {} {}") + "1 2\nnan 1 2\n1 x 2\n")
    assert result.stdout.startswith(b"points     6\n")
    assert result.stderr == b"taut: <stdin>: skipped 3 invalid rows\n"


@pytest.mark.parametrize("name", ["utf-16", "utf-32"])
@pytest.mark.parametrize("order", ["le", "be"])
def test_named_wide_encodings_follow_their_mark(taut, name, order):
    text = "\ufeffx,𝑦\n0,0\n4,0\n0,3\n".encode(f"{name}-{order}")
    assert taut.hull("--encoding", name, "--columns", "x,𝑦", stdin=text)["area"] == 6
