"""“As in…”, and the single rules behind it."""

from playwright.sync_api import expect

from .explorer import Explorer
from .screen import settle


def test_a_notation_is_chosen_at_the_same_place_and_left_by_back(page):
    explorer = Explorer(page)
    explorer.load(profits="42 28 15 20 13", weights="7 4 3 5 2", capacity=12, node="0")
    page.click(".setting > summary")
    page.get_by_text("Notation", exact=True).click()
    for name, value in ("numbering", "created"), ("sides", "mirrored"):
        with page.expect_event("load"):
            page.select_option(f"#notation-{name}", value)
        settle(page)
    expect(page.locator("#inspector .why")).to_contain_text("That record is from node 13.")
    nodes = explorer.nodes()
    assert nodes["0"]["x"] < nodes["1"]["x"]
    assert nodes["0"]["caption"][:1] == ["70 ≤ 70"]
    page.go_back()
    expect(page.locator("#notation-sides")).to_have_value("usual")


def test_a_book_is_chosen_recognised_and_left(page, watch):
    watch.allow(422)
    explorer = Explorer(page)
    explorer.load(profits="40 42 25 12", weights="4 7 5 3", capacity=10, as_in="levitin")
    expect(page.locator(".setting .chosen")).to_have_text("As in Levitin")

    page.click(".setting > summary")
    with page.expect_event("load"):  # in its notation, with the menu still open
        page.select_option("#as-in", "horowitz")
    expect(page.locator("#ties")).to_be_hidden()
    page.get_by_role("button", name="Open the example after this book").click()
    settle(page)
    assert (explorer.count(), page.input_value("#capacity")) == (13, "15")

    explorer.choose("#ties", "cut")
    expect(page.locator("#as-in")).to_have_value("")
    explorer.back()
    expect(page.locator("#as-in")).to_have_value("horowitz")

    explorer.enter("#start", "38.5")
    expect(page.locator("#start-fault")).to_contain_text("more decimals")
    explorer.enter("#start", "39")
    expect(page.locator("#summary .answer")).to_have_text("Nothing beats the starting record: 39")


def test_a_book_outlasts_a_table_that_is_half_mended(page, watch):
    watch.allow(422)
    Explorer(page).load(distances="- 3 1; 3 - 6; 1 6 -", as_in="levitin")
    page.fill("#distances", "- 4 1; 3 - 6; 1 6 -")
    expect(page.locator("#distances-fault")).to_contain_text("1 → 2 and 2 → 1 differ")
    page.fill("#distances", "- 4 1; 4 - 6; 1 6 -")
    expect(page.locator("#summary .answer")).to_contain_text("11")
    expect(page.locator(".setting .chosen")).to_have_text("As in Levitin")


def test_a_book_with_the_usual_rules_is_known_by_its_notation(page):
    for book in ("winston", "wolsey"):
        Explorer(page).load(model="max x + y; 2x + 2y <= 3; x, y integer", as_in=book)
        expect(page.locator("#as-in")).to_have_value(book)
