"""The words around a figure: the legend, and where the run stands."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from ..messages import _, grouped
from ..search.problem import N
from .figure import Colour, Figure, Font, Layer, Text
from .glyphs import glyph
from .numbers import superscript
from .scene import RunProgress, Scene
from .wordings import with_common

EXACT_BELOW = 10**15
MARGIN = 14
NARROWEST = 600
NOTE = Font(12, Colour.MUTED)
_LINE = 20


class Entry(NamedTuple):
    text: str
    glyphs: tuple[str, ...] = ()
    colour: Colour = NOTE.colour


def elided(text: str, length: int) -> str:
    half = (length - 1) // 2
    return text if len(text) <= length else f"{text[:half]}…{text[-half:]}"


def brief(count: int) -> str:
    if count < EXACT_BELOW:
        return grouped(count)
    digits, exponent = f"{Decimal(count):.2e}".split("e+")
    return f"≈{digits}·10{superscript(exponent)}"


def standing(progress: RunProgress[N], top: str = "") -> str:
    run, words = progress.run, progress.run.words
    record = None if (value := progress.record_value) is None else words.value(value)
    parts = [words.given()]
    if top:
        parts.append(_("Under {path}", path=elided(top, 41)))
    if not progress.is_over:
        parts.append(
            _("Step {step}", step=grouped(progress.step))
            if progress.step
            else _("Stopped after step {step}", step=grouped(run.playable))
        )
        parts.append(_("Record: {record}", record=record or _("none yet")))
    elif run.optimum is not None:
        parts.append(_("Optimum: {optimum}", optimum=record))
    elif getattr(run, "is_unbeaten", False):
        parts.append(_("Nothing beats the starting record, {start}", start=record))
    elif record:
        parts.append(_("Best found, not proved: {load}", load=record))
    return " · ".join(filter(None, parts))


def wrapped(text: str, width: float, font: Font = NOTE) -> list[str]:
    lines: list[str] = []
    space, taken = font.width(" "), 0.0
    for word in text.split():
        own = font.width(word)
        if lines and (taken := taken + space + own) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
            taken = own
    return lines


def warning(text: str, width: float) -> list[list[Entry]]:
    """A paragraph for each line that the text takes."""
    return [[Entry(line, colour=Colour.C0)] for line in wrapped(text, width - 2 * MARGIN)]


def tree_legend(scene: Scene[N], arcs: dict[str, str] | None) -> dict[str, str]:
    """What each glyph in use means."""
    words, progress = scene.words, scene.progress
    kinds = {kind: wording.legend for kind, wording in with_common(words.kinds).items()}
    used = {placed.kind(scene.known(placed)) for placed in scene.layout.nodes.values()}
    used |= {"one", "zero", "branch", "star", "" if progress.is_over else "waiting"}
    used |= set() if "cut" in kinds else {"C0", "C1"}  # a log may never tell these
    for placed in scene.layout.nodes.values():
        used |= {"lit" * bool(placed.lit), "ghost" * placed.is_ghost}
    kinds |= {"lit": _("lit"), "ghost": _("explored by one setting only")}
    answer = _("optimum") if progress.run.optimum is not None else _("best found")
    meanings = (arcs or {}) | kinds | {"star": answer if progress.is_over else _("record")}
    return {kind: text for kind, text in meanings.items() if kind in used}


def add_tree_notes(
    figure: Figure, scene: Scene[N], arcs: dict[str, str] | None = None, more: Iterable[str] = ()
) -> None:
    """The legend, ``more``, any warnings, and where the run stands."""
    words, progress = scene.words, scene.progress
    legend = [Entry(text, (kind,)) for kind, text in tree_legend(scene, arcs).items()]
    warnings = warning(" ".join(words.warnings()), figure.width)
    last_line = standing(progress, scene.layout.top.path)
    add_notes(figure, [legend, list(map(Entry, more)), *warnings], last_line)


def add_notes(figure: Figure, paragraphs: Iterable[list[Entry]], last_line: str) -> None:
    """Flow entries under the figure, which grows to hold them."""
    room, y = figure.width - MARGIN, figure.height - _LINE / 2
    for entries in filter(None, paragraphs):
        x, y = float(MARGIN), y + _LINE
        for text, glyphs, colour in entries:
            width = 18 * len(glyphs) + NOTE.width(text)
            if x > MARGIN and x + width > room:
                x, y = MARGIN, y + _LINE
            for place, kind in enumerate(glyphs):
                radius = {"fits": 4, "heavy": 4, "star": 7}.get(kind, 5.5)
                figure.add(Layer.SHAPES, glyph(kind, x + 18 * place + 7, y, radius))
            font = NOTE._replace(colour=colour)
            figure.add(Layer.LABELS, Text(x + 18 * len(glyphs), y, text, font, "start"))
            figure.width = max(figure.width, x + width + MARGIN)
            x += width + 10
    font = Font(12.5)
    figure.add(Layer.LABELS, Text(MARGIN, y + _LINE, last_line, font, "start"))
    figure.width = max(figure.width, font.width(last_line) + 2 * MARGIN)
    figure.height = y + _LINE + MARGIN + 4
