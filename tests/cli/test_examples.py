import subprocess

import pytest


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("geofence", "covered, -10 m\noutside, 5 m\n"),
        ("decision_rule", "faulty if 0.6 x + 0.8 y > 5.9\n"),
        ("collider", "24 vertices for 106, 44 planes"),
        ("tariffs", "40 km, by the tariff of day 980\n"),
        ("sliding_window", "highest at second 939\n"),
    ],
)
def test_example(root, build, name, expected):
    command = [build / "examples" / name, root / "examples/pebble.xyz"]
    assert subprocess.check_output(command, text=True).startswith(expected)
