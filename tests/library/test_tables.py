"""The table reader gives the same values however a file was saved, or says what is wrong."""

import csv
import io
import math
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fishtables import TableError, read_table

SERIES = {"year": ["year", "ano"], "catch": ["catch", "yield", "landings"], "index": ["index", "cpue"]}
ROSTER = {"id": ["id", "student id", "student"], "name": ["student name", "name"]}
PLAIN = "year,catch,index\n1990,1200.5,0.25\n1991,900,\n1992,1100,1.125\n"


@pytest.fixture
def read(tmp_path):
    def read(content, columns=SERIES, required=()):
        path = tmp_path / "table.txt"
        path.write_bytes(content if isinstance(content, bytes) else content.encode("utf-8"))
        return read_table(path, columns, required)

    return read


def workbook(formats=None, **sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        for cell, number_format in (formats or {}).items():
            sheet[cell].number_format = number_format
    book.save(saved := io.BytesIO())
    return saved.getvalue()


CELLS = [["Year", "Catch", "CPUE"], [1990, 1200.5, 0.25], [1991, 900], [1992.0, "1100", 1.125]]
FORMS = {
    "plain": PLAIN,
    **{name: PLAIN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")},
    "windows": PLAIN.replace("year", "Año").replace("\n", "\r\n").encode("cp1252"),
    "old mac": PLAIN.replace("\n", "\r"),
    "tabs": PLAIN.replace(",", "\t"),
    "padded": PLAIN.replace(",", " , "),
    "declared": "sep=:\n" + PLAIN.replace(",", ":"),
    "decimal commas": PLAIN.replace(",", ";").replace(".", ","),
    "grouped by points": "year;catch;index\n1990;1.200,5;0,25\n1991;900;\n1992;1.100;1,125",
    "grouped by spaces": "year;catch;index\n1990;1\u202f200,5;25%\n1991;900;-\n1992;1 100;1,125",
    "grouped by commas": 'year,catch,index\n1990,"1,200.5",.25\n1991,9e2\n1992,"1,100",1.125',
    "title": "Catch, effort and index, by year\nSource: a report\n\n" + PLAIN,
    "comments": "# year, catch, index\n" + PLAIN + "# revised, twice\n",
    "empty rows and columns": ",Hake,,,\n,,,,\n" + "".join(f",{row},\n,,,,\n" for row in PLAIN.split()),
    "trailing commas": PLAIN.replace("\n", ",\n").replace("index,", "index"),
    "units": PLAIN.replace("year,catch,index", "YEAR,Yield (kt),cpue_kg_per_hour"),
    "r names": PLAIN.replace("year,catch,index", "Year,Yield..000.t.,CPUE"),
    "write.table": '"year" "catch" "index"\n"1" 1990 1200.5 0.25\n"2" 1991 900 NA\n"5" 1992 1100 1.125\n',
    "write.csv": '"","year","catch","index"\n"1",1990,1200.5,0.25\n"2",1991,900,NA\n"3",1992,1100,1.125\n',
    "printed": "  year  catch index\n1 1990 1200.5 0.250\n2 1991  900.0    NA\n3 1992 1100.0 1.125\n",
    "aligned": "Hake, 1990s\nYear Catch (t) CPUE\n---- ---\n1990  1200,5 0,25\n1991 900 NA\n1992\t1100 1,125",
    "familiar title": "Catch and index by year\n" + PLAIN.replace(",\n", ",NA\n").replace(",", " "),
    "full-width digits": PLAIN.replace("1200.5", "１２００．５"),
    "savetxt": "# year catch index\n1990 1.2005e+03 0.25\n1991 900 nan\n1992 1100 1.125\n",
    "xlsx": workbook(notes=[["Read me"]], data=[["Hake"], [], *CELLS]),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_numbers(read, form):
    table = read(FORMS[form], required=SERIES)
    assert table.numbers("year") == [1990, 1991, 1992]
    assert table.numbers("catch") == [1200.5, 900, 1100]
    assert table.numbers("index") == pytest.approx([0.25, math.nan, 1.125], nan_ok=True)


FAULTS = {
    "empty": ("\n\n", "empty"),
    "no column": ("Title\nyear,tonnage,index\n1990,1,2", "row 2: no catch column.*'tonnage'.*landings"),
    "no header": ("1990,1,2\n1991,1,2", "row 1: no year column"),
    "a rate": ("year,catch per day,index\n1990,1,2", "no catch column"),
    "tie": ("year,catch (t),catch (kg),index\n1990,1,2,3", r"row 1: 'catch \(t\)'.*'catch \(kg\)'"),
    "word": (PLAIN.replace("900", "lots"), "row 3: 'lots' under 'catch' is not a number"),
    "footnote": (PLAIN.replace("900", "900²"), "row 3.*not a number"),
    "infinite": (PLAIN.replace("900", "1e999"), "row 3.*not a number"),
    "comma": ('year,catch,index\n1990,900,2\n1991,"1,234",3', "row 3: '1,234'.*1234 or 1.234"),
    "point": ("year;catch;index\n1990;1.234;2", "row 2: '1.234'.*ambiguous"),
    "both marks": ("year;catch;index\n1990;1.5;2\n1991;1,5;2\n1992;1,500;2", "row 4.*ambiguous"),
    "bare decimal comma": (PLAIN.replace("1200.5", "1200,5"), "row 2: 4 cells, but the header has 3"),
    "the same before a gap": (PLAIN.replace("900", "900,5"), "row 3: 4 cells"),
    "the same in every row": ("year,catch,index\n1,5,5,2\n2,6,5,3", "row 2: 4 cells"),
    "gap between spaces": ("year catch index\n1990 1 2\n1991 3\n1992 1 2", "row 3: 2 cells.*NA"),
    "open quote": (PLAIN.replace("900", '"900'), "row 3: a quotation mark"),
    "cut utf-16": (PLAIN.encode("utf-16")[:-1], "not valid utf-16"),
    "picture": (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + b"abcdefgh" * 9, "not a text table|encoding"),
    "xls": (b"\xd0\xcf\x11\xe0" + bytes(50), r"old \(xls\)"),
    "cut xlsx": (workbook(a=CELLS)[:900], "damaged"),
    "two sheets": (workbook(north=CELLS, south=CELLS), "'north' and 'south'"),
    "uncalculated": (workbook(a=[*CELLS, [1993, "=B2*2", 1]]), r"row 5: '=B2\*2'"),
    "too large": (PLAIN * 100_000, "larger than 5 MB"),
    "too wide": ("year,catch,index" + ",x" * 200_000, "more than 1,000 columns"),
    "too long": ("1\n" * 50_001, "more than 50,000 rows"),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_is_named(read, fault):
    content, message = FAULTS[fault]
    with pytest.raises(TableError, match=rf"table\.txt: .*({message})"):
        read(content, required=SERIES).numbers("catch")


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(TableError, match="absent.csv: cannot be opened"):
        read_table(tmp_path / "absent.csv", {})


def test_a_workbook_that_unpacks_too_far_is_refused(read):
    with zipfile.ZipFile(saved := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("sheet.xml", bytes(11_000_000))
    with pytest.raises(TableError, match="unpacks to over 10 MB"):
        read(saved.getvalue())


@pytest.mark.parametrize(
    ("content", "value"),
    [
        ("year,catch\n1990,1.234", 1.234),
        (workbook(a=[["year", "catch"], [1990, 1.234]]), 1.234),
        ("year;catch\n1990;1.2340", 1.234),
        ("year;catch;index\n1990;1.234;0,5", 1234),
        ("year;catch;index\n1990;1.234;0.5", 1.234),
        ("catch\n1,5\n2,5", 1.5),
    ],
    ids=range(6),
)
def test_the_file_settles_the_decimal_mark(read, content, value):
    assert read(content).numbers("catch")[0] == value


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1252", ["José Muñoz", "Søren Ødegård", "Þórður O’Neill", "Conceição"]),
        ("cp1251", ["Иван Петров", "Мария Соколова", "Алексей Смирнов"]),
    ],
)
def test_a_code_page_is_guessed_and_noted(read, encoding, names):
    table = read("".join(f"{n};x\n" for n in ["Name", *names]).encode(encoding), ROSTER)
    assert table.text("name") == names
    assert encoding in table.notes[0]


def test_cells_stay_text_and_know_their_lines(read):
    table = read('Class list\n\nID,Name,Note\n007,"Doe, J","two\nlines"\n\n="008",Na\n#9,Li,\n', ROSTER)
    assert table.header == ["ID", "Name", "Note"]
    assert table.rows == [["007", "Doe, J", "two\nlines"], ["008", "Na", ""], ["#9", "Li", ""]]
    assert table.lines == [4, 7, 8]
    assert table.position == {"id": 0, "name": 1}
    assert "id" in table and "note" not in table


def test_a_workbook_keeps_the_zeros_that_it_shows(read):
    assert read(workbook({"A2": "00000"}, a=[["ID"], [42], ["007"]]), ROSTER).text("id") == ["00042", "007"]


@pytest.mark.parametrize("names", [["Jane Doe", "Li Wei"], ["Doe, Jane", "Li, Wei"], []])
def test_one_column_is_not_split(read, names):
    assert read("\n".join(["Student name", *names]), ROSTER).text("name") == names


def test_aligned_text_may_have_spaces_in_cells(read):
    table = read("Student ID   Student name\n007          Jane Q Doe\n008          Li Wei\n", ROSTER)
    assert table.rows == [["007", "Jane Q Doe"], ["008", "Li Wei"]]


def test_the_better_name_wins(read):
    assert read("Landings,Catch (CV),Catch\n1,2,3").position == {"catch": 2}
    columns = {"graded": ["Last modified (grade)"], "changed": ["last modified"]}
    assert read("Last modified (file),Last modified (grade)\na,b", columns).position == {
        "changed": 0,
        "graded": 1,
    }


def test_a_value_is_not_taken_for_the_header(read):
    with pytest.raises(TableError, match="row 1: no id column"):
        read("Login,Role\njd,Student\nlw,Student", ROSTER, ["id"])


@pytest.mark.parametrize("title", ["", "Cours de pêche\n", "Cours,2026,,\n"])
def test_without_names_the_first_full_row_is_the_header(read, title):
    table = read(title + "Identifiant,Nom complet,Note,Avis\nParticipant 1,A B,,\nParticipant 2,C D,,\n", {})
    assert table.header == ["Identifiant", "Nom complet", "Note", "Avis"]
    assert table.rows[1] == ["Participant 2", "C D", "", ""]


@settings(derandomize=True, database=None, deadline=None, max_examples=150)
@given(
    rows=st.lists(
        st.tuples(
            st.text("ab é李0,;|\t\n\"'", max_size=8).map(str.strip),
            st.floats(allow_nan=False, allow_infinity=False),
        ),
        min_size=1,
        max_size=6,
    ),
    separator=st.sampled_from(",;\t|"),
    mark=st.sampled_from(".,"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
)
def test_what_is_written_is_read_back(tmp_path_factory, rows, separator, mark, encoding, quoting):
    path = tmp_path_factory.getbasetemp() / "round-trip.csv"
    with path.open("w", encoding=encoding, newline="") as file:
        writer = csv.writer(file, delimiter=separator, quoting=quoting)
        writer.writerows([("Name", "Value"), *((name, f"{x:.17e}".replace(".", mark)) for name, x in rows)])
    table = read_table(path, {"name": ["name"], "value": ["value"]})
    assert list(zip(table.text("name"), table.numbers("value"), strict=True)) == rows
