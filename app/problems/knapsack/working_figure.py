"""The working as marks: the items by ratio, the bound's blocks, its sum, and a key."""

from math import floor

from ...drawing.figure import Box, Figure
from ...drawing.notes import MARGIN
from ...drawing.numbers import variable
from ...drawing.panel import KeyEntry, Sight, Sign, add_key, add_moves
from ...drawing.sum_line import SumTerm, add_sum
from ...messages import _, ngettext
from .method import KnapsackNode
from .run import KnapsackRun
from .settings import Bounding
from .working import Role, Working, by_ratio
from .working_blocks import BlockChart
from .working_looks import LOOKS
from .working_table import ItemColumn, add_table, standing_words

_MOST_SPOKEN = 20  # items


def working_figure(
    run: KnapsackRun, columns: list[ItemColumn], sight: Sight[KnapsackNode]
) -> Figure:
    """A bare one has only the blocks and their key, and so leaves the sum to the reader."""
    node, panel, progress = sight.lit or sight.top, sight.panel, sight.progress
    tells_bound = panel.exercise != "unworked"
    working = Working(run, node, not progress.is_asked(node), tells_bound)
    figure = Figure(_("Working"), panel.width, panel.height)
    figure.about = sight.name_of(node)
    size = min(max(min(panel.height / 25, panel.width / 30), 10.5), 20)
    top, foot = 0.0, add_key(figure, _key(working, run.settings.bound), panel) - 2
    figure.summary = _spoken(working)
    if not panel.is_bare:
        top = add_table(figure, working, columns, size) + size / 2
        unknown = [SumTerm(_("Bound") + " ="), SumTerm("?", is_bold=True)]
        sums = [_sum(working, most) if tells_bound else unknown for most in (4, 1)]
        foot = add_sum(figure, sums, foot, size)
        figure.summary += " " + " ".join(term.text for term in sums[0])
    if foot - top > 44 and (tells_bound or working.blocks()):
        bounds = MARGIN, top, panel.width - MARGIN, foot
        BlockChart(working, bounds, size, run.settings.bound is Bounding.SUM).add_to(figure)
    add_moves(figure, sight, node)
    return figure


def _key(working: Working, bound: Bounding) -> list[KeyEntry]:
    """The same for all subproblems that fit, and no longer for the others."""

    def sign(role: Role) -> Sign:
        return lambda x, y: [Box(x, y, 5.5, 5, 1, LOOKS[role])]

    meanings: dict[Role, str] = {"packed": _("packed")}
    if working.is_told_heavy:
        meanings["heavy"] = _("does not fit")
    elif bound is Bounding.RATIO:
        meanings |= {"part": _("room at the best ratio"), "spare": _("free items")}
    elif bound is Bounding.SUM:
        meanings["whole"] = _("free, whether it fits or not")
    else:
        meanings |= {
            "whole": _("free, fits"),
            "part": _("part that fits"),
            "spare": _("not counted"),
        }
    return [KeyEntry(sign(role), text) for role, text in meanings.items()]


def _sum(working: Working, most: int) -> list[SumTerm]:
    """Of more than ``most`` whole items, it has only the total."""
    instance, node, terms = working.instance, working.node, working.terms
    if terms is None:
        size, items = instance.weight_unit.shown, instance.items_in(node.packed)
        weight, capacity = map(
            working.words.weight, (instance.capacity - node.room, instance.capacity)
        )
        added = (
            " + ".join(size(item.weight) for item in items) + " = "
            if 1 < len(items) <= most
            else ""
        )
        start = [SumTerm(_("Weight") + " ="), SumTerm(added + weight, LOOKS["packed"], _("packed"))]
        return start + [SumTerm(f"> {capacity}", None, _("capacity"), True)] * working.is_told_heavy
    worth, whole = instance.profit_unit.shown, instance.items_in(terms.whole)
    parts = [SumTerm(worth(node.value), LOOKS["packed"], _("packed"))]
    if len(whole) <= most:
        parts += [
            SumTerm(worth(item.profit), LOOKS["whole"], variable(item.position)) for item in whole
        ]
    else:
        caption = ngettext("{count} item", "{count} items", len(whole))
        parts.append(SumTerm(worth(sum(item.profit for item in whole)), LOOKS["whole"], caption))
    if terms.part:
        sign = variable(terms.part.position)
        caption = (
            _("room · ratio of {item}", item=sign)
            if terms.fills_room
            else _("part of {item}", item=sign)
        )
        parts.append(SumTerm(terms.written, LOOKS["part"], caption))
    line = [one for part in parts for one in (SumTerm("+"), part)][1:]
    if terms.is_floored:
        line = [SumTerm("⌊"), *line, SumTerm("⌋")]
    return [SumTerm(_("Bound") + " ="), *line, *_result(working)]


def _result(working: Working) -> list[SumTerm]:
    """A rounded bound has its first digits, and then what the tree says."""
    words, bound = working.words, working.node.bound or 0
    if "≈" not in (text := words.value(bound)):
        return [SumTerm("="), SumTerm(text, is_bold=True)]
    at_most = words.facts(working.node)["at_most"]
    places = len(at_most.partition(".")[2]) + 1
    whole, rest = divmod(floor(words.fraction(bound) * 10**places), 10**places)
    return [SumTerm(f"= {whole}.{rest:0{places}}…"), SumTerm(at_most, is_bold=True)]


def _spoken(working: Working) -> str:
    listed, sentences = [*zip(by_ratio(working.instance), working.standings(), strict=True)], []
    for standing, (full, _short) in standing_words().items():
        items = [item for item, own in listed if own == standing]
        if len(items) > _MOST_SPOKEN:
            sentences.append(f"{full}: {ngettext('{count} item', '{count} items', len(items))}")
        elif items:
            sentences.append(f"{full}: {', '.join(map(working.words.item, items))}")
    return "; ".join(sentences) + "."
