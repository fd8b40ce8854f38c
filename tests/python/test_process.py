"""Signals, threads and forks. Each test has its own interpreter, where a crash is a failure."""

import subprocess
import sys
import textwrap

import pytest

PRELUDE = """
import os, resource, signal, threading, numpy as np, taut
def sphere(n, width=3):
    points = np.random.default_rng(0).normal(size=(n, width))
    return points / np.linalg.norm(points, axis=1, keepdims=True)
def address_space():
    return int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
"""


def run(code):
    result = subprocess.run(
        [sys.executable, "-c", PRELUDE + textwrap.dedent(code)],
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert result.returncode == 0, result.stderr
    return result.stdout


# Each would take many minutes. The timer can fire only if the GIL is free.
@pytest.mark.parametrize(
    "call",
    [
        "taut.convex_hull(points, algorithm='gift-wrapping')",
        "taut.convex_hull(ring, algorithm='gift-wrapping')",
        "taut.convex_hull(np.broadcast_to(points[:1], (10**10, 3)))",
        "taut.convex_hull(sphere(100_000, 6), algorithm='gift-wrapping')",
        "taut.extreme_points(sphere(100_000, 30))",
        "taut.in_hull(sphere(10_000, 30), sphere(200_000, 30)[10_000:] / 2)",
        "hull.oriented_box()",
        "hull.simplify(100_000)",
        "hull.nearest(points / 1e9)",
        "taut.rolling(ring, 100_000)",
        # This thread is soon done with its own group, and then only waits.
        "taut.grouped_hulls(np.r_[ring[:1].repeat(10**6, 0), ring], np.arange(2 * 10**6) // 10**6,"
        " algorithm='gift-wrapping')",
        "taut.read_points(f'/dev/fd/{os.pipe()[0]}')",
    ],
)
def test_ctrl_c_ends_a_long_call(call):
    # The arguments are made before the timer starts, or NumPy might be the one to be interrupted.
    function, arguments = call.removesuffix(")").split("(", 1)
    code = f"""
        import functools
        points, ring = sphere(200_000), sphere(1_000_000, 2)
        hull = taut.convex_hull(points)
        call = functools.partial({function}, {arguments})
        signal.signal(signal.SIGINT, signal.default_int_handler)
        threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGINT]).start()
        try:
            call()
        except KeyboardInterrupt:
            print(taut.convex_hull(points) == hull)
    """
    assert run(code) == "True\n"


@pytest.mark.parametrize("name", ["track.gpx", "track.json"])
def test_a_large_document_is_read_whole_after_a_read_that_was_interrupted(tmp_path, name):
    rows = [(i, i % 7) for i in range(700_000)]
    if name.endswith("gpx"):
        text = "<gpx>" + "".join(f'<wpt lon="{x}" lat="{y}"/>' for x, y in rows) + "</gpx>"
    else:
        text = "[" + ", ".join(f"[{x}.0, {y}.0]" for x, y in rows) + "]"
    (tmp_path / name).write_text(text)
    code = f"""
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        for delay in (0.01, 0.06, 0.12):
            try:
                signal.setitimer(signal.ITIMER_REAL, delay)
                while True:
                    taut.read_points("{tmp_path / name}")
            except KeyboardInterrupt:
                pass
        print(taut.read_points("{tmp_path / name}")[:, 1].sum())
    """
    assert run(code) == "2100000.0\n"


@pytest.mark.parametrize(
    "call",
    ["taut.convex_hull(points)", "taut.convex_hull(points[:20]).volume", "hull.oriented_box()"],
)
def test_the_interpreter_may_end_while_a_daemon_thread_is_at_work(call):
    code = f"""
        import time
        points = sphere(30_000)
        hull = taut.convex_hull(points)
        def work():
            while True:
                {call}
        class SlowToGo:
            def __del__(self, sleep=time.sleep):
                sleep(0.2)
        taut.last = SlowToGo()
        threading.Thread(target=work, daemon=True).start()
        time.sleep(0.1)
        print("ending")
    """
    assert run(code) == "ending\n"


def test_a_forked_child_can_go_on_while_the_parent_is_busy():
    code = """
        points = sphere(60_000)
        hull = taut.convex_hull(points)
        busy = threading.Thread(target=lambda: [taut.convex_hull(points) for _ in range(20)])
        busy.start()
        for _ in range(6):
            if (child := os.fork()) == 0:
                os._exit(0 if taut.convex_hull(points) == hull else 1)
            print(os.waitpid(child, 0)[1], end="")
        busy.join()
    """
    assert run(code) == "000000"


def test_threads_may_share_a_changing_hull_and_an_accumulator():
    code = """
        import sys
        sys.setswitchinterval(1e-6)
        window, accumulator, points = taut.WindowHull(), taut.HullAccumulator(2), sphere(3000, 2)
        def work():
            for _ in range(40):
                window.push_back(points)
                accumulator.add(points)
                window.vertices(), window.locate(points[:50]), window.copy()
                window.pop_front(len(points))
        threads = [threading.Thread(target=work) for _ in range(3)]
        [thread.start() for thread in threads], [thread.join() for thread in threads]
        print(len(window), accumulator.hull().input_size)
    """
    assert run(code) == "0 360000\n"


def test_running_out_of_memory_is_a_memory_error():
    code = """
        points = sphere(3_000_000)
        resource.setrlimit(resource.RLIMIT_AS, (address_space() + (100 << 20),) * 2)
        try:
            taut.convex_hull(points, threads=1)
        except MemoryError:
            print(taut.convex_hull(points[:9]).dimension)
    """
    assert run(code) == "3\n"


def test_a_wrapped_hull_is_unpickled_without_its_many_simplices():
    code = """
        import pickle
        resource.setrlimit(resource.RLIMIT_AS, (address_space() + (1 << 30),) * 2)
        cube = taut.convex_hull(list(np.ndindex(*[2] * 10)), algorithm="gift-wrapping", threads=1)
        print(pickle.loads(pickle.dumps(cube)) == cube)
    """
    assert run(code) == "True\n"


def test_text_is_whole_or_a_memory_error_under_any_cap():
    code = """
        hull = taut.convex_hull(sphere(40_000), threads=1)
        size = len(hull.to_text("stl"))
        used = address_space()
        for room in range(1, 200, 3):
            resource.setrlimit(resource.RLIMIT_AS, (used + (room << 20), -1))
            try:
                print(len(hull.to_text("stl")) == size)
                break
            except MemoryError:
                pass
    """
    assert run(code) == "True\n"
