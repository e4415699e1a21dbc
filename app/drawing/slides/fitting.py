"""Sets a figure into a box of a slide, and keeps its text legible there."""

import re
from collections import defaultdict
from collections.abc import Iterable

from anyascii import anyascii

from ...pacing import paced
from ..figure import Box, Figure, Font, Layer, Look, Mark, Stroke, Text
from ..framing import bounds_of
from ..geometry import Bounds, overlaps

WIDTH, HEIGHT = 590, 331.875  # a slide's pixels, on a page of 160 × 90 mm
LEAST = 10.5  # pixels, which there make a little over 8 pt
# `Font.width` is an upper bound, so texts whose boxes overlap by less than this do not touch.
_SLACK = 0.06


def set_into(slide: Figure, figure: Figure, box: Bounds, largest: float = 1) -> bool:
    """Text that would become too small is kept at the least size. Where that leaves it no room, it
    is left out with all that is set like it, since half of a row of labels would mislead.
    Returns whether all of it was kept."""
    left, top, right, bottom = box
    scale = min((right - left) / figure.width, (bottom - top) / figure.height, largest)
    x, y = (left + right - scale * figure.width) / 2, (top + bottom - scale * figure.height) / 2
    marks = [(layer, _scaled(mark, scale, x, y)) for layer, mark in paced(figure.one_by_one())]
    small: dict[tuple[object, ...], list[Text]] = defaultdict(list)
    taken, is_whole = [], True
    for layer, mark in marks:
        if isinstance(mark, Text) and mark.font.size < LEAST - 1e-6:
            font = mark.font._replace(size=LEAST)
            small[not font.bold, -mark.font.size, font.mono].append(mark._replace(font=font))
            continue
        slide.add(layer, mark)
        taken += [_ink(mark)] if isinstance(mark, Text) else []
    for _style, texts in sorted(small.items()):
        boxes = list(taken)
        for own in paced(map(_ink, texts)):
            if own[0] < left or own[2] > right or overlaps(own, boxes):
                is_whole = False
                break
            boxes.append(own)
        else:
            slide.add(Layer.FIXED, *texts)
            taken = boxes
    return is_whole


def spelt(text: str) -> str:
    """East Asian scripts and emoji in Latin letters, as neither TeX nor the PDF's fonts have them.
    It is done before text is measured, since the spelling is several times as long."""
    return "".join(anyascii(c) or "\ufffd" if c >= "\u2e80" else c for c in text)


def _ink(text: Text) -> Bounds:
    left, top, right, bottom = bounds_of(text)
    slack = _SLACK * (right - left)
    return left + slack, top + 0.5, right - slack, bottom - 0.5


def _scaled(mark: Mark, scale: float, dx: float, dy: float) -> Mark:
    match mark:
        case Stroke(points, look):
            moved = tuple((dx + scale * x, dy + scale * y) for x, y in points)
            return Stroke(moved, _thinned(look, scale))
        case Box(x, y, across, down, corner, look):
            size = scale * across, scale * down, scale * corner
            return Box(dx + scale * x, dy + scale * y, *size, _thinned(look, scale))
        case Text(x, y, _text, font):
            font = font._replace(size=scale * font.size)
            return mark._replace(x=dx + scale * x, y=dy + scale * y, font=font)


def _thinned(look: Look, scale: float) -> Look:
    scale = max(scale, 0.55)  # a hairline is lost on a projector
    dash = look.dash and (scale * look.dash[0], scale * look.dash[1])
    return look._replace(width=scale * look.width, dash=dash)


def first_within(room: float, forms: Iterable[str], font: Font) -> str:
    """Each is also tried without the spaces around its signs."""
    for form in map(spelt, forms):
        for text in form, tightened(form):
            if width_of(text, font) <= room:
                return text
    return ""


def width_of(text: str, font: Font) -> float:
    """A font's own measure is an upper bound, unless all its letters are equally wide."""
    return (1 if font.mono else 0.94) * font.width(text)


def tightened(text: str) -> str:
    return re.sub(r"(?:(?<!:) )?([≤≥<>=→|]) ?", r"\1", text)
