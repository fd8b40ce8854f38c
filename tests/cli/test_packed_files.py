import datetime
import gzip
import io
import zipfile

import openpyxl
import pytest
import zstandard
from samples import GLTF_BUFFER, SAMPLES, gltf, zipped

PACKERS = {
    "gz": lambda name, content: gzip.compress(content),
    "zst": lambda name, content: zstandard.ZstdCompressor(write_checksum=True).compress(content),
    "zip": lambda name, content: zipped(
        {"data/": b"", f"data/{name}": content, "README.txt": b"1 2"}
    ),
}


@pytest.mark.parametrize("kind", PACKERS)
def test_a_container_goes_round_any_format(taut, kind):
    for name, content in SAMPLES.items():
        packed = taut.file(f"{name}.{kind}", PACKERS[kind](name, content))
        assert taut.hull(packed) == taut.hull(taut.file(name, content)), name


@pytest.mark.parametrize("kind", PACKERS)
def test_many_blocks_through_a_pipe_and_damage_to_them(taut, kind):
    text = "".join(f"{i} {i * i}\n" for i in range(100_000)).encode()
    packed = PACKERS[kind]("a.txt", text)
    assert taut.hull(stdin=packed)["indices"] == list(range(100_000))
    assert "truncated" in taut.error("hull", stdin=packed[:-3])
    flipped = bytearray(packed)
    flipped[len(packed) // 2] ^= 1
    assert "damaged" in taut.error("hull", "--skip-invalid", stdin=bytes(flipped))


@pytest.mark.parametrize("kind", PACKERS)
def test_containers_that_were_joined(taut, kind):
    first, second = (PACKERS[kind]("a.txt", text) for text in (b"0 0\n1 0\n", b"0 1\n"))
    if kind == "zip":
        assert "more than one zip" in taut.error("hull", stdin=first + second)
    else:
        assert taut.hull(stdin=first + second + b"\0\0")["area"] == 0.5
        assert "other data follows" in taut.error("hull", stdin=first + b"0 1\n")


def test_a_member_is_named_where_several_could_be_meant(taut):
    name = taut.file("a.zip", zipped({"a.csv": b"1,2\n", "b.csv": b"3,4\n5,?\n"}))
    assert '--member one of: "a.csv", "b.csv"' in taut.error("hull", name)
    assert "left out   1 archive member" in taut.output("hull", name, "--member", "a.csv")
    assert 'a.zip ("b.csv"):2:' in taut.error("hull", name, "--member", "b.csv")
    assert "Deflate" in taut.error("hull", stdin=zipped({"a.csv": b"1,2"}, zipfile.ZIP_BZIP2))


def test_many_bytes_are_not_expanded_into_memory(taut):
    blanks = zstandard.compress(b" " * (16 << 20))
    assert "over 256 MB" in taut.error("hull", stdin=zstandard.compress(b"[[") + blanks * 1000)
    nested = b"1 2\n"
    for _ in range(6):
        nested = gzip.compress(nested)
    assert "over 4 deep" in taut.error("hull", stdin=nested)


@pytest.mark.parametrize(
    "uri", ["../b.bin", "%2e%2e/b.bin", "c/../../b.bin", "/b.bin", "file:b.bin"]
)
def test_a_buffer_outside_the_folder_or_archive_is_not_read(taut, uri):
    (taut.folder / "in").mkdir()
    taut.file("b.bin", GLTF_BUFFER)
    assert "outside" in taut.error("hull", taut.file("in/a.gltf", gltf(uri=uri)))
    assert "outside" in taut.error("hull", stdin=zipped({"a.gltf": gltf(uri=uri)}))


@pytest.mark.posix
def test_a_buffer_beside_the_file_but_not_through_a_link(taut):
    (taut.folder / "in").mkdir()
    assert taut.hull(taut.file("a.gltf", gltf(uri=taut.file("b.bin", GLTF_BUFFER))))["count"] == 6
    (taut.folder / "in/b.bin").symlink_to("../b.bin")
    assert "outside" in taut.error("hull", taut.file("in/a.gltf", gltf(uri="b.bin")))


def workbook(sheets, **settings):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, value in settings.items():
        setattr(book, name, value)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def test_sheets_by_name_or_number_with_their_own_row_numbers(taut):
    first = [["Survey"], [], ["name", "x", "y"], ['"a"\nb', 0.1, 1e-7], ["c", "2", 3]]
    book = workbook(
        {"One": first, "Two": [[1, 2], [], [3, "#DIV/0!"]], "Three": [[1, 2], [3, "=1+1"]]}
    )
    assert b'--sheet a name or number from: 1 "One"' in taut.run("hull", stdin=book).stderr
    groups = taut.hull("--sheet", 1, "--by", "name", stdin=book)["groups"]
    assert [(g["group"], g["vertices"]) for g in groups] == [
        ('"a" b', [[0.1, 1e-7]]),
        ("c", [[2, 3]]),
    ]
    assert '("Two"):3: "#DIV/0!"' in taut.error("hull", "--sheet", "two", stdin=book)
    assert "never worked out" in taut.error("hull", "--sheet", 3, stdin=book)
    assert "no such sheet" in taut.error("hull", "--sheet", 4, stdin=book)


@pytest.mark.parametrize("epoch", [datetime.datetime(1899, 12, 30), datetime.datetime(1904, 1, 1)])
def test_a_workbooks_dates_are_dates(taut, epoch):
    rows = [
        ["when", "v"],
        [datetime.date(2024, 1, 31), 1],
        [datetime.datetime(2024, 2, 1, 10, 30), 2],
    ]
    lines = taut.output(
        "window", "--span", "1d", stdin=workbook({"A": rows}, epoch=epoch)
    ).splitlines()
    assert [line.split(",")[1] for line in lines[1:]] == ["1706659200", "1706783400"]
