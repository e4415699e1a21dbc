"""What SVG and TikZ figures say. Their looks are checked in a browser and with pdflatex."""

import re
from xml.etree import ElementTree

import pytest
from branchcube.drawing.folding import Folding
from branchcube.formats.writers.svg import tree_svg
from branchcube.formats.writers.tex_text import tex_text
from branchcube.problems.subset_sum.instance import Instance
from branchcube.problems.subset_sum.run import solve
from branchcube.problems.subset_sum.settings import Settings
from hypothesis import given
from hypothesis import strategies as st

from ...subset_sum.naive import bit_strings, naive_run
from ...web.support import spread
from .support import AWKWARD, FIVE, FIVE_WEIGHTS, NAMED, TEN, TEN_WEIGHTS, exported, texts_of


def vectors(texts, n):
    return {text for text in texts if re.fullmatch(f"[01]{{{n}}}", text)}


def test_a_tree_comes_out_whole_with_every_leaf_captioned():
    steps, texts = naive_run(TEN_WEIGHTS, 50), texts_of(exported(TEN, "svg"))
    assert vectors(texts, 10) == {step.vector for step in steps} - {None}
    assert (texts.count("C0"), texts.count("C1")) == (5, 16)
    assert texts[-1] == "Capacity 50 · Optimum: 50"


def test_the_plain_function_gives_an_element_that_a_strict_page_can_inline():
    svg = tree_svg(solve(FIVE, Settings()), Folding(folded=("0",)), notes=False)
    elements = list(ElementTree.fromstring(svg).iter())
    names = {element.tag.partition("}")[2] for element in elements}
    assert svg.startswith("<svg ")
    assert names == {"svg", "title", "rect", "circle", "polygon", "polyline", "text"}
    assert not {name for element in elements for name in element.attrib} & {"style", "id", "class"}
    assert vectors(texts_of(svg), 5) == {"11000", "10100", "10010"}
    assert {"5 nodes", "best 14"} <= set(texts_of(svg)) and "Optimum" not in svg


@pytest.mark.parametrize("view", ["tree", "cube"])
def test_names_and_the_unit_are_plain_text(view):
    texts = "\n".join(texts_of(exported(NAMED, "svg", view)))
    assert [name for name in [*AWKWARD, "a       b", "$31 net"] if name not in texts] == []


@given(st.text(st.characters(), max_size=12))
def test_any_name_leaves_svg_well_formed_and_tex_harmless(name):
    assert texts_of(exported(Instance.of([3, 2], 2, [name, None], name, name), "svg"))
    tex = re.sub(r"\\[#%&`'^~\"]", "", tex_text(name))
    assert not set(tex) & set("#%&^_~\n") and tex.count("{") == tex.count("}")
    assert all(c.isascii() or "\u0400" <= c <= "\u04ff" for c in tex)


@pytest.mark.parametrize("view", ["tree", "cube"])
def test_each_overlay_is_of_one_step(view):
    def marks(tex, overlay=None):
        for ranges, command in re.findall(r"^(?:\\only<(.*?)>\{)?(\\(?:path|node).*;)", tex, re.M):
            spans = [[int(end) for end in span.split("-")] for span in ranges.split(",") if span]
            if not spans or any(span[0] <= overlay <= span[-1] for span in spans):
                yield command

    overlaid = exported(FIVE, "tikz", view, overlays=True)
    for number in range(1, len(naive_run(FIVE_WEIGHTS, 14)) + 1):
        shown = "\n".join(marks(overlaid, number))
        assert re.findall(r"Step (\d+)", shown) == [str(number)] and shown.count("\n") > 20


def test_steps_inside_a_fold_get_no_overlay():
    tex = exported(FIVE, "tikz", overlays=True, fold="1")
    assert re.findall(r"Step (\d+)", tex) == ["1", "2", "7", "8", "9", "10", "11"]


def test_the_cube_sets_found_leaves_in_bold_and_lifts_under_all_fit():
    root = ElementTree.fromstring(exported(FIVE, "svg", "cube", step=5))
    bold = {text.text for text in root.findall(".//{*}text[@font-weight='bold']")}
    assert bold == {"11000", "10100"}
    lifted = exported(FIVE, "svg", "cube", settings=Settings.of("all-fit"), lift=True)
    assert vectors(texts_of(lifted), 6) == set(bit_strings(6))
    assert vectors(texts_of(exported(FIVE, "svg", "cube", lift=True)), 6) == set()


def test_past_twelve_items_the_cube_is_the_links_subcube_or_the_whole():
    weights, capacity = spread(13)
    instance = Instance.of(weights, capacity)
    for link in {"focus": "10"}, {"cube": "10", "node": "0"}:
        assert "Under 10: binom(11, 5)" in exported(instance, "svg", "cube", **link)
    assert "binom(13, 6)" in exported(instance, "svg", "cube", focus="10", cube="levels")
