"""Lessons, as a student goes through them."""

import json
import re

import pytest
from branchcube.web.teaching.lesson_routes import _block
from fastapi.encoders import jsonable_encoder
from playwright.sync_api import expect

from ..teaching.lessons.support import FIRST_PROGRESS, read, source
from ..teaching.lessons.test_plain import COSTS, TABLE
from .screen import assert_accessible, assert_legible, control, settle, use_dark, use_phone

FIRST_KEY, KEY = "branchcube.lessons.v1", "branchcube.lessons.v2"


def card(page, number):
    return page.locator(f"#question-{number}")


def type_answer(page, number, text):
    field = card(page, number).get_by_role("textbox")
    field.fill(text)
    field.press("Enter")


def store(page, key, entries):
    page.goto("/healthz")
    page.evaluate("(pair) => localStorage.setItem(...pair)", [key, json.dumps(entries)])


def store_progress(page, api, name, answered):
    keys = api("lessons/text", lesson=name)["question_keys"][:answered]
    store(page, KEY, {name: {"replies": [{"key": k, "answer": None, "misses": 3} for k in keys]}})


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
    expect(card(page, 3).get_by_label("The right answer")).to_have_value("16")
    expect(card(page, 3).locator(".is-wrong, .is-hint")).to_have_count(0)

    page.reload()
    expect(card(page, 4)).to_be_in_viewport()
    for number, answer in [(4, "6"), (5, "8"), (6, "31")]:
        type_answer(page, number, answer)
    expect(page.locator("#ending")).to_contain_text("Right at the first try: 4 of 6.")
    expect(page.locator("svg.tree")).to_have_attribute("data-nodes", "31")
    page.get_by_role("button", name="Step forward").click()
    expect(page.locator(".drawing .about")).to_have_text("Record: none yet")

    page.get_by_role("link", name="All lessons").click()
    expect(page.locator("[data-lesson='1-subsets'] .standing")).to_have_text("Finished")
    assert_accessible(page)
    page.go_back()
    page.get_by_role("button", name="Start this lesson again").click()
    page.get_by_role("button", name="Erase and start again").click()
    expect(card(page, 1).get_by_role("textbox")).to_be_editable()


def test_a_figure_keeps_the_verdict_that_is_asked_for(page, api):
    page.goto("/lessons?lesson=2-pruning")
    expect(page.locator(".free-items")).to_have_text("8, 6, 4, 3")
    expect(page.locator("figure a, [data-k], .why:visible")).to_have_count(0)
    page.get_by_label("Split it on the next item").check()
    page.get_by_role("button", name="Check").click()
    for tried, told in [("3", "size of the overload"), ("0", "below zero"), ("18", "try, “18”,")]:
        type_answer(page, 2, tried)
        expect(card(page, 2).locator(".is-wrong")).to_contain_text(told)

    store_progress(page, api, "2-pruning", 4)
    page.goto("/lessons?lesson=2-pruning")
    tree = page.locator("svg.tree")
    expect(tree).to_contain_text("sum 14")
    tree.press("ArrowDown")
    settle(page)
    expect(tree).not_to_contain_text("sum 13")


def test_lesson_two_asks_before_it_tells_and_never_says_c1(page, api):
    store_progress(page, api, "2-pruning", 7)
    page.goto("/lessons?lesson=2-pruning")
    figure = page.locator("figure", has=page.locator(".player-part"))
    for step, told in [(1, "Drop it, solve it"), (1, "It is split."), (2, "Drop it, solve it")]:
        expect(figure.locator(".why")).to_contain_text(told)
        expect(figure.locator(".step-number")).to_have_value(str(step))
        figure.get_by_role("button", name="Step forward").click()
    control(figure, "Last step").click()
    expect(figure.locator("svg.tree")).to_contain_text("✓")
    expect(page.locator("#lesson")).to_contain_text("C0 only")
    expect(page.locator("#lesson")).not_to_contain_text("C1")


def test_a_phone_shows_the_vectors_that_lesson_four_asks_about(page, api):
    store_progress(page, api, "4-antichain", 4)
    use_phone(page)
    page.goto("/lessons?lesson=4-antichain")
    steps = api("trace", weights="10 7 6 4 2", capacity=15)["steps"]
    vectors = [step["vector"] for step in steps if step["vector"]]
    expect(page.locator(".of-table li")).to_contain_text(vectors)
    expect(page.locator("svg.tree .caption.vector")).to_have_text(vectors)
    page.locator(".of-table > svg").press("ArrowRight")
    expect(page.locator("svg.tree [aria-selected=true]")).to_have_attribute("data-path", "11")
    settle(page)
    assert_legible(page, whole=True)


def test_a_knapsacks_figures_keep_what_is_asked_and_follow_the_player(page, api):
    store_progress(page, api, "bounds-1-relaxation", 3)
    page.goto("/lessons?lesson=bounds-1-relaxation")
    expect(page.locator(".bound-figure .marks")).to_contain_text("capacity 10")
    assert "68" not in page.locator("#lesson").inner_text()
    expect(page.locator("figure a")).to_have_count(0)

    store_progress(page, api, "bounds-2-search", 3)
    page.goto("/lessons?lesson=bounds-2-search")
    asking = page.locator("figure").first
    expect(asking.locator(".bound-sum")).to_contain_text("= 79")
    expect(asking.locator(".why")).to_be_hidden()
    played = page.locator("figure", has=page.locator(".closing-part"))
    played.locator("svg.plot").click()
    expect(played.locator(".drawing .about")).to_have_text("Record: 71")
    assert_accessible(page)


def test_progress_of_the_first_release_opens_whole(page):
    store(page, FIRST_KEY, FIRST_PROGRESS)
    standings = [
        "Finished",
        "Answered: 3 of 7",
        "Finished",
        "Finished",
        "Answered: 2 of 6",
        "Finished",
    ]
    page.goto("/lessons")
    expect(page.locator("[aria-labelledby=path-paper] .standing")).to_have_text(standings)
    page.goto("/lessons?lesson=6-record")
    expect(page.locator("#ending")).to_contain_text("Right at the first try: 4 of 6.")
    expect(page.locator("[data-closed=right]")).to_have_count(5)
    expect(card(page, 5).get_by_label("Your answer")).to_have_value("1010")
    expect(page.locator(".standing")).to_have_text(standings)
    assert json.loads(page.evaluate("(key) => localStorage[key]", FIRST_KEY)) == FIRST_PROGRESS
    page.get_by_role("button", name="Start this lesson again").click()
    page.get_by_role("button", name="Erase and start again").click()
    expect(card(page, 1).get_by_role("button", name="Check")).to_be_visible()


def test_replies_follow_their_questions_through_corrections(page):
    text = source("3-cardinality")
    blocks = re.findall(r"```question\n.*?```\n", text, re.DOTALL)
    new = blocks[0].replace("ask: ", "at: 0\nask: Once more. ")
    corrected = {
        "reworded": (text.replace("ask: ", "ask: Now. "), [0, 1, 2, 3]),
        "translated": (source("3-cardinality", "ru"), [0, 1, 2, 3]),
        "new weights": (text.replace("15 10 8", "16 10 8"), [0, 1, 2, 3]),
        "new answer": (text.replace("answer: k_max", "answer: 3"), [0, 1, 2, 3]),
        "inserted": (text.replace(blocks[0], new + blocks[0]), [None, 0, 1, 2, 3]),
        "moved": (text.replace(blocks[0], "") + blocks[0], [1, 2, 3, None, None, None, 0]),
        "removed": (text.replace(blocks[1], ""), [0, 2, 3]),
    }
    done = enumerate(read(text).questions[:4])
    replies = [{"key": one.key, "answer": None, "misses": place} for place, one in done]
    store(page, KEY, {"mine": {"replies": replies}})
    page.goto("/lessons")
    match = """async (keys) => {
      const { repliesTo } = await import("/static/js/lessons/progress.js");
      return repliesTo("mine", keys).map((reply) => reply?.misses ?? null);
    }"""
    for change, (edited, expected) in corrected.items():
        keys = [one.key for one in read(edited, "ru" if change == "translated" else "en").questions]
        assert page.evaluate(match, keys) == expected + [None] * (len(keys) - len(expected)), change


def test_a_new_question_is_open_among_those_done_and_a_changed_one_says_so(page, api):
    first, _new, changed = api("lessons/text", lesson="1-subsets")["question_keys"][:3]
    answers = {first: "14", changed[:-8] + "0" * 8: "32"}
    replies = [{"key": key, "answer": answer, "misses": 0} for key, answer in answers.items()]
    store(page, KEY, {"1-subsets": {"replies": replies}})
    page.goto("/lessons?lesson=1-subsets")
    expect(card(page, 3)).to_contain_text("This question has changed")
    expect(card(page, 3).get_by_label("The right answer")).to_have_value("16")
    expect(page.locator(".ask:not([data-closed]) header b")).to_have_text(
        ["Question 2 of 6", "Question 4 of 6"]
    )


@pytest.mark.parametrize(
    "name", ["3-cardinality", "5-worst-cases", "bounds-2b-programs", "bounds-3-subset-sum"]
)
def test_every_kind_of_figure_is_legible_in_russian_on_a_dark_phone(page, api, name):
    store_progress(page, api, name, 7)
    use_phone(page)
    use_dark(page)
    page.goto(f"/lessons?lesson={name}&lang=ru")
    expect(page.locator("#ending")).to_be_visible()
    settle(page)
    expect(page.locator(".figure > svg:empty, .marks:not(:has(text))")).to_have_count(0)
    links = page.locator("main a").evaluate_all("(links) => links.map((link) => link.search)")
    assert len(links) > 8 and all("lang=ru" in link for link in links)
    assert_legible(page)
    assert_accessible(page)


def test_it_works_with_corrupt_or_blocked_storage(page):
    unsound = {"1-subsets": {"replies": [None, {"key": 1, "answer": "1", "misses": 0}]}}
    page.goto("/lessons?lesson=1-subsets")
    for pair in [(FIRST_KEY, "{"), (KEY, "null"), (KEY, json.dumps(unsound))]:
        page.evaluate("(pair) => localStorage.setItem(...pair)", pair)
        page.reload()
        expect(card(page, 1).get_by_role("textbox")).to_be_editable()

    page.evaluate("""() => {
      Storage.prototype.getItem = Storage.prototype.setItem = () => { throw new Error("blocked"); };
    }""")
    type_answer(page, 1, "14")
    expect(card(page, 2)).to_be_visible()
    expect(page.locator(".contents [aria-current]")).to_contain_text("Answered: 1 of 6")


def test_a_kind_with_no_script_has_its_card_and_its_figures(page, api):
    figure = "```figure\nshow: tree player inspector\nstep: 1\ncaption: C.\n```"
    _opening, *blocks = read(TABLE + figure).blocks
    text = api("lessons/text", lesson="1-subsets")
    text["blocks"] = jsonable_encoder([_block(block, is_open=True) for block in blocks])
    page.route("**/lessons/text?*", lambda route: route.fulfill(json=text))
    page.goto("/lessons?lesson=1-subsets")
    expect(page.locator(".instance td")).to_have_text([str(cell) for row in COSTS for cell in row])
    expect(page.locator(".why")).to_contain_text("2 + 3 + 1 + 4 = 10")
    expect(page.locator(".tree-part .node")).to_have_count(5)
    page.get_by_role("button", name="Step forward").click()
    expect(page.locator(".tree-part .node")).to_have_count(8)


def test_a_figure_s_key_follows_when_its_nodes_are_judged(page, api):
    store_progress(page, api, "bounds-5-books", 99)
    page.goto("/lessons?lesson=bounds-5-books")
    taken, created = (
        page.locator("figure", has_text=caption)
        for caption in ("Other items, level by level", "Judged when created")
    )
    expect(created.locator(".total")).to_contain_text("of")  # the player has its run
    created.get_by_role("button", name="Step back").click()
    expect(created.locator("[data-legend=waiting]")).to_have_text(
        "no verdict yet", use_inner_text=True
    )
    expect(taken.locator("[data-under='when=created']")).to_have_attribute("hidden", "")
