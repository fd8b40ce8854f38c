import json
import pickle
import warnings
from xml.etree import ElementTree

import dask.array
import dask.dataframe
import geopandas
import numpy as np
import pandas as pd
import pytest
import shapely
from pyproj import Geod

import taut
import taut.dask

EARTH = Geod(ellps="WGS84")
SPHERE = Geod(a=6_371_000, b=6_371_000)
CENTRES = [(10, 45), (180, -20), (-179.999999, 0), (0, 90), (77, -89.99999), (120, 88)]
RADII = [0.5, 1e3, 1e5, 3e6, 9.8e6]


def cap(centre, radius, count, seed=0):
    random = np.random.default_rng(seed)
    lon, lat = np.full((count, 2), centre, float).T
    reach = radius * np.sqrt(random.random(count))
    return np.column_stack(SPHERE.fwd(lon, lat, random.uniform(0, 360, count), reach)[:2])


def vectors(lon_lat):
    lon, lat = np.radians(lon_lat).T
    return np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])


def valid_figure(hull):
    figure = shapely.from_wkt(hull.to_text("wkt"))
    assert figure.is_valid, (shapely.is_valid_reason(figure), hull.spanning_points.points.tolist())
    assert figure == shapely.geometry.shape(hull)
    assert (np.abs(shapely.get_coordinates(figure)) <= [180, 90]).all()
    if hull.dimension == 2:
        assert all(part.exterior.is_ccw for part in shapely.get_parts(figure))
    return figure


@pytest.mark.parametrize("radius", RADII)
@pytest.mark.parametrize("centre", CENTRES)
def test_sizes_are_pyprojs_and_maps_follow_the_arcs(centre, radius):
    for count in (3, 12, 2000):
        points = cap(centre, radius, count, count)
        hull = taut.globe_hull(points)
        assert (hull.vertices == points[hull.indices]).all() and hull.contains(points).all()
        area, perimeter = EARTH.polygon_area_perimeter(*hull.vertices.T)
        assert hull.area == pytest.approx(abs(area), rel=1e-9)
        assert hull.perimeter == pytest.approx(perimeter, rel=1e-9)

        corners = vectors(hull.vertices)
        poles = np.cross(corners, np.roll(corners, -1, axis=0) - corners)
        poles /= np.linalg.norm(poles, axis=1, keepdims=True)
        for part in shapely.get_parts(valid_figure(hull)):
            ring = shapely.get_coordinates(part)
            is_cut = (np.abs(ring[1:]) == [180, 90]) & (ring[1:] == ring[:-1])
            for share in (0.1, 0.35, 0.5, 0.8):
                between = (ring[:-1] + share * np.diff(ring, axis=0))[~is_cut.any(axis=1)]
                assert np.abs((vectors(between) @ poles.T).min(axis=1)).max() * 6.4e6 < 1


@pytest.mark.filterwarnings("ignore:a longitude is past 360")
def test_maps_of_awkward_hulls_are_valid_and_cover_the_same_places():
    random, shapes = np.random.default_rng(1), set()
    queries = random.uniform([-180, -90], [180, 90], (200, 2))
    for _ in range(700):
        step = random.choice([90, 90, 45, 30, 0.1, 1e-9, 2.0**-45], 2)
        start = random.choice([0, 180, -135, 179.9]), random.choice([0, 0, 90, -90, 45])
        points = start + step * random.integers(-2, 3, (random.integers(1, 7), 2))
        hull = taut.globe_hull(np.clip(points, [-1000, -90], [1000, 90]))
        shapes.add(hull.shape)
        figure = valid_figure(hull)
        assert (shapely.contains_xy(figure, *queries.T) == hull.contains(queries)).all(), points
        assert pickle.loads(pickle.dumps(hull)) == hull
        ElementTree.fromstring(hull.to_text("svg"))
    assert len(shapes) == 9


def test_a_ring_round_a_pole_is_closed_along_the_edge_of_the_map():
    hull = taut.globe_hull([[lon, -80] for lon in range(5, 360, 30)])
    assert valid_figure(hull).bounds[:3] == (-180, -90, 180)
    assert hull.locate([123, -90]) == taut.Location.INSIDE


def test_every_way_in_gives_the_same_hull(tmp_path):
    points = cap((180, 60), 2e6, 5000)
    hull = taut.globe_hull(points)
    frame = pd.DataFrame({"name": "a", "latitude": points[:, 1], "longitude": points[:, 0]})
    frame.to_csv(path := tmp_path / "places.csv", index=False)
    accumulator = taut.HullAccumulator(2, globe=True)
    for block in np.array_split(points, 7):
        accumulator.add(block)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        others = [
            accumulator.hull(),
            taut.merge(taut.globe_hull(points[:99]), taut.globe_hull(points[99:])),
            taut.globe_hull(frame),
            taut.globe_hull(geopandas.GeoSeries.from_xy(*points.T, crs=4326)),
            taut.grouped_hulls(points, ["a"] * 5000, globe=True)["a"],
            taut.file_hull(path, globe=True),
            taut.file_hull(path, globe=True, by="name")["a"],
            taut.file_hull(path, globe=True, percent=100),
            taut.dask.globe_hull(dask.array.from_array(points, chunks=300)),
            taut.dask.globe_hull(dask.dataframe.from_pandas(frame, npartitions=11)),
            taut.dask.globe_hull([path]),
        ]
    assert others == [hull] * len(others)
    assert (taut.globe_hull(points % [360, 1000]).indices == hull.indices).all()
    assert json.loads(hull.to_text("json"))["area"] == hull.area


def test_degrees_taken_as_planar_warn(tmp_path):
    frame = pd.DataFrame({"lon": [170.0, -170, 175], "lat": [0.0, 1, 9], "zone": [0, 1, 0]})
    frame.to_csv(table := tmp_path / "wide.csv")
    frame.to_parquet(parquet := tmp_path / "wide.parquet")
    (wkt := tmp_path / "wide.wkt").write_text("MULTIPOINT (170 0, -170 1, 175 9)")
    places = frame[["lon", "lat"]]
    for call in [
        lambda: taut.convex_hull(places),
        lambda: taut.convex_hull(frame[["lat", "lon"]]),
        lambda: taut.file_hull(table, columns="lat,lon"),
        lambda: taut.convex_layers(places),
        lambda: taut.delaunay(places),
        lambda: taut.grouped_hulls(places, [0, 0, 0]),
        lambda: taut.convex_hull(geopandas.GeoSeries.from_xy(frame.lon, frame.lat, crs=4326)),
        lambda: taut.file_hull(table),
        lambda: taut.read_points(parquet),
        lambda: taut.file_hull(wkt),
        lambda: taut.dask.convex_hull(dask.dataframe.from_pandas(places, npartitions=3)),
    ]:
        with pytest.warns(UserWarning, match="180 degrees.*--globe"):
            call()
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        taut.file_hull(table, by="zone")
        taut.convex_hull(places.to_numpy())


def test_queries_go_by_names_and_answer_for_each_row():
    frame = pd.DataFrame({"name": "a", "lat": [50.0, 51, 52], "lon": [4.0, 8, 5]})
    hull = taut.globe_hull(frame)
    assert hull == taut.globe_hull(frame.rename(columns={"lat": "Y", "lon": "X"}))
    assert frame.apply(hull.contains, axis=1).all() and hull.contains(frame).all()
    assert hull.contains(shapely.Point(5, 51))
    with pytest.raises(ValueError, match="one point"):
        hull.contains(geopandas.GeoSeries([shapely.Point(5, 51), None]))
    with pytest.warns(UserWarning, match="past 360"):
        taut.globe_hull([[-9999, 0]])


def test_swapped_columns_are_refused():
    with pytest.raises(ValueError, match="index 1 has the latitude 120.*swapped"):
        taut.globe_hull([[10, 20], [30, 120]])
    with pytest.raises(ValueError, match="to_crs"):
        taut.globe_hull(geopandas.GeoSeries.from_xy([1], [2], crs=3857))
    with pytest.raises(TypeError, match="GlobeHull and Hull2"):
        taut.merge(taut.globe_hull([[0, 0]]), taut.convex_hull([[0, 0]]))


def test_percent_on_the_globe_goes_by_the_angle_from_the_mean():
    points = cap((180, 70), 3e6, 500)
    nearness = vectors(points) @ vectors(points).mean(axis=0)
    for percent, hull in zip((50, 95), taut.globe_hull(points, percent=(50, 95)), strict=True):
        kept = np.flatnonzero(-nearness <= np.quantile(-nearness, percent / 100))
        assert hull.indices.tolist() == kept[taut.globe_hull(points[kept]).indices].tolist()
    with pytest.raises(ValueError, match="no mean"):
        taut.globe_hull([[0, 0], [90, 0], [180, 0], [270, 0]], percent=50)
