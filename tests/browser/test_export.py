"""The Export menu gives what is on screen, and Chromium finds the figures legible."""

import json
import struct
from pathlib import Path
from urllib.parse import parse_qsl, urlencode
from xml.etree import ElementTree

import pytest
from branchcube.drawing.link import PAGE_ONLY
from branchcube.drawing.palette import Colour
from branchcube.kinds import EXPORT_PARAMETERS, KINDS
from branchcube.problems.subset_sum.instance import Instance
from branchcube.problems.subset_sum.settings import Settings
from playwright.sync_api import expect

from ..formats.writers.support import FIVE, FIXTURE, NAMED, TEN, exported, texts_of
from ..web.support import query, spread, tight
from .screen import control, reveal, settle

_COLLISIONS = """() => {
  const svg = document.querySelector("svg");
  const frame = svg.getBoundingClientRect();
  const labels = [...svg.querySelectorAll("text")].map((text) => {
    const { left, right, top, bottom } = text.getBoundingClientRect();
    const [middle, half] = [(top + bottom) / 2, text.getAttribute("font-size") / 2];
    return { text: text.textContent, left, right, top: middle - half, bottom: middle + half };
  });
  const meet = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  return labels.flatMap((a, index) => [
    ...labels.slice(index + 1).filter((b) => meet(a, b)).map((b) => [a.text, b.text]),
    ...(a.left < frame.left || a.right > frame.right || a.bottom > frame.bottom ? [[a.text]] : []),
  ]);
}"""
# A page reads its link before it asks for anything, so it is left waiting.
_NOTING_PARAMETERS = """{
  window.fetch = () => new Promise(() => {});
  window.parametersRead = new Set();
  const { get } = URLSearchParams.prototype;
  URLSearchParams.prototype.get = function (name) {
    parametersRead.add(name);
    return get.call(this, name);
  };
}"""


def choose(page, group, format):
    if not page.locator("#export").is_visible():
        control(page, "Export").click()
    choices = page.locator("#export").get_by_role("group", name=group, exact=True)
    choices.get_by_role("button", name=format, exact=True).click()


def downloaded(page, group, format):
    with page.expect_download() as waiting:
        choose(page, group, format)
    expect(page.locator("#export")).to_be_hidden()
    return waiting.value.suggested_filename, Path(waiting.value.path()).read_bytes()


def test_files_hold_what_is_on_screen(explorer, page):
    explorer.open(**query(*spread(16)), node="0101", step="6", fold="00")
    on_screen = explorer.nodes()
    name, content = downloaded(page, "This view", "JSON")
    document = json.loads(content)
    assert name == "branchcube-view-n16.json"
    assert document["query"].items() >= {"node": "0101", "step": "6", "fold": "00"}.items()
    assert {
        node["path"]: ("waiting" if node["waiting"] else node["status"], node["selected"])
        for node in document["nodes"]
    } == {path: (node["status"], node["selected"]) for path, node in on_screen.items()}

    _, svg = downloaded(page, "Tree", "SVG")
    name, png = downloaded(page, "Tree", "PNG")
    size = [3 * int(ElementTree.fromstring(svg).get(side)) for side in ("width", "height")]
    assert name == "branchcube-tree-n16.png" and list(struct.unpack(">II", png[16:24])) == size
    assert len(png) > size[0] * size[1] / 40, "a blank picture packs far smaller"
    assert "leaves under 0101" in " ".join(texts_of(downloaded(page, "Cube", "SVG")[1]))
    assert rb"\only<6>" in downloaded(page, "Tree", "TikZ, step by step")[1]


def test_the_instance_and_its_rules_go_on_to_a_class(page):
    link = {"profits": "4,3", "weights": "2,2", "capacity": "3", "order": "best", "ties": "keep"}
    link["numbering"] = "taken"
    page.goto(f"/?{urlencode(link)}&step=2&node=1")
    settle(page)
    assert downloaded(page, "For a class", "PNG slides")[0] == "branchcube-slides-n2.zip"
    control(page, "Export").click()
    exercise = page.get_by_role("link", name="In the browser").get_attribute("href")
    assert dict(parse_qsl(exercise.removeprefix("practice?"))) == {"kind": "solve", **link}


def test_a_stored_version_1_file_opens_as_the_same_view(explorer, page):
    stored = json.loads(FIXTURE.read_text("utf-8"))
    explorer.open()
    page.set_input_files("input[type=file]", FIXTURE)
    with page.expect_navigation(url="**/*node=10*"):
        page.get_by_role("button", name="Use these items").click()
    settle(page)
    expect(page.locator("#tree [data-path='10']")).to_have_attribute("aria-selected", "true")
    assert explorer.nodes().keys() == {node["path"] for node in stored["nodes"]}
    assert json.loads(downloaded(page, "This view", "JSON")[1])["query"] == stored["query"]


def test_a_large_tree_is_refused_as_tikz_and_comes_in_dots_as_png(explorer, page, watch):
    watch.allow(422)
    explorer.open(**query(*tight(11)), all="1")
    fault = page.locator("#export").get_by_role("alert")
    choose(page, "Tree", "TikZ")
    expect(fault).to_contain_text("limit is 500 nodes. Fold some subtrees, or focus on one.")
    png = downloaded(page, "Tree", "PNG")[1]
    assert struct.unpack(">I", png[16:20]) == (3 * 1300,) and len(png) > 100_000


def test_compare_exports_its_trees_and_a_plot_that_names_the_settings(page):
    page.goto(
        f"/compare?{urlencode(KINDS['knapsack'].opening)}&order=best&vs_order=depth&overlay=1"
    )
    settle(page)
    captions = [page.locator(f"#caption-{side} p").first.text_content() for side in "AB"]
    name, svg = downloaded(page, "Both trees", "SVG")
    assert name.startswith("branchcube-comparison-")
    assert [text for text in texts_of(svg) if text in captions] == captions
    with page.expect_download() as waiting:
        reveal(page.locator("#closing-pair [data-download=svg]")).click()
    legend = " ".join(texts_of(Path(waiting.value.path()).read_bytes()))
    assert "Depth first" in legend and "Best first" in legend and "①" not in legend
    expect(page.locator("#closing-pair svg.plot")).to_contain_text("①")


def test_exports_know_every_parameter_that_a_page_reads(browser, server):
    files = Path(__file__).parents[1] / "released" / "files"
    context = browser.new_context(base_url=server)
    context.add_init_script(_NOTING_PARAMETERS)
    log, tree = (
        context.request.post("/api/v1/files", data=(files / name).read_bytes()).json()["id"]
        for name in ("finished.vbc", "assignment-tree.json")
    )
    typed = [urlencode(kind.opening) for kind in KINDS.values() if not kind.is_finished]
    links = [f"{path}?{query}" for query in typed for path in ("/", "/compare")]
    page, read = context.new_page(), set()
    for link in [*links, f"/?file={tree}", f"/?file={log}", f"/compare?file={log}&vs_file={log}"]:
        page.goto(link)
        names = page.evaluate("[...parametersRead]")
        assert "fold" in names, link
        read.update(names)
    context.close()
    posing = {one.name for kind in KINDS.values() for one in (*kind.fields, *kind.declared())}
    of_view = {*PAGE_ONLY, *(one.name for one in EXPORT_PARAMETERS if one.is_of_page)}
    assert read - posing - {"file", "lang"} - of_view == set()
    assert {name for name in of_view - read if not name.startswith("vs_")} == set()


def placed_texts(page, link, **more):
    """Each text of the export, with its place and its element."""
    reply = page.request.get(f"/api/v1/export?{urlencode(link | more)}&format=svg")
    texts = ElementTree.fromstring(reply.body()).findall(".//{*}text")
    return [(text.text, float(text.get("x")), float(text.get("y")), text) for text in texts]


def reading_order(places):
    return [text for text, _x, _y in sorted(places, key=lambda p: (round(p[2]), p[1]))]


@pytest.mark.parametrize(
    "link",
    [
        {"weights": "7 5 3", "capacity": 9, "shape": "solid"},
        {
            "weights": "29 27 25 23 21 19 17 15 13 11 9 7 5 2",
            "capacity": 110,
            "node": "1110010000011",
            "cube": "111001000",
        },
        {"weights": "9 8 7 4 3 2", "capacity": 14, "step": 5, "shape": "solid", "hide": 1},
        {"weights": "9 8 7 4", "capacity": 14, "rule": "all-fit", "lift": 1, "node": "10"},
    ],
)
def test_the_two_painters_of_the_cube_agree(explorer, page, link):
    explorer.open(**link)
    shown = list(explorer.vertices().values())
    labels = [one for one in placed_texts(page, link, view="cube") if one[3].get("font-family")]
    on_screen = reading_order((one["text"], one["x"], one["y"]) for one in shown)
    assert len(shown) >= 8 and reading_order(one[:3] for one in labels) == on_screen
    inks = {"C0": Colour.C0, "C1": Colour.C1, True: Colour.ACCENT, False: Colour.MUTED}
    assert {text: element.get("fill") for text, _x, _y, element in labels} == {
        one["text"]: inks[one["status"] or one["lit"]].light for one in shown
    }


@pytest.mark.parametrize(
    "view",
    [{"rule": "all-fit", "extra": "dominance"}, {"step": 8, "hide": 1}, {"fold": 1, "step": 3}],
)
def test_the_two_painters_of_the_tree_agree(explorer, page, view):
    link = {"weights": "9 8 7 4 3", "capacity": 14} | view
    explorer.open(**link)
    nodes, placed = explorer.nodes().values(), placed_texts(page, link)
    said = [text for node in nodes for text in (node["text"], *node["caption"])]
    said += (arc["text"] for arc in explorer.arcs().values())
    in_file = [text for text, *_place, element in placed if element.get("text-anchor") == "middle"]
    assert sorted(in_file) == sorted(said)


def test_no_labels_overlap_or_leave_the_figure(page):
    wide = Instance.of(
        [9, 8, 7, 4, 3], 14, ["Щ" * 40, "W" * 40, "m" * 40, "@" * 40, "水"], "", " kg"
    )
    figures = [
        exported(NAMED, "svg"),
        exported(NAMED, "svg", "cube", node="0"),
        exported(wide, "svg"),
        exported(wide, "svg", "cube"),
        exported(TEN, "svg", settings=Settings.of("all-fit", "best", "dominance"), step=40),
        exported(FIVE, "svg", "cube", settings=Settings.of("all-fit"), lift=True),
        exported(Instance.of(*spread(16)), "svg", columns=12, rows=8, node="0101010"),
        exported(Instance.of(*tight(70)), "svg", columns=9),
        exported(Instance.of(*tight(70)), "svg", "cube"),
    ]
    for svg in figures:
        page.set_content(svg)
        assert page.evaluate(_COLLISIONS) == []
        # The widest font that a reader may fall back on.
        page.evaluate("document.querySelector('svg').setAttribute('font-family', 'DejaVu Sans')")
        assert page.evaluate(_COLLISIONS) == []
    page.set_content(figures[0].replace('font-size="11.5"', 'font-size="30"'))
    assert page.evaluate(_COLLISIONS)
