"""Script time per frame while a real mouse drags and zooms the large trees."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from math import cos, sin, tau
from typing import NamedTuple

from playwright.sync_api import Page

from .browser import LARGE, SCRIPTS, TREE, UNREPEATED, Case, chromium, fresh_page, seconds_to_paint
from .measure import CheckFailed, check, percentile, timed
from .report import Row, duration
from .server import fresh_server

FRAME_SECONDS = 0.016
_DRAG_MOVES = 60
_WHEEL_PX = 50
_WHEEL_ROCKS = 5  # turns in, then as many out
_MOST_TURNS = 200
_LABELLED_MARKS = 8


class _Stage(NamedTuple):
    name: str
    scripts: list[float]  # seconds, a frame each
    seconds: float


class _Hand:
    """The mouse over the tree's figure."""

    def __init__(self, page: Page) -> None:
        self._page = page
        self._figure = page.locator(TREE)
        box = self._figure.evaluate("(svg) => svg.getBoundingClientRect().toJSON()")
        # Low in the figure, where the levels are crowded.
        self._x, self._y = box["x"] + box["width"] * 0.55, box["y"] + box["height"] * 0.75
        page.mouse.move(self._x, self._y)
        self._frames()

    def stage(self, name: str, gesture: Callable[[], object]) -> _Stage:
        seconds, _ = timed(gesture)
        scripts = [milliseconds / 1000 for milliseconds in self._frames()]
        check(f"The page painted at least 20 frames while {name}", len(scripts) >= 20, True)
        return _Stage(name, scripts, seconds)

    def turn(self, turns: int) -> None:
        """Positive turns zoom in."""
        for _ in range(abs(turns)):
            self._page.mouse.wheel(0, -_WHEEL_PX if turns > 0 else _WHEEL_PX)

    def zoom_until_labelled(self) -> int:
        for turns in range(1, _MOST_TURNS):
            self.turn(1)
            if self._figure.locator(".bit").count() >= _LABELLED_MARKS and self._leaves_labelled():
                return turns
        raise CheckFailed(f"{_MOST_TURNS} turns of the wheel brought no labelled leaves.")

    def wander(self) -> None:
        """Zoom in a little, drag in an ellipse, and rock the wheel; ends where it began."""
        mouse = self._page.mouse
        self.turn(1)  # a tree that fits has nowhere to be dragged
        mouse.down()
        for move in range(1, _DRAG_MOVES + 1):
            angle = tau * move / _DRAG_MOVES
            mouse.move(self._x + 220 * sin(angle), self._y + 40 * (cos(angle) - 1))
            if move == _DRAG_MOVES // 8:
                before = self._picture()
            elif move == _DRAG_MOVES * 3 // 4:
                check("Dragging moves the picture", self._picture() != before, True)
        mouse.up()
        for _ in range(3):
            self.turn(_WHEEL_ROCKS)
            self.turn(-_WHEEL_ROCKS)
        self.turn(-1)

    def _leaves_labelled(self) -> bool:
        return self._figure.locator(".node[data-status=C0]").count() > 0

    def _picture(self) -> str:
        arcs = self._figure.locator("path.arc[d^=M]").first
        return str(arcs.evaluate("(path) => path.getAttribute('d').slice(0, 500)"))

    def _frames(self) -> list[float]:
        return list(self._page.evaluate("takeFrames()"))


@contextmanager
def _hand_over(case: Case) -> Iterator[_Hand]:
    with chromium() as browser, fresh_server() as server, fresh_page(browser) as page:
        page.add_init_script(path=SCRIPTS / "frame-meter.js")
        seconds_to_paint(page, case.link(server), TREE, case.nodes)
        page.wait_for_load_state("networkidle")
        yield _Hand(page)
        check("The nodes shown", page.locator(TREE).get_attribute("data-nodes"), str(case.nodes))


def beside_a_frame() -> Iterator[Row]:
    with _hand_over(LARGE) as hand:
        stages = [hand.stage("fitted", hand.wander)]
        turns: list[int] = []
        stages.append(hand.stage("zooming in", lambda: turns.append(hand.zoom_until_labelled())))
        stages.append(hand.stage("labelled", hand.wander))
        stages.append(hand.stage("zooming out", lambda: hand.turn(-turns[0] // 2)))
        stages.append(hand.stage("midway", hand.wander))
    yield _row(f"{LARGE.nodes:,} nodes", stages)

    with _hand_over(UNREPEATED) as hand:
        stages = [hand.stage("fitted", hand.wander)]
    yield _row(f"{UNREPEATED.nodes:,} nodes with no equal subtrees, all in view", stages)


def _row(tree: str, stages: list[_Stage]) -> Row:
    worst = max(percentile(stage.scripts, 95) for stage in stages)
    each = "; ".join(
        f"{name} {duration(percentile(scripts, 95))} "
        f"({len(scripts)} frames, {len(scripts) / seconds:.0f} a second)"
        for name, scripts, seconds in stages
    )
    return Row(
        work=f"pan and zoom on {tree}, script time a frame, 95th percentile",
        ours=duration(worst),
        beside=f"a 60 Hz frame: {duration(FRAME_SECONDS)}",
        ratio=f"{worst / FRAME_SECONDS:.2f} of it",
        target="under one frame",
        met=worst < FRAME_SECONDS,
        note=f"The worst of these stages: {each}. Script time is that in input handlers, timers "
        "and animation callbacks. The frame rates also hold layout, software rasterising and the "
        "wait for each mouse event to be delivered.",
    )
