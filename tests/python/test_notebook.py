import numpy as np
import pytest

import taut


def test_a_notebook_gets_the_page_in_a_frame(tmp_path):
    page = taut.explain(algorithm=["chan", "graham"])
    page.save(tmp_path / "page.html")
    assert (
        (tmp_path / "page.html").read_text() == page.html == taut.explain(None, "chan,graham").html
    )
    assert page._repr_html_().count("<") == 2
    with pytest.raises(ValueError, match=r"points\[::2\]"):
        taut.explain(np.zeros((501, 2)))
