"""Moodle XML: a cloze question for each run, on its tree with blanks."""

import re
from base64 import b64encode
from collections.abc import Iterator, Mapping
from decimal import Decimal
from fractions import Fraction
from html import escape
from io import BytesIO
from math import floor, log10
from typing import Any

from PIL import Image

from ...drawing.figure import Figure, plain
from ...drawing.run import BoundedRun
from ...formats.writers.slide_files import png
from ...kinds.kind import AnyKind
from ...messages import _, said
from ...search.problem import Status
from ...teaching.paper.batch import SheetBatch
from ...teaching.paper.pictures import PrintedFigure
from ...teaching.paper.worked import WorkedRun
from ..pages import compiled

# In text, Moodle would read a brace as a blank, "@@" as a file, and the rest as TeX or a filter.
_IN_TEXT = {ord(sign): f"&#{ord(sign)};" for sign in "}@\\$[]"}
# Its editor turns entities back into signs, and a tag keeps the brace apart even then.
_IN_TEXT[ord("{")] = '<span class="nolink">&#123;</span>'
_PIXELS = 1.5  # of a file, to each of a figure's


def moodle(kind: AnyKind, run: Any, page: Mapping[str, str]) -> bytes:
    batch, questions = SheetBatch.linked(kind, run, page), []
    for number, worked in enumerate(batch.worked, 1):
        variant = _("Variant {number}", number=str(number).zfill(3))  # sorted as text
        name = [said(kind.heading), *[batch.origin, variant] * bool(batch.origin)]
        questions.append(_question(" · ".join(name), worked))
    # Moodle's parser needs the declaration on the very first line.
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', "<quiz>", *questions, "</quiz>\n"]
    return "\n".join(lines).encode()


def _question(name: str, worked: WorkedRun) -> str:
    texts: Any = compiled("parts/moodle.html").module
    blank, filled, places = worked.blank_trees(), worked.trees(), _places(worked)
    question = _html(texts.question(worked, blank, places), blank, _blanks(worked, places))
    feedback = _html(texts.feedback(worked, filled), filled, iter(()))
    return "\n".join(
        [
            '<question type="cloze">',
            f"<name><text>{escape(name)}</text></name>",
            f'<questiontext format="html">{question}</questiontext>',
            f'<generalfeedback format="html">{feedback}</generalfeedback>',
            "</question>",
        ]
    )


def _html(text: str, pictures: list[PrintedFigure], blanks: Iterator[str]) -> str:
    """A text with its own files. Users' words are escaped by now, so every tag is ours."""
    text = re.sub(r"(?<=>)[^<]+", lambda words: plain(words[0]).translate(_IN_TEXT), str(text))
    text, files = re.sub("<blank>", lambda _blank: next(blanks), text), []
    for number, (figure, _caption) in enumerate(pictures, 1):
        name = f"tree-{number}.png"
        image = f'<img src="@@PLUGINFILE@@/{name}" alt="{escape(figure.title)}"'
        text = text.replace(
            "<picture>", f'{image} width="{figure.width:.0f}" class="img-fluid">', 1
        )
        data = b64encode(_small_png(figure)).decode()
        files.append(f'\n<file name="{name}" path="/" encoding="base64">{data}</file>')
    return f"<text><![CDATA[{text}]]></text>{''.join(files)}"


def _small_png(figure: Figure) -> bytes:
    """With a palette, which takes a third of the room. This method keeps the paper white."""
    file, full = BytesIO(), Image.open(BytesIO(png(figure, round(_PIXELS * figure.width))))
    full.convert("RGB").quantize(method=Image.Quantize.MAXCOVERAGE).save(file, "png")
    return file.getvalue()


def _numbers(worked: WorkedRun, node: Any) -> list[Fraction]:
    data = worked.words.node_data(node)
    return [Fraction(data[key] or 0) for key in worked.kind.worked_out]


def _places(worked: WorkedRun) -> int:
    """Two, and more where all the values are below 1."""
    size = max(abs(_numbers(worked, row.node)[-1]) for row in worked.rows)
    return 2 - min(0, floor(log10(size or 1)))


def _blanks(worked: WorkedRun, places: int) -> Iterator[str]:
    run, verdicts = worked.run, worked.verdicts
    for row in worked.rows:
        yield from (_numerical(number, places) for number in _numbers(worked, row.node))
        right = {row.node.status}
        if row.node.status is Status.C1 and isinstance(run, BoundedRun):
            # A solution that sets no record may be cut by its bound as well.
            is_cut = run.tree.rules.cuts(row.node.bound, run.tree.record_at(row.node))
            right |= {Status.B} if is_cut and not run.tree.sets_record(row.node) else set()
        choices = ("=" * (status in right) + _choice(text) for status, text in verdicts.items())
        yield f"{{1:MULTICHOICE:{'~'.join(choices)}}}"
    yield _numerical(Fraction(0 if run.record is None else run.words.number(run.record)), places)


def _numerical(number: Fraction, places: int) -> str:
    """Moodle takes no fractions. A number that has more places may be rounded either way."""
    finer = 10 ** (places + 4)
    text = f"{Decimal(f'{round(number * finer)}e-{places + 4}'):f}".rstrip("0").rstrip(".")
    is_exact = (number * 10**places).denominator == 1
    return f"{{1:NUMERICAL:={text}:{0 if is_exact else f'{Decimal(10) ** -places:f}'}}}"


def _choice(text: str) -> str:
    """A verdict's words, without the signs that part the choices of a blank."""
    return escape(re.sub(r"[{}#~\\=%]", "", text), quote=False)
