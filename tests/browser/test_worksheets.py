"""The worksheets and their key, on screen and on paper."""

import re

from playwright.sync_api import expect

from .network import query_of
from .screen import assert_accessible, assert_legible, settle, use_dark, use_phone


def pages_printed(page):
    papers = (page.pdf(format=paper) for paper in ("A4", "Letter"))
    return [len(re.findall(rb"/Type\s*/Page\b", pdf)) for pdf in papers]


def test_a_lecturer_prints_the_sheets_and_then_their_key(page, api):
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
    assert [row.split() for row in page.locator(".items tr + tr").all_inner_texts()] == [
        [*variant["weights"].split(), variant["capacity"]] for variant in variants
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
        expect(key.locator("b")).to_contain_text(f"= {variant['key']['optimum']},")
        labels = key.locator("svg text").all_text_contents()
        assert {step["vector"] for step in variant["key"]["steps"]} - {None} <= set(labels)
    assert pages_printed(page) == [2, 2]
    assert_legible(page)
    assert_accessible(page)
