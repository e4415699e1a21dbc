"""A tree as indented text, for a terminal."""

from collections.abc import Iterator

from ..drawing.folding import Folding
from ..drawing.scene import Layout, Placed, Run, is_optimal
from ..drawing.tree import TreeDrawing
from ..messages import _, ngettext
from ..search.problem import N


def text_tree(run: Run[N], folding: Folding) -> Iterator[str]:
    layout = Layout(TreeDrawing(run.tree, folding))
    stack = [(layout.top, "", "")]
    while stack:
        node, arc, indent = stack.pop()
        placed = layout.nodes[node.path]
        yield arc + _label(run, placed)
        children = run.tree.children(node) if placed.kind() == "branch" else ()
        for child in reversed(children):
            label = f"─{run.words.arc(child)}─ "
            corner, side = "└ " if child is children[-1] else "├│"
            stack.append((child, indent + corner + label, indent + side + " " * len(label)))


def _label(run: Run[N], placed: Placed[N]) -> str:
    node, summary = placed.node, placed.summary
    wording, facts = run.words.kinds[node.status], run.words.facts(node)
    text = wording.inside[0].format_map(facts) if node.is_leaf else ""
    for line in wording.caption:
        text += (" " if line.role == "vector" else "  ") + line.wordings[0].format_map(facts)
    if placed.is_folded:
        size = summary and ngettext("{count} node", "{count} nodes", summary.nodes)
        text += f"  [{size or _('not counted')}]"
    return text.lstrip() + " ★" * is_optimal(run, node)
