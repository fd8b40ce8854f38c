import pytest

TRIANGLE = [[-1.5, 2], [30.25, 4], [5, 60.5]]


def table(header, row, end="\n"):
    lines = [row.format(x=x, y=y, i=i + 1) for i, (x, y) in enumerate(TRIANGLE)]
    return header + end.join(lines) + end


def with_commas(text):
    return text.replace(".", ",")


SAME_TRIANGLE = {
    "tabs": table("", "{x}\t{y}"),
    "aligned": table("", "  {x}   \t {y} "),
    "comma and space": table("", "{x}, {y}"),
    "no last newline": table("", "{x},{y}")[:-1],
    "trailing delimiter": table("x,y\n", "{x},{y},"),
    "plus signs and exponents": table("", "{x:+e} {y:+E}"),
    "comments": table("# one\n// two\n", "{x} {y} # why", "\n\n# more\n"),
    "empty rows": table(",\nx,y\n", "{x},{y}", "\n,\n"),
    "title": table("Survey 12, 2024\n\nx,y\n", "{x},{y}"),
    "title without header": table("Survey of the north field\n", "{x} {y}"),
    "separator hint": table("sep=;\nx;y\n", "{x};{y}"),
    "other names": table("width,height\n", "{x},{y}"),
    "latitude first": table("Latitude,LONGITUDE,depth\n", "{y},{x},7"),
    "units in names": table("Northing (m)|Easting (m)\n", "{y}|{x}"),
    "words in names": table("t,pos_y,pos_x\n", "9,{y},{x}"),
    "commented header": table("# y x t\n", "{y} {x} 9"),
    "id column": table("point_id,a,b\n", "{i}7,{x},{y}"),
    "number sign column": table("#,a,b\n", "{i},{x},{y}"),
    "pandas index": table(",0,1\n", "{i},{x},{y}"),
    "R row names": table('"x" "y"\n', '"{i}" {x} {y}'),
    "text column": table("", "Route 66\t{x}\t{y}"),
    "quoted": table('"name","x","y"\n', '"a ""b"",\nc","{x}","{y}"'),
    "typographic minus": table("x;y\n", "{x};{y}\u00a0").replace("-", "\u2212"),
    "legacy code page": table("Höhe,x,y\n", "Zürich,{x},{y}").encode("cp1252"),
    "semicolons": with_commas(table("x;y\n", "{x};{y}")),
    "decimal commas and spaces": with_commas(table("", "{x:.2f} {y:.2f}")),
    "quoted decimal commas": with_commas(table("x,y\n", '"{x}","{y}"')),
}


@pytest.mark.parametrize("form", SAME_TRIANGLE)
def test_a_table_as_people_save_it(taut, form):
    hull = taut.hull(stdin=SAME_TRIANGLE[form])
    assert (hull["count"], hull["vertices"]) == (3, TRIANGLE)


@pytest.mark.parametrize("columns", ["c,b", "C,B", "3,2", "3, b"])
def test_columns_by_name_or_number(taut, columns):
    text = table("a,b,c,d\n", "0,{y},{x},0")
    assert taut.hull("--columns", columns, stdin=text)["vertices"] == TRIANGLE


@pytest.mark.parametrize("header", ["a,b,c,d", "x,y,lon,lat", "min_x,min_y,max_x,max_y"])
def test_ambiguous_columns_are_listed(taut, header):
    message = taut.error("hull", stdin=header + "\n5,6,7,8\n")
    assert "--columns" in message
    assert all(f'"{name}"' in message for name in header.split(","))


def test_an_unknown_column_is_an_error(taut):
    assert 'no column is called "q"' in taut.error("hull", "--columns", "x,q", stdin="x,y\n1,2\n")


def test_a_comma_that_may_mark_thousands_is_not_guessed(taut):
    text = "1,234\t5,678\n2,000\t3,000\n"
    assert "--decimal-comma" in taut.error("hull", stdin=text)
    assert taut.hull("--decimal-comma", stdin=text)["vertices"][0] == [1.234, 5.678]


@pytest.mark.parametrize("first", ["abc 1", "n/a n/a", "1x 2y", "7"])
def test_a_damaged_first_row_is_not_taken_for_a_header(taut, first):
    assert "<stdin>:1:" in taut.error("hull", stdin=first + "\n1 2\n3 4\n")


@pytest.mark.parametrize(
    "number", ['"1,234.5"', "1'234.5", "1 234.5", '"1.234,5"', '"1\u202f234,5"']
)
def test_digits_in_groups(taut, number):
    assert taut.hull(stdin=f"x,y\n{number},7\n")["vertices"] == [[1234.5, 7]]


def test_names_in_a_code_page(taut):
    text = "Höhe,b,c,d\n1,2,3,4\n"
    assert taut.hull("--columns", "Höhe,d", stdin=text.encode("cp1252"))["vertices"] == [[1, 4]]
    text = "ширина,b,c,d\n1,2,3,4\n".encode("cp1251")
    assert taut.hull("--columns", "ширина,d", "--encoding", "cp1251", stdin=text)["count"] == 1


def test_longitudes_round_half_the_globe_draw_a_warning(taut):
    assert b"180 degrees" in taut.run("hull", stdin="lat,lon\n0,-170\n1,170\n").stderr
    assert taut.run("hull", stdin="lat,lon\n0,-80\n1,90\n").stderr == b""


def test_gaps_do_not_hide_a_column(taut):
    assert "<stdin>:1:" in taut.error("hull", stdin="1,2,\n3,4,n/a\n5,6,7\n")


def test_rows_wider_than_their_header_are_ragged(taut):
    assert "<stdin>:2: the row has 4 fields" in taut.error("hull", stdin="x,y\n1,5,2,5\n3,5,4,5\n")


def test_a_first_column_that_counts_up_draws_a_warning(taut):
    result = taut.run("hull", stdin=table("", "{i} {x} {y}"))
    assert b"columns    1, 2, 3" in result.stdout
    assert b"--columns 2,3" in result.stderr


@pytest.mark.parametrize("text", ["", "\n\n", "# nothing\n", "x,y\n"])
def test_no_rows_give_the_empty_hull(taut, text):
    hull = taut.hull(stdin=text)
    assert (hull["count"], hull["dimension"], hull["vertices"]) == (0, -1, [])


def test_a_row_of_totals_is_never_a_point_in_silence(taut):
    table = "name,x,y,note\na,0,0,p\nb,2,0,q\nc,0,2,r\nTotal,2,2,\n"
    assert ":5: " in taut.error("hull", stdin=table)
    assert taut.hull("--skip-invalid", stdin=table)["indices"] == [0, 1, 2]
    named = taut.run("hull", stdin='name,x,y\na,0,0\nb,2,0\nc,0,2\n"TOTAL:",2,2\n')
    assert named.returncode == 0 and b":5: the row" in named.stderr
