"""One small cloud, written in each format by code that the product does not share."""

import base64
import gzip
import io
import itertools
import json
import struct
import zipfile

import numpy as np
import zstandard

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


def las(minor):
    """Offsets as in the ASPRS specifications; a record of another kind lies before the points."""
    size = {3: 235, 4: 375}.get(minor, 227)
    header = bytearray(size)
    header[:4] = b"LASF"
    header[24:26] = [1, minor]
    count = 0 if minor == 4 else 6
    struct.pack_into("<HIIBHI", header, 94, size, size + 54, 1, 6 if minor == 4 else 1, 30, count)
    struct.pack_into("<6d", header, 131, 0.25, 0.125, 0.125, -100, 1e6, 0)
    if minor == 4:
        struct.pack_into("<Q", header, 247, 6)
    stored = [(int((x + 100) * 4), int((y - 1e6) * 8), int(z * 8)) for x, y, z in POINTS]
    return bytes(header) + b"\xff" * 54 + b"".join(struct.pack("<3i18x", *p) for p in stored)


def lzf(data):
    """Literal runs, and a reference back for each run of one byte."""
    out = b""
    for byte, run in itertools.groupby(data):
        size = len(list(run)) - 1
        out += bytes([0, byte])
        if size >= 9:
            out += bytes([224, size - 9, 0])
        elif size >= 3:
            out += bytes([size - 2 << 5, 0])
        elif size > 0:
            out += bytes([size - 1] + [byte] * size)
    return out


def pcd(storage):
    header = (
        "# .PCD v0.7\nVERSION 0.7\nFIELDS hist x y z\nSIZE 2 4 8 4\nTYPE U F F F\nCOUNT 2 1 1 1\n"
        f"WIDTH 3\nHEIGHT 2\nVIEWPOINT 0 0 0 1 0 0 0\nPOINTS 6\nDATA {storage}\n"
    ).encode()
    if storage == "ascii":
        return header + rows("7 8 {} {} {}").encode()
    if storage == "binary":
        return header + b"".join(struct.pack("<HHfdf", 7, 8, *point) for point in POINTS)
    data = struct.pack("<12H6f6d6f", *[7, 8] * 6, *np.transpose(POINTS).flat)
    return header + struct.pack("<II", len(lzf(data)), len(data)) + lzf(data)


def feature(geometry, **properties):
    return {"type": "Feature", "properties": properties, "geometry": geometry}


FEATURES = [
    feature({"type": "Point", "coordinates": POINTS[0]}, kind="a"),
    feature(None),
    feature(
        {"type": "MultiLineString", "coordinates": [POINTS[1:3]], "bbox": [9, 9, 9, 9]}, kind=2
    ),
    feature(
        {
            "type": "GeometryCollection",
            "geometries": [{"type": "MultiPolygon", "coordinates": [[POINTS[3:]]]}],
        },
        kind="a",
    ),
]


def gpx():
    tags = ["wpt", "rtept", "rtept", "trkpt", "trkpt", "trkpt"]
    p = [
        f'<{tag} lat="{y}" lon="{x}"><ele> {z} </ele><time>2024-01-01T00:0{i}:00Z</time></{tag}>\n'
        for i, (tag, (x, y, z)) in enumerate(zip(tags, POINTS, strict=True))
    ]
    return (
        '<?xml version="1.0"?>\n<gpx version="1.1"><metadata><bounds minlat="-9"/></metadata>\n'
        f"{p[0]}<rte>{p[1]}{p[2]}</rte><trk><name>A &amp; B</name><trkseg>{p[3]}</trkseg>"
        f"<trkseg>{p[4]}{p[5]}</trkseg></trk></gpx>"
    ).encode()


def wkt():
    p = [" ".join(map(str, point)) for point in POINTS]
    return (
        f"SRID=4326;POINT Z ({p[0]})\npoint empty\n"
        f"GEOMETRYCOLLECTION(MULTIPOINT({p[1]},({p[2]})),\n"
        f"POLYGON ZM (({p[3]} 9, {p[4]} 9, {p[5]} 9)))"
    ).encode()


def kml():
    p = [",".join(map(str, point)) for point in POINTS]
    return (
        '<?xml version="1.0"?>\n<!-- made up -->\n<kml xmlns:gx="x"><Folder><name>F</name>\n'
        f"<Placemark><name>A</name><LookAt><longitude>9</longitude></LookAt>"
        f"<Point><coordinates>{p[0]}</coordinates></Point></Placemark>\n"
        '<Placemark><ExtendedData><Data name="kind"><value>b</value></Data></ExtendedData>'
        f"<MultiGeometry><LineString><coordinates>{p[1]}\n\t{p[2].replace(',', ', ')}</coordinates>"
        f"</LineString><gx:Track><gx:coord>{p[3].replace(',', ' ')}</gx:coord></gx:Track>"
        f"<LinearRing><coordinates>{p[4]} {p[5]}</coordinates></LinearRing>"
        "</MultiGeometry></Placemark>\n"
        "<GroundOverlay><gx:LatLonQuad><coordinates>9,9</coordinates></gx:LatLonQuad></GroundOverlay></Folder></kml>"
    ).encode()


def ptx():
    """The second scan is turned by a right angle about z, and moved."""
    start = "0 0 0\n1 0 0\n0 1 0\n0 0 1\n"
    first = "".join(f"{x - 1} {y} {z} 0.5\n" for x, y, z in POINTS[:3]) + "0 0 0 0.5\n"
    second = "".join(f"{y - 2} {-x} {z} 0.5 1 2 3\n" for x, y, z in POINTS[3:])
    return (
        f"2\n2\n{start}1 0 0 0\n0 1 0 0\n0 0 1 0\n1 0 0 1\n{first}"
        f"3\n1\n{start}0 1 0 0\n-1 0 0 0\n0 0 1 0\n0 2 0 1\n{second}"
    ).encode()


# With a stride, an unused vertex, and one that only a sparse accessor puts right.
GLTF_BUFFER = (
    b"".join(
        struct.pack("<3f4x", (1 - x) / 2, -y, z) for x, y, z in [(7, 7, 7), *POINTS[1:], (9, 9, 9)]
    )
    + struct.pack("<6H", *range(6))
    + struct.pack("<3f", 0.25, -0.25, 0.125)
)


def gltf(**buffer):
    sparse = {
        "count": 1,
        "indices": {"bufferView": 1, "componentType": 5123},
        "values": {"bufferView": 2},
    }
    return json.dumps(
        {
            "asset": {"version": "2.0"},
            "scene": 1,
            "scenes": [{"nodes": []}, {"nodes": [0]}],
            "nodes": [
                {"matrix": [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 1], "children": [1]},
                {"name": "part", "mesh": 0, "rotation": [0, 0, 1, 0], "scale": [2, 1, 1]},
            ],
            "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "indices": 1}]}],
            "accessors": [
                {
                    "bufferView": 0,
                    "componentType": 5126,
                    "type": "VEC3",
                    "count": 7,
                    "sparse": sparse,
                },
                {"bufferView": 1, "componentType": 5123, "type": "SCALAR", "count": 6},
            ],
            "bufferViews": [
                {"buffer": 0, "byteLength": 112, "byteStride": 16},
                {"buffer": 0, "byteOffset": 112, "byteLength": 12},
                {"buffer": 0, "byteOffset": 124, "byteLength": 12},
            ],
            "buffers": [{"byteLength": 136, **buffer}],
        }
    ).encode()


def glb():
    text = gltf() + b" " * (-len(gltf()) % 4)
    chunks = (
        struct.pack("<I4s", len(text), b"JSON")
        + text
        + struct.pack("<I4s", 136, b"BIN")
        + GLTF_BUFFER
    )
    return struct.pack("<4sII", b"glTF", 2, 12 + len(chunks)) + chunks


def zipped(members, method=zipfile.ZIP_DEFLATED):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, method)
    return out.getvalue()


def xlsx():
    """The least that is needed. Stored, so that a fuzzer can reach the XML."""
    header = (
        '<c t="s"><v>0</v></c><c t="inlineStr"><is><t>y</t></is></c><c r="D2" t="str"><v>z</v></c>'
    )
    body = rows("<row><c><v>{}</v></c><c><v>{}</v></c><c/><c><v>{}</v></c></row>")
    return zipped(
        {
            "xl/workbook.xml": '<workbook><sheets><sheet name="A" r:id="a"/></sheets></workbook>',
            "xl/_rels/workbook.xml.rels": "<Relationships>"
            '<Relationship Id="a" Type="/worksheet" Target="a.xml"/>'
            '<Relationship Id="b" Type="/sharedStrings" Target="/b.xml"/></Relationships>',
            "xl/a.xml": f"<worksheet><sheetData>"
            f'<row r="2">{header}</row>{body}</sheetData></worksheet>',
            "b.xml": "<sst><si><r><t>x</t></r><rPh><t>q</t></rPh></si></sst>",
        },
        zipfile.ZIP_STORED,
    )


def records():
    kinds = [("shape", "U2"), ("z", ">f4"), ("normal", "f4", (3,)), ("y", "f8"), ("x", "f4")]
    return npy(
        np.array([("ab", z, (9, 9, 9), y, x) for x, y, z in POINTS], np.dtype(kinds, align=True))
    )


# These are planar unless z is asked for.
MAPS = {
    "features.geojson": json.dumps(
        {"features": FEATURES, "type": "FeatureCollection"}, indent=1
    ).encode(),
    "lines.json": "".join(json.dumps(f) + "\n" for f in FEATURES).encode(),
    "walk.GPX": gpx(),
    "shapes.wkt": wkt(),
    "places.kml": kml(),
    "places.kmz": zipped({"doc.kml": kml(), "files/icon.png": b"?"}),
}

FILES = {
    **{f"version{minor}.las": las(minor) for minor in range(5)},
    **{f"{storage}.pcd": pcd(storage) for storage in ("ascii", "binary", "binary_compressed")},
    "rbox.dat": ("3 rbox 6\n6\n" + rows("{} {} {} ")).encode(),
    "array.json": json.dumps(POINTS).encode(),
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
    "scans.ptx": ptx(),
    "counted.pts": ("6\n" + rows("{} {} {} -7 1 2 3")).encode(),
    "scene.gltf": gltf(uri="data:;base64," + base64.b64encode(GLTF_BUFFER).decode()),
    "scene.glb": glb(),
    "scene.zip": zipped({"a/b.gltf": gltf(uri="c%20d.bin"), "a/c d.bin": GLTF_BUFFER}),
    "book.xlsx": xlsx(),
    "plain.txt.gz": gzip.compress(rows("{} {} {}").encode(), mtime=0),
    "double.npy.zst": zstandard.compress(npy(POINTS)),
    "records.npy": records(),
    "double.npy": npy(POINTS),
    "float.npy": npy(np.array(POINTS, ">f4"), (2, 0)),
    "fortran.npy": npy(np.asfortranarray(POINTS), (3, 0)),
}

SAMPLES = {**FILES, **MAPS}
