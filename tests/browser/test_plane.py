"""A typed model of two variables is followed in the plane, which shares the tree's selection."""

from playwright.sync_api import expect

from ..program.support import AWKWARD_PLANES, WINSTON
from .explorer import Explorer
from .screen import assert_accessible, assert_legible, centre, settle


def test_a_typed_model_is_followed_in_the_plane(page):
    program = Explorer(page)
    program.load(model="max a + b + c\n2a + 2b + 2c <= 5\na, b, c >= 0, integer")
    assert program.text("#cube-title") == "LP solution"
    page.fill("#model", WINSTON)
    expect(page.locator("#cube-title")).to_have_text("Plane")
    page.locator("#cube > svg").focus()

    program.press("Home")
    names = ["8x + 5y = 165/4", "(15/4, 9/4)", "x + y ≤ 6", "9x + 5y ≤ 45", "x ≥ 4", "x ≤ 3"]
    expect(page.locator("#cube .name")).to_have_text(names)
    expect(page.locator("#cube .cut-away")).to_have_count(1)
    expect(page.locator("#cube .area.is-open")).to_have_count(2)
    assert_legible(page)
    program.press(".", ".")
    expect(page.locator("#cube .asked.is-C0")).to_be_visible()
    expect(page.locator("#cube .star")).to_have_count(0)
    program.press(".", ".")
    expect(page.locator("#cube .level-name")).to_have_text("8x + 5y = 40")
    page.mouse.move(*centre(page.locator("#cube .star")))
    expect(page.locator("#cube .tip")).to_have_text(
        "(5, 0): the record. Subproblem 101 (x ≥ 5, y ≤ 1): C1 integer."
    )
    assert_accessible(page)

    program.click(*centre(page.locator("#cube .area[data-path='0']")))
    expect(page.locator("#inspector h2")).to_have_text("Subproblem 0")
    program.press("ArrowLeft")
    expect(page.locator("#inspector h2")).to_have_text("Subproblem 100")

    program.load(model=WINSTON, step=5, hide=1)
    expect(page.locator("#cube .level-name")).to_have_text("8x + 5y = 40")
    expect(page.locator("#cube :is(.star, .is-C1)")).to_have_count(0)


def test_a_wide_region_zooms_to_its_lattice(page):
    Explorer(page).load(model=AWKWARD_PLANES["thousands"])
    expect(page.locator("#cube .inside")).to_have_attribute("d", "")
    page.get_by_role("button", name="Show the lattice").click()
    settle(page)
    expect(page.locator("#cube .inside")).to_be_visible()
    expect(page.locator("#cube .numeral", has_text="3750")).to_be_visible()
    assert_legible(page)
