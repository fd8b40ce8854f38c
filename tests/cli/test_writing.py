import os
import resource

import numpy as np
import pytest

CUBE = "".join(f"{x} {y} {z}\n" for x in (0, 1, 2) for y in (0, 1, 2) for z in (0, 1, 2))


def parse_mesh(kind, text):
    lines = [line.split() for line in text.splitlines()]
    if kind == "stl":
        corners = [line[1:] for line in lines if line[0] == "vertex"]
        vertices, faces = np.unique(np.array(corners, float), axis=0, return_inverse=True)
        return vertices, faces.reshape(-1, 3).tolist()
    if kind == "obj":
        vertices = [line[1:] for line in lines if line[0] == "v"]
        faces = [[int(i) - 1 for i in line[1:]] for line in lines if line[0] == "f"]
        return np.array(vertices, float), faces
    count = int(lines[1][0] if kind == "off" else lines[2][2])
    body = lines[2:] if kind == "off" else lines[lines.index(["end_header"]) + 1 :]
    assert all(int(line[0]) == len(line) - 1 for line in body[count:])
    return np.array(body[:count], float), [list(map(int, line[1:])) for line in body[count:]]


@pytest.mark.parametrize("kind", ["obj", "off", "ply", "stl"])
def test_meshes_are_closed_and_wound_outward(taut, kind):
    vertices, faces = parse_mesh(kind, taut.output("hull", "--to", kind, stdin=CUBE))
    edges = [edge for face in faces for edge in zip(face, face[1:] + face[:1], strict=True)]
    assert sorted(edges) == sorted({(b, a) for a, b in edges})
    fans = [
        vertices[[face[0], *face[i : i + 2]]] for face in faces for i in range(1, len(face) - 1)
    ]
    assert np.linalg.det(fans).sum() / 6 == pytest.approx(8)


def test_stl_normals_point_outward(taut):
    lines = [line.split() for line in taut.output("hull", "--to", "stl", stdin=CUBE).splitlines()]
    normals = np.array([line[2:] for line in lines if line[0] == "facet"], float)
    corners = np.array([line[1:] for line in lines if line[0] == "vertex"], float)[::3]
    assert ((corners - 1) * normals).sum(axis=1).tolist() == [1] * 12


@pytest.mark.parametrize("kind", ["csv", "obj", "off", "ply", "stl"])
def test_numbers_read_back_as_the_same_doubles(taut, kind):
    points = "0.1 5e-324 -0\n1.7976931348623157e308 0.3 0\n0 1e23 0.30000000000000004\n1 2 -1e99\n"
    taut.output("hull", "-o", f"out.{kind.upper()}", stdin=points)
    expected = taut.hull(stdin=points)["vertices"]
    assert len(expected) == 4
    assert sorted(map(repr, taut.hull(f"out.{kind.upper()}")["vertices"])) == sorted(
        map(repr, expected)
    )


def test_json_of_a_polygon(taut):
    assert taut.output("hull", "--to", "json", stdin="3 0\n0 4\n0 0\n1 1\n") == (
        '{"count":4,"dimension":2,"indices":[2,0,1],"vertices":[[0,0],[3,0],[0,4]],'
        '"area":6,"perimeter":12}\n'
    )


def test_a_measure_too_large_for_a_double_is_null(taut):
    hull = taut.hull(stdin="0 0 0\n1e120 0 0\n0 1e120 0\n0 0 1e120\n")
    assert hull["volume"] is None
    assert hull["area"] == pytest.approx((3 + 3**0.5) / 2 * 1e240)


def test_hulls_below_three_dimensions_as_meshes(taut):
    assert taut.output("hull", "--to", "obj", stdin="0 0\n0 1\n1 0\n").endswith("0 1 0\nf 1 2 3\n")
    assert taut.output("hull", "--to", "obj", stdin="0 0 0\n1 1 1\n").endswith("l 1 2\n")
    assert "only triangles" in taut.error("hull", "--to", "stl", stdin="0 0 0\n1 1 1\n")


def test_a_ply_face_of_many_corners_gets_a_wide_count(taut):
    parabola = "".join(f"{i + 5} {i * i}\n" for i in range(300))
    assert "property list int int" in taut.output("hull", "--to", "ply", stdin=parabola)


@pytest.mark.posix
def test_a_failure_leaves_the_old_file_whole(taut):
    def limit_file_size():
        resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096))

    sphere = taut.output("generate", "sphere", 5000)
    taut.file("out.stl", "old")
    taut.error("hull", "-o", "out.stl", stdin="1 2 3\n4 5\n")
    taut.error("hull", "-o", "out.stl", stdin="1 2 3\n")
    message = taut.error("hull", "-o", "out.stl", stdin=sphere, preexec_fn=limit_file_size)
    assert "out.stl: cannot write" in message
    assert os.listdir(taut.folder) == ["out.stl"]
    assert (taut.folder / "out.stl").read_text() == "old"


@pytest.mark.posix
def test_output_keeps_links_and_permissions(taut):
    target = taut.folder / taut.file("target.csv", CUBE)
    target.chmod(0o640)
    (taut.folder / "link.csv").symlink_to("target.csv")
    taut.output("hull", "link.csv", "-o", "link.csv")
    assert (taut.folder / "link.csv").is_symlink()
    assert target.read_text().startswith("index,x,y,z\n0,0,0,0\n2,0,0,2\n")
    assert target.stat().st_mode & 0o777 == 0o640


@pytest.mark.posix
@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="there is no /dev/full")
def test_a_full_device_is_an_error(taut):
    assert "No space" in taut.error("hull", "-o", "/dev/full", "--to", "obj", stdin=CUBE)


def test_a_missing_folder_is_an_error(taut):
    assert "create its folder" in taut.error("hull", "-o", "no/out.obj", stdin=CUBE)


def test_names_outside_ascii_and_every_byte_pass_unchanged(taut):
    taut.file("точки 点.csv", "ширина,高さ\n0,0\n4,0\n0,3\n")
    taut.file("Ω.csv", "old")
    taut.output("hull", "точки 点.csv", "--columns", "高さ,ширина", "-o", "Ω.csv")
    written = (taut.folder / "Ω.csv").read_bytes()
    assert written == b"index,x,y\n0,0,0\n2,3,0\n1,0,4\n"
    assert sorted(os.listdir(taut.folder)) == ["Ω.csv", "точки 点.csv"]
    assert "нет.csv: cannot open" in taut.error("hull", "нет.csv")

    # In text mode, Windows would drop the CR, and stop at the Ctrl-Z.
    header = "ply\nformat binary_little_endian 1.0\nelement vertex 3\n"
    header += "property uchar x\nproperty uchar y\nend_header\n"
    hull = taut.hull(stdin=header.encode() + bytes([13, 10, 26, 0, 26, 13]))
    assert hull["vertices"] == [[13, 10], [26, 0], [26, 13]]


@pytest.mark.posix
def test_a_name_that_is_not_utf8_is_kept(taut):
    name = os.fsdecode(b"caf\xe9.csv")
    try:
        taut.file(name, CUBE)
    except OSError:
        pytest.skip("this file system takes only UTF-8")
    taut.output("hull", name, "-o", name)
    assert taut.hull(name)["count"] == 8


def test_the_output_may_replace_the_input_of_a_window(taut):
    taut.file("w.csv", "0,1\n1,3\n2,2\n")
    expected = taut.output("window", "w.csv", "--size", 2)
    taut.output("window", "w.csv", "--size", 2, "-o", "w.csv")
    assert (taut.folder / "w.csv").read_text() == expected


def test_the_null_device_is_written_not_replaced(taut):
    name = "NUL" if (taut.program.parent.parent / "taut.exe").exists() else os.devnull
    assert taut.output("hull", "--to", "csv", "-o", name, stdin=CUBE) == ""
    assert os.listdir(taut.folder) == []


@pytest.mark.posix
def test_a_loop_of_links_is_an_error(taut):
    (taut.folder / "a.csv").symlink_to("a.csv")
    assert "a.csv: cannot write" in taut.error("hull", "-o", "a.csv", stdin=CUBE)
