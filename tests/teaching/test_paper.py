"""Worksheets, handouts and Moodle's questions of an instance that the user gives."""

import re
from base64 import b64decode
from fractions import Fraction
from html import unescape
from itertools import combinations, permutations
from xml.etree import ElementTree

import pytest
from branchcube.drawing.figure import Layer, Text
from branchcube.drawing.framing import bounds_of
from branchcube.drawing.notation import Notation, written_in
from branchcube.drawing.palette import Colour
from branchcube.kinds import KINDS
from branchcube.teaching.paper.pictures import fits
from branchcube.teaching.paper.worked import WorkedRun

from ..web.support import tags_of

K = {"profits": "42 28 15 20 13", "weights": "7 4 3 5 2", "capacity": "12"}
P = {"model": "max 5x+4y; 3x+4y<=19; 7x+3y<=26; x,y integer"}
N = {
    "profits": "12.5 9.75 7.2 4.4 3.1",
    "weights": "tent: 4.5; sleeping bag: 3.2; camping stove: 2.8; first-aid kit: 1.5; torch: 1.3",
    "capacity": "8.4",
}
JOBS = {
    "costs": ",cleaning,cooking,shopping,laundry;"
    "Alice,9,2,7,8;Bernard,6,4,3,7;Caroline,5,8,1,8;Dmitry,7,6,9,4"
}
# Its root has more children than fit across a page.
WIDE = {"costs": ";".join("9 " * i + "1" + " 9" * (11 - i) for i in range(12))}
NAMED = Notation(arcs="names", numbering="created", numbering_as="P")
LARGE = {"weights": " ".join(["2"] * 40), "capacity": "41", "rule": "all-fit"}
NAMES = ["{1:SA:=x}", "{#1}", ']]><b>"~/', "@@PLUGINFILE@@", "\\(a\\)$$"]
BLANK = re.compile(r"\{1:(NUMERICAL|MULTICHOICE):([^{}]*)\}")


def worked(name, fields, **settings):
    kind = KINDS[name]
    return WorkedRun(kind, kind.solve(kind.read(fields)[0], kind.settings.of(**settings)))


def cells(page, table):
    rows = page.partition(f'<table class="{table}')[2].partition("</table>")[0].split("<tr>")[1:]
    found = (re.findall(r"<t[dh]\b.*?>(.*?)</t[dh]>", row, re.S) for row in rows)
    return [[unescape(re.sub("<.*?>", "", cell)).strip() for cell in row] for row in found]


def texts_of(picture):
    return [mark.text for _layer, mark in picture.figure.marks if isinstance(mark, Text)]


def questions(api, problem, **more):
    response = api.get("export", problem, format="moodle", **more)
    assert response.content.startswith(b"<?xml")
    return ElementTree.fromstring(response.content).findall("question[@type='cloze']")


def test_a_worksheet_is_of_the_given_instance_under_its_rules(api):
    asked = K | {"order": "best", "bound": "ratio"}
    (variant,) = api.json("worksheets", asked, key=True)["variants"]
    assert {name: variant[name] for name in K} == K
    steps = api.json("trace", asked)["steps"]
    assert [(s["path"], s["status"]) for s in variant["key"]["steps"]] == [
        (s["path"], s["status"]) for s in steps
    ]
    sheet = api.get("/worksheets", asked, seed=1).text
    assert cells(sheet, "instance")[1] == ["Profit", *K["profits"].split()]
    assert "Order: best first" in sheet and "Optimum: 70" not in sheet
    both = api.get("export", asked, format="worksheet").text
    assert "Optimum: 70" in both and len(cells(both, "worked")) == len(steps) + 1
    assert "Optimum: 70" not in api.get("export", asked, format="worksheet", key="false").text


def test_a_sheet_and_its_key_follow_a_books_notation(api):
    page = api.get("/worksheets", P, as_in="taha", terms="course", key="both", seed=1).text
    assert "from LP1." in page
    assert "of siblings the left one. The right child takes the variable’s larger values." in page
    head, *rows = cells(page, "worked")
    columns = dict(zip(head, zip(*rows, strict=True), strict=True))
    assert (columns["Node"][0], columns["Bound"][0][:5]) == ("LP1", "≈23.9")
    assert {"split", "solved", "fathomed"} == {*columns["Verdict"]} and "Incumbent" in head


def test_a_problem_with_no_levels_gets_variants_whose_keys_are_right(api):
    variants = api.json("worksheets", problem="assignment", count=3, key=True)["variants"]
    assert len({one["costs"] for one in variants}) == 3
    for one in variants:
        rows = [[*map(int, row.split())] for row in re.split("[;\n]", one["costs"])]
        sums = (sum(map(list.__getitem__, rows, order)) for order in permutations(range(4)))
        assert one["key"]["optimum"] == str(min(sums))


def test_what_cannot_be_set_is_refused_and_a_large_handout_says_what_it_leaves_out(api):
    assert "100 nodes" in api.refusal("worksheets", LARGE, field="weights")
    assert "not finished" in api.refusal("export", P, format="moodle", stop=2, field=None)
    api.refusal("export", K, format="worksheet", key="maybe", field="key")
    api.refusal("export", K, format="worksheet", count=2, seed="x", field="seed")
    handout = api.get("export", LARGE, format="handout").text
    assert "only its top and its first steps" in handout and "Optimum: 40" in handout
    assert len(cells(handout, "worked")) == 21


def test_a_handout_has_the_arithmetic_and_needs_nothing_else(api):
    handout = api.get("export", P, format="handout").text
    assert "5 · 47/19 + 4 · 55/19 = 455/19" in cells(handout, "worked")[1][-1]
    assert not [tag for tag in tags_of(handout) if {"src", "href"} & tag.attributes.keys()]
    unplanar = api.get(
        "export", model="max a + b + c; 2a + 2b + 2c <= 3; a, b, c binary", format="handout"
    )
    assert "Optimum: 1" in unplanar.text


@pytest.mark.parametrize(
    ("name", "fields", "settings"),
    [
        ("knapsack", K, {"bound": "sum", "offer": "leaf"}),
        ("assignment", WIDE, {}),
    ],
)
def test_a_split_tree_shows_every_node_on_a_page_in_seven_points(name, fields, settings):
    run = worked(name, fields, **settings)
    pictures, texts, names = run.trees(), [], []
    assert run.is_whole and len(pictures) > 1
    for picture in pictures:
        svg = ElementTree.fromstring(picture.svg())
        width, height = (float(svg.get(side).removesuffix("pt")) for side in ("width", "height"))
        assert width <= 521 and height <= 700
        scale = width / float(svg.get("viewBox").split()[2])
        own = [text for text in svg.iter() if text.tag.endswith("text")]
        assert min(float(text.get("font-size")) for text in own) * scale >= 7
        texts += (text.text for text in own)
        names += (text.text for text in own if text.get("fill") == Colour.ACCENT.light)
    counts = run.run.counts
    assert {str(step) for step in range(1, counts.nodes + 1)} <= set(names)
    assert [*map(texts.count, ("C0", "C1", "B"))] == [counts.c0, counts.c1, counts.b]


def test_long_node_numbers_do_not_split_a_tree():
    with written_in(Notation(numbering="created", numbering_as="LP")):
        (picture,) = worked("knapsack", K).trees()
    assert ">LP18<" in picture.svg()


def test_a_small_tree_is_one_figure_with_all_its_lines():
    (picture,) = worked("program", P).trees()
    assert {"≤ 455/19 ≈ 23.9", "(47/19, 55/19)", "y ≤ 1"} <= {*texts_of(picture)}


def test_an_arc_leaves_its_items_name_to_the_margin_only_to_save_a_figure():
    with written_in(NAMED):
        run = worked("knapsack", N, order="best")
        for pictures in run.trees(), run.blank_trees():
            texts = [text for picture in pictures for text in texts_of(picture)]
            assert len(pictures) == 2 and texts.count("with") == texts.count("without") == 14
            assert {"camping stove", "P₂₈"} <= {*texts}
        (small,) = worked(
            "knapsack", {"profits": "5 4", "weights": "tent: 3; rope: 3", "capacity": "4"}
        ).trees()
    assert "with tent" in texts_of(small)


def test_a_long_label_takes_two_lines_to_save_a_figure():
    (picture,) = worked("assignment", JOBS, order="best").trees()
    assert {"Alice →", "cooking", "so far 2"} <= {*texts_of(picture)}


def test_nodes_keep_only_their_bounds_to_save_a_figure_and_the_legend_says_so(api):
    page = api.get("export", K, format="handout", lang="ru", arcs="equations").text
    tree = page.partition("<svg")[2].partition("</svg>")[0]
    assert ">≤ 77<" in tree and ">63 ≤ 70<" in tree and tree.count(" = 0<") == 9
    assert "остаток" not in tree


def test_two_branches_are_not_parted_even_if_they_do_not_fit():
    weights = "; ".join(f"{'帳篷睡'[place] * 30}: {7 - place}" for place in range(3))
    with written_in(Notation(arcs="names")):
        run = worked("knapsack", {"profits": f"{10**14} 2 1", "weights": weights, "capacity": "9"})
        pictures = run.trees()
    assert not all(fits(picture.figure) for picture in pictures)
    for picture in pictures:
        firsts = [text.partition(" ")[0] for text in texts_of(picture)]
        assert firsts.count("with") == firsts.count("without") > 0


def test_each_few_children_of_a_wide_node_stand_under_it():
    strips = [picture for picture in worked("assignment", WIDE).trees() if not picture.caption]
    assert len(strips) > 1 and all("1" in texts_of(strip) for strip in strips)


@pytest.mark.parametrize("notation", [Notation(), NAMED, Notation(sides="mirrored")])
@pytest.mark.parametrize(
    ("name", "fields"), [("program", P), ("knapsack", K), ("knapsack", N), ("assignment", JOBS)]
)
def test_nothing_overlaps_in_a_packed_tree(name, fields, notation):
    with written_in(notation):
        run = worked(name, fields)
        figures = [picture.figure for picture in run.trees() + run.blank_trees()]
    for figure in figures:
        texts = [bounds_of(mark) for _layer, mark in figure.marks if isinstance(mark, Text)]
        shapes = [bounds_of(mark) for layer, mark in figure.marks if layer is Layer.SHAPES]
        assert fits(figure) and all(0 < box[0] <= box[2] < figure.width for box in texts + shapes)
        for a, b in *combinations(texts, 2), *combinations(shapes, 2):
            shared = (min(a[side + 2], b[side + 2]) - max(a[side], b[side]) for side in (0, 1))
            assert min(shared) < 1e-6  # they may touch


def test_moodles_blanks_hold_the_runs_numbers_and_verdicts(api):
    (question,) = questions(api, P)
    blanks, steps = BLANK.findall(question.findtext("questiontext/text")), api.json("trace", P)
    *of_nodes, record = (answer for _type, answer in blanks)
    assert record == "=22:0" and of_nodes[0] == "=23.947368:0.01"
    for step, bound, verdict in zip(steps["steps"], of_nodes[::2], of_nodes[1::2], strict=True):
        value, tolerance = map(Fraction, bound.removeprefix("=").split(":"))
        assert abs(round(Fraction(step["bound"] or 0), 2) - value) <= tolerance <= Fraction("0.01")
        right = next(one for one in verdict.split("~") if one.startswith("="))
        assert step["status"].replace("branch", "split") in right
    assert "455/19" not in question.findtext("questiontext/text")
    assert "455/19" in question.findtext("generalfeedback/text")
    for text in map(question.find, ("questiontext", "generalfeedback")):
        files = {one.get("name"): b64decode(one.text)[1:4] for one in text.findall("file")}
        named = re.findall(r'src="@@PLUGINFILE@@/(.*?)"', text.findtext("text"))
        assert named and files == dict.fromkeys(named, b"PNG")


def test_the_blank_tree_tells_no_bound_and_no_verdict():
    (picture,) = worked("knapsack", K).blank_trees()
    texts = {text.text for text in ElementTree.fromstring(picture.svg()).iter()}
    assert {str(number) for number in range(1, 20)} <= texts
    assert not re.search(r"C[01]|\bB\b|≤|\b7[0-7]\b|record|room", " ".join(filter(None, texts)))


def test_names_stay_text_in_moodle(tmp_path):
    kind = KINDS["knapsack"]
    lists = {name: text.split() for name, text in K.items()} | {"capacity": 12, "names": NAMES}
    kind.solve(kind.read_values(lists)[0], kind.settings()).export(tmp_path / "quiz.xml")
    question = ElementTree.parse(tmp_path / "quiz.xml").find("question")
    text = question.findtext("questiontext/text")
    assert cells(text, "instance")[1] == ["Name", *NAMES]
    assert len(BLANK.findall(text)) == 19 * 4 + 1
    for part in BLANK.sub("", text), question.findtext("generalfeedback/text"):
        assert not re.search(r"[{}\\$]|@@(?!PLUGINFILE@@/tree|/tree)|<b>\"", part)
