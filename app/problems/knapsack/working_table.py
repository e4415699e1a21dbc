"""The items by ratio, a column each: which are packed, left out and free."""

from itertools import groupby
from typing import NamedTuple

from ...drawing.figure import Colour, Figure, Font, Layer, Look, Target, Text, box_of
from ...drawing.geometry import corners_of
from ...drawing.notes import MARGIN, elided
from ...drawing.numbers import variable
from ...messages import _
from .run import KnapsackRun
from .working import Standing, Working, by_ratio, ratio_text
from .working_looks import LOOKS, fitting, item_title

_LOOKS: dict[Standing, Look] = {
    "packed": LOOKS["packed"],
    "out": Look(Colour.BORDER),
    "free": Look(Colour.PAPER, Colour.STROKE, 1),
}
_LONGEST = 13  # characters of a number
_WIDEST, _GAP, _RIBBON = 104, 16, 13  # pixels of a column, of one that stands for many, and high


class ItemColumn(NamedTuple):
    sign: str
    name: str
    profit: str
    weight: str
    ratio: str


def columns_of(run: KnapsackRun) -> list[ItemColumn]:
    instance, words = run.instance, run.words
    worth, size = instance.profit_unit.shown, instance.weight_unit.shown
    return [
        ItemColumn(
            variable(item.position),
            words.item_name(item),
            *(
                elided(text, _LONGEST)
                for text in (worth(item.profit), size(item.weight), ratio_text(instance, item))
            ),
        )
        for item in by_ratio(instance)
    ]


def standing_words() -> dict[Standing, tuple[str, str]]:
    """In full, and for a narrow column."""
    return {
        "packed": (_("packed"), _("in")),
        "out": (_("left out"), _("out")),
        "free": (_("free"), _("free")),
    }


def add_table(figure: Figure, working: Working, columns: list[ItemColumn], size: float) -> float:
    """At the top. Where the items are too many, those near the decisions. Returns its foot."""
    standings, items, said = working.standings(), by_ratio(working.instance), standing_words()
    is_low = figure.height < 20 * size
    labels = {
        "sign": _("item"),
        "name": "",
        "profit": _("profit"),
        "weight": _("weight"),
        "ratio": _("ratio"),
    }
    if is_low or not any(column.name for column in columns):
        del labels["name"]
    longest = [max((getattr(c, row) for c in columns), key=len) for row in labels if row != "name"]
    longest += [short for _full, short in said.values()]
    label_font = Font(min(size, 12), Colour.MUTED)
    left = MARGIN + max(map(label_font.width, labels.values())) + 2
    room = figure.width - MARGIN - left
    ems = max(map(Font(1).width, longest))
    ems = max(ems + 0.5, Font(1, bold=True).width(longest[3]))  # the ratios are bold
    size = max(min(size, room / len(items) / ems), min(size, 10.5))
    if room / len(items) >= ems * size - 0.01:
        shown: list[int | None] = [*range(len(items))]
    else:
        size = min(label_font.size, (room - 3 * _GAP) / ems)
        shown = _near(
            _foci(working),
            len(items),
            int((room - 3 * _GAP) / max(ems * size, 50 * ("name" in labels))),
        )
    gaps = shown.count(None)
    width = min((room - gaps * _GAP) / (len(shown) - gaps), max(_WIDEST, ems * size))
    pitch, top = size + (1.5 if is_low else 4), 2.0 + _RIBBON * bool(gaps)
    foot = top + (len(labels) + 1) * pitch + 4
    if gaps:
        _add_ribbon(figure, standings, shown, left, room)
        figure.add(
            Layer.LABELS,
            Text(
                MARGIN,
                6,
                fitting(
                    [_("all {count}", count=len(items)), str(len(items))], label_font, left - MARGIN
                ),
                label_font,
                "start",
            ),
        )
    for row, label in enumerate(labels.values()):
        figure.add(
            Layer.LABELS, Text(MARGIN, top + (row + 0.5) * pitch, label, label_font, "start")
        )
    figure.targets.append(
        Target(
            corners_of((0, top, left, foot)),
            _("The ratio is profit per weight. The items stand by falling ratio."),
        )
    )
    is_narrow = any(Font(size).width(full) > width - 6 for full, _short in said.values())
    for rank in shown:
        if rank is None:
            figure.add(Layer.LABELS, Text(left + _GAP / 2, (top + foot) / 2, "…", label_font))
            left += _GAP
            continue
        standing, middle = standings[rank], left + width / 2
        font = Font(size, Colour.MUTED if standing == "out" else Colour.INK)
        for row, name in enumerate(labels):
            text, own = getattr(columns[rank], name), font._replace(bold=name in ("sign", "ratio"))
            if name == "name":
                own = own._replace(size=min(size, 11))
                text = fitting(
                    [text, *(f"{text[:n]}…" for n in range(len(text), 1, -1))], own, width - 2
                )
            figure.add(Layer.LABELS, Text(middle, top + (row + 0.5) * pitch, text, own))
        chip = left + 2, foot - pitch - 2, left + width - 2, foot
        figure.add(Layer.SHAPES, box_of(chip, _LOOKS[standing], 4))
        figure.add(
            Layer.LABELS,
            Text(middle, foot - pitch / 2 - 1, said[standing][is_narrow], Font(min(size, 12.5))),
        )
        title = f"{item_title(working.words, items[rank])}; {said[standing][0]}"
        figure.targets.append(Target(corners_of((left, top, left + width, foot)), title))
        left += width
    return foot


def _foci(working: Working) -> list[int]:
    """The item that was decided last, and the one of which the bound takes a part."""
    node, instance, terms = working.node, working.instance, working.terms
    foci = [node.parent.item if node.parent else 0]
    foci += [instance.items.index(terms.part)] if terms and terms.part else []
    return [len(instance.weightless) + focus for focus in foci]


def _near(foci: list[int], count: int, most: int) -> list[int | None]:
    """The ranks nearest to the foci, in order, with None for each run of others."""
    near = {
        rank for focus in foci for rank in range(count)[max(0, focus - most) : focus + most + 1]
    }
    ranks = sorted(sorted(near), key=lambda rank: min(abs(rank - focus) for focus in foci))
    kept = set(ranks[: max(1, most)])
    return [rank for rank, _run in groupby(r if r in kept else None for r in range(count))]


def _add_ribbon(
    figure: Figure, standings: list[Standing], shown: list[int | None], left: float, room: float
) -> None:
    """All the items to scale, with a line under those that have a column."""
    unit, start, said = room / len(standings), 0, standing_words()
    for standing, run in groupby(standings):
        end = start + len([*run])
        bounds = left + start * unit, 2, left + end * unit, 9
        if standing != "free":
            figure.add(Layer.GROUND, box_of(bounds, Look(_LOOKS[standing].fill)))
        start = end
    whole = left, 2, left + room, 9
    figure.add(Layer.LINES, box_of(whole, Look(None, Colour.STROKE, 1), 1.5))
    counts = (f"{full}: {standings.count(standing)}" for standing, (full, _short) in said.items())
    figure.targets.append(Target(corners_of(whole), "; ".join(counts), reach=3))
    for rank in shown:
        if rank is not None:
            line = left + rank * unit, 10.5, left + rank * unit + max(unit, 1.5), 12.5
            figure.add(Layer.LINES, box_of(line, Look(Colour.INK)))
