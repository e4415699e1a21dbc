"""The pages of a kind that has no template or script of its own, such as assignment."""

from playwright.sync_api import expect

from .explorer import Explorer
from .screen import assert_accessible, settle

LEVITIN = "9\t2\t7\t8\n6\t4\t3\t7\n5\t8\t1\t8\n7\t6\t9\t4"


def test_a_table_is_pasted_mended_solved_presented_and_compared(page, watch):
    watch.allow(422)
    plain = Explorer(page)
    plain.load(costs="1 2; 3 5")
    plain.paste("#costs", LEVITIN[:-2])
    expect(page.locator("#costs-fault")).to_contain_text("Row 4")
    page.reload()
    expect(page.locator("#costs")).to_have_value(LEVITIN[:-2])
    plain.paste("#costs", LEVITIN)
    plain.press("Escape")

    page.click(".setting > summary")
    expect(page.locator("#order")).to_be_hidden()
    page.get_by_text("Rules, one by one").click()
    depth_help = plain.text("#order-help")
    page.select_option("#order", "best")
    settle(page)
    expect(page.locator("#order-help")).to_be_visible()
    assert plain.text("#order-help") not in ("", depth_help)
    assert_accessible(page)
    plain.press("Escape")
    assert (plain.count(), plain.answer()) == (10, "13 at a → 2, b → 1, c → 3, d → 4")
    expect(page.locator("#cube-panel .unseen")).to_contain_text("Bound = 2 + 3 + 1 + 4 = 10")

    plain.push("Present")
    expect(page.locator("#summary .answer strong > *")).to_be_visible()
    plain.push("Exit")

    # The goal is a part of the problem, so it holds for both sides and the table keeps to it.
    plain.choose("#sense", "max")
    settle(page)
    page.get_by_role("link", name="Compare").click()
    for side in "AB":
        expect(page.locator(f"#caption-{side}")).to_contain_text("Maximise")
    expect(page.locator("#settings .side")).to_have_count(2)
    expect(page.locator("#settings")).not_to_contain_text("Minimise")


def test_a_node_goes_by_its_arc_where_its_path_is_not_drawn(page):
    Explorer(page).load(costs=LEVITIN, node="1.0.")
    for heading in ("#inspector h2", "#cube-panel .about"):
        expect(page.locator(heading)).to_have_text("Subproblem b → 1")
    expect(page.locator("#inspector .about")).to_have_text("a → 2, b → 1 · so far 8")


def test_the_newer_of_two_settings_that_clash_holds(page):
    plain = Explorer(page)
    plain.load(distances="- 1 2; 3 - 4; 5 6 -", bound="rows")
    plain.choose("#branch", "edge")
    settle(page)
    expect(page.locator("#bound")).to_have_value("reduced")
    plain.choose("#bound", "rows")
    settle(page)
    expect(page.locator("#branch")).to_have_value("city")
