"""The presenter view, the QR code and the embed."""

import re
from urllib.parse import urlencode

import pytest
import segno
from playwright.sync_api import expect

from .screen import assert_accessible, assert_legible, control, settle

_DARK_MODULES = """(code, size) => Array.from({ length: size }, (_, y) =>
  Array.from({ length: size }, (_, x) =>
    Number(code.querySelector("path").isPointInFill(new DOMPoint(x + 4.5, y + 4.5)))))"""


def test_a_clicker_asks_the_class_before_each_verdict(page, api):
    page.goto("/")
    settle(page)
    label = page.locator('#tree [data-path="11"] .caption').first
    plain_height = label.bounding_box()["height"]
    page.get_by_role("button", name="Present").click()
    page.wait_for_function("() => document.fullscreenElement !== null")
    expect(page.locator("#weights")).to_be_hidden()
    expect(page.locator(".capacity-slider")).to_be_visible()
    settle(page)
    assert label.bounding_box()["height"] > 1.3 * plain_height
    assert_legible(page, whole=True)

    page.get_by_role("button", name="Ask the class").click()
    record, leaves = "none yet", 0
    for step in api("trace", weights="9 8 7 4 3", capacity=14, limit=6)["steps"]:
        node = page.locator(f'#tree [data-path="{step["path"]}"]')
        if step["path"]:
            page.keyboard.press("PageDown")
        expect(page.locator("#inspector .question")).to_have_text("Drop it, solve it or split it?")
        expect(node).to_have_attribute("data-status", "waiting")
        expect(page.locator(".record")).to_contain_text(record)
        expect(page.locator("#cube svg")).to_have_attribute("data-leaves", str(leaves))
        expect(page.locator(".answer strong")).to_be_hidden()
        expect(page.locator("[data-action=fold]")).to_have_attribute("hidden", "")
        page.keyboard.press("PageDown")
        record, leaves = step["record"] or record, leaves + bool(step["vector"])
        expect(node).to_have_attribute("data-status", step["status"])
        expect(page.locator(".record")).to_contain_text(record)
        expect(page.locator("#cube svg")).to_have_attribute("data-leaves", str(leaves))
    page.keyboard.press("PageUp")
    expect(page.locator(".step-number")).to_have_value("5")
    settle(page)
    assert_accessible(page)

    # A magnified figure still takes a click where it is drawn.
    box = page.locator('#tree [data-path="11"] .shape').bounding_box()
    page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    expect(page.locator("#inspector h2")).to_have_text("Subproblem 11")
    page.get_by_role("button", name="Exit").click()
    expect(page.locator("#weights")).to_be_visible()


def test_the_qr_code_holds_the_view_and_says_who_can_reach_it(page, server):
    page.goto("/?weights=7,5,4,2&capacity=10&node=1&present=1")
    settle(page)
    page.get_by_role("button", name="QR code").click()
    expect(page.locator("#reach")).to_contain_text("Phones cannot reach this address")
    address = page.get_by_label("The address that students can reach")
    address.fill("192.168.1.20:8000")
    expect(page.locator("#reach")).to_contain_text("only from the same network")
    address.fill("https://example.org/bnb/")
    expect(page.locator("#reach")).to_be_empty()
    link = "https://example.org/bnb/?weights=7,5,4,2&capacity=10&node=1"
    code = page.locator(".qr svg")
    expect(code).to_have_attribute("data-link", link)
    matrix = segno.make_qr(link, error="l", encoding="utf-8").matrix
    assert code.evaluate(_DARK_MODULES, len(matrix)) == [list(row) for row in matrix]
    assert_accessible(page)

    address.fill(server)
    page.get_by_label("Show the player with").select_option("tree")
    frame_html = page.get_by_label("HTML to paste").input_value()
    page.route("**/course", lambda route: route.fulfill(body=frame_html, content_type="text/html"))
    page.goto("/course")
    frame = page.frame_locator("iframe")
    expect(frame.locator('#tree [data-path="1"]')).to_have_attribute("aria-selected", "true")
    for hidden in (".top", "#problem", "#cube-panel", "#inspector"):
        expect(frame.locator(hidden)).to_be_hidden()
    control(frame, "First step").click()
    expect(frame.locator("#tree [data-status=waiting]")).to_have_count(2)
    assert frame.locator("html").evaluate("(root) => root.scrollHeight <= innerHeight")


def test_a_lesson_has_a_qr_code_too(page):
    page.goto("/lessons?lesson=1-subsets")
    control(page, "QR code").click()
    page.get_by_label("The address that students can reach").fill("192.168.1.20:8000")
    link = "http://192.168.1.20:8000/lessons?lesson=1-subsets"
    expect(page.locator(".qr svg")).to_have_attribute("data-link", link)
    expect(page.get_by_label("HTML to paste")).to_be_hidden()


# A run by hand has no labels beside its levels, so places are shares of the tree's width.
_ON_SCREEN = """() => [
  ...[...document.querySelectorAll("#tree [data-path]")].map((node, _rank, all) => {
    const [x, root, first] = [node, ...all].map((one) => one.transform.baseVal[0].matrix.e);
    return [node.ariaLabel, node.dataset.status, Math.round(16 * (x - root) / (first - root))];
  }),
  document.querySelector("#cube").textContent,
  ...["#tree-panel .legend", ".record", "#inspector header", ".bound-sum", "#player"].map(
    (part) => document.querySelector(part).innerText),
]"""


def test_a_question_looks_the_same_whatever_comes_after_it(page, api):
    page.set_viewport_size({"width": 1024, "height": 768})
    load = {"profits": "42,28,15,20,13,31,9,25", "weights": "7,4,3,5,2,6,2,5", "capacity": 17}
    steps = api("trace", **load, limit=16)["steps"]
    moves = ",".join(step["path"] or "root" for step in steps)
    seen = []
    for run in ({"order": "hand", "moves": moves}, {}):
        page.goto(f"/?{urlencode(load | run)}&present=1&ask=1&step=16&hide=1&node=0")
        settle(page)
        seen.append(page.evaluate(_ON_SCREEN))
    assert seen[0] == seen[1]
    asked = page.locator(f'#tree [data-path="{steps[-1]["path"]}"]')
    expect(asked).to_contain_text("83")  # its value
    expect(asked).not_to_contain_text("≤")  # or an infeasible node would stand out
    expect(asked).to_be_in_viewport()
    bound = re.findall(r"= (\d+)", page.locator(".bound-sum").text_content())[-1]
    expect(page.locator(".given")).to_contain_text("25/5")
    expect(page.locator(".scrubber")).to_be_hidden()

    page.get_by_role("button", name="Bound", exact=True).click()
    expect(page.locator(".question")).to_have_text("What is its bound?")
    settle(page)
    assert not re.search(rf"\b{bound}\b", page.locator("main").inner_text())

    page.get_by_role("button", name="Next node").click()
    expect(page.locator(".question")).to_have_text("Which node is taken next?")
    listed = re.findall(r"([01]+)\s\(", page.locator(".waiting summary").text_content())
    assert listed == sorted(listed) and steps[-1]["path"] in listed[1:]

    page.locator(".step-number").fill("29")
    page.keyboard.press("PageDown")
    expect(page.locator(".answer strong")).to_contain_text("from")


@pytest.mark.parametrize("address", ["compare", "theory"])
def test_compare_and_theory_fit_a_projector(page, address):
    page.set_viewport_size({"width": 1024, "height": 768})
    page.goto(f"/{address}")
    settle(page)
    page.get_by_role("button", name="Present").click()
    expect(page.locator("header.top")).to_be_hidden()
    expect(page.locator(".capacity-slider")).to_be_in_viewport()
    settle(page)
    assert page.evaluate("document.documentElement.scrollWidth") <= 1024
    if address == "compare":
        expect(page.locator("#trees .legend")).to_be_in_viewport(ratio=1)
    page.get_by_role("button", name="Exit").click()
    expect(page.locator("header.top")).to_be_visible()
