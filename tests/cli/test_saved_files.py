"""Files as people save them. right.tsv gives each one's command, and what it must find or say."""

import csv
import io
import json
import re
from pathlib import Path

import pytest

FOLDER = Path(__file__).parent.parent / "files"
ROWS = list(csv.reader(io.StringIO((FOLDER / "right.tsv").read_text()), delimiter="\t"))[1:]


def findings(taut, words):
    if words[0] == "window":
        return {"held": [float(taut.output(*words).splitlines()[-1].split(",")[3])]}
    hull = json.loads(taut.output(*words, "--to", "json"))
    if "groups" in hull:
        return {"groups": [len(hull["groups"])]}
    found = {name: [hull.get(name)] for name in ("count", "area", "volume")}
    return {**found, "lowest": [min(axis) for axis in zip(*hull["vertices"], strict=True)]}


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row[0])
def test_the_right_answer_or_a_message_that_names_the_doubt(taut, row):
    name, command, right, pattern, _ = row
    copy = taut.file("input" + "".join(Path(name).suffixes), (FOLDER / name).read_bytes())
    words = command.format(copy).split()
    if right == "-" or name in ("stray-quotes.csv", "first-row-ragged.txt"):
        assert re.search(pattern, taut.run(*words).stderr.decode())
        return
    found = findings(taut, words)
    for key, numbers in (entry.split("=") for entry in right.split()):
        assert found[key] == pytest.approx([float(n) for n in numbers.split(",")], rel=1e-6)


def test_stray_quotes_are_settled_by_the_flag_that_the_warning_names(taut):
    assert b"--assume stray-quotes" in taut.run("hull", FOLDER / "stray-quotes.csv").stderr
    hull = taut.hull(FOLDER / "stray-quotes.csv", "--assume", "stray-quotes")
    assert (hull["count"], hull["area"]) == (12, pytest.approx(1.470100545))
