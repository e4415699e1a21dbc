"""What any page's tests need: sizes, themes, waiting, touch, and checks of the whole screen."""

import json
import time
from contextlib import contextmanager
from itertools import count

from axe_playwright_python.sync_playwright import Axe

DESKTOP = {"width": 1366, "height": 768}
PHONE = {"width": 390, "height": 844}
_SLACK_PX = 0.5

NEXT_FRAME = "() => new Promise((done) => requestAnimationFrame(() => setTimeout(done)))"
SETTLED = """() => {
  const hasScript = document.querySelector("script[type=module]");
  if (hasScript && document.readyState === "complete" && !document.body.dataset.loading) {
    throw new Error("The page's script did not start.");
  }
  const isLoaded = !hasScript || document.body.dataset.loading === "false";
  return isLoaded && !document.querySelector("svg[data-moving]");
}"""

# A label's box is as high as its font size: the line box around it is mostly empty.
_FIGURES = """() => [...document.querySelectorAll("svg")]
  .filter((svg) => svg.checkVisibility() && svg.querySelector("text"))
  .map((svg) => {
    const frame = svg.getBoundingClientRect().toJSON();
    const gutter = svg.querySelector(".gutter rect")?.getBoundingClientRect();
    const labels = [...svg.querySelectorAll("text")].filter((text) => text.textContent);
    const onScreen = ({ x, y, width, height }, { a, d, e, f }) =>
      new DOMRect(a * x + e, d * y + f, a * width, d * height);
    // A table's digits are one text with a place for each, and go on past their window's frame.
    const parts = (text) => {
      const [matrix, pane] = [text.getScreenCTM(), text.closest(".cut")];
      const boxes = text.x.baseVal.length > 1
        ? [...text.textContent].map((_, index) => onScreen(text.getExtentOfChar(index), matrix))
        : [text.getBoundingClientRect()];
      const cut = pane && onScreen(pane.viewBox.baseVal, matrix);
      const isWhole = ({ left, right, top, bottom }) =>
        cut.left <= left && right <= cut.right && cut.top <= top && bottom <= cut.bottom;
      return boxes.filter((box) => !cut || isWhole(box)).map((box) => [text, box]);
    };
    return {
      name: svg.getAttribute("class"),
      labels: labels.flatMap(parts).map(([text, { left, right, top, bottom }]) => {
        const upright = text.getScreenCTM().d;
        const size = parseFloat(getComputedStyle(text).fontSize) * upright;
        const half = (upright > 0.01 ? size : bottom - top) / 2;
        const middle = (top + bottom) / 2;
        const isUnderGutter = gutter && !text.closest(".gutter");
        return {
          text: text.textContent,
          box: { left, right, top: middle - half, bottom: middle + half },
          frame: isUnderGutter ? { ...frame, left: gutter.right } : frame,
        };
      }),
    };
  })"""


def use_desktop(page):
    page.set_viewport_size(DESKTOP)


def use_phone(page):
    page.set_viewport_size(PHONE)


def use_light(page):
    page.emulate_media(color_scheme="light")


def use_dark(page):
    page.emulate_media(color_scheme="dark")


def next_frame(page):
    """Returns once a frame is over, with the painting and resizing that were waiting for it."""
    page.evaluate(NEXT_FRAME)


def settle(page):
    """Returns once nothing loads or moves, and the result is painted."""
    page.wait_for_function(SETTLED)
    next_frame(page)


def centre(locator):
    """Where the mouse finds an element, once it is scrolled to."""
    place = locator.evaluate("""(element) => {
      if (!element.isConnected) return null;
      (element.closest("svg") ?? element).scrollIntoView({ block: "nearest" });
      const { x, y, width, height } = element.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    }""")
    return place or centre(locator)  # a redraw can replace it just as it is found


def reveal(locator):
    """Opens the drop-down or the tab that hides a control, as a user would, and returns it."""
    page = locator.page
    tab = locator.evaluate("""(control) =>
      getComputedStyle(control).visibility === "hidden" && control.closest(".panel").id""")
    if tab:
        page.click(f"[data-show={tab.removesuffix('-panel').replace('method', 'steps')}]")
        settle(page)
    opener = locator.locator("xpath=ancestor::details[not(@open)]/summary")
    for _ in range(opener.count()):
        opener.first.click()
    return locator


def control(within, name, role="button"):
    """The control with this accessible name, revealed if it is in a drop-down."""
    shown = within.get_by_role(role, name=name, exact=True)
    tucked = within.locator(".choices").get_by_role(
        role, name=name, exact=True, include_hidden=True
    )
    return shown if shown.count() or not tucked.count() else reveal(tucked)


@contextmanager
def revealed(locator):
    """For a control that leaves its drop-down open, over the figures."""
    yield reveal(locator)
    locator.page.keyboard.press("Escape")
    settle(locator.page)


def drag(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=3)
    page.mouse.up()


@contextmanager
def touchscreen(page):
    """Gives `touch(*frames)`: each frame lists where the fingers are, and then they lift."""
    session = page.context.new_cdp_session(page)

    def send(kind, fingers, timestamp):
        points = [{"id": rank, "x": x, "y": y} for rank, (x, y) in enumerate(fingers)]
        event = {"type": kind, "touchPoints": points, "timestamp": timestamp}
        session.send("Input.dispatchTouchEvent", event)

    def touch(first, *later):
        # The browser tells a swipe from a slow drag by these times, which load must not decide.
        times = count(time.time(), 0.008)
        send("touchStart", first, next(times))
        for fingers in later:
            send("touchMove", fingers, next(times))
        send("touchEnd", [], next(times))
        next_frame(page)

    session.send("Emulation.setTouchEmulationEnabled", {"enabled": True, "maxTouchPoints": 2})
    try:
        yield touch
    finally:
        session.send("Emulation.setTouchEmulationEnabled", {"enabled": False})
        session.detach()


def assert_accessible(page):
    axe = Axe()
    if not page.evaluate("() => 'axe' in window"):
        page.evaluate(axe.axe_script)
    violations = page.evaluate("""async () => {
      const { violations } = await axe.run({ resultTypes: ["violations"] });
      return violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`));
    }""")
    assert not violations, "\n".join([page.url, *violations])


def assert_legible(page, whole=False):
    """No labels of a figure overlap, the page cuts none off, and it does not scroll sideways.

    A zoomed figure's own edge may cut labels; with `whole` it may not.
    """
    # Playwright passes one string far more quickly than a thousand objects.
    figures = json.loads(page.evaluate(f"async () => JSON.stringify(await ({_FIGURES})())"))
    width, scrolled = page.evaluate(
        "() => [document.documentElement.clientWidth, document.documentElement.scrollWidth]"
    )
    faults = [f"the page is {scrolled} px wide in {width}"] if scrolled > width else []
    for figure in figures:
        faults += [f"{figure['name']}: {fault}" for fault in _faults(figure, width, whole)]
    assert not faults, "\n".join([f"{page.url} at {page.viewport_size}", *faults[:12]])


def _faults(figure, page_width, whole):
    seen = []
    for label in figure["labels"]:
        text, box = label["text"], label["box"]
        part = _common(box, label["frame"])
        if whole and (not part or any(abs(part[side] - box[side]) > _SLACK_PX for side in box)):
            yield f"{text!r} is cut off by its figure"
        if part:
            seen.append((text, part))
            if part["left"] < -_SLACK_PX or part["right"] > page_width + _SLACK_PX:
                yield f"{text!r} is cut off by the page"
    for (text, box), (other_text, other_box) in _side_by_side(seen):
        if shared := _common(box, other_box):
            across, down = shared["right"] - shared["left"], shared["bottom"] - shared["top"]
            yield f"{text!r} overlaps {other_text!r} by {across:.1f} × {down:.1f} px"


def _side_by_side(labels):
    """Each pair that shares a stretch from left to right."""
    reaching = []
    for label in sorted(labels, key=lambda label: label[1]["left"]):
        reaching = [other for other in reaching if other[1]["right"] > label[1]["left"]]
        yield from ((other, label) for other in reaching)
        reaching.append(label)


def _common(box, other):
    left, top = (max(box[side], other[side]) for side in ("left", "top"))
    right, bottom = (min(box[side], other[side]) for side in ("right", "bottom"))
    if min(right - left, bottom - top) > _SLACK_PX:
        return {"left": left, "right": right, "top": top, "bottom": bottom}
    return None
