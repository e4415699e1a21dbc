"""From a link to the painted tree, beside GrUMPy and beside a bare d3-hierarchy page."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from importlib.metadata import version
from statistics import median

from playwright.sync_api import Browser

from . import d3_peer, grumpy_peer
from .browser import LARGE, SMALL, TREE, UNREPEATED, Case, chromium, fresh_page, seconds_to_paint
from .measure import check, in_turn
from .report import Row, duration, spread_of
from .server import fresh_server
from .stages import Profile, check_bundled

TIMES_FASTER_THAN_GRUMPY = 25


@dataclass
class _Explorer:
    """Opens one case in the explorer, each time with a new server and a new browser context."""

    browser: Browser
    case: Case
    shapes: int = field(init=False)  # nodes of one depth and residual share a shape
    size: str = field(init=False)  # of the figure, as a query
    profile: Profile = field(default_factory=Profile)

    def open(self) -> float:
        case = self.case
        with fresh_server() as server, fresh_page(self.browser) as page:
            seconds = seconds_to_paint(page, case.link(server), TREE, case.nodes)
            self.profile.add(page, seconds)
            check_bundled(page)
            drawing = server.ask("drawing", case.instance, rule=case.rule, all=1)
            check("Folded subtrees", len(drawing["folds"]), 0)
            solved = server.ask("solve", case.instance, rule=case.rule)
            check("The optimum", int(solved["optimum"]), case.optimum)
            strokes = page.locator(f"{TREE} path.arc[d^=M], {TREE} path.dot[d^=M]").count()
            check("Arcs, C0 leaves and C1 leaves are painted", strokes >= 3, True)
            self.shapes = len(drawing["status"])
            self.size = page.locator(TREE).evaluate(
                "(svg) => `width=${svg.clientWidth}&height=${svg.clientHeight}`"
            )
        return seconds


def beside_grumpy() -> Iterator[Row]:
    drawn: list[grumpy_peer.Drawn] = []

    def grumpy() -> float:
        drawn.append(result := grumpy_peer.solve_and_draw(SMALL.instance))
        check("GrUMPy's optimum", result.optimum, SMALL.optimum)
        check("The nodes in GrUMPy's picture", result.nodes, SMALL.nodes)
        return result.solving + result.drawing

    with chromium() as browser:
        _Explorer(browser, SMALL).open()  # a browser's first page also pays for starting it
        explorer = _Explorer(browser, SMALL)
        ours, peer = in_turn(3, explorer.open, grumpy)
        ours.all.extend(explorer.open() for _ in range(2))
        browser_version = browser.version
    ratio = peer.median / ours.median
    yield Row(
        work=f"link to painted tree, Finkelstein n = 10, all-fit, {SMALL.nodes} nodes",
        ours=duration(ours.median),
        beside=f"GrUMPy solving and drawing: {duration(peer.median)}",
        ratio=f"{ratio:.1f}× faster",
        target=f"{TIMES_FASTER_THAN_GRUMPY}× faster",
        met=ratio >= TIMES_FASTER_THAN_GRUMPY,
        note="From the navigation until the frame with the whole tree is presented, in headless "
        f"Chromium {browser_version} at 1366×768, with a new server and a new browser context "
        f"each time. Medians. Ours: {spread_of(ours)}; GrUMPy {version('coinor.grumpy')}: "
        f"{spread_of(peer)}. It made {drawn[0].nodes} nodes, taking "
        f"{duration(median(run.solving for run in drawn))} to solve (it starts CBC for each "
        f"node's LP) and {duration(median(run.drawing for run in drawn))} for Graphviz to write "
        "an SVG, which is not displayed.",
        profile=str(explorer.profile),
    )


def beside_d3() -> Iterator[Row]:
    with chromium() as browser:
        _Explorer(browser, SMALL).open()  # as above, to start the browser
        yield _beside_d3(browser, LARGE, "Finkelstein n = 17, all-fit", most=0.7)
        yield _beside_d3(browser, UNREPEATED, "spread(20) at 44% of its total", most=1)


def _beside_d3(browser: Browser, case: Case, name: str, most: float) -> Row:
    explorer = _Explorer(browser, case)
    with d3_peer.d3_page(case) as address:

        def d3() -> float:
            with fresh_page(browser) as page:
                return seconds_to_paint(page, f"{address}?{explorer.size}", "canvas", case.nodes)

        ours, peer = in_turn(5, explorer.open, d3)
    ratio = ours.median / peer.median
    return Row(
        work=f"link to painted tree, {name}, {case.nodes:,} nodes",
        ours=duration(ours.median),
        beside=f"d3-hierarchy and canvas, drawing only: {duration(peer.median)}",
        ratio=f"{ratio:.2f}× its time",
        target=f"at most {most}×",
        met=ratio <= most,
        note=f"Our server lays out and sends {explorer.shapes:,} shapes. Medians, taken in turn, "
        f"by one clock. Ours: {spread_of(ours)}; d3-hierarchy {d3_peer.VERSION}: "
        f"{spread_of(peer)}. Its page fetches the finished tree and draws every arc and leaf, "
        "without labels, on a canvas the size of our figure.",
        profile=str(explorer.profile),
    )
