"""The lines under a leaf or a fold in a file, as static/js/tree/labels.js has them on a page."""

from ..messages import _, ngettext
from ..search.problem import N
from .compared import SIGNS
from .figure import Colour, Font
from .notes import EXACT_BELOW, brief
from .scene import Placed
from .wordings import FLAW, filled, with_common
from .words import Words

CAPTION = Font(11.5, Colour.MUTED)
FONTS = {
    "vector": Font(11.5, mono=True),
    "size": Font(11.5),
    "of-C0": Font(11.5, Colour.C0),
    "of-C1": Font(11.5, Colour.C1),
    "of-B": Font(11.5, Colour.EXTRA),
    FLAW: Font(11.5, Colour.C0, bold=True),
}
_SAVING = Font(11.5, Colour.ACCENT)

Line = tuple[str, Font]


def caption(words: Words[N], placed: Placed[N]) -> list[Line]:
    node, summary = placed.node, placed.summary
    if node.is_leaf:
        lines, facts = words.kinds[node.status].caption, words.facts(node)
    elif not placed.is_folded:
        return []
    elif summary is None:
        return [(_("not counted"), CAPTION)]
    else:
        lines = with_common(words.kinds)["fold"].caption
        facts = words.facts(node) | {"C0": brief(summary.c0), "C1": brief(summary.c1)}
        facts["nodes"] = size(summary.nodes)
        if placed.lit:
            facts["nodes"] = _(
                "{count} of {total}", count=brief(placed.lit), total=brief(summary.nodes)
            )
        if summary.best is not None:
            facts["best"] = words.value(summary.best)
    texts = []
    for role, wordings, widest in lines:
        font, forms = FONTS.get(role, CAPTION), filled(wordings, facts)
        fits = not forms or font.width(forms[0]) <= widest
        texts += [(text, font) for text in forms[not fits :][:1]]
    return texts


def saving(placed: Placed[N], is_overlaid: bool) -> list[Line]:
    """What one setting of a comparison saves under a node."""
    if placed.saved is None:
        return []
    if placed.saved.nodes is None:
        return [(_("saves ?"), _SAVING)]
    count = brief(placed.saved.nodes)
    if is_overlaid:
        return [(_("{side} saves {count}", side=SIGNS[placed.saved.side], count=count), _SAVING)]
    return [(_("saves {count}", count=count), _SAVING)]


def size(nodes: int) -> str:
    if nodes < EXACT_BELOW:
        return ngettext("{count} node", "{count} nodes", nodes)
    return _("{size} nodes", size=brief(nodes))
