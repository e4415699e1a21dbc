"""A run as slides. test_real_readers.py measures their text in the files themselves."""

import re
from io import BytesIO
from itertools import combinations, pairwise
from math import dist
from zipfile import ZipFile

import pytest
from branchcube.drawing.figure import Colour, Layer, Stroke, Text
from branchcube.drawing.framing import bounds_of
from branchcube.drawing.geometry import about, distance, overlaps
from branchcube.drawing.notation import Notation, written_in
from branchcube.formats.writers.slides import deck
from branchcube.kinds import KINDS
from branchcube.messages import Refusal
from PIL import Image

K = {"profits": "42,28,15,20,13", "weights": "7,4,3,5,2", "capacity": "12"}
NINE = {"weights": "12 11 10 9 8 7 5 4 3", "capacity": "30"}
LONG = {"weights": " ".join(["2"] * 13), "capacity": "13", "rule": "all-fit"}
WIDE = {
    "costs": ";".join(" ".join(str((r * c) % 7 * (r != c)) for c in range(9)) for r in range(9))
}
DIGITS = {"weights": " ".join(str(2 * 10**29 + i) for i in range(4)), "capacity": str(5 * 10**29)}
CAMP = {
    "profits": "12.5,9.75,7.2,4.4,3.1",
    "weights": "tent: 4.5; sleeping bag: 3.2; camping stove: 2.8; first-aid kit: 1.5; torch: 1.3",
    "capacity": "8.4",
    "order": "best",
}
TENT = {
    "profits": "40,30,50,10",
    "weights": "tent: 2; stove: 5; rope: 10; lamp: 5",
    "capacity": "16",
}
JOBS = """Bookkeeping Deliveries Reception Maintenance
Alexandra 9 2 7 8; Bartholomew 6 4 3 7; Christopher 5 8 1 8; Dominique 7 6 9 4"""
CITIES = """Novosibirsk Yekaterinburg Vladivostok Kaliningrad
Novosibirsk - 16 4 2; Yekaterinburg 5 - 2 4; Vladivostok 6 18 - 3; Kaliningrad 4 7 16 -"""
CHAIRS = "max 5 tables + 4 armchairs; 3 tables + 4 armchairs <= 19; 7 tables + 3 armchairs <= 26"


def slides_of(name, link):
    kind = KINDS[name]
    return deck(kind, kind.solve(kind.read(link)[0], kind.settings_in(link)), link)


def texts(slide):
    return [mark for _layer, mark in slide.marks if isinstance(mark, Text)]


def words(slide):
    return " ".join(mark.text for mark in texts(slide))


def first_step(name, link):
    """The rules before it may take a slide of their own."""
    return next(slide for slide in slides_of(name, link) if "Step 1 of" in words(slide))


def test_the_instance_comes_first_then_each_step_with_its_arithmetic_and_then_the_result():
    first, *steps, last = map(words, slides_of("knapsack", K))
    assert "Capacity 12" in first and "Order: depth first" in first and "Optimum" not in first
    assert [f"Step {n} of 19" in text for n, text in enumerate(steps, 1)] == [True] * 19
    assert "41 + 15 + 3/5 · 20 = 68" in steps[4] and "beats the record 41" in steps[4]
    assert "Optimum: 70" in last


def test_a_number_never_stands_in_for_a_bound():
    with written_in(Notation(numbering="created", numbering_as="LP")):
        fifth = words(slides_of("knapsack", K)[5])
    assert "Node LP6" in fifth and re.search(r"LP6: (≤ ?)?68", fifth)


def test_a_tree_that_fits_never_moves():
    def places(slide):
        middles = (bounds_of(m) for layer, m in slide.marks if layer is Layer.SHAPES)
        return {round((left + right) / 2, 3) for left, _top, right, _foot in middles if right < 300}

    shown = list(map(places, slides_of("knapsack", K)[1:-1]))
    assert len(shown[-1]) > 8 and all(before <= after for before, after in pairwise(shown))


def test_a_question_comes_before_each_answer_and_does_not_give_it_away():
    slides = list(map(words, slides_of("knapsack", K | {"ask": "1"})))
    asked, told = slides[7:9]
    assert len(slides) == 2 + 2 * 19 and "Step 4 Record" in asked and "Step 4 Record" in told
    assert "C0" in told and "C0" not in asked and "does not fit" not in asked


@pytest.mark.parametrize("name", ["knapsack", "program", "assignment", "salesman"])
def test_a_question_on_the_bound_shows_none(name):
    kind = KINDS[name]
    run = kind.solve(kind.read(kind.opening)[0], kind.settings_in({}))
    bound = run.words.facts(run.tree.root)["bound"]
    asked, told = (words(slide).split() for slide in deck(kind, run, {"ask": "bound"})[1:3])
    assert bound in told and bound not in asked


@pytest.mark.parametrize(
    ("name", "link"),
    [
        *((name, kind.opening) for name, kind in KINDS.items() if kind.fields),
        ("subset_sum", NINE | {"order": "breadth"}),
        ("subset_sum", DIGITS),
        ("assignment", WIDE),
    ],
)
def test_all_text_is_legible_and_on_the_slide(name, link):
    for slide in slides_of(name, link):
        for mark in texts(slide):
            assert mark.font.size * (160 / 25.4 * 72) / slide.width >= 8
            assert 0 <= mark.x <= slide.width and 4 < mark.y < slide.height - 4


def arc_labels(slide):
    """The text on each patch of paper that interrupts an arc."""
    halos = (mark for layer, mark in slide.marks if layer is Layer.HALOS)
    patches = (bounds_of(mark) for mark in halos if mark.look.fill is Colour.PAPER)
    return [
        " ".join(t.text for t in texts(slide) if left < t.x < right and top < t.y < bottom)
        for left, top, right, bottom in patches
    ]


@pytest.mark.parametrize(
    ("name", "link", "arcs"),
    [
        ("knapsack", TENT, "names"),
        ("knapsack", TENT, "equations"),
        (
            "subset_sum",
            {"weights": "tent: 9; stove: 8; rope: 5", "capacity": "13"},
            "names",
        ),
        ("assignment", {"costs": JOBS}, "short"),
        ("salesman", {"distances": CITIES}, "short"),
        ("salesman", {"distances": CITIES, "branch": "edge"}, "short"),
        ("program", {"model": f"{CHAIRS}; tables, armchairs integer"}, "short"),
    ],
)
def test_a_long_label_costs_neither_the_tree_nor_itself(name, link, arcs):
    with written_in(Notation(arcs=arcs)):
        *_earlier, last_step, result = slides_of(name, link)
    nodes = int(re.search(r"Step \d+ of (\d+)", words(last_step))[1])
    for labels in map(arc_labels, (last_step, result)):
        assert len(labels) == nodes - 1 and all(labels)


def test_an_arc_keeps_its_name_where_that_fits_and_its_not_in_any_case():
    with written_in(Notation(arcs="names")):
        assert arc_labels(first_step("knapsack", TENT)) == ["with tent", "without tent"]
    labels = arc_labels(slides_of("salesman", {"distances": CITIES, "branch": "edge"})[-2])
    assert sum(label.startswith("not ") for label in labels) == len(labels) / 2 > 0


@pytest.mark.parametrize("numbering", ["none", "created"])
def test_the_caption_of_a_subtree_names_its_top_and_stays_on_the_slide(numbering):
    with written_in(Notation(arcs="names", numbering=numbering, numbering_as="P")):
        slides = slides_of("knapsack", CAMP)
    captions = [(t, slide) for slide in slides for t in texts(slide) if t.text.startswith("Under ")]
    assert len({caption.text for caption, _slide in captions}) > 1
    for caption, slide in captions:
        assert "…" not in caption.text and bounds_of(caption)[0] >= 0
        if numbering == "none":
            assert re.fullmatch(r"Under x₂ = [01](, x. = [01])*", caption.text)
        else:
            top = min((t for t in texts(slide) if re.match(r"P[₀-₉]+:", t.text)), key=lambda t: t.y)
            assert caption.text.split()[1] == top.text.partition(":")[0]


def test_the_name_of_a_level_is_broken_rather_than_cut():
    margin = [t.text for t in texts(first_step("knapsack", CAMP)) if t.x < 20 and 30 < t.y < 200]
    assert margin[:2] == ["sleeping", "bag"]


def test_the_vectors_of_neighbouring_leaves_stand_apart():
    last = slides_of("subset_sum", {"weights": "13,9,8,5,3", "capacity": "20"})[-2]
    vectors = [t for t in texts(last) if t.font.mono and not t.font.bold]
    assert len(vectors) == 7
    for one, other in combinations(vectors, 2):
        assert one.y != other.y or abs(one.x - other.x) >= one.font.width(f"{one.text} ")


def test_long_names_leave_a_small_table_all_its_columns():
    assert not any("in part" in words(slide) for slide in slides_of("assignment", {"costs": JOBS}))


def test_stacked_names_of_constraints_each_have_a_leader_to_their_own_line():
    eighth = slides_of("program", {"model": "max 5x+4y; 3x+4y<=19; 7x+3y<=26; x,y integer"})[8]
    strokes = (m for _layer, m in eighth.marks if isinstance(m, Stroke) and not m.look.dash)
    segments = [stroke.points for stroke in strokes if len(stroke.points) == 2]
    slanted = [
        (a, b) for a, b in segments if b[0] != a[0] > 300 and b[1] != a[1] and dist(a, b) > 150
    ]
    shallow, steep = sorted(slanted, key=lambda line: abs(line[0][0] - line[1][0]), reverse=True)
    for name, own, other in ("3x + 4y ≤ 19", shallow, steep), ("7x + 3y ≤ 26", steep, shallow):
        (label,) = (text for text in texts(eighth) if text.text == name)
        (end,) = (b for a, b in segments if overlaps(about(a, 2), [bounds_of(label)]))
        assert distance(own, end) < 0.1 and distance(other, end) > 7


def test_a_long_run_is_refused_and_the_advice_works():
    with pytest.raises(Refusal, match=r"limit of 200 steps.*Fold.*focus.*earlier step"):
        slides_of("subset_sum", LONG)
    assert "Step 3 of" in words(slides_of("subset_sum", LONG | {"step": "3"})[-1])
    assert len(slides_of("subset_sum", LONG | {"fold": "0,1"})) == 2 + 3
    assert "Optimum: 12" in words(slides_of("subset_sum", LONG | {"focus": "11111000000"})[-1])


def test_a_name_in_a_script_that_the_fonts_lack_is_spelt_out():
    first = words(slides_of("subset_sum", {"weights": "Котёл 9\n水 8\nmap 7", "capacity": "16"})[0])
    assert "Котёл" in first and "Shui" in first


def test_the_route_gives_a_pdf_with_its_fonts_and_as_many_pictures(api):
    problem = {"weights": "3 2", "capacity": 4}
    pdf = api.get("export", problem, format="pdf").content
    archive = ZipFile(BytesIO(api.get("export", problem, format="png").content))
    assert pdf.startswith(b"%PDF") and b"/FontFile2" in pdf and b"/Type3" not in pdf
    assert len(archive.namelist()) == pdf.count(b"/Type /Page ") >= 3
    picture = Image.open(archive.open("slide-002.png"))
    assert picture.size == (1920, 1080) and len(picture.getcolors(2**20)) > 100


def test_a_large_cube_has_overlays_at_the_steps_of_the_folded_tree(api):
    link = {"format": "tikz", "overlays": True, "columns": 6, "rule": "all-fit"}
    cube, tree = (api.get("export", NINE, view=view, **link).text for view in ("cube", "tree"))
    assert "chains" in cube
    assert cube.count("Step ") == tree.count("Step ") > 5
