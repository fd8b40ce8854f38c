import os
import signal

import dask.array as da
import dask.dataframe as dd
import distributed
import numpy as np
import pandas as pd
import pytest

import taut
import taut.dask

# A lattice repeats its vertices across partitions, so the lowest index has to win in every merge.
POINTS = np.random.default_rng(0).integers(0, 9, (20_000, 3)).astype(float)
HULL = taut.convex_hull(POINTS)


def test_an_array_in_any_chunks():
    assert taut.dask.convex_hull(da.from_array(POINTS, chunks=(170, 2))) == HULL
    array = da.from_array(POINTS, chunks=(3000, 3))
    lazy = taut.dask.convex_hull(array[array[:, 0] > 4], columns=[2, 0], compute=False)
    assert lazy.compute() == taut.convex_hull(POINTS[POINTS[:, 0] > 4][:, [2, 0]])


def test_a_dataframe():
    frame = dd.from_pandas(
        pd.DataFrame(POINTS, columns=list("xyz")).assign(name="a"), npartitions=11
    )
    assert taut.dask.convex_hull(frame, columns=["x", "y", "z"]) == HULL
    with pytest.raises(ValueError, match="columns="):
        taut.dask.convex_hull(frame)


def test_files(tmp_path):
    paths = [tmp_path / f"{i}.txt" for i in range(12)]
    for path, part in zip(paths, [POINTS[:0], *np.array_split(POINTS, 11)], strict=True):
        np.savetxt(path, part)
    assert taut.dask.convex_hull(paths) == HULL


def test_more_dimensions(tmp_path):
    points = np.random.default_rng(0).integers(0, 4, (600, 4)).astype(float)
    hull = taut.convex_hull(points)
    array = da.from_array(points, chunks=(60, 3))
    assert taut.dask.convex_hull(array) == hull
    frame = dd.from_pandas(pd.DataFrame(points, columns=list("abcd")), npartitions=3)
    assert taut.dask.convex_hull(frame) == hull
    assert taut.dask.convex_hull(frame.assign(name="a"), columns="all") == hull
    assert taut.dask.convex_hull(frame, columns=["b"]) == taut.convex_hull(points[:, [1]])
    paths = [tmp_path / f"{i}.txt" for i in range(3)]
    for path, part in zip(paths, np.split(points, 3), strict=True):
        np.savetxt(path, part)
    assert taut.dask.convex_hull(paths, columns="all") == hull
    with pytest.raises(taut.TooManyFacets, match="partition"):
        taut.dask.convex_hull(array, max_facets=10)
    with pytest.raises(ValueError, match="transposed"):
        taut.dask.convex_hull(array.T)
    np.savetxt(paths[1], np.eye(5))
    with pytest.raises(ValueError, match="4D and some 5D"):
        taut.dask.convex_hull(paths, columns="all")


def test_a_bad_point_names_its_partition():
    with pytest.raises(ValueError, match="partition 1: the point at index 0"):
        taut.dask.convex_hull(da.from_array(np.array([[0, 0], [np.nan, 0]]), chunks=1))


def test_a_cluster_that_loses_a_worker_mid_run(tmp_path):
    def die_once(block, block_id=None):
        if block_id[0] == 20 and not (tmp_path / "died").exists():
            (tmp_path / "died").touch()
            os.kill(os.getpid(), signal.SIGKILL)
        return block

    cluster = distributed.LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        local_directory=tmp_path,
    )
    with cluster, distributed.Client(cluster):
        array = da.from_array(POINTS, chunks=(500, 3)).map_blocks(die_once, meta=POINTS[:0])
        assert taut.dask.convex_hull(array) == HULL
    assert (tmp_path / "died").exists()
