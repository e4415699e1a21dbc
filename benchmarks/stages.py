"""Where the time from a link to its tree goes, by the browser's own clocks."""

from itertools import accumulate, pairwise
from statistics import median

from playwright.sync_api import Page

from .measure import check
from .report import duration

_STAGES = (
    "Until the page's first byte",
    "The rest of the page, with the answers that it carries",
    "Scripts and styles still on their way",
    "Parsing the page, and running the scripts until they ask for the drawing",
    "The server's work on the drawing, from then on",
    "The drawing on its way",
    "Running the scripts until the tree is drawn",
    "Rasterising and presenting",
)
# When each stage but the last ends. A page that carries its drawing does not ask for it.
_ENDS = """() => {
  const [page] = performance.getEntriesByType("navigation");
  const drawn = performance.getEntriesByName("drawn")[0].startTime;
  const all = performance.getEntriesByType("resource");
  const early = all.filter((one) => one.startTime < page.domInteractive);
  const files = early.filter((one) => /\\.(js|css)\\b/.test(one.name));
  const drawing = all.find((one) => one.name.includes("/drawing?"));
  return [
    page.responseStart,
    page.responseEnd,
    Math.max(...files.map((one) => one.responseEnd)),
    drawing?.startTime ?? page.domInteractive,
    drawing?.responseStart ?? 0,
    drawing?.responseEnd ?? 0,
    drawn,
  ];
}"""


class Profile:
    """The stages of several loads of one link; as text, a table of their medians."""

    def __init__(self) -> None:
        self._loads: list[list[float]] = []

    def add(self, page: Page, seconds: float) -> None:
        # Stages overlap. Each is given only the time by which it outlasts those before it.
        ends = accumulate([0, *(end / 1000 for end in page.evaluate(_ENDS)), seconds], max)
        self._loads.append([end - start for start, end in pairwise(ends)])

    def __str__(self) -> str:
        medians = map(median, zip(*self._loads, strict=True))
        rows = (
            f"| {stage} | {duration(time)} |" for stage, time in zip(_STAGES, medians, strict=True)
        )
        return "\n".join(["| Stage | Median |", "|---|---|", *rows])


def check_bundled(page: Page) -> None:
    bundles = page.locator("script[src*='/bundles/']").count()
    check("Bundles in the page (run `make bundle`)", bundles, 1)
