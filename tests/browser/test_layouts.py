"""Shortcuts work on keyboards of other scripts, and stay with their letters on Latin ones."""
# ruff: noqa: RUF001

from playwright.sync_api import expect

from .screen import settle

# What a key types, where it is, whether Shift is down, and the shortcut that it means.
PRESSES = {
    "Russian": [("а", "KeyF", False, "f"), ("Я", "KeyZ", True, "z"), ("б", "Comma", False, ",")],
    "Russian signs": [(".", "Slash", False, "."), ("?", "Digit7", True, "?")],
    "Greek": [("π", "KeyP", False, "p")],
    "Hebrew": [("ץ", "Period", False, ".")],
    "Arabic": [("؟", "Slash", True, "?"), ("لا", "KeyB", False, "b")],
    "Persian": [("۱", "Digit1", False, "1")],
    "Hindi": [("ो", "KeyA", False, "a")],
    "Thai": [("ข", "Minus", False, "-"), ("จ", "Digit0", False, "0")],
    "AZERTY": [("a", "KeyQ", False, "a"), (",", "KeyM", False, ","), ("à", "Digit0", False, "à")],
    "AZERTY signs": [("1", "Digit1", True, "1"), ("§", "Slash", True, "§")],
    "QWERTZ": [("y", "KeyZ", False, "y"), ("Z", "KeyY", True, "z"), ("ß", "Minus", False, "ß")],
    "Dvorak": [("u", "KeyF", False, "u"), ("w", "Comma", False, "w"), (".", "KeyE", False, ".")],
}


def strike(page, key, code):
    """Playwright's own keyboard is a US one."""
    session = page.context.new_cdp_session(page)
    for kind in ("rawKeyDown", "keyUp"):
        session.send("Input.dispatchKeyEvent", {"type": kind, "key": key, "code": code})
    session.detach()
    settle(page)


def test_what_a_key_means_on_each_layout(explorer, page):
    explorer.open()
    presses = [press for layout in PRESSES.values() for press in layout]
    meanings = page.evaluate(
        """async (presses) => {
          const { shortcutOf } = await import("/static/js/core/shortcut.js");
          return presses.map(([key, code, shiftKey]) => shortcutOf({ key, code, shiftKey }));
        }""",
        presses,
    )
    assert meanings == [meaning for *_, meaning in presses]


def test_the_page_and_its_figures_take_russian_keys(explorer, page):
    explorer.open()
    strike(page, "б", "Comma")
    assert explorer.step() == 10
    strike(page, "е", "KeyT")
    expect(page.locator("#tree svg")).to_be_focused()
    explorer.press("z")
    fitted = explorer.nodes()
    explorer.press("+", "+")
    assert explorer.nodes() != fitted
    strike(page, "я", "KeyZ")
    assert explorer.nodes() == fitted


def test_practice_takes_persian_digits(page):
    page.goto("/practice")
    settle(page)
    chips = page.locator("#answer .chips").first
    chips.locator("input").first.focus()
    strike(page, "۲", "Digit2")
    expect(chips.locator(":checked")).to_have_value("2")
