"""Opening a link in Chromium, and the time until its tree is on screen."""

import json
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

import psutil  # type: ignore[import-untyped]
from branchcube import Instance, Rule
from branchcube.problems.subset_sum.families import finkelstein, spread
from playwright.sync_api import Browser, Page, sync_playwright
from playwright.sync_api import TimeoutError as BrowserTimeout

from tests.browser.chromium import HEADLESS_SHELL, NAMES, launch

from .measure import CheckFailed, check
from .meet_in_the_middle import best_total
from .server import Server, query

SCRIPTS = Path(__file__).with_name("pages")
TREE = "#tree svg"
_SETTLE_SECONDS, _SETTLE_ROUNDS = 0.2, 25


class Case(NamedTuple):
    instance: Instance
    rule: Rule
    nodes: int

    @property
    def optimum(self) -> int:
        return best_total(self.instance.weights, self.instance.capacity)

    def link(self, server: Server) -> str:
        return f"{server.origin}/?{query(self.instance, rule=self.rule, all=1)}"


SMALL = Case(finkelstein(10), Rule.ALL_FIT, nodes=923)
OPENING = Case(Instance.of([9, 8, 7, 4, 3], 14), Rule.CARDINALITY, nodes=11)
LARGE = Case(finkelstein(17), Rule.ALL_FIT, nodes=97_239)
# At its own capacity, half the total, spread(20) is past the drawing limit.
UNREPEATED = Case(
    Instance.of(spread(20).weights, spread(20).total * 44 // 100),
    Rule.CARDINALITY,
    nodes=99_509,
)


@contextmanager
def chromium() -> Iterator[Browser]:
    with sync_playwright() as playwright, launch(playwright, (*NAMES, HEADLESS_SHELL)) as browser:
        yield browser


@contextmanager
def fresh_page(browser: Browser) -> Iterator[Page]:
    """A page in a context of its own, so with an empty cache. A script error fails the run."""
    errors: list[str] = []
    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        page = context.new_page()
        page.on("pageerror", lambda error: errors.append(error.message))
        _let_settle()
        try:
            yield page
        except BrowserTimeout as timeout:
            raise CheckFailed(f"{page.url}: {timeout.message} Script errors: {errors}") from None
    check("Script errors", errors, [])


def seconds_to_paint(page: Page, link: str, figure: str, nodes: int) -> float:
    """From the navigation until the frame in which ``figure`` has all its nodes is presented."""
    selector = f'{figure}[data-nodes="{nodes}"]'
    clock = (SCRIPTS / "paint-clock.js").read_text("utf-8")
    page.add_init_script(f"{clock}\ntellWhenPainted({json.dumps(selector)});")
    with page.expect_console_message(lambda message: message.text.startswith("painted ")) as told:
        page.goto(link, wait_until="commit")
    return float(told.value.text.split()[1]) / 1000


def _let_settle() -> None:
    """A new window costs Chromium about a second of its own work, which is no part of a page."""
    for _ in range(_SETTLE_ROUNDS):
        before = _seconds_of_children()
        time.sleep(_SETTLE_SECONDS)
        if abs(_seconds_of_children() - before) < _SETTLE_SECONDS / 8:
            return


def _seconds_of_children() -> float:
    seconds = 0.0
    for child in psutil.Process().children(recursive=True):
        with suppress(psutil.NoSuchProcess):
            seconds += sum(child.cpu_times()[:2])
    return seconds
