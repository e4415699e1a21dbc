"""A run as slides. test_real_readers.py measures their text in the files themselves."""

import re
from io import BytesIO
from itertools import pairwise
from zipfile import ZipFile

import pytest
from branchcube.drawing.figure import Layer, Text
from branchcube.drawing.framing import bounds_of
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


def slides_of(name, link):
    kind = KINDS[name]
    return deck(kind, kind.solve(kind.read(link)[0], kind.settings_in(link)), link)


def texts(slide):
    return [mark for _layer, mark in slide.marks if isinstance(mark, Text)]


def words(slide):
    return " ".join(mark.text for mark in texts(slide))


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
