import json
from xml.etree import ElementTree

import pytest


@pytest.mark.parametrize(
    "table",
    [
        "0 0 3 3\n0 2 3 0\n",
        "id,x1,x2,y1,y2\na,0,3,0,3\nb,0,3,2,0\n",
        "ax;ay;bx;by\n0;0;3;3\n0;2;3;0",
    ],
)
def test_envelope(taut, table):
    assert (
        taut.output("envelope", stdin=table) == "index,x1,y1,x2,y2\n0,0,0,1.2,1.2\n1,1.2,1.2,3,0\n"
    )


def test_envelope_as_json(taut):
    assert json.loads(taut.output("envelope", "--to", "json", stdin="4 1 2 3\n")) == {
        "count": 1,
        "pieces": [{"index": 0, "from": [2, 3], "to": [4, 1]}],
    }


def test_a_picture_of_an_envelope(taut):
    text = taut.output("envelope", "--to", "svg", stdin="0 0 3 3\n0 2 3 0\n")
    assert sum(e.get("stroke-width") == "3" for e in ElementTree.fromstring(text)) == 2


@pytest.mark.parametrize("table", ["1 2 3\n", "xa,xb,ya,yb\n1,2,3,4\n"])
def test_envelope_asks_for_columns(taut, table):
    assert "--columns with four" in taut.error("envelope", stdin=table)
