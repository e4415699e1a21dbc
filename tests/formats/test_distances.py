"""Distances read the same however they are written, or are refused with the cause."""

from decimal import Decimal

import pytest
from branchcube.formats.distances import read_distances, typed_distances
from branchcube.messages import Refusal

CELLS = ((None, 3, 1, 5), (3, None, 6, 7), (1, 6, None, 4), (5, 7, 4, None))
NAMES = ("Ayr", "Bath", "Cork", "Deal")


def read(text):
    found = read_distances(text, "distances", 6)
    again = read_distances(typed_distances(found), "distances", 6)
    assert (again.table[:3], again.points) == (found.table[:3], found.points)
    return found


@pytest.mark.parametrize(
    "text",
    [
        "- 3 1 5; 3 - 6 7; 1 6 - 4; 5 7 4 -",
        "0 3 1 5\n3 0 6 7\n1 6 0 4\n5 7 4 0",
        "M 3 1 5; 3 ∞ 6 7; 1 6 999 4; 5 7 4,0 -1",
        "(0,3,1,5)\n(3,0,6,7)\n(1,6,0,4)\n(5,7,4,0)",
        "¥ 3 1 5; 3 \uf0a5 6 7; 1 6 oo 4; 5 7 4 ¥",
        "x 3 1 5; 3 x 6 7; 1 6 x 4; 5 7 4 x",
        "\t3\t1\t5\n3\t\t6\t7\n1\t6\t\t4\n5\t7\t4\t",
    ],
)
def test_a_whole_table_needs_no_notice(text):
    assert read(text) == ((CELLS, (), (), ()), None, "")


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("3 1 5; 3 6 7; 1 6 4; 5 7 4", ()),
        ("1 2 3 4; - 3 1 5; 3 - 6 7; 1 6 - 4; 5 7 4 -", ()),
        ("1 0 3 1 5; 2 3 0 6 7; 3 1 6 0 4; 4 5 7 4 0", ()),
        ("1 2 3 4; 1 3 1 5; 2 3 6 7; 3 1 6 4; 4 5 7 4", ()),
        ("3; 1 6; 5 7 4", ()),
        ("3 1 5\n  6 7\n    4", ()),
        ("0.000\n3,0e0\n1,6,0\n5,7,4,0", ()),
        ("- 3 1 5; - 6 7; - 4; -", ()),
        ("0\t3\t1\t5\n\t0\t6\t7\n\t\t0\t4\n\t\t\t0", ()),
        ("  2 3 4\n1 3 1 5\n2   6 7\n3     4", ()),
        ("Ayr\nBath 3\nCork 1 6\nDeal 5 7 4", NAMES),
        ("Miles\nAyr 0\nBath 3 0\nCork 1 6 0\nDeal 5 7 4 0", NAMES),
        ("Ayr\n3 Bath\n1 6 Cork\n5 7 4 Deal", NAMES),
        ("Ayr Bath Cork\nBath 3\nCork 1 6\nDeal 5 7 4", NAMES),
        ("Bath Cork Deal\nAyr 3 1 5\nBath 6 7\nCork 4", NAMES),
        (",Ayr,Bath,Cork,Deal\nAyr,,3,1,5\nBath,,,6,7\nCork,,,,4\nDeal,,,,", NAMES),
        ("km;Ayr;Bath;Cork;Deal\nAyr;;;;\nBath;3;;;\nCork;1;6;;\nDeal;5;7;4,0;", NAMES),
        ("Deal Ayr Bath Cork\nAyr 5 - 3 1\nBath 7 3 - 6\nCork 4 1 6 -\nDeal - 5 7 4", NAMES),
    ],
)
def test_a_table_that_is_completed_says_so(text, names):
    found = read(text)
    assert found.table[:2] == (CELLS, names)
    assert found.notices


def test_three_roads_in_a_list_do_not_pass_for_a_table_in_silence():
    assert "square table" in read("1 2 10; 1 3 5; 2 3 7").notices[0]


def test_a_triangle_may_lack_a_road():
    found = read(",A,B,C\nA,0,3,\nB,,0,6\nC,,,0")
    assert found.table.cells == ((None, 3, None), (3, None, 6), (None, 6, None))


def test_a_zero_that_may_mean_no_road_is_pointed_out():
    assert "length 0" in read("0 3 0; 3 0 6; 0 6 0").notices[0]
    assert not read("- 3 0; 3 - 6; 0 6 -").notices


def test_a_half_of_dashes_stays_as_it_is():
    found = read("- 3 1; - - 6; - - -")
    assert found.table.cells[2] == (None, None, None)
    assert "One half" in found.notices[0]


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("0 0; 3 4; 0 4; -1 1", ()),
        ("4\n0 0\n3 4\n0 4\n-1 1", ()),
        ("(0, 0), (3, 4), (0, 4), (-1, 1)", ()),
        ("(0,0) (3,0; 4,0) (0,0, 4) (-1,1)", ()),
        ("x,y,name\n0,0,Ayr\n3,4,Bath\n0,4,Cork\n-1,1,Deal", NAMES),
        ("[[0, 0], [3, 4], [0, 4], [-1, 1]]", ()),
        ("1 0 0\n2 3 4\n3 0 4\n4 -1 1", ()),
        ("y;x\n0;0\n4,0;3\n4;0\n1;-1", ()),
        ("Ayr 0 0\nBath 3 4\nCork 0 4\nDeal -1 1", NAMES),
        ("Ayr (0, 0)\nBath (3, 4)\nCork (0, 4)\nDeal (-1, 1)", NAMES),
        ("name,x,y,size\nAyr,0,0,9\nBath,3,4,9\nCork,0,4,9\nDeal,-1,1,9", NAMES),
    ],
)
def test_coordinates(text, names):
    found = read(text)
    assert found.points == ((0, 0), (3, 4), (0, 4), (-1, 1))
    assert found.table.cells[0] == (None, 5, 4, Decimal("1.41"))
    assert found.table.row_names == names


def test_three_numbers_in_brackets_are_no_point():
    assert read("(0,3,1)\n(3,0,6)\n(1,6,0)").table.cells[1] == (3, None, 6)


def test_degrees_give_kilometres():
    quarter = Decimal("10007.5")  # of a circle with the earth's mean radius
    assert read("lat lon; 0 0; 90 0; 0 180").table.cells[1] == (quarter, None, quarter)


def tsplib(measure, body, size=4):
    return f"NAME : a\nTYPE: TSP\nDIMENSION : {size}\nEDGE_WEIGHT_TYPE: {measure}\n{body}\nEOF\n"


def explicit(layout, numbers):
    return tsplib("EXPLICIT", f"EDGE_WEIGHT_FORMAT: {layout}\nEDGE_WEIGHT_SECTION\n{numbers}")


@pytest.mark.parametrize(
    ("layouts", "numbers"),
    [
        ("FULL_MATRIX", "0 3 1 5 3 0\n6 7 1 6 0 4 5 7 4 0"),
        ("UPPER_ROW LOWER_COL", "3 1 5 6 7 4"),
        ("LOWER_ROW UPPER_COL", "3 1 6 5 7 4"),
        ("UPPER_DIAG_ROW LOWER_DIAG_COL", "0 3 1 5 0 6 7 0 4 0"),
        ("LOWER_DIAG_ROW UPPER_DIAG_COL", "0 3 0 1 6 0 5 7 4 0"),
    ],
)
def test_each_layout_of_tsplib(layouts, numbers):
    for layout in layouts.split():
        assert read(explicit(layout, numbers)).table.cells == CELLS


@pytest.mark.parametrize(
    ("measure", "second", "distance"),
    [
        ("EUC_2D", "1.5 2", 3),
        ("EUC_2D", "1e+01 1", 10),
        ("CEIL_2D", "10 1", 11),
        ("ATT", "10 1", 4),
        ("ATT", "30 10", 10),
        ("GEO", "0 -1.30", 167),  # a degree and a half along the equator
    ],
)
def test_each_measure_of_tsplib(measure, second, distance):
    found = read(tsplib(measure, f"NODE_COORD_SECTION\n1 0 0\n2 {second}", 2))
    assert found.table.cells == ((None, distance), (distance, None))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("- 3 1; 3 - -6; 1 6 -", "row 2, column 3 is −6"),
        ("- 3 1 5; 3 - 6; 1 6 - 4; 5 7 4 -", "Row 2, “3 - 6”, has no cell in column 4"),
        ("- 3 1; 3 - 6 7; 1 6 -", "Row 2, “3 - 6 7”, has a cell in column 4"),
        ("- 3 1; 3 - 6; 1 6 -; 5 7 4", "4 by 3"),
        ("A 0 0; B 1 1; C 2 0; Total 3 1", "looks like a total"),
        ("0", "two cities"),
        ("1 2;" * 7, "limit is 6"),
        ("x y; 0 0; 1; 2 2", "City 2"),
        ("lat lon; 0 0; 91 0; 2 2", "City 2"),
        (tsplib("EUC_2D", "NODE_COORD_SECTION\n1 0 0", 85900), "85900, and the limit is 6"),
        (tsplib("EUC_2D", "NODE_COORD_SECTION\n1 0 0"), "number 1, but DIMENSION 4"),
        (tsplib("EUC_2D", "NODE_COORD_SECTION\n1 0 0\n2 nan 0", 2), "City 2"),
        (tsplib("EUC_2D", "NODE_COORD_SECTION\n1 0 0\n1 1 0", 2), "the number 1"),
        (tsplib("XRAY1", ""), "XRAY1"),
        (tsplib("EXPLICIT", ""), "lacks EDGE_WEIGHT_FORMAT"),
        (explicit("UPPER_ROW", "3 1 5 6 7"), "calls for 6"),
        (explicit("UPPER_ROW", "3 1 5 6 7 4\nFIXED_EDGES_SECTION\n1 2\n-1"), "FIXED_EDGES"),
        (explicit("UPPER_ROW", "3 1 5 6 7 4").replace("TSP", "CVRP"), "CVRP"),
        (explicit("UPPER_ROW", "3 1 5 6 7 4") * 2, "twice"),
    ],
)
def test_a_refusal_names_its_cause(text, cause):
    with pytest.raises(Refusal, match=cause) as refusal:
        read(text)
    assert refusal.value.field == "distances"


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ("- 1.200 850; 1.200 - 2.300; 850 2.300 -", "The point in “1.200”"),
        ("- 9 8; 6 4 -; 5 3 -", "Only row 2 has a number on the diagonal"),
    ],
)
def test_a_likely_slip_gets_a_notice(text, notice):
    assert notice in read(text).table.notices[-1]


def test_a_triangle_may_have_a_huge_number_for_its_diagonal():
    assert read("999; 3 999; 1 6 999; 5 7 4 999").table.cells == CELLS
    assert len(read("10; 3 10; 1 6 10").table.cells) == 4


def test_three_named_cities_may_have_a_further_column_beside_x_and_y():
    assert read("name x y demand; A 0 0 1; B 3 4 2; C 0 4 3").points == ((0, 0), (3, 4), (0, 4))
    assert read("to X Y Z; X 0 1 2; Y 1 0 3; Z 2 3 0").points is None
