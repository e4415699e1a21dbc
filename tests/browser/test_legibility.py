"""Labels never overlap, whatever the instance, the zoom and the screen."""

import re

import pytest

from .instances import (
    LONG_AMOUNTS,
    OPENING,
    TEN_ITEMS,
    TWELVE_ITEMS,
    finkelstein,
    spread,
    tight,
)
from .screen import DESKTOP, PHONE, assert_legible, settle, use_desktop, use_phone
from .tree_labels import label_faults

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


FORTY_FOUR_LEAVES = "weights=47,38,30,24,19,13,9,8,5,2&capacity=61"


@pytest.mark.parametrize(
    ("link", "screen", "arcs"),
    [
        (f"?{FORTY_FOUR_LEAVES}", DESKTOP, 86),
        (f"?{FORTY_FOUR_LEAVES}&present=1", DESKTOP, 86),
        ("?costs=9,2,7,8;6,4,3,7;5,8,1,8;7,6,9,4", PHONE, 14),
        ("compare", PHONE, 18 + 10),
    ],
)
def test_every_arc_and_leaf_is_labelled_at_first_sight(page, link, screen, arcs):
    page.set_viewport_size(screen)
    page.goto(f"/{link}")
    settle(page)
    assert page.locator("[data-arc]").count() == arcs
    assert label_faults(page) == []
    assert_legible(page, whole=True)


def test_every_split_shows_its_bound_of_three_or_four_digits(explorer, page):
    little = "- 27 43 16 30 26;7 - 16 1 30 25;20 13 - 35 5 0;21 16 25 - 18 18;12 46 27 48 - 5"
    explorer.load(distances=re.sub(r"\d+", r"\g<0>0", f"{little};23 5 5 9 5 -"))
    assert page.locator("#tree [data-path].is-branch .inside").count() == 18
    assert_legible(page, whole=True)


@pytest.mark.parametrize("branch", ["city", "edge"])
def test_an_arc_between_long_names_keeps_its_arrow(explorer, page, branch):
    names = "Moscow", "Petersburg", "Novgorod", "Kazan", "Yekaterinburg"
    rows = "-", "705 -", "420 1120 -", "815 1520 395 -", "1790 2220 1370 950 -"
    explorer.load(distances=";".join(map(" ".join, zip(names, rows, strict=True))), branch=branch)
    labels = [text for text in explorer.texts("#tree text") if "→" in text or text == "not"]
    assert len(labels) == explorer.count() - 1
    assert_legible(page)


def test_a_tree_too_wide_for_its_labels_opens_on_a_part_that_has_them(explorer, page):
    use_phone(page)
    explorer.open(**tight(8))
    assert 0 < explorer.nodes()[""]["x"] < PHONE["width"]
    assert label_faults(page) == []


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
