"""One small cloud, written in each format by code that the product does not share."""

import io
import struct

import numpy as np

POINTS = [
    (0.5, 0.25, 0.125),
    (0.0, 0.0, 0.0),
    (4.5, 0.0, 0.0),
    (0.0, -3.25, 0.0),
    (0.0, 0.0, 2.75),
    (1.0, -0.5, 0.5),
]


def rows(pattern):
    return "".join(pattern.format(*point, i=i) + "\n" for i, point in enumerate(POINTS))


def npy(array, version=None):
    out = io.BytesIO()
    np.lib.format.write_array(out, np.asarray(array), version)
    return out.getvalue()


def ply(kind):
    header = (
        f"ply\nformat {kind} 1.0\ncomment element vertex 9\nelement camera 1\nproperty short k\n"
        "element vertex 6\nproperty uchar red\nproperty float z\nproperty list uint8 int16 tags\n"
        "property double x\nproperty float32 y\n"
        "element face 1\nproperty list uchar int vertex_indices\nend_header\n"
    )
    if kind == "ascii":
        return (header + "7\n" + rows("255 {2} 2 8 9 {0} {1}") + "3 0 1 2\n").encode()
    order = "<" if "little" in kind else ">"
    body = b"".join(struct.pack(order + "BfBhhdf", 255, z, 2, 8, 9, x, y) for x, y, z in POINTS)
    face = struct.pack(order + "B3i", 3, 0, 1, 2)
    return header.encode() + struct.pack(order + "h", 7) + body + face


def text_stl():
    text = "solid vertex 1 2 3\n"
    for triangle in (POINTS[:3], POINTS[3:]):
        corners = "".join(f"   vertex {x:e} {y:e} {z:e}\n" for x, y, z in triangle)
        text += f" facet normal 0 0 1\n  outer loop\n{corners}  endloop\n endfacet\n"
    return (text + "endsolid\n").encode()


def binary_stl(title):
    triangles = [struct.pack("<12fH", 0, 0, 1, *sum(t, ()), 0) for t in (POINTS[:3], POINTS[3:])]
    return title.ljust(80) + struct.pack("<I", 2) + b"".join(triangles)


FILES = {
    "plain.txt": rows("{} {} {}").encode(),
    "named.csv": ("id,Z,note,X,Y\n" + rows('{i},{2},"a, b",{0},{1}')).encode(),
    "coloured.xyz": rows("{} {} {} 255 0 17").encode(),
    "mesh.obj": ("# made up\no part\n" + rows("v {} {} {} 1\nvn 9 9 9") + "f 1 2 3\n").encode(),
    "continued.obj": rows("v {} \\\n {} {}").encode(),
    "mesh.off": ("OFF\n# made up\n6 1 0\n" + rows("{} {} {}") + "3 0 1 2\n").encode(),
    "coloured.off": ("COFF 6 0 0\n" + rows("{} {} {} 1 1 1 1")).encode(),
    "run-in.off": ("OFF6 0 0\n" + rows("{} {} {}")).encode(),
    "text.ply": ply("ascii"),
    "little.ply": ply("binary_little_endian"),
    "big.PLY": ply("binary_big_endian"),
    "text.stl": text_stl(),
    "binary.stl": binary_stl(b"made up"),
    "called-solid.STL": binary_stl(b"solid facet"),
    "double.npy": npy(POINTS),
    "float.npy": npy(np.array(POINTS, ">f4"), (2, 0)),
    "fortran.npy": npy(np.asfortranarray(POINTS), (3, 0)),
}
