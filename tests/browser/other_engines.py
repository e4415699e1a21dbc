"""A short pass in Firefox ESR and WebKitGTK. Only `make test-browsers` runs it."""

from pathlib import Path

import httpx
import pytest

from . import drivers
from .network import query_of
from .screen import NEXT_FRAME, SETTLED

SCREENSHOTS = Path(__file__).parents[2] / "build/browsers"
ESCAPE, PAGE_DOWN = "\ue00c", "\ue00f"
PAGES = {
    "compare": ("/compare", ".plot .line"),
    "theory": ("/theory", ".tree .shape"),
    "lesson": ("/lessons?lesson=2-pruning", "#blocks .reply"),
    "practice": ("/practice", ".tree .shape"),
    "worksheets": ("/worksheets", ".sheet"),
}

_WATCH = """() => {
  document.body.dataset.errors = "";
  const note = (event) => (document.body.dataset.errors += event.message ?? event.reason);
  addEventListener("error", note);
  addEventListener("unhandledrejection", note);
}"""

# WebKit measures a magnified element in its own pixels. <main> spans the window in either.
_CENTRE = """(selector) => {
  const element = document.querySelector(selector);
  const { x, y, width, height } = element.getBoundingClientRect();
  const main = element.closest("[data-present] main");
  const scale = main ? document.body.clientWidth / main.getBoundingClientRect().width : 1;
  return [(x + width / 2) * scale, (y + height / 2) * scale];
}"""


class Page:
    def __init__(self, window, name, server):
        self.window, self.name, self.server = window, name, server

    def open(self, link):
        self.visit(self.server + link)

    def visit(self, address):
        self.window.send("url", url=address)
        self.window.evaluate(_WATCH)
        self.window.wait_for(SETTLED)

    def click(self, selector):
        self.window.click_at(*self.window.evaluate(_CENTRE, selector))

    def expect(self, selector):
        self.window.wait_for("(selector) => Boolean(document.querySelector(selector))", selector)
        self.window.wait_for(SETTLED)

    def expect_style(self, selector, name, value):
        has = "(one, name, value) => getComputedStyle(document.querySelector(one))[name] === value"
        self.window.wait_for(has, selector, name, value)

    def keep(self, name):
        self.window.evaluate(NEXT_FRAME)
        self.window.screenshot(SCREENSHOTS / f"{self.name}-{name}.png")


@pytest.fixture(scope="module", params=["firefox", "webkit"])
def engine(request, server, tmp_path_factory):
    with getattr(drivers, request.param)(tmp_path_factory.mktemp(request.param)) as window:
        window.send("window/rect", width=1366, height=850)
        yield Page(window, request.param, server)


@pytest.fixture
def page(engine):
    yield engine
    assert not engine.window.evaluate("() => document.body.dataset.errors")


@pytest.mark.parametrize("name", PAGES)
def test_a_page_draws(page, name):
    link, drawn = PAGES[name]
    page.open(link)
    page.expect(drawn)
    page.keep(name)


def test_the_tree_has_its_colours_in_both_themes(page):
    page.open("/?node=10")
    for theme, c0 in [("light", "rgb(184, 64, 14)"), ("dark", "rgb(255, 154, 102)")]:
        page.expect_style('#tree [data-path="11"] .shape', "fill", c0)
        page.keep(theme)
        page.click(".tools .drop:last-child summary")
        page.click("#theme")


def test_an_example_is_chosen_and_shared(page):
    page.open("/")
    page.click("[aria-controls=examples]")
    page.expect_style("#examples", "display", "block")
    page.keep("examples")
    page.click("#examples li:nth-child(2) a")
    page.window.wait_for("() => location.search.includes('weights')")
    page.click(".tools summary")
    page.click(".tools [data-dialog=share]")
    page.expect("#share[open] .qr svg")
    page.window.press(ESCAPE)
    page.expect("#share:not([open])")
    page.click(".tools summary")
    page.click("[aria-controls=export]")
    page.expect_style("#export", "display", "block")
    page.keep("export")
    page.window.press(ESCAPE)
    page.expect_style("#export", "display", "none")


def test_a_click_in_the_presenter_view_hits_its_node(page):
    page.open("/?present=1")
    for path in ("11", "00", "100"):
        node = f'#tree [data-path="{path}"]'
        page.click(f"{node} .shape")
        page.expect(f"{node}[aria-selected=true]")
    page.keep("presenter")


def test_the_link_outlasts_more_changes_than_a_browser_takes(page):
    page.open("/?node=11")
    copied = page.window.evaluate("""() => {
      const lift = document.querySelector("[data-action=lift]");
      for (let count = 0; count < 201; count++) lift.click();
      let copied;
      navigator.clipboard.writeText = (text) => (copied = text);
      document.querySelector("#copy-link").click();
      return copied;
    }""")
    assert query_of(copied)["lift"] == "1"
    page.window.wait_for("(link) => location.href === link", copied)


def test_the_one_file_page_plays_from_the_disk(page, tmp_path):
    link = "profits=42,28,15,20,13&weights=7,4,3,5,2&capacity=12&step=3&format=html"
    reply = httpx.get(f"{page.server}/api/v1/export?{link}", timeout=120, trust_env=False)
    file = tmp_path / "explorer.html"
    file.write_text(reply.raise_for_status().text, "utf-8")
    page.visit(file.as_uri())
    page.expect("#cube text")
    page.window.press(PAGE_DOWN)
    page.window.wait_for("() => document.querySelector('.step-number').value === '4'")
    page.click('#tree [data-path="11"] .shape')
    page.expect('#tree [data-path="11"][aria-selected=true]')
    page.keep("one-file")
    page.window.press("pa")
    page.expect("[data-present] main")
    page.window.press(PAGE_DOWN)
    page.window.wait_for("() => location.hash.includes('ask=')")
    page.window.wait_for(SETTLED)
    page.keep("one-file-asking")
