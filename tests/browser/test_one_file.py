"""`format=html` plays with no network, and says at every step what the served explorer says."""

from html import escape
from pathlib import Path
from urllib.parse import urlencode

import httpx
import pytest
from branchcube.kinds import KINDS
from playwright.sync_api import expect

from .network import Watch
from .screen import DESKTOP, PHONE, centre, settle, touchscreen

FILES = Path(__file__).parent.parent / "released" / "files"
HOSTILE = "</script><!--<img>"
THREE = {"profits": "9,7,4", "weights": "4,3,3", "capacity": "6"}
# Any other kind is played with the instance that its page opens with.
INSTANCES = {
    "subset_sum": {"weights": "13,11,9,8,7,5", "capacity": "6", "rule": "all-fit"},
    "knapsack": THREE,
    "program": {"model": "max x + y; 2x + 2y <= 3; x <= 1; y <= 1; x, y integer"},
    "assignment": {"costs": "9 2 7; 6 4 3; 5 8 1"},
    "salesman": {"distances": "- 2 7 9; 6 - 3 8; 5 8 - 1; 2 9 9 -"},
    "log": FILES / "finished.vbc",
    "recorded": FILES / "assignment-tree.json",
}

# It runs in the page, where a move takes a fraction of the time that it takes from outside.
TOUR = """async (pressesAll) => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const seen = [];
  const note = async () => {
    do await new Promise((done) => setTimeout(done));
    while (document.body.dataset.loading === "true");
    const said = all("#inspector :is(h2, .why), #method dd, #cube-panel .about, #alert");
    seen.push([all(".step-number")[0].value, ...said.map((one) => one.textContent)]);
  };
  const press = (key) => note(dispatchEvent(new KeyboardEvent("keydown", { key })));
  const selectEach = async () => {
    await new Promise(requestAnimationFrame);
    const [form, field] = all("#go-to, #go-to input");
    for (const { dataset } of "byNumber" in field.dataset ? [] : all("#tree [data-path]")) {
      field.value = dataset.path;
      form.dispatchEvent(new Event("submit", { cancelable: true }));
      while (field.value && !all("#go-to-fault")[0].textContent) await new Promise(setTimeout);
      await note();
    }
  };
  const steps = Number(all(".scrubber")[0].max);
  await selectEach();
  await press("Home");
  for (let step = 1; step < steps; step++) await press("PageDown");
  if (!pressesAll) return seen;

  for (const question of ["verdict", "bound", "next"]) {
    history.replaceState(null, "", `#present=1&ask=${question}&step=1&hide=1&node=`);
    await note(dispatchEvent(new PopStateEvent("popstate")));
    const moves = question === "verdict" ? 2 * steps : 6;
    for (let move = 0; move < moves; move++) await press("PageDown");
  }
  for (const key of ["p", "Home", "."]) await press(key);
  const pressed = new Set(all("[data-player=toggle], [data-action=present], #theme"));
  const isThere = (one) => one.checkVisibility() && !pressed.has(one);
  for (const key of ["f", "u", "o", "Backspace", "Escape"]) await press(key);
  for (let turn = 0; turn < 80; turn++) {
    for (const drop of all(".drop")) drop.open = true;
    const control = all("button, a[href]").find(isThere);
    if (!control) break;
    pressed.add(control);
    await note(control.click());
    for (const dialog of all("dialog[open]")) dialog.close();
  }
  return seen;
}"""


@pytest.fixture(scope="module")
def offline_tab(browser):
    context = browser.new_context(offline=True, reduced_motion="reduce", locale="en-US")
    yield context.new_page()
    context.close()


@pytest.fixture
def open_file(offline_tab, server, tmp_path):
    """Any request fails the test, and so does a question with no answer, which is logged."""
    file = tmp_path / "explorer.html"

    def export(link, around=lambda page: page, size=DESKTOP):
        query = link | {"format": "html"}
        reply = httpx.get(f"{server}/api/v1/export", params=query, timeout=120, trust_env=False)
        file.write_text(around(reply.raise_for_status().text), "utf-8")
        offline_tab.set_viewport_size(size)
        offline_tab.goto(file.as_uri())
        return offline_tab

    with Watch(offline_tab.context, "no server") as watch:
        yield export
        offline_tab.evaluate("0")
        assert set(watch.faults) == {f"request to another host: {file.as_uri()}"}


@pytest.mark.parametrize("name", KINDS)
def test_every_kind_plays_as_it_does_on_the_server(name, open_file, page, server):
    link = INSTANCES.get(name, KINDS[name].opening)
    if isinstance(link, Path):
        sent = httpx.post(f"{server}/api/v1/files", content=link.read_bytes(), trust_env=False)
        link = {"file": sent.json()["id"]}
    page.goto(f"/?{urlencode(link)}")
    settle(page)
    served = page.evaluate(TOUR, False)
    file = open_file(link)
    settle(file)
    carried = file.evaluate(TOUR, True)
    assert len({str(one) for one in served}) > 3
    assert carried[: len(served)] == served
    assert not any("This file" in text for one in carried for text in one)
    expect(file.locator("#problem :is(input, textarea, select, summary):visible")).to_have_count(0)


def test_in_a_sandboxed_frame_it_opens_at_its_view_and_names_stay_text(open_file):
    def framed(page):
        style = "position: fixed; inset: 0; width: 100%; height: 100%; border: 0"
        return f'<iframe sandbox="allow-scripts" style="{style}" srcdoc="{escape(page)}"></iframe>'

    link = THREE | {"weights": f"{HOSTILE}: 4; b: 3; c: 3", "name": "\u2028", "lang": "ru"}
    frame = open_file(link | {"step": 2, "focus": "1"}, framed).frame_locator("iframe")
    expect(frame.locator(".step-number")).to_have_value("2")
    expect(frame.locator("#tree [data-path='0']")).to_have_count(0)
    expect(frame.locator(".posed")).to_contain_text(HOSTILE)
    expect(frame.locator("img")).to_have_count(1)
    frame.get_by_role("button", name="Шаг назад").click()
    expect(frame.locator("#tree [data-path='0']")).to_be_visible()
    frame.locator("#tree svg").press("?")
    frame.locator("#help form button").click()
    frame.locator("#tree svg").press("g")
    frame.locator("#go-to input").fill("0")
    frame.locator("#go-to input").press("Enter")
    expect(frame.locator("#tree [data-path='0']")).to_have_attribute("aria-selected", "true")


def test_fingers_magnify_the_side_figure_and_a_reload_keeps_the_step(open_file):
    file = open_file(INSTANCES["program"] | {"tab": "cube", "step": 2}, size=PHONE)
    settle(file)
    label = file.locator("#cube text").first
    before, (x, y) = label.bounding_box(), centre(file.locator("#cube"))
    with touchscreen(file) as touch:
        touch(*([(x - apart, y), (x + apart, y)] for apart in (30, 45, 60)))
    file.keyboard.press("PageDown")
    settle(file)
    assert label.bounding_box()["height"] > 1.5 * before["height"]
    file.reload()
    expect(file.locator(".step-number")).to_have_value("3")
