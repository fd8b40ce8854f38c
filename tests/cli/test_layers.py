import json
from xml.etree import ElementTree

GRID = "x,y\n" + "".join(f"{i % 3},{i // 3}\n" for i in range(9))


def test_layers_leave_boundary_points_for_later(taut):
    depths = [0, 1, 0, 1, 2, 1, 0, 1, 0]
    result = json.loads(taut.output("layers", "--to", "json", stdin=GRID))
    assert result["depths"] == depths and [g["area"] for g in result["groups"]] == [4, 2, 0]
    table = taut.output("layers", "--to", "csv", stdin=GRID).splitlines()
    assert table == [
        "index,depth,x,y",
        *(f"{i},{d},{i % 3},{i // 3}" for i, d in enumerate(depths)),
    ]
    assert "layers   3" in taut.output("layers", stdin=GRID)
    for points in (
        "",
        GRID,
        taut.output("generate", "disk", 3000),
        taut.output("generate", "ball", 300),
    ):
        ElementTree.fromstring(taut.output("layers", "--to", "svg", stdin=points))
