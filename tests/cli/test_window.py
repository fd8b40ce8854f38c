import datetime
import json
import select
import subprocess

import numpy as np
import pytest


def rows(taut, *words, stdin):
    lines = taut.output("window", "--to", "jsonl", *words, stdin=stdin).splitlines()
    return [json.loads(line) for line in lines]


@pytest.mark.parametrize("structure", ["general", "deque", "path"])
def test_each_row_is_the_hull_of_its_window(taut, structure):
    heights = np.random.default_rng(0).integers(-3, 4, 400).cumsum()
    lines = [f"{x} {y}\n" for x, y in enumerate(heights)]
    found = rows(taut, "--size", 150, "--every", 37, "--structure", structure, stdin="".join(lines))
    assert [row["index"] for row in found] == list(range(36, 400, 37))
    for row in found:
        first = max(0, row["index"] - 149)
        hull = taut.hull(stdin="".join(lines[first : row["index"] + 1]))
        assert row["indices"] == [first + i for i in hull["indices"]]
        assert all(row[key] == hull[key] for key in ("count", "vertices", "area", "perimeter"))


def test_a_path_that_rests_and_then_winds_round_its_resting_place(taut, root):
    words = "window", root / "tests/cases/rest-then-spiral.csv", "--size", 1000
    written = taut.output(*words, "--structure", "path")
    assert written == taut.output(*words)
    assert written.splitlines()[-1].split(",")[3:6] == ["177", "5", "53"]


def test_csv_with_an_extreme_point(taut):
    assert taut.output(
        "window", "--size", 3, "--extreme", "-1,0", stdin="3 0\n0 4\n0 0\n"
    ).split() == [
        "index,x,y,count,vertex_count,area,perimeter,extreme_index,extreme_x,extreme_y",
        "0,3,0,1,1,0,0,0,3,0",
        "1,0,4,2,2,0,10,1,0,4",
        "2,0,0,3,3,6,12,2,0,0",
    ]


def test_a_span_along_a_time_column(taut):
    text = (
        "t,x,y\n2024-01-01T00:00,5,0\n2024-01-01T00:59,1,1\n2024-01-01T01:00,3,3\n2024-01-02,0,0\n"
    )
    assert [r["count"] for r in rows(taut, "--span", "1h", "--time", "t", stdin=text)] == [
        1,
        2,
        2,
        1,
    ]
    assert (
        "<stdin>:3: the time goes back"
        in taut.run("window", "--span", 9, stdin=text).stderr.decode()
    )


MOMENT = datetime.datetime(2024, 2, 29, 15, 4, tzinfo=datetime.UTC).timestamp()


@pytest.mark.parametrize(
    ("text", "offset"),
    [
        ("2024-02-29T15:04:00Z", 0),
        ("2024-02-29 15:04", 0),
        ("2024-02-29T15:04:00.25", 0.25),
        ("2024-02-29T20:34+05:30", 0),
        ("2024-02-29T07:04:00-0800", 0),
        ("20240229T150400Z", 0),
        ("2024-02-29", -54240),
        ("2024/2/29 15:04:00 UTC", 0),
        ("29.02.2024 15:04", 0),
        ("29/02/2024 15:04", 0),
        ("2/29/2024 3:04 PM", 0),
        ("29-Feb-2024 15:04", 0),
        ('"February 29, 2024 15:04"', 0),
    ],
)
def test_dates_are_seconds_since_1970(taut, text, offset):
    assert rows(taut, "--size", 2, stdin=f"when,level\n{text},7\n")[0]["x"] == MOMENT + offset


def test_dates_in_doubt_are_not_guessed(taut):
    text = "01/02/2024,1\n01/03/2024,2\n"
    assert "--date-order" in taut.error("window", "--size", 2, stdin=text)
    for order, days in (("dmy", 29), ("mdy", 1)):
        first, second = rows(taut, "--size", 2, "--date-order", order, stdin=text)
        assert second["x"] - first["x"] == days * 86400
    result = taut.run("window", "--size", 2, stdin="2023-02-28,1\n2023-02-29,2\n")
    assert b'<stdin>:2: "2023-02-29" in column "1" is not a date' in result.stderr


@pytest.mark.parametrize(
    ("structure", "text", "expected"),
    [
        ("deque", "x,y\n0,0\n2,0\n\n2,5\n1,1\n", "<stdin>:6: x goes back"),
        ("path", "0 0\n2 0\n2 2\n1 -1\n", "<stdin>:4: the path is not simple"),
        ("general", "0 0\n2 0\n2 2\n1 oops\n", "<stdin>:4:"),
    ],
)
def test_a_refusal_names_the_line_after_the_good_rows(taut, structure, text, expected):
    result = taut.run("window", "--size", 9, "--structure", structure, stdin=text)
    assert (result.returncode, len(result.stdout.splitlines())) == (1, 4)
    assert expected in result.stderr.decode()


def test_rows_come_as_the_points_arrive(taut):
    command = [taut.program, "window", "--size", "2", "--to", "jsonl"]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0
    ) as process:
        process.stdin.write(b"x,y\n")
        for i in range(4):
            process.stdin.write(b"%d,1\r" % i if i % 2 else b"%d,1\n" % i)
            if i % 2:
                process.stdin.write(b"\n")
            assert select.select([process.stdout], [], [], 30)[0]
            assert json.loads(process.stdout.readline())["index"] == i
    assert process.returncode == 0


@pytest.mark.parametrize(
    "line",
    ["", "--size 0", "--span -1", "--span 3q", "--size 2 --extreme 0,0", "--size 2 --time t"],
)
def test_bad_usage(taut, line):
    taut.error("window", *line.split(), code=2)


def test_three_columns_need_a_choice(taut):
    assert "--columns with two" in taut.error("window", "--size", 2, stdin="1 2 3\n")
