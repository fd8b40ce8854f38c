"""Files that earlier releases wrote."""

import json

import pytest


@pytest.mark.parametrize("kind", ["planar", "solid", "groups"])
def test_hull_json_of_the_first_format_opens_whole(taut, root, kind):
    path = root / f"tests/cli/stored/format-1-{kind}.json"
    stored = json.loads(path.read_text())
    if kind == "groups":
        pairs = zip(stored["groups"], taut.hull(path, "--by", "group")["groups"], strict=True)
    else:
        pairs = [(stored, taut.hull(path))]
    for old, new in pairs:
        for key in ("group", "dimension", "vertices", "faces", "area", "perimeter", "volume"):
            assert new.get(key) == old.get(key), key
