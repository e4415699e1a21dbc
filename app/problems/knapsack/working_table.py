"""The items by ratio, a column or a row each: which are packed, left out and free."""

from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

from ...drawing.figure import Colour, Figure, Font, Layer, Look, Target, Text, box_of
from ...drawing.geometry import Bounds, corners_of
from ...drawing.notes import MARGIN, elided
from ...drawing.numbers import variable
from ...messages import _
from .instance import KnapsackItem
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
_LEAST = 10.5  # pixels of text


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
    """At the top. Items that have no room abreast get a row each, and of too many for that, those
    near the decisions are shown. Returns its foot."""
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
    size = max(min(size, room / len(items) / ems), min(size, _LEAST))
    if room / len(items) >= ems * size - 0.01:
        shown: list[int | None] = [*range(len(items))]
    elif rows_end := _add_rows(figure, working, columns, labels):
        return rows_end
    else:
        size = min(label_font.size, (room - 3 * _GAP) / ems)
        shown = _near(_foci(working), len(items), int((room - 3 * _GAP) / (ems * size)))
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
    _explain_ratio(figure, (0, top, left, foot))
    is_narrow = any(Font(size).width(full) > width - 6 for full, _short in said.values())
    for rank in shown:
        if rank is None:
            figure.add(Layer.LABELS, Text(left + _GAP / 2, (top + foot) / 2, "…", label_font))
            left += _GAP
            continue
        standing, middle = standings[rank], left + width / 2
        for row, name in enumerate(labels):
            cell = _cell(columns[rank], name, standing, size, width - 2)
            figure.add(Layer.LABELS, Text(middle, top + (row + 0.5) * pitch, *cell))
        chip = left + 2, foot - pitch - 2, left + width - 2, foot
        _add_chip(figure, chip, standing, is_narrow, min(size, 12.5))
        _add_title(figure, (left, top, left + width, foot), working, items[rank], standing)
        left += width
    return foot


def _add_rows(
    figure: Figure, working: Working, columns: list[ItemColumn], labels: dict[str, str]
) -> float | None:
    """Returns its foot, or None where it has no room. The names get what the numbers leave."""
    # The bound's blocks and its sum need the lower half.
    pitch = min(max(0.4 * figure.height / (len(columns) + 1), _LEAST + 1.5), _LEAST + 4)
    if (len(columns) + 1) * pitch > figure.height / 2:
        return None
    head, bold, said = Font(_LEAST, Colour.MUTED), Font(_LEAST, bold=True), standing_words()
    widths = {"sign": max(bold.width(column.sign) for column in columns) + 4, "name": 0.0}
    for name in "profit", "weight", "ratio":
        cells = (_cell(column, name, "free", _LEAST, 0) for column in columns)
        widths[name] = max(head.width(labels[name]), *(font.width(t) for t, font in cells)) + 3
    chips = max(head.width(short) for _full, short in said.values()) + 6
    spare = figure.width - 2 * MARGIN - sum(widths.values()) - chips
    if spare < 0:
        return None
    widths["name"] = min(spare, max(head.width(column.name) for column in columns) + 2)
    gap = min(_GAP, (spare - widths["name"]) / 3)
    ends = [
        *accumulate((w + gap * (at > 1) for at, w in enumerate(widths.values())), initial=MARGIN)
    ]
    right, top = ends[-1] + chips, 1 + pitch
    for name, end in zip(widths, ends[1:], strict=True):
        if name not in ("sign", "name"):
            figure.add(Layer.LABELS, Text(end, top - pitch / 2, labels[name], head, "end"))
    _explain_ratio(figure, (MARGIN, 0, right, top))
    items = by_ratio(working.instance)
    for column, item, standing in zip(columns, items, working.standings(), strict=True):
        y, foot = top + pitch / 2, top + pitch
        for name, (start, end) in zip(widths, pairwise(ends), strict=True):
            cell = _cell(column, name, standing, _LEAST, widths[name])
            is_word = name in ("sign", "name")
            figure.add(
                Layer.LABELS,
                Text(start, y, *cell, "start") if is_word else Text(end, y, *cell, "end"),
            )
        _add_chip(figure, (ends[-1] + 4, top + 0.7, right, foot - 0.7), standing, True, _LEAST)
        _add_title(figure, (MARGIN, top, right, foot), working, item, standing)
        top = foot
    return top


def _cell(
    column: ItemColumn, name: str, standing: Standing, size: float, room: float
) -> tuple[str, Font]:
    """Only an item's name is cut to the room."""
    ink = Colour.MUTED if standing == "out" else Colour.INK
    text, font = getattr(column, name), Font(size, ink, bold=name in ("sign", "ratio"))
    if name == "name":
        font = font._replace(size=min(size, 11))
        text = fitting([text, *(f"{text[:n]}…" for n in range(len(text), 1, -1))], font, room)
    return text, font


def _add_chip(
    figure: Figure, bounds: Bounds, standing: Standing, is_narrow: bool, size: float
) -> None:
    chip = box_of(bounds, _LOOKS[standing], 4)
    figure.add(Layer.SHAPES, chip)
    figure.add(
        Layer.LABELS, Text(chip.x, chip.y, standing_words()[standing][is_narrow], Font(size))
    )


def _add_title(
    figure: Figure, bounds: Bounds, working: Working, item: KnapsackItem, standing: Standing
) -> None:
    title = f"{item_title(working.words, item)}; {standing_words()[standing][0]}"
    figure.targets.append(Target(corners_of(bounds), title))


def _explain_ratio(figure: Figure, bounds: Bounds) -> None:
    title = _("The ratio is profit per weight. The items stand by falling ratio.")
    figure.targets.append(Target(corners_of(bounds), title))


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
