"""A tree as indented text, for a terminal."""

from collections.abc import Iterator

from ..drawing.folding import Folding
from ..drawing.notation import current
from ..drawing.scene import DrawnRun, Layout, Placed, is_optimal
from ..drawing.tree import TreeDrawing
from ..drawing.wordings import exactly, filled
from ..drawing.words import Words
from ..messages import _, ngettext
from ..search.problem import N, NoVerdict


def text_tree(run: DrawnRun[N], folding: Folding) -> Iterator[str]:
    layout, words = Layout(TreeDrawing(run.tree, folding)), run.words
    stack = [(layout.top, "", "")]
    while stack:
        node, arc, indent = stack.pop()
        placed = layout.nodes[node.path]
        is_best = is_optimal(run, node) or (node is run.best and not node.is_leaf)
        yield arc + _label(words, placed) + " ★" * is_best
        children = run.tree.children(node) if placed.kind() == "branch" else ()
        children = children[::-1] if current().is_mirrored else children
        for child in reversed(children):
            label = f"─{words.arc(child)}─ "
            corner, side = "└ " if child is children[-1] else "├│"
            stack.append((child, indent + corner + label, indent + side + " " * len(label)))


def _label(words: Words[N], placed: Placed[N]) -> str:
    node, summary = placed.node, placed.summary
    wording, facts = words.kinds[node.status], exactly(words.facts(node))
    text = "  ".join(wording.marked(facts)) if node.is_leaf or wording.card else ""
    if not text and "badge" in facts:
        text = facts["badge"] + ":"
    if node.status is NoVerdict.WAITING:
        text += f"  [{wording.legend}]"
    for line in wording.caption:
        for fullest in filled(line.wordings, facts)[:1]:
            text += (" " if line.role == "vector" else "  ") + fullest
    if placed.is_folded:
        size = summary and ngettext("{count} node", "{count} nodes", summary.nodes)
        text += "  [{}]".format(size or _("not counted"))
    return text.lstrip()
