"""The knapsack's cube fills with the run, and shares its selection with the tree."""

from playwright.sync_api import expect

from ..knapsack.support import NEAPOLITAN
from .screen import assert_accessible, assert_legible, centre


def test_the_cube_fills_and_shares_the_selection(explorer, page):
    explorer.load(**NEAPOLITAN, step=4, hide=1)
    assert explorer.texts(".shares b") == ["0/16", "0/16", "0/16", "16/16"]
    assert explorer.texts("#cube .corner.lit") == ["1110", "1111"]

    explorer.load(**NEAPOLITAN)
    assert explorer.texts(".shares b") == ["3/16", "10/16", "3/16", "0/16"]
    assert explorer.texts("#cube .corner:has(.star)") == ["1010"]
    assert_legible(page)
    assert_accessible(page)
    explorer.click_node("100")
    assert explorer.texts("#cube .corner.lit") == ["1000", "1001"]
    explorer.click(*centre(page.locator("[data-vertex='0111']")))
    expect(page.locator("#inspector h2")).to_have_text("Subproblem 0")
    explorer.press("ArrowDown")
    assert explorer.text("#announcer").startswith("0101: value 40, weight 10, fits.")

    explorer.load(profits="9 8 7 6 5 4", weights="1 2 3 4 5 6", capacity=12)
    x, y = centre(page.locator("[data-piece='0']"))
    page.mouse.move(x, y)
    expect(page.locator("#cube .tip")).to_have_text(
        "Subproblem 0 (x₁ = 0): B cut by the bound; 1/2 of the cube."
    )
    explorer.click(x, y)
    explorer.press("ArrowLeft")
    expect(page.locator("#inspector h2")).to_have_text("Subproblem 10")
