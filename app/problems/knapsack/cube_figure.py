"""The filling cube as marks: its vertices, or a map by area, above a bar of the shares."""

from ...drawing.figure import Colour, Figure, Layer, Look, box_of
from ...drawing.notes import MARGIN
from ...drawing.panel import KeyEntry, Panel, Sight, add_key
from ...messages import _, grouped
from .cube_looks import COLOURS, bands, sign_of
from .cube_map import add_map
from .cube_vertices import add_vertices
from .method import KnapsackNode
from .shares import caveat, legend, power_text, share_text, widest_share
from .subcubes import DRAWN_ITEMS, Subcubes

_BAR = 9


def cube_figure(cube: Subcubes, sight: Sight[KnapsackNode]) -> Figure:
    figure = Figure(_("Boolean cube"), sight.panel.width, sight.panel.height)
    height = _add_shares(figure, cube, sight.panel)
    add = add_vertices if cube.run.instance.n <= DRAWN_ITEMS else add_map
    add(figure, cube, sight, max(height, 40))
    return figure


def _add_shares(figure: Figure, cube: Subcubes, panel: Panel) -> float:
    """Each verdict's share of the subsets, which is also the key. Returns the height left."""
    n, counts, entries = cube.run.instance.n, cube.counts(), []
    for kind, name in legend().items():
        title = _("Subsets: {count} of {all}.", count=grouped(counts[kind]), all=power_text(n))
        title += f" {caveat()}" if kind in ("B", "C1") else ""
        entries.append(KeyEntry(sign_of(kind), name, share_text(counts[kind], n), title))
    top = add_key(figure, entries, panel, widest_share(n)) - _BAR - 3
    bar = MARGIN, top, figure.width - MARGIN, top + _BAR
    for kind, band in bands(bar, [count / 2**n for count in counts.values()]):
        figure.add(Layer.FIXED, box_of(band, Look(COLOURS[kind])))
    figure.add(Layer.FIXED, box_of(bar, Look(None, Colour.STROKE_60, 1), 1.5))
    figure.summary = "; ".join(f"{entry.text}: {entry.value}" for entry in entries)
    return top - 4
