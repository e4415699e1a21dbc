"""The pages in Russian."""

import re

from playwright.sync_api import expect

from .screen import assert_accessible, assert_legible, control, settle, use_phone


def test_the_switch_keeps_the_view_and_the_link_keeps_the_language(page, watch):
    page.goto("/?weights=9,8,7,4,3&capacity=14")
    settle(page)
    control(page, "Optimum").click()
    control(page, "Русский", "link").click()
    expect(page.locator("#inspector h2")).to_have_text("Подзадача 00")
    assert "lang=ru" in page.url
    for weights, capacity, size in [
        ("2 2", 3, "1 вершина"),
        ("5 2", 3, "3 вершины"),
        ("9 8 7 4 3", 14, "11 вершин"),
        ("41 34 21 20 8 7 7 4 3 3", 50, "41 вершина"),
    ]:
        page.fill("#weights", weights)
        page.fill("#capacity", str(capacity))
        expect(page.locator(".count strong")).to_have_text(size)
    settle(page)
    assert_legible(page)
    assert_accessible(page)

    watch.allow(422)
    page.fill("#weights", "9 7x")
    expect(page.locator("#weights-fault")).to_contain_text("«7x» — не число")


def test_a_russian_browser_gets_every_page_in_russian(browser, server):
    with browser.new_context(locale="ru-RU") as context:
        page = context.new_page()
        use_phone(page)
        page.goto(server)
        links = page.locator(".top nav a").evaluate_all("all => all.map((link) => link.href)")
        for link in (link for link in links if not link.endswith("/docs")):
            page.goto(link)
            settle(page)
            text = page.locator("main").inner_text()
            # The paper's citation stays as it was published.
            text = re.sub(r"По статье: .*", "", text)
            assert not re.findall(r"\b(?:the|and|of|is|with|nodes?)\b", text), link
            assert_legible(page)
