"""Labels never overlap, whatever the instance, the zoom and the screen."""

import pytest

from .instances import (
    LONG_AMOUNTS,
    OPENING,
    TEN_ITEMS,
    TWELVE_ITEMS,
    finkelstein,
    spread,
)
from .screen import assert_legible, use_desktop, use_phone

INSTANCES = {
    "opening": OPENING,
    "ten items": TEN_ITEMS,
    "twelve items, all-fit": {**TWELVE_ITEMS, "rule": "all-fit"},
    "long amounts": LONG_AMOUNTS,
    "forty items": spread(40),
    "unfolded": {**finkelstein(10), "all": 1},
}


@pytest.mark.parametrize("use_screen", [use_desktop, use_phone], ids=["desktop", "phone"])
@pytest.mark.parametrize("name", INSTANCES)
def test_labels_stay_apart_at_every_zoom(explorer, page, name, use_screen):
    use_screen(page)
    explorer.open(**INSTANCES[name])
    assert explorer.texts("#tree text")
    assert_legible(page)
    explorer.press("t", "z")
    assert_legible(page, whole=True)

    explorer.press("o")
    assert_legible(page)
    for figure in page.locator(".figure > svg:visible").all():
        figure.focus()
        for keys in ("+", "+", "++"):
            explorer.press(*keys)
            assert_legible(page)


def test_the_fields_grow_to_show_what_is_typed(explorer, page):
    explorer.open()
    for field, text in [("#weights", "123456 " * 20), ("#capacity", "1234567890123")]:
        page.fill(field, text)
        assert page.locator(field).evaluate(
            "(one) => one.scrollWidth <= one.clientWidth && one.scrollHeight <= one.clientHeight"
        )


def test_a_phone_shows_all_of_the_opening_tree_and_cube_labelled(explorer, page):
    use_phone(page)
    explorer.open()
    nodes = explorer.nodes().values()
    assert (len(nodes), len(explorer.arcs()), len(explorer.vertices())) == (11, 10, 32)
    assert all(len(node["caption"]) == 2 for node in nodes if node["status"] != "branch")
    assert_legible(page, whole=True)
    for button in ("Examples", "Help"):
        explorer.push(button)
        box = page.locator(".menu:not([hidden]), dialog[open]").bounding_box()
        assert 0 <= box["x"] <= box["x"] + box["width"] <= 390
        explorer.press("Escape")
