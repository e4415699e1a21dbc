"""“As in…”, and the single rules behind it."""

from playwright.sync_api import expect

from .explorer import Explorer
from .screen import settle


def test_a_book_is_chosen_recognised_and_left(page, watch):
    watch.allow(422)
    explorer = Explorer(page)
    explorer.load(profits="40 42 25 12", weights="4 7 5 3", capacity=10, as_in="levitin")
    expect(page.locator(".setting .chosen")).to_have_text("As in Levitin")

    explorer.choose("#as-in", "horowitz")
    page.click(".setting > summary")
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
