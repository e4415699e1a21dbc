"""Lessons, as a student goes through them."""

import json

import pytest
from playwright.sync_api import expect

from .screen import assert_accessible, assert_legible, settle, use_dark, use_phone

KEY = "branchcube.lessons.v1"


def card(page, number):
    return page.locator(f"#question-{number}")


def type_answer(page, number, text):
    field = card(page, number).get_by_role("textbox")
    field.fill(text)
    field.press("Enter")


def store_progress(page, api, name, answered):
    replies = [{"answer": None, "misses": 3}] * answered
    entry = {"revision": api("lessons/text", lesson=name)["revision"], "replies": replies}
    page.goto("/healthz")
    page.evaluate("(pair) => localStorage.setItem(...pair)", [KEY, json.dumps({name: entry})])


def test_a_lesson_is_finished_with_mistakes_on_the_way(page, watch):
    watch.allow(422)
    page.goto("/lessons")
    page.get_by_role("link", name="subsets to a tree").click()
    type_answer(page, 1, "lots")
    expect(card(page, 1)).to_contain_text("“lots” is not a number")
    type_answer(page, 1, "9")
    expect(card(page, 1)).to_contain_text("He does not stop at an item that is too heavy")
    expect(page.locator(".is-hint, #question-2, figure")).to_have_count(0)
    type_answer(page, 1, "15")
    expect(card(page, 1).locator(".is-hint")).to_contain_text("Start with room 15")
    assert_accessible(page)
    type_answer(page, 1, "14")
    expect(card(page, 1).locator(".is-right")).to_contain_text("He takes 9 + 5")

    # The keyboard goes on from the answer to the next question.
    for key in ["Tab", *["ArrowRight", "Space"] * 3, "Tab", "Enter"]:
        page.keyboard.press(key)
    expect(card(page, 2).locator(".is-right")).to_contain_text("7 + 5 + 3 = 15")

    type_answer(page, 3, "8")
    page.get_by_role("button", name="Give me a hint").click()
    page.get_by_role("button", name="Show the answer").click()
    expect(card(page, 3).locator(".is-worked")).to_contain_text("here 16")

    page.reload()
    expect(card(page, 4)).to_be_in_viewport()
    for number, answer in [(4, "6"), (5, "8"), (6, "31")]:
        type_answer(page, number, answer)
    expect(page.locator("#ending")).to_contain_text("Right at the first try: 4 of 6.")
    expect(page.locator("svg.tree")).to_have_attribute("data-nodes", "31")
    page.get_by_role("button", name="Step forward").click()
    expect(page.locator(".drawing .about")).to_have_text("Record: none yet")

    page.get_by_role("link", name="All lessons").click()
    expect(page.locator(".standing").first).to_have_text("Finished")
    assert_accessible(page)
    page.go_back()
    page.get_by_role("button", name="Start this lesson again").click()
    expect(card(page, 1).get_by_role("textbox")).to_be_editable()


def test_a_figure_keeps_the_verdict_that_is_asked_for(page, api):
    page.goto("/lessons?lesson=2-pruning")
    expect(page.locator(".free-items")).to_have_text("8, 6, 4, 3")
    expect(page.locator("figure a, [data-k], .why:visible")).to_have_count(0)
    page.get_by_label("Split it on the next item").check()
    page.get_by_role("button", name="Check").click()
    expect(card(page, 2)).to_be_visible()

    store_progress(page, api, "2-pruning", 4)
    page.goto("/lessons?lesson=2-pruning")
    tree = page.locator("svg.tree")
    expect(tree).to_contain_text("sum 14")
    tree.press("ArrowDown")
    settle(page)
    expect(tree).not_to_contain_text("sum 13")


@pytest.mark.parametrize("name", ["3-cardinality", "5-worst-cases"])
def test_every_kind_of_figure_is_legible_in_russian_on_a_dark_phone(page, api, name):
    store_progress(page, api, name, 7)
    use_phone(page)
    use_dark(page)
    page.goto(f"/lessons?lesson={name}&lang=ru")
    expect(page.locator("#ending")).to_be_visible()
    settle(page)
    expect(page.locator(".figure > svg:empty")).to_have_count(0)
    links = page.locator("main a").evaluate_all("(links) => links.map((link) => link.search)")
    assert len(links) > 10 and all("lang=ru" in link for link in links)
    assert_legible(page)
    assert_accessible(page)


def test_it_works_with_corrupt_stale_or_blocked_storage(page, api):
    revision = api("lessons/text", lesson="1-subsets")["revision"]
    unsound = {"1-subsets": {"revision": revision, "replies": [None]}}
    stale = {"1-subsets": {"revision": "old", "replies": [{"answer": "1", "misses": 0}]}}
    page.goto("/lessons?lesson=1-subsets")
    for stored in ["{", "null", json.dumps(unsound), json.dumps(stale)]:
        page.evaluate("(pair) => localStorage.setItem(...pair)", [KEY, stored])
        page.reload()
        expect(card(page, 1).get_by_role("textbox")).to_be_editable()

    page.evaluate("""() => {
      Storage.prototype.getItem = Storage.prototype.setItem = () => { throw new Error("blocked"); };
    }""")
    type_answer(page, 1, "14")
    expect(card(page, 2)).to_be_visible()
    expect(page.locator(".contents [aria-current]")).to_contain_text("Answered: 1 of 6")
