"""The worksheets and their key, on screen and on paper."""

import re
import subprocess
from xml.etree import ElementTree

from playwright.sync_api import expect

from .network import query_of
from .screen import assert_accessible, assert_legible, settle, use_dark, use_phone


def pages_printed(page):
    papers = (page.pdf(format=paper) for paper in ("A4", "Letter"))
    return [len(re.findall(rb"/Type\s*/Page\b", pdf)) for pdf in papers]


def printed_texts(page, folder):
    """Each line of the page on A4, with its size in points as the PDF has it."""
    page.pdf(path=folder / "printed.pdf", format="A4")
    command = ["pdftohtml", "-xml", "-stdout", "-i", "-noroundcoord", "-zoom", "3", "printed.pdf"]
    done = subprocess.run(command, cwd=folder, capture_output=True, check=True)
    found = ElementTree.fromstring(done.stdout)
    sizes = {font.get("id"): float(font.get("size")) / 3 for font in found.iter("fontspec")}
    return {"".join(text.itertext()): sizes[text.get("font")] for text in found.iter("text")}


def test_printing_an_explorer_gives_its_handout(page, tmp_path):
    use_dark(page)
    page.goto("/?profits=42,28,15,20,13&weights=7,4,3,5,2&capacity=12&step=3")
    settle(page)
    page.wait_for_function("() => document.querySelector('link[media=print]')?.sheet")
    texts = printed_texts(page, tmp_path)
    words = " ".join(texts)
    assert "0 + 28 + 13 + 6/7 · 42 = 77" in words and "Optimum: 70" in words
    assert "Present" not in words and min(texts.values()) >= 7
    expect(page.locator(".paper")).to_have_count(0)
    expect(page.locator("#player")).to_be_visible()


def test_a_key_to_nineteen_nodes_takes_one_page(page):
    page.goto("/worksheets?profits=42,28,15,20,13&weights=7,4,3,5,2&capacity=12&key=true&seed=1")
    settle(page)
    assert pages_printed(page) == [1, 1]


def test_a_key_keeps_a_named_decision_on_one_line(page):
    weights = "tent: 9; sleeping bag: 7; rope: 6; lamp: 4"
    page.goto(f"/worksheets?weights={weights}&capacity=15&arcs=names&key=true&seed=1")
    settle(page)
    expect(page.locator(".worked")).to_contain_text("without sleeping bag")
    heights = [row.bounding_box()["height"] for row in page.locator(".worked tr").all()]
    assert max(heights) < 1.4 * min(heights)


def test_a_lecturer_prints_the_sheets_and_then_their_key(page, api, tmp_path):
    use_dark(page)
    page.goto("/worksheets?lang=en")
    settle(page)
    page.select_option("#level", "3")
    page.fill("#seed", "2718")
    expect(page.locator("#print")).to_be_disabled()
    with page.expect_navigation():
        page.click("#show")
    settle(page)
    assert query_of(page.url)["lang"] == "en"
    variants = api("worksheets", level=3, seed=2718, key=True)["variants"]
    assert [row.split()[1:] for row in page.locator(".instance tr + tr").all_inner_texts()] == [
        variant["weights"].split() for variant in variants
    ]
    assert "2718" not in page.locator(".sheet").first.inner_text()
    expect(page.locator(".sheet svg")).to_have_count(0)
    assert pages_printed(page) == [4, 4]
    page.evaluate("() => { window.print = () => { window.hasPrinted = true; }; }")
    page.click("#print")
    assert page.evaluate("window.hasPrinted")
    assert_accessible(page)
    use_phone(page)
    assert_legible(page)

    page.select_option("#key", "true")
    with page.expect_navigation():
        page.click("#show")
    settle(page)
    for variant, key in zip(variants, page.locator(".answers").all(), strict=True):
        expect(key.locator(".found")).to_contain_text(f"Optimum: {variant['key']['optimum']} =")
        labels = key.locator("svg text").all_text_contents()
        assert {step["vector"] for step in variant["key"]["steps"]} - {None} <= set(labels)
    assert min(printed_texts(page, tmp_path).values()) >= 7
    assert_legible(page)
    assert_accessible(page)
