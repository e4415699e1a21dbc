"""TikZ that fits a Beamer slide. The file can be input in a frame, or compiled by itself."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby

from ...drawing.figure import Box, Colour, Figure, Layer, Look, Mark, Stroke, Text
from ...messages import _
from ...pacing import paced
from .tex_text import has_cyrillic, tex_text

MOST_NODES = 500
# TeX's lengths end at 16,383 points, so a larger figure is drawn smaller before it is scaled.
_LONGEST_SIDE = 4000
_ANCHORS = {"start": "base west", "middle": "base", "end": "base east"}

_FILE = r"""{comment}
\def\branchcubefigure{{\begingroup
{colours}
\pgfmathsetmacro\branchcubescale{{min({across}/{width}, {down}*\textheight/{height}, {largest})}}%
\noindent\makebox[\linewidth]{{\scalebox{{\branchcubescale}}{{%
\fontsize{{10}}{{12}}\sffamily\mdseries\upshape{scripts}
\begin{{tikzpicture}}[x=1pt, y=-1pt, line join=round, inner sep=0pt, outer sep=0pt]
\clip (0,0) rectangle ({width},{height});
\fill[white] (0,0) rectangle ({width},{height});
{marks}
\end{{tikzpicture}}}}}}\endgroup}}%
\ifdefined\section
\let\branchcubeshow\branchcubefigure
\else
\def\branchcubeshow{{\documentclass[aspectratio=169]{{beamer}}\usepackage{{tikz}}{encoding}%
\beamertemplatenavigationsymbolsempty\begin{{document}}\frame{{\branchcubefigure}}\end{{document}}}}%
\fi
\branchcubeshow
"""
# LaTeX's own are smaller than a slide allows.
_FULL_SIZE_SCRIPTS = (
    r"\def\textsubscript{\raisebox{-0.5ex}[0pt][0pt]}"
    r"\def\textsuperscript{\raisebox{0.7ex}[0pt][0pt]}%"
)
_CELLS_A_PATH = 40
_ENCODING = r"\IfFileExists{t2aenc.def}{\usepackage[T2A,OT1]{fontenc}}{}"


def tikz(frames: list[Figure], is_slide: bool = False) -> str:
    """One picture. Of several frames, each is a Beamer overlay. A slide has margins of its own,
    and takes the page's width."""
    width, height = max(f.width for f in frames), max(f.height for f in frames)
    pen = _Pen(min(1, _LONGEST_SIDE / max(width, height)))
    overlays: dict[tuple[Layer, Mark], list[int]] = defaultdict(list)
    for number, frame in enumerate(frames, 1):
        for entry in dict.fromkeys(paced(frame.one_by_one())):
            overlays[entry].append(number)
    lines = []
    for layer, mark in paced(sorted(overlays, key=lambda entry: entry[0])):
        command, numbers = pen.command(mark), overlays[layer, mark]
        is_always = len(numbers) == len(frames)
        lines.append(command if is_always else rf"\only<{_ranges(numbers)}>{{{command}}}")
    marks = "\n".join(_joined(lines))
    colours = [colour for colour in Colour if _name(colour) in marks]
    is_cyrillic = any(isinstance(m, Text) and has_cyrillic(m.text) for _layer, m in overlays)
    return _FILE.format(
        comment=_comment(frames[0].title, is_cyrillic),
        colours="\n".join(
            rf"\definecolor{{{_name(c)}}}{{HTML}}{{{c.light[1:].upper()}}}%" for c in colours
        ),
        width=pen.length(width),
        height=pen.length(height),
        largest=f"{0.8 / pen.scale:.2f}",
        across=r"\paperwidth" if is_slide else r"\linewidth",
        down=0.86 if is_slide else 0.78,
        scripts=_FULL_SIZE_SCRIPTS * is_slide,
        marks=marks,
        encoding=_ENCODING if is_cyrillic else "",
    )


def _joined(commands: list[str]) -> Iterator[str]:
    """A grid's equal cells share a path, since TeX has no memory for thousands of paths."""

    def start(command: str) -> str:
        return command.partition("] ")[0] if " rectangle " in command else ""

    for head, run in groupby(commands, start):
        alike = list(run)
        if not head.startswith(r"\path[") or len(alike) < _CELLS_A_PATH:
            yield from alike
            continue
        shapes = [command.partition("] ")[2].removesuffix(";") for command in alike]
        for first in range(0, len(shapes), _CELLS_A_PATH):
            yield f"{head}] {' '.join(shapes[first : first + _CELLS_A_PATH])};"


def _comment(title: str, is_cyrillic: bool) -> str:
    lines = [
        f"Branchcube: {title}",
        _("Run pdflatex on this file for one slide, or input it in a Beamer frame of your own."),
        _("Your preamble then needs:"),
        r"  \usepackage{tikz}",
    ]
    if is_cyrillic:
        lines += [
            _("Cyrillic is set in Latin letters unless the preamble also has:"),
            r"  \usepackage[T2A]{fontenc}",
        ]
    return "\n".join(f"% {line}" for line in lines)


def _ranges(numbers: list[int]) -> str:
    """1, 2, 3, 7 as 1-3,7."""
    runs = (
        [number for _place, number in run]
        for _gap, run in groupby(enumerate(numbers), lambda entry: entry[1] - entry[0])
    )
    return ",".join(f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs)


def _name(colour: Colour) -> str:
    return "bc" + colour.name.title().replace("_", "")


class _Pen:
    def __init__(self, scale: float) -> None:
        self.scale = scale

    def length(self, pixels: float) -> str:
        return f"{pixels * self.scale:.2f}".rstrip("0").rstrip(".")

    def command(self, mark: Mark) -> str:
        match mark:
            case Stroke(points, look):
                steps = [self._point(*point) for point in points] + ["cycle"] * bool(look.fill)
                return rf"\path[{self._paint(look)}] {' -- '.join(steps)};"
            case Box(x, y, half_width, half_height, corner, look):
                paint = self._paint(look)
                if half_width == half_height == corner:
                    return rf"\path[{paint}] {self._point(x, y)} circle ({self.length(corner)}pt);"
                if corner:
                    paint += f", rounded corners={self.length(corner * 0.99)}pt"
                start = self._point(x - half_width, y - half_height)
                end = self._point(x + half_width, y + half_height)
                return rf"\path[{paint}] {start} rectangle {end};"
            case Text():
                return self._node(mark)

    def _point(self, x: float, y: float) -> str:
        return f"({self.length(x)},{self.length(y)})"

    def _paint(self, look: Look) -> str:
        options = [f"fill={_name(look.fill)}"] if look.fill else []
        if look.stroke:
            options += f"draw={_name(look.stroke)}", f"line width={self.length(look.width)}pt"
        if look.dash:
            on, off = map(self.length, look.dash)
            options.append(f"dash pattern=on {on}pt off {off}pt")
        opacities = {"fill": look.fill_opacity, "draw": look.stroke_opacity}
        options += [f"{part} opacity={own:.2f}" for part, own in opacities.items() if own < 1]
        return ", ".join(options)

    def _node(self, mark: Text) -> str:
        font, text = mark.font, tex_text(mark.text)
        if any(c.isalpha() or c > "\u2e7f" for c in mark.text if not c.isascii()):
            # A spelling in Latin letters can be longer than the room kept for the original.
            room = f"{font.width(mark.text) * 10 / font.size:.1f}pt"
            width = rf"\ifdim\width>{room} {room}\else\width\fi"
            text = rf"\resizebox{{{width}}}{{\height}}{{{text}\strut}}"
        if mark.tail:
            text += rf" {{\bfseries\color{{{_name(Colour.INK)}}}{tex_text(mark.tail)}}}"
        # There is no bold typewriter font in plain LaTeX.
        face = r"\ttfamily " if font.mono else r"\bfseries " if font.bold else ""
        face += r"\itshape " * font.italic
        options = [
            f"anchor={_ANCHORS[mark.anchor]}",
            f"text={_name(font.colour)}",
            f"scale={font.size * self.scale / 10:.3f}",
        ]
        if mark.haloed:
            options.append("fill=white, fill opacity=0.7, text opacity=1, inner sep=0.8pt")
        place = self._point(mark.x, mark.baseline)
        return rf"\node[{', '.join(options)}] at {place} {{{face}{text}}};"
