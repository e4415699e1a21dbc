"""A run as slides, described once for PDF, PNG and Beamer."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any, Generic, NamedTuple, Protocol

from ...drawing.asking import asked_in, has_bounds, progress_of
from ...drawing.figure import Box, Colour, Figure, Font, Layer, Look, Text
from ...drawing.geometry import Bounds
from ...drawing.glyphs import glyph
from ...drawing.link import ViewLink
from ...drawing.notes import elided, tree_legend
from ...drawing.panel import Panel, Sight
from ...drawing.scene import RunProgress, Scene
from ...drawing.slides.fitting import HEIGHT, LEAST, WIDTH, set_into
from ...drawing.slides.stretches import Stretches
from ...drawing.slides.text import EDGE, LEADING, add_legend, add_lines, lines_of, opening_slides
from ...drawing.wordings import filled, with_common
from ...messages import Refusal, _, grouped, said
from ...pacing import paced
from ...search.problem import N
from ...search.settings import ORDER
from ..text_report import closing_lines
from .figures import MOST_OVERLAYS, moments, painter_of
from .subject import Subject

MOST_STEPS = 200
_BEAMER_HEIGHT = 280  # which leaves room for a frame's title
_HEAD = 26
_SIDE_WIDTHS = 290, 265, 245, 220  # the widest is taken that costs the tree nothing
_MOST_LINES = 5  # of a reason
_SMALLEST_MAGNIFIED = 9  # a side figure is magnified for text of this size, and no smaller


class SlideFigure(Protocol[N]):
    def on_slide(self, sight: Sight[N]) -> Figure: ...

    def overlaid(self, subject: Subject[N]) -> tuple[N, list[N]]: ...


class SlideText(NamedTuple):
    """What one slide says of a moment of the run."""

    progress: RunProgress[Any]
    heading: str
    facts: str  # all that the node's mark may have no room for
    lead: str  # the bound's arithmetic
    reason: str
    is_question: bool = False


class StepSlides(Generic[N]):
    """Slides of the same parts in the same places: a heading, the figures, and the reason."""

    def __init__(
        self, kind: Any, subject: Subject[N], steps: list[RunProgress[N]], height: float, ask: str
    ) -> None:
        ask = "verdict" if ask == "bound" and not has_bounds(subject.words) else ask
        self._kind, self._subject, self._height, self._ask = kind, subject, height, ask
        self._run: Any = subject.run
        self._given = _in_a_line(*kind.statement(self._run)) if ask else ""
        if ask == "next":
            rules = (". ".join(rule) for rule in kind.rules(self._run))
            self._given = next((rule for rule in rules if rule.startswith(said(ORDER.label))), "")
        self._told = [text for at in paced(steps, 8) for text in self._texts(at)]
        # A width is an upper bound, and TeX's fonts stay further below it.
        self._measure = (WIDTH - 2 * EDGE) * (1.06 if height == HEIGHT else 1.18)
        counts = {
            size: max(2, *(len(self._lines(text, Font(size))) for text in self._told))
            for size in (12, 11, LEAST)
        }
        self._font = Font(min(counts, key=counts.__getitem__))  # the largest, of the fewest lines
        self._foot = height - 10 - counts[self._font.size] * LEADING * self._font.size
        self.body: Bounds = EDGE, _HEAD + 3, WIDTH - EDGE, self._foot - 3
        self.slides = list(map(self._framed, self._told))
        self.nodes = [text.progress.current or subject.top for text in self._told]

    def add_tree(self, stretches: Stretches[N], box: Bounds) -> None:
        trees = stretches.for_each()
        for slide, text, tree in zip(self.slides, self._told, trees, strict=True):
            scene = Scene(tree.layout, text.progress)
            set_into(slide, tree.of(scene, self._ask), box, 2)

    def add_figures(self, figures: Iterable[Figure], box: Bounds) -> None:
        for slide, figure in paced(zip(self.slides, figures, strict=True), 1):
            set_into(slide, figure, box, 1.2)

    def add_side(self, side: SlideFigure[N], top: N, box: Bounds, is_alone: bool) -> None:
        """If it has no room to enlarge its least text, it gets a smaller panel and is magnified."""

        def draw(progress: RunProgress[N]) -> Figure:
            width, height = int((box[2] - box[0]) / zoom), int((box[3] - box[1]) / zoom)
            panel = asked_in(Panel(width, height, is_alone), progress, self._subject.link)
            return side.on_slide(Sight(progress, top, None, self._subject.link, panel))

        zoom = 1.0
        figures = [draw(text.progress) for text in paced(self._told, 1)]
        if not all(set_into(Figure("", 0, 0), figure, box) for figure in figures):
            zoom = LEAST / _SMALLEST_MAGNIFIED
            figures = [draw(text.progress) for text in paced(self._told, 1)]
        self.add_figures(figures, box)

    def _texts(self, at: RunProgress[N]) -> Iterator[SlideText]:
        run, node = self._run, at.current
        if node is None or at.step is None:
            yield SlideText(at, _("Branching tree"), "", "", "")
            return
        total = grouped(run.counts.nodes - run.counts.waiting) if run.counts else "…"
        heading = _("Step {step} of {total}", step=grouped(at.step), total=total)
        if self._ask:  # the last step is a leaf's
            heading = _("Step {step}", step=grouped(at.step))
        working = self._kind.working(run, node)
        if self._ask == "next":
            before = progress_of(run, ViewLink(step=at.step, hide=True, ask="next"))
            if before.step != at.step:
                yield SlideText(before, heading, "", "", _("Which node is taken next?"), True)
        elif at.is_hidden or self._ask:
            hidden, asks_bound = RunProgress(run, at.step, True), self._ask == "bound"
            question = _("What is its bound?") if asks_bound else _("What happens to this node?")
            yield SlideText(hidden, heading, self._facts(node, asks_bound), "", question, True)
        if not at.is_hidden:
            yield SlideText(at, heading, self._facts(node), working, run.explain(node))

    def _facts(self, node: N, hides_bound: bool = False) -> str:
        """As it stood on the list, and so with no word of its verdict."""
        words = self._subject.words
        waiting, facts = with_common(words.kinds)["waiting"], words.facts(node)
        card = filled(waiting.card[0], facts) if waiting.card else []
        name = [_("Node {number}", number=facts["badge"])] if "badge" in facts else []
        bound = filled(["{at_most}"], facts) if self._ask else []  # its mark may keep it back
        return " · ".join(name if hides_bound else name + bound + card)

    def _lines(self, text: SlideText, font: Font) -> list[tuple[str, Font]]:
        if text.is_question:
            given = lines_of(self._given, self._measure, muted := Font(LEAST, Colour.MUTED))
            asked = text.reason, Font(13, Colour.ACCENT, bold=True)
            return [asked, *((line, muted) for line in given if len(given) == 1)]
        lead = lines_of(text.lead, self._measure, font, 2)
        reason = lines_of(text.reason, self._measure, font, _MOST_LINES - len(lead))
        accent = font._replace(colour=Colour.ACCENT)
        return [*((line, accent) for line in lead), *((line, font) for line in reason)]

    def _framed(self, text: SlideText) -> Figure:
        progress, words = text.progress, self._subject.words
        value = progress.record_value
        record = _("none yet") if value is None else elided(words.value(value), 21)
        done = 0 if self._ask else progress.decided / max(1, self._told[-1].progress.decided)
        slide = _headed(text.heading, text.facts, _("Record: {record}", record=record), done)
        slide.height, half = self._height, (self._height - self._foot) / 2
        wash = Colour.ACCENT_WASH if text.is_question else Colour.PAGE
        slide.add(Layer.GROUND, Box(WIDTH / 2, self._foot + half, WIDTH / 2, half, 0, Look(wash)))
        lines = self._lines(text, self._font)
        y = self._foot + (3.5 if text.is_question else 5)
        for line, font in lines:
            y = add_lines(slide, EDGE, y, [line], font)
        return slide


def _headed(heading: str, facts: str, record: str, done: float) -> Figure:
    """Above a line that shows how far the run has come."""
    slide, y, right = Figure(_("Branching tree"), WIDTH, HEIGHT), _HEAD / 2, WIDTH - EDGE
    bold, plain, muted = Font(13, bold=True), Font(13), Font(11.5, Colour.MUTED)
    slide.add(Layer.LABELS, Text(EDGE, y, heading, bold, "start"))
    if record:
        slide.add(Layer.LABELS, Text(right - 16, y, record, plain, "end"))
        slide.add(Layer.LABELS, glyph("star", right - 6, y, 6.5))
    left = EDGE + bold.width(heading) + 8
    for line in lines_of(facts, max(30, right - 24 - plain.width(record) - left), muted, 1):
        slide.add(Layer.LABELS, Text(left, y, line, muted, "start"))
    for share, colour in (1, Colour.BORDER), (done, Colour.ACCENT):
        half = share * WIDTH / 2
        slide.add(Layer.LINES, Box(half, _HEAD, half, 0.6, 0, Look(colour)))
    return slide


def _in_a_line(lines: list[str], table: list[list[str]]) -> str:
    """The instance, to answer a question from. A square table is left to the side figure."""
    rows = [f"{name} {', '.join(cells)}" for name, *cells in table[1:] if table[0][0]]
    return " · ".join([*lines, *rows])


def _room(box: Bounds) -> tuple[float, float]:
    return box[2] - box[0], box[3] - box[1]


def overlays(
    kind: Any, subject: Subject[N], side: SlideFigure[N] | None, limit: int
) -> list[Figure]:
    """For Beamer: the tree or else the side figure, at each step that no fold hides."""
    top, nodes = side.overlaid(subject) if side else (subject.top, [])
    if side and 0 < len(nodes) <= MOST_OVERLAYS:  # or else it follows the tree, which can be folded
        steps = StepSlides(kind, subject, moments(subject, nodes), _BEAMER_HEIGHT, "")
        steps.add_side(side, top, steps.body, True)
        return steps.slides
    link, layout = subject.link, subject.scene(limit, subject.link.at).layout
    taken = moments(subject, [placed.node for placed in layout.nodes.values()])
    steps = StepSlides(kind, subject, taken, _BEAMER_HEIGHT, "")
    if side:
        steps.add_side(side, top, steps.body, True)
    elif link.dots or link.is_by_bound:
        painter = painter_of(Scene(layout, subject.progress), link)
        steps.add_figures((painter.of(Scene(layout, at), False) for at in taken), steps.body)
    else:
        closed = [path for path, placed in layout.all.items() if placed.is_folded]
        steps.nodes = [node if node.path.startswith(top.path) else top for node in steps.nodes]
        stretches = Stretches(
            subject.tree, subject.words, top, closed, _room(steps.body), steps.nodes
        )
        steps.add_tree(stretches, steps.body)
    return steps.slides


def deck(kind: Any, run: Any, page: Mapping[str, str]) -> list[Figure]:
    """The instance and its rules, a slide a step, and the result."""
    link = ViewLink.of(page)
    subject = Subject(run, replace(link, hide=False))
    ask = page.get("ask", "").strip().lower()
    taken, is_whole = _steps_of(subject)
    steps = StepSlides(kind, subject, taken, HEIGHT, "" if ask in ("0", "false") else ask)
    closed, box = link.folding.folded, steps.body

    def stretches(box: Bounds) -> Stretches[Any]:
        return Stretches(subject.tree, subject.words, subject.top, closed, _room(box), steps.nodes)

    if side := _side_of(kind, subject):
        boxes = {width: (EDGE, box[1], WIDTH - width - 4, box[3]) for width in _SIDE_WIDTHS}
        # A tree that must be folded anyway leaves its neighbour a fair share.
        ranks = {width: stretches(own).roominess() for width, own in boxes.items()}
        width = max(ranks, key=ranks.__getitem__) if any(ranks.values()) else _SIDE_WIDTHS[1]
        box = boxes[width]
        steps.add_side(side, subject.top, (WIDTH - width, box[1], WIDTH - 4, box[3]), False)
    steps.add_tree(stretches(box), box)
    lines, table = kind.statement(run)
    opening = opening_slides(said(kind.heading), said(kind.asks), lines, table, kind.rules(run))
    closing = [_result(kind, run, stretches)] if is_whole else []
    return [*opening, *steps.slides, *closing]


def _side_of(kind: Any, subject: Subject[N]) -> SlideFigure[N] | None:
    """The one that the page shows, if it has anything to show for this instance."""
    if not kind.side_name:
        return None
    name = subject.link.figure or next(iter(kind.side_choices), "")
    try:
        side: SlideFigure[N] = kind.named_figure(subject.run, name)
        side.on_slide(Sight(subject.progress, subject.top, None, subject.link, Panel()))
    except Refusal as refusal:
        if refusal.field == "figure":
            raise
        return None
    return side


def _steps_of(subject: Subject[N]) -> tuple[list[RunProgress[N]], bool]:
    """Those in the focus that no fold hides, and whether they go on to the run's end. They stop at
    the link's step only if there are too many otherwise."""
    run, closed = subject.run, set(subject.link.folding.folded)
    run.check_playable(1)
    for last in dict.fromkeys([run.playable, subject.link.step or run.playable]):
        steps, stack = list[int](), [subject.top]
        while stack and len(steps) <= MOST_STEPS:
            node = stack.pop()
            if (step := run.tree.step_of(node)) and step <= last:
                steps.append(step)
                stack += () if node.is_leaf or node.path in closed else run.tree.children(node)
        if len(steps) <= MOST_STEPS:
            taken = [RunProgress(run, step) for step in paced(sorted(steps), 8)]
            return taken or [RunProgress(run, None)], last == run.playable
    message = _(
        "Slides have a limit of {limit} steps, and this run has more. Fold some subtrees, focus on "
        "one, or go to an earlier step.",
        limit=MOST_STEPS,
    )
    raise Refusal(message, "focus")


def _result(kind: Any, run: Any, stretches: Callable[[Bounds], Stretches[N]]) -> Figure:
    slide, room = _headed(_("Result"), "", "", 1), WIDTH - 2 * EDGE
    size, *notices = closing_lines(run)
    answer, *rest = filter(None, [*kind.answer(run), *notices, size])
    font = Font(15, Colour.ACCENT, bold=True)
    y = add_lines(slide, EDGE, _HEAD + 5, lines_of(answer, room, font, 2), font)
    details = " · ".join([*rest, *run.words.warnings()])
    y = add_lines(slide, EDGE, y + 1, lines_of(details, room, Font(11), 4), Font(11))
    progress = RunProgress(run, None)
    # The legend follows from the tree, and the tree's room from the legend.
    foot = HEIGHT - 24
    for sheet in Figure("", WIDTH, HEIGHT), slide:
        box = EDGE, y + 2, WIDTH - EDGE, foot - 4
        tree = stretches(box).overview(run.best)
        scene = Scene(tree.layout, progress)
        foot = add_legend(sheet, tree_legend(scene, run.words.arcs) | tree.legend())
    set_into(slide, tree.of(scene), box, 2)
    return slide
