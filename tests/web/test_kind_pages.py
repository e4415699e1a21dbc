"""A kind's pages are made from what it declares."""

from dataclasses import replace
from urllib.parse import urlencode

import pytest
from branchcube.kinds import KINDS
from branchcube.messages import Option

from .support import tags_of
from .test_delivery import carried

TYPED = [kind for kind in KINDS.values() if kind.fields]


def helps_in(page):
    return {
        tag.attributes.get("data-help") or tag.text
        for tag in tags_of(page)
        if "data-help" in tag.attributes or tag.attributes.get("id", "").endswith(("help", "about"))
    }


@pytest.mark.parametrize("address", ["/", "/compare"])
@pytest.mark.parametrize("kind", TYPED, ids=lambda kind: kind.name)
def test_a_page_has_the_fields_and_the_help_of_each_setting_and_value(api, kind, address):
    page = api.get(address, kind.opening).text
    named = {tag.attributes.get("name") for tag in tags_of(page)}
    assert named >= {one.name for one in (*kind.fields, *kind.menu())}
    helps = {one.help for setting in kind.menu() for one in (setting, *setting.values)}
    assert helps_in(page) >= helps
    assert {f"vs_{one.name}" for one in kind.whole_menu() if not one.poses} >= {
        name for name in named if name and name.startswith("vs_")
    }


def test_the_explore_menu_leads_to_every_kind_that_can_be_typed(api):
    links = {tag.attributes.get("href") for tag in tags_of(api.get("/docs").text)}
    assert links >= {"./", "log", *(f"./?{urlencode(kind.opening)}" for kind in TYPED[1:])}


@pytest.mark.parametrize("kind", TYPED, ids=lambda kind: kind.name)
def test_a_new_value_reaches_the_menu_and_the_scripts(api, kind, monkeypatch):
    class Newer(Option):
        NEW = "new", "The new way", "It was not there before."

    first, *rest = kind.menu()
    menu = [replace(first, values=(*first.values, Newer.NEW)), *rest]
    monkeypatch.setattr(type(kind), "menu", lambda _kind: menu)
    page = api.get("/compare", kind.opening).text
    assert "It was not there before." in helps_in(page)
    (declared,) = carried(page, "words")["kinds"]
    assert declared["settings"][first.name]["values"]["new"] == "The new way"


def test_a_kind_without_examples_has_no_menu_of_them(api, monkeypatch):
    kind = KINDS["assignment"]
    assert 'aria-controls="examples"' in api.get("/", kind.opening).text
    monkeypatch.setattr(type(kind), "examples", lambda _kind: [])
    assert 'aria-controls="examples"' not in api.get("/", kind.opening).text
