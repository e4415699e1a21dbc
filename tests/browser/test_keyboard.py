"""Everything works without a mouse, and makes sense to a screen reader."""

import pytest
from playwright.sync_api import expect

from ..subset_sum.naive import naive_run
from .explorer import where
from .instances import OPENING, weights_of
from .screen import reveal, settle

CONTROLS = (
    "a[href], summary, button:enabled, input:enabled, select:enabled, textarea, [tabindex='0']"
)


def tab_to(page, selector):
    for _ in range(60):
        page.keyboard.press("Tab")
        if page.evaluate("(selector) => document.activeElement.matches(selector)", selector):
            return
    pytest.fail(f"Tab never reaches {selector}")


def test_tab_reaches_every_control(explorer, page):
    explorer.load(step=4)
    missed = page.evaluate_handle(
        """(controls) => {
          const all = [...document.querySelectorAll(controls)];
          const missed = new Set(all.filter((one) => one.checkVisibility()));
          addEventListener("focusin", ({ target }) => missed.delete(target));
          return missed;
        }""",
        CONTROLS,
    )
    controls = missed.evaluate("(missed) => missed.size")
    assert controls > 25
    for _ in range(controls):
        page.keyboard.press("Tab")
    assert missed.evaluate("(missed) => [...missed].map((one) => one.outerHTML)") == []


def test_an_instance_is_posed_and_an_example_chosen_by_keys(explorer, page, api):
    explorer.open()
    page.focus(".brand")
    tab_to(page, "#weights")
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.type("6 5 4 2")
    tab_to(page, "#capacity")
    page.keyboard.type("9")
    settle(page)
    tab_to(page, ".capacity-slider")
    explorer.press("ArrowRight")
    tab_to(page, ".setting summary")
    explorer.press("Enter")
    tab_to(page, "#rule")
    explorer.press("ArrowDown")
    assert explorer.problem() == {"weights": "6 5 4 2", "capacity": "10"}
    explorer.assert_draws(api("trace", **explorer.problem(), rule="all-fit")["steps"])

    explorer.press("Escape", "Shift+Tab")
    explorer.press("Enter", "Tab", "Enter")
    assert explorer.problem() == OPENING
    expect(page.get_by_role("button", name="Examples")).to_be_focused()


def test_a_menu_closes_when_it_is_left(explorer, page):
    explorer.open(node="10")
    opener, menu = page.get_by_role("button", name="Examples"), page.locator("#examples")
    for leave in (
        lambda: explorer.press("Escape"),
        lambda: explorer.press("Shift+Tab", "Shift+Tab"),
        opener.click,
        lambda: page.click("#tree-panel h2"),
    ):
        opener.click()
        expect(menu).to_be_visible()
        expect(opener).to_have_attribute("aria-expanded", "true")
        leave()
        expect(menu).to_be_hidden()
        expect(opener).to_have_attribute("aria-expanded", "false")
    assert explorer.selected() == "10"


def test_keys_walk_fold_focus_and_zoom_the_tree(explorer, page):
    explorer.open()
    explorer.press("t")
    for key, path in [
        ("ArrowDown", ""),
        ("ArrowDown", "1"),
        ("0", "10"),
        ("ArrowRight", "01"),
        ("1", "011"),
        ("ArrowLeft", "100"),
        ("ArrowUp", "10"),
    ]:
        explorer.press(key)
        assert explorer.selected() == path
    active = page.get_attribute("#tree svg:focus", "aria-activedescendant")
    assert page.get_attribute(f"[id='{active}']", "data-path") == "10"
    assert explorer.text("#announcer").startswith("Split: between 0 and 1")

    explorer.press("Enter")
    assert where(explorer.nodes(), "folded") == {"10"}
    explorer.press("u")
    assert len(explorer.nodes()) == 11
    explorer.press("f")
    assert set(explorer.nodes()) == {"10", "101", "100"}
    explorer.press("Backspace", "Backspace", "o")
    assert (len(explorer.nodes()), explorer.selected()) == (11, "00")
    explorer.press("g")
    page.keyboard.type("100\n")
    expect(page.locator("#inspector h2")).to_have_text("Subproblem 100")

    def x_of_root():
        return explorer.nodes()[""]["x"]

    tab_to(page, "#tree svg")
    explorer.press("z")
    fitted = x_of_root()
    explorer.press("+")
    zoomed = x_of_root()
    assert zoomed > fitted + 10
    explorer.press("Shift+ArrowRight")
    assert x_of_root() < zoomed - 10
    explorer.press("-")
    assert x_of_root() == pytest.approx(fitted, abs=1)
    explorer.press("Escape")
    assert explorer.selected() is None


def test_keys_walk_the_cube(explorer):
    explorer.open()
    explorer.press("c")
    for key, said, leaf in [
        ("ArrowUp", "00000, sum 0: fits", "00"),
        ("ArrowUp", "10000, sum 9: fits", "100"),
        ("ArrowUp", "11000, sum 17: the vector of the C0 leaf 11", "11"),
        ("ArrowLeft", "10010, sum 13: the vector of the C1 leaf 100", "100"),
        ("ArrowRight", "11000", "11"),
        ("ArrowDown", "10000", "100"),
    ]:
        explorer.press(key)
        assert explorer.text("#announcer").startswith(said)
        assert explorer.selected() == leaf


def test_keys_drive_the_player_and_each_step_is_announced(explorer, page):
    steps = naive_run(weights_of(OPENING), 14)
    explorer.open()
    for key, step in [("PageUp", 10), (",", 9), ("Home", 1), (".", 2), ("PageDown", 3)]:
        explorer.press(key)
        now, said = steps[step - 1], explorer.text("#announcer")
        assert said.startswith(f"Step {step}, subproblem {now.path or 'root'}.")
        assert said.endswith(
            f"Record: {now.record or 'none yet'}. On the list: {len(now.waiting)}."
        )
        assert page.get_attribute(".scrubber", "aria-valuetext") == f"step {step} of 11"
    explorer.press("Space")
    expect(page.get_by_role("button", name="Pause")).to_be_visible()
    explorer.press("Space")
    expect(page.get_by_role("button", name="Play")).to_be_visible()
    explorer.press("End")
    assert explorer.step() == 11


def test_the_keys_are_listed(explorer, page):
    explorer.open()
    explorer.press("?")
    expect(page.get_by_role("dialog")).to_be_visible()
    used = "Space , . PgUp PgDn Home End T C O G F ⌫ U Esc ? ← ↑ ↓ → 1 0 Enter + − Z Shift"
    assert set(used.split()) <= set(explorer.texts("#help kbd"))
    explorer.press("Home", "Escape")
    expect(page.get_by_role("dialog")).to_be_hidden()
    assert explorer.step() == 11, "the page's keys rest while the help is open"


@pytest.mark.parametrize(
    ("view", "button"),
    [({"step": 4}, "#method .chip"), ({"node": "10"}, "[data-action=focus]")],
    ids=["a subproblem on the list", "focus on a subtree"],
)
def test_the_keyboard_focus_outlives_a_pushed_button(explorer, page, view, button):
    explorer.open(**view)
    reveal(page.locator(button).first).focus()
    explorer.press("Enter")
    assert page.evaluate("() => document.activeElement.tagName") != "BODY"


def test_a_screen_reader_meets_the_tree_in_depth_first_order(explorer, page):
    explorer.open()
    items = page.get_by_role("tree", name="Branching tree").get_by_role("treeitem")
    read = items.evaluate_all("(items) => items.map((item) => [item.ariaLabel, item.ariaLevel])")
    for (name, level), step in zip(read, naive_run(weights_of(OPENING), 14), strict=True):
        assert int(level) == len(step.path) + 1
        if step.vector:
            assert name.startswith(f"Leaf {step.path}: {step.status}")
            assert step.vector in name
        else:
            assert name == f"Subproblem {step.path or 'root'}: room {step.residual}, split"
