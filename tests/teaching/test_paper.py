"""Worksheets, handouts and Moodle's questions of an instance that the user gives."""

import re
from base64 import b64decode
from fractions import Fraction
from html import unescape
from itertools import permutations
from xml.etree import ElementTree

import pytest
from branchcube.drawing.notation import Notation, written_in
from branchcube.drawing.palette import Colour
from branchcube.kinds import KINDS
from branchcube.teaching.paper.worked import WorkedRun

from ..web.support import tags_of

K = {"profits": "42 28 15 20 13", "weights": "7 4 3 5 2", "capacity": "12"}
P = {"model": "max 5x+4y; 3x+4y<=19; 7x+3y<=26; x,y integer"}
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
        # Its root has more children than fit across a page.
        (
            "assignment",
            {"costs": ";".join("9 " * i + "1" + " 9" * (11 - i) for i in range(12))},
            {},
        ),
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
