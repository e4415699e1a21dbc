"""A server that is slow, busy or down."""

from itertools import permutations

import pytest
from playwright.sync_api import expect

from .instances import typed
from .network import Hold, asking, query_of
from .screen import next_frame, reveal, settle

_SHUFFLES = permutations([3, 4, 7, 8, 9])


@pytest.fixture
def opening():
    """The opening instance with its weights in a new order, so that no answer is remembered."""
    return typed(next(_SHUFFLES), 14)


@pytest.fixture
def newer(opening):
    return {**opening, "capacity": "11"}


def let_through(page, hold):
    hold.release()
    next_frame(page)
    settle(page)


@pytest.mark.parametrize("route", ["solve", "drawing", "cube", "antichain"])
def test_a_late_answer_never_overwrites_a_newer_edit(explorer, page, api, route, opening, newer):
    older = {**opening, "capacity": "16"}
    explorer.open(**opening)
    hold = Hold(page, asking(route, **older))
    page.fill("#capacity", older["capacity"])
    hold.wait()
    page.fill("#capacity", newer["capacity"])
    expect(page.locator(".answer strong")).to_have_text("11 = 8 + 3")
    let_through(page, hold)

    steps = api("trace", **newer)["steps"]
    vectors = {step["vector"]: step["status"] for step in steps if step["vector"]}
    assert len(steps) != int(api("trace", **older)["total"])
    explorer.assert_draws(steps)
    assert explorer.leaf_vectors() == vectors
    assert f"all {len(vectors)} leaf vectors" in explorer.text(".verdict")
    assert (explorer.problem(), explorer.count()) == (newer, len(steps))
    page.wait_for_url(lambda url: query_of(url) == newer)


def test_a_late_refusal_does_not_blame_what_was_typed_since(explorer, page, watch, opening):
    watch.allow(422)
    explorer.open(**opening)
    hold = Hold(page, asking("solve", capacity="x"))
    page.fill("#capacity", "x")
    hold.wait()
    page.fill("#capacity", "11")
    let_through(page, hold)
    assert (explorer.text("#capacity-fault"), explorer.answer()) == ("", "11 = 8 + 3")


def test_a_late_step_never_overwrites_a_newer_one(explorer, page, opening):
    hold = Hold(page, asking("step", step=6))
    explorer.open(**opening, step=5)
    page.keyboard.press(".")
    hold.wait()
    page.keyboard.press(".")
    expect(page.locator("#inspector h2")).to_have_text("Subproblem 0")
    let_through(page, hold)
    assert (explorer.step(), explorer.waiting()) == (7, ["01", "00"])


def test_a_late_random_instance_never_overwrites_a_newer_edit(explorer, page, opening, newer):
    explorer.open(**opening)
    hold = Hold(page, asking("random"))
    explorer.push("Examples")
    page.get_by_role("button", name="Open", exact=True).click()
    hold.wait()
    page.keyboard.press("Escape")
    page.fill("#capacity", newer["capacity"])
    expect(page.locator(".answer strong")).to_have_text("11 = 8 + 3")
    let_through(page, hold)
    assert explorer.problem() == newer


def test_a_late_jump_to_a_path_never_overwrites_a_newer_selection(explorer, page, opening):
    explorer.open(**opening)
    hold = Hold(page, asking("node", path="101"))
    reveal(page.locator("#go-to input")).fill("101")
    page.keyboard.press("Enter")
    hold.wait()
    page.mouse.click(*explorer.place_of("00"))
    expect(page.locator("#inspector h2")).to_have_text("Subproblem 00")
    let_through(page, hold)
    assert explorer.selected() == "00"


def test_slow_work_shows_progress_over_the_last_picture(explorer, page, opening, newer):
    explorer.open(**opening)
    progress = page.locator("#progress")
    expect(progress).to_be_hidden()
    hold = Hold(page, asking("solve", **newer))
    page.fill("#capacity", newer["capacity"])
    expect(progress).to_be_visible()
    expect(progress).to_contain_text("Working…")
    fields = page.locator("#problem").bounding_box()
    assert progress.locator("span").bounding_box()["y"] > fields["y"] + fields["height"]
    assert (explorer.count(), len(explorer.nodes())) == (11, 11)
    let_through(page, hold)
    expect(progress).to_be_hidden()
    assert explorer.answer() == "11 = 8 + 3"


def test_a_busy_server_is_asked_again_without_the_user(explorer, page, watch, opening, newer):
    watch.allow(503)
    explorer.open(**opening)
    hold = Hold(page, asking("solve", **newer))
    busy = {"status": 503, "headers": {"Retry-After": "1"}, "json": {"detail": "Busy."}}
    page.route(asking("solve", **newer), lambda route: route.fulfill(**busy), times=1)
    page.fill("#capacity", newer["capacity"])
    hold.wait()
    expect(page.locator("#progress")).to_have_text("The server is busy. Trying again…")
    assert (explorer.text("#alert"), explorer.count()) == ("", 11)
    let_through(page, hold)
    expect(page.locator("#progress")).to_be_hidden()
    assert explorer.answer() == "11 = 8 + 3"


def test_a_server_that_is_down_gets_a_message_and_a_way_to_try_again(
    explorer, page, watch, api, opening, newer
):
    watch.allow("ERR_CONNECTION_REFUSED")
    explorer.open(**opening)
    page.route("**/api/**", lambda route: route.abort("connectionrefused"))
    explorer.pose(**newer)
    expect(page.locator("#alert")).to_be_visible()
    expect(page.locator("#alert")).to_contain_text("The server does not answer")
    assert explorer.problem() == newer
    explorer.assert_draws(api("trace", **opening)["steps"])

    # The page also retries by itself. Holding that keeps the button there to be pushed.
    hold = Hold(page, "**/api/**")
    page.get_by_role("button", name="Try again").click()
    hold.wait()
    let_through(page, hold)
    expect(page.locator("#alert")).to_be_empty()
    explorer.assert_draws(api("trace", **newer)["steps"])


def test_an_edit_that_the_server_missed_is_not_silently_dropped(
    explorer, page, watch, opening, newer
):
    watch.allow("ERR_CONNECTION_REFUSED")
    explorer.open(**opening)
    page.route("**/api/**", lambda route: route.abort("connectionrefused"))
    page.fill("#capacity", newer["capacity"])
    expect(page.locator("#alert")).to_contain_text("The server does not answer")
    page.unroute("**/api/**")
    explorer.click_node("10")
    capacity, question, alert = page.evaluate("""() => [
      document.querySelector("#capacity").value,
      ...[".answer", "#alert"].map((name) => document.querySelector(name).textContent),
    ]""")
    assert f"closest to {capacity} " in question or alert
