"""Slides as a PDF and as PNG files. Matplotlib paints the marks, in the fonts that it carries."""

from collections.abc import Mapping
from functools import lru_cache
from io import BytesIO
from pathlib import Path as FilePath
from typing import Any
from zipfile import ZipFile, ZipInfo

import matplotlib
from anyascii import anyascii
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure as Sheet
from matplotlib.font_manager import FontProperties, get_font
from matplotlib.ft2font import LoadFlags
from matplotlib.patches import BoxStyle
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from ...drawing.figure import Box, Colour, Figure, Font, Look, Stroke, Text
from ...pacing import paced
from .slides import deck

_INCHES = 160 / 25.4  # a slide's width, which is Beamer's
_PNG_WIDTH = 1920
_HALO = Look(Colour.PAPER, fill_opacity=0.75)
_POINTS = 72


def pdf(kind: Any, run: Any, page: Mapping[str, str]) -> bytes:
    slides, file = deck(kind, run, page), BytesIO()
    # TrueType, since the default embeds glyphs as drawings. Matplotlib has no narrower switch, and
    # putting it back would upset another thread's file.
    matplotlib.rcParams["pdf.fonttype"] = 42
    about = {"Title": slides[0].title, "Creator": "Branchcube", "CreationDate": None}
    with PdfPages(file, metadata=about) as pages:
        for slide in paced(slides, 1):
            sheet = _sheet(slide, _POINTS)
            pages.savefig(sheet, bbox_inches=sheet.bbox_inches.frozen(), transparent=False)
    return file.getvalue()


def pngs(kind: Any, run: Any, page: Mapping[str, str]) -> bytes:
    file = BytesIO()
    with ZipFile(file, "w") as archive:
        for number, slide in paced(enumerate(deck(kind, run, page), 1), 1):
            entry = ZipInfo(f"slide-{number:03}.png")
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, png(slide))
    return file.getvalue()


def png(figure: Figure, width: int = _PNG_WIDTH) -> bytes:
    file, canvas = BytesIO(), FigureCanvasAgg(_sheet(figure, width / _INCHES))
    canvas.print_png(file, pil_kwargs={"compress_level": 3})  # type: ignore[no-untyped-call]
    return file.getvalue()


def _sheet(slide: Figure, dpi: float) -> Sheet:
    size = _INCHES, _INCHES * slide.height / slide.width
    sheet = Sheet(size, dpi, facecolor=Colour.PAPER.light, frameon=True)
    sheet.add_artist(_Marks(slide))
    return sheet


class _Marks(Artist):
    """One artist for them all, since one for each would take several times as long."""

    def __init__(self, slide: Figure) -> None:
        super().__init__()
        self._slide, self._points = slide, _INCHES * _POINTS / slide.width  # of a pixel

    def draw(self, renderer: RendererBase) -> None:
        scale = float(renderer.points_to_pixels(self._points))  # type: ignore[arg-type]
        self._place = Affine2D().translate(0, -self._slide.height).scale(scale, -scale)
        # No pause here: Matplotlib holds a lock, for which another job would wait.
        for mark in self._slide.from_bottom_up():
            if isinstance(mark, Text):
                self._write(renderer, mark, scale)
            else:
                self._paint(renderer, mark)

    def _paint(self, renderer: RendererBase, mark: Stroke | Box) -> None:
        look, pen = mark.look, renderer.new_gc()
        pen.set_snap(False)
        pen.set_linewidth(look.width * self._points if look.stroke else 0)
        pen.set_foreground(to_rgba((look.stroke or Colour.PAPER).light, look.stroke_opacity))
        if look.dash:
            pen.set_dashes(0, [length * self._points for length in look.dash])
        fill = to_rgba(look.fill.light, look.fill_opacity) if look.fill else None
        renderer.draw_path(pen, _outline(mark), self._place, fill)

    def _write(self, renderer: RendererBase, mark: Text, scale: float) -> None:
        parts = [(mark.text, mark.font)]
        if mark.tail:
            parts.append((f" {mark.tail}", mark.font._replace(colour=Colour.INK, bold=True)))
        spelt = [_spelt(text, font) for text, font in parts]
        whole = sum(width for _text, _font, width in spelt)
        x = mark.x - whole * {"start": 0, "middle": 0.5, "end": 1}[mark.anchor]
        if mark.haloed:
            self._paint(
                renderer, Box(x + whole / 2, mark.y, whole / 2, mark.font.size / 2, 0, _HALO)
            )
        y = mark.baseline if renderer.flipy() else self._slide.height - mark.baseline
        for text, font, width in spelt:
            pen = renderer.new_gc()
            pen.set_foreground(font.colour.light)
            face = FontProperties(fname=_file_of(font), size=font.size * self._points)
            if text.strip():
                renderer.draw_text(pen, x * scale, y * scale, text, face, 0)
            x += width


def _outline(mark: Stroke | Box) -> Path:
    if isinstance(mark, Stroke):
        is_closed = bool(mark.look.fill)
        return Path([*mark.points, *mark.points[:is_closed]], closed=is_closed)
    x, y, across, down, corner, _look = mark
    if across == down == corner:
        return Path.circle((x, y), corner)
    style = BoxStyle.Round(0, min(corner, across, down)) if corner else BoxStyle.Square(0)
    return style(x - across, y - down, 2 * across, 2 * down, 1)


def _file_of(font: Font) -> str:
    style = "Bold" * font.bold + "Oblique" * font.italic
    name = f"DejaVuSans{'Mono' * font.mono}{'-' * bool(style)}{style}.ttf"
    return str(FilePath(matplotlib.get_data_path(), "fonts", "ttf", name))


@lru_cache(maxsize=4096)
def _advance(file: str, character: str) -> float | None:
    """In ems; None if the font lacks it."""
    face = get_font(file)
    if not face.get_char_index(ord(character)):
        return None
    return face.load_char(ord(character), LoadFlags.NO_SCALE).horiAdvance / face.units_per_EM


def _spelt(text: str, font: Font) -> tuple[str, Font, float]:
    """With its width. What the font lacks is spelt in Latin letters where there is room for that,
    and is otherwise shown as the replacement character."""
    file = _file_of(font)
    if lacking := {c for c in text if _advance(file, c) is None}:
        latin = text.translate({ord(c): anyascii(c) or "\ufffd" for c in lacking})
        has_room = font.width(latin) <= 1.15 * font.width(text)
        text = latin if has_room else text.translate(dict.fromkeys(map(ord, lacking), "\ufffd"))
    return text, font, font.size * sum(_advance(file, c) or 0 for c in text)
