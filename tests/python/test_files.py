import os
import re
import subprocess
import sys
import zipfile
from decimal import Decimal

import geopandas
import laspy
import numpy as np
import pandas as pd
import pytest
import shapely
import trimesh

import taut

TRIANGLE = [(1, 1), (9, 2), (3, 7)]
SHAPES = [shapely.LineString(TRIANGLE[:2]), None, shapely.Point(3, 7, 5)]
FRAME = geopandas.GeoDataFrame(
    {"kind": ["a", "b", "c"], "size": [2, 3, 2]}, geometry=SHAPES, crs=4326
)


@pytest.mark.parametrize(
    "make",
    [
        lambda: shapely.MultiPoint(TRIANGLE),
        lambda: SHAPES,
        lambda: np.array(SHAPES),
        lambda: iter(SHAPES),
        lambda: FRAME,
        lambda: FRAME.geometry,
        lambda: FRAME.geometry.array,
        lambda: (point for point in TRIANGLE),
        lambda: dict.fromkeys(TRIANGLE).keys(),
    ],
)
def test_geometries_and_iterables(make):
    assert taut.convex_hull(make()) == taut.convex_hull(TRIANGLE)


def test_meshes_and_scenes():
    scene = trimesh.Scene([trimesh.creation.box()])
    scene.add_geometry(
        trimesh.creation.box(), transform=trimesh.transformations.translation_matrix([3, 0, 0])
    )
    assert taut.convex_hull(trimesh.creation.box([1, 2, 3])).volume == 6
    assert taut.convex_hull(scene).volume == 4


def test_no_other_package_is_imported(root):
    code = f"""import sys, taut
taut.convex_hull(iter([(0, 0)])), taut.file_hull({str(root / "examples/pebble.xyz")!r})
others = {{"shapely", "geopandas", "trimesh", "laspy", "pyarrow", "pyogrio"}}
assert not others & set(sys.modules)"""
    subprocess.run([sys.executable, "-c", code], check=True)


def test_file_hull_gives_a_hull_for_each_group(tmp_path):
    path = tmp_path / "a.csv"
    rng = np.random.default_rng(0)
    pd.DataFrame(
        {"k": rng.choice(list("cab"), 150_000), "x": rng.random(150_000), "y": rng.random(150_000)}
    ).to_csv(path)
    hulls = taut.file_hull(path, by="k")
    assert list(hulls) == ["a", "b", "c"]
    assert dict(hulls) == dict(taut.grouped_hulls(*taut.read_groups(path, "k")))
    assert taut.file_hull(path, where={"k": "b"}).area == hulls["b"].area


@pytest.mark.parametrize("name", ["stray-quotes.csv", "total-unlabelled.csv", "withheld.las"])
def test_warnings_have_the_words_of_the_command(root, build, name):
    path = root / "tests/files" / name
    said = subprocess.run([build / "taut", "hull", path], capture_output=True, text=True).stderr
    with pytest.warns(UserWarning) as caught:
        taut.file_hull(path)
    assert said == f"taut: warning: {caught[0].message}\n"


@pytest.fixture
def laz(root, tmp_path):
    las = laspy.read(root / "tests/files/three-trees.las")
    las.withheld = np.arange(len(las)) % 7 == 0
    las.write(tmp_path / "a.las")
    las.write(tmp_path / "a.laz")
    return tmp_path / "a.laz"


@pytest.mark.filterwarnings("ignore:.*withheld")
@pytest.mark.parametrize(
    "options",
    [{}, {"by": "treeID"}, {"keep_withheld": True}, {"where": "TREEID=1,2", "columns": "z,x"}],
)
def test_laz_is_read_as_las_is(laz, options):
    assert taut.file_hull(laz, **options) == taut.file_hull(laz.with_suffix(".las"), **options)


@pytest.mark.filterwarnings("ignore:.*(withheld|passes over)")
def test_all_the_columns_of_laz(laz):
    rows = taut.read_points(laz, columns="all")
    assert rows.shape[1] > 3 and np.array_equal(rows[:, :3], taut.read_points(laz))


def test_laz_that_was_joined_or_miscounted(laz):
    content = laz.read_bytes()
    for damaged in (
        content * 2,
        content[:107] + bytes(4) + content[111:247] + bytes(8) + content[255:],
    ):
        laz.write_bytes(damaged)
        with pytest.raises(ValueError, match="more"):
            taut.file_hull(laz)


def test_a_plain_parquet_file_with_geometries(tmp_path):
    for frame in (FRAME.to_wkt(), FRAME.to_wkb()):
        frame.assign(more=1).to_parquet(tmp_path / "a.parquet")
        assert taut.file_hull(tmp_path / "a.parquet") == taut.convex_hull(TRIANGLE)


def test_parquet_columns_are_found_as_a_tables_are(tmp_path):
    path = tmp_path / "a.parquet"
    pd.DataFrame({"id": [1, 2, 3, 4], "Lat": [1, 2, 7, None], "lng": [1, 9, 3, 0]}).to_parquet(path)
    with pytest.raises(ValueError, match='point 4: column "Lat" is empty'):
        taut.read_points(path)
    with pytest.warns(UserWarning, match="skipped 1"):
        assert taut.file_hull(path, skip_invalid=True) == taut.convex_hull(TRIANGLE)
    with pytest.raises(ValueError, match='no column is called "q"'):
        taut.read_points(path, columns="q,id")
    rows = np.random.default_rng(0).random((300_000, 3))
    pd.DataFrame(rows, columns=list("abc")).to_parquet(path)
    assert (taut.read_points(path) == rows).all()


@pytest.mark.parametrize("kind", ["parquet", "gpkg", "shp", "fgb", "zip"])
def test_geometries_in_files(tmp_path, kind):
    path = tmp_path / f"a.{kind}"
    lines = FRAME.iloc[[0, 2]].set_geometry(
        [shapely.LineString(TRIANGLE[i : i + 2]) for i in (0, 1)], crs=4326
    )
    lines.to_parquet(path) if kind == "parquet" else lines.to_file(
        path.with_suffix(".shp") if kind == "zip" else path
    )
    if kind == "zip":
        parts = list(tmp_path.iterdir())
        with zipfile.ZipFile(path, "w") as archive:
            for part in parts:
                archive.write(part, part.name)
    assert taut.file_hull(path).area == 23
    with pytest.warns(UserWarning, match='passes over column "kind"'):
        assert taut.read_points(path, columns="all").shape == (4, 3)
    hulls = taut.file_hull(path, by="kind", where={"size": 2})
    assert {name: hull.vertices.tolist() for name, hull in hulls.items()} == {
        "a": [[1, 1], [9, 2]],
        "c": [[3, 7], [9, 2]],
    }


def test_a_missing_extra_is_named(laz, tmp_path, monkeypatch):
    FRAME.to_parquet(tmp_path / "a.parquet")
    FRAME.to_file(tmp_path / "a.gpkg")
    for name, module, extra in [
        ("a.laz", "lazrs", "laz"),
        ("a.parquet", "pyarrow.parquet", "parquet"),
        ("a.gpkg", "pyogrio", "gis"),
    ]:
        monkeypatch.setitem(sys.modules, module, None)
        with pytest.raises(ImportError, match=re.escape(f".[{extra}]")):
            taut.file_hull(tmp_path / name)


def test_binary_stl_says_when_it_rounds(tmp_path):
    with pytest.warns(UserWarning, match="rounded"):
        taut.convex_hull(trimesh.creation.box([0.1, 1, 1])).save(tmp_path / "a.stl", binary=True)
    assert (tmp_path / "a.stl").stat().st_size == 84 + 12 * 50


@pytest.mark.parametrize("name", ["a.csv", "a.parquet", "a.npy"])
def test_a_column_that_groups_or_filters_is_no_coordinate(tmp_path, name):
    frame = pd.DataFrame({"a": [0, 1, 0, 5], "g": [7, 7, 7, 8], "b": [0, 0, 1, 5]})
    frame.to_csv(tmp_path / "a.csv", index=False)
    frame.to_parquet(tmp_path / "a.parquet")
    np.save(tmp_path / "a.npy", frame.to_records(index=False))
    triangle = taut.convex_hull([(0, 0), (1, 0), (0, 1)])
    assert taut.file_hull(tmp_path / name, by="g")["7"] == triangle
    assert taut.file_hull(tmp_path / name, where={"g": 7}) == triangle


def test_a_parquet_column_of_decimals_is_a_coordinate(tmp_path):
    path = tmp_path / "a.parquet"
    pd.DataFrame({"a": [1.0], "b": [2.0], "c": [Decimal("0.1")]}).to_parquet(path)
    assert taut.read_points(path).tolist() == [[1, 2, 0.1]]


@pytest.mark.parametrize("last", ["", "1,1,c\n"])
def test_a_group_whose_rows_are_all_skipped_has_no_hull(tmp_path, last):
    (tmp_path / "a.csv").write_text("lon,lat,g\n0,0,a\n0,95,b\n" + last)
    with pytest.warns(UserWarning, match="skipped 1"):
        hulls = taut.file_hull(tmp_path / "a.csv", by="g", globe=True, skip_invalid=True)
    assert list(hulls.labels) == ["a", "c"][: 1 + bool(last)]
    assert hulls["a"].vertices.tolist() == [[0, 0]]


def test_saving_keeps_permissions_and_writes_into_a_pipe(tmp_path):
    hull, path, pipe = taut.convex_hull(TRIANGLE), tmp_path / "a.wkt", tmp_path / "b.wkt"
    path.touch(0o600)
    hull.save(path)
    assert path.stat().st_mode & 0o777 == 0o600
    os.mkfifo(pipe)
    with open(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)) as reader:
        hull.save(pipe)
        assert reader.read() == path.read_text() == hull.to_text("wkt")
