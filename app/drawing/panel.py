"""What a side figure is asked to show, and the key that it has at its foot."""

from collections.abc import Callable, Sequence
from math import ceil
from typing import Generic, NamedTuple

from ..messages import _
from ..search.paths import parent_of
from ..search.problem import N
from .figure import Figure, Font, Layer, Mark, Target, Text
from .geometry import corners_of
from .link import ViewLink
from .notation import current
from .notes import MARGIN, NARROWEST, NOTE, elided
from .scene import RunProgress

ARROWS = {"ArrowLeft": (-1, 0), "ArrowRight": (1, 0), "ArrowUp": (0, -1), "ArrowDown": (0, 1)}
_SIGN, _GAP = 17, 8  # the pixels before an entry's text, and the fewest after it


class Panel(NamedTuple):
    """The room that a figure has. A file's is the default."""

    width: int = NARROWEST
    height: int = 390  # the shape of a laptop's panel, so that a zoomed file shows what that does
    is_alone: bool = True  # with no tree beside it, whose legend would explain the verdicts
    is_magnified: bool = False  # as on a projector, where room is short and small type can be read
    is_bare: bool = False  # whether to show the current node without the leaves and the list
    is_live: bool = False  # on a page, where it can be pointed at and moved
    part: str = ""  # of a figure that has several, the only one wanted
    # In an exercise, where a node on the list tells nothing: whether the lit one is "worked" out
    # already, or "unworked". Only a figure that has ``hides_working`` is asked for the latter.
    exercise: str = ""


class Sight(NamedTuple, Generic[N]):
    """What a side figure is to show: a moment of a run, the focus and the selection."""

    progress: RunProgress[N]
    top: N  # the node in focus, or the root
    selected: N | None
    link: ViewLink
    panel: Panel

    @property
    def lit(self) -> N | None:
        return self.selected or self.progress.current

    def name_at(self, path: str) -> str:
        if not current().is_numbered:
            return subproblem_name(path)
        return self.name_of(self.progress.run.own_tree().find(path, "node"))

    def name_of(self, node: N) -> str:
        """As the tree calls it."""
        progress, words = self.progress, self.progress.run.words
        is_told = current().numbering == "created" or progress.has_taken(node)
        if (is_told or progress.is_asked(node)) and (number := words.badge(node)):
            return _("Node {number}", number=number)
        return subproblem_name(words.unnumbered(node))


Sign = Callable[[float, float], Sequence[Mark]]  # its marks about a point


class KeyEntry(NamedTuple):
    sign: Sign
    text: str
    value: str = ""
    title: str = ""


def add_key(
    figure: Figure, entries: Sequence[KeyEntry], panel: Panel, widest_value: str = ""
) -> float:
    """Draws a key in as few rows as will do. Returns its top, which no step's values move."""
    room, least = figure.width - 2 * MARGIN, 9 if panel.is_magnified else 10.5
    value = Font(NOTE.size, bold=True).width(widest_value and f" {widest_value}")
    widths = [NOTE.width(entry.text) + value for entry in entries]
    for rows in range(1, len(entries) + 1):
        count = ceil(len(entries) / rows)
        columns = [max(widths[column::count]) for column in range(count)]
        scale = min(1, (room + _GAP - count * (_SIGN + _GAP)) / sum(columns))
        if scale * NOTE.size >= least:
            break
    font = NOTE._replace(
        size=max(least, min(scale * NOTE.size, 10.5 if panel.is_magnified else 12))
    )
    columns = [_SIGN + width * font.size / NOTE.size for width in columns]
    gap = max(_GAP, (room - sum(columns)) / max(1, count - (rows == 1)) if widest_value else 0)
    pitch = font.size + 4
    top = figure.height - 3 - rows * pitch
    for index, (sign, text, own, title) in enumerate(entries):
        row, column = divmod(index, count)
        x, y = MARGIN + sum(columns[:column]) + column * gap, top + (row + 0.5) * pitch
        figure.add(Layer.FIXED, *sign(x + 6, y), Text(x + _SIGN, y, text, font, "start", tail=own))
        if title:
            box = x, y - pitch / 2, x + columns[column], y + pitch / 2
            figure.targets.append(Target(corners_of(box), title))
    return top


def add_moves(figure: Figure, sight: Sight[N], node: N) -> None:
    """The arrow keys lead to a node's parent, and to its first and last child once it is split."""
    tree = sight.progress.run.tree
    children = tree.children(node) if sight.progress.has_taken(node) else ()
    ways = {"ArrowUp": parent_of(node.path)} if node.depth else {}
    if children:
        ways |= {"ArrowLeft": children[0].path, "ArrowRight": children[-1].path}
    figure.moves = {key: Target((), sight.name_at(path), path) for key, path in ways.items()}


def subproblem_name(path: str) -> str:
    return _("Subproblem {path}", path=elided(path, 21)) if path else _("The whole problem")
