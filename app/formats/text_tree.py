"""A tree as indented text, for a terminal."""

from collections.abc import Iterator

from ..drawing.tree import Shape, TreeDrawing
from ..messages import _, ngettext
from ..problems.subset_sum.instance import Instance
from ..problems.subset_sum.node import Status


def text_tree(drawing: TreeDrawing, instance: Instance, optimum: int | None) -> Iterator[str]:
    stack = [(drawing.shapes[0], drawing.shapes[0].node.path, "", "")]
    while stack:
        shape, path, arc, indent = stack.pop()
        yield arc + _label(shape, path, instance, optimum)
        if shape.children:
            one, zero = (drawing.shapes[index] for index in shape.children)
            stack.append((zero, path + "0", f"{indent}└─0─ ", indent + "     "))
            stack.append((one, path + "1", f"{indent}├─1─ ", indent + "│    "))


def _label(shape: Shape, path: str, instance: Instance, optimum: int | None) -> str:
    node, text = shape.node._replace(bits=int(path or "0", 2)), instance.unit.labelled
    weight = node.weight(instance)
    if node.status is Status.C0:
        return f"C0 {node.vector(instance)}  {text(weight)} > {text(instance.capacity)}"
    if node.status is Status.C1:
        star = " ★" if weight == optimum else ""
        return f"C1 {node.vector(instance)}  " + _("sum {sum}", sum=text(weight)) + star
    room = _("room {room}", room=text(node.residual))
    if node.is_leaf:
        return f"{node.status}  {room}"
    if not shape.is_folded:
        return room
    size = shape.summary and ngettext("{count} node", "{count} nodes", shape.summary.nodes)
    size = size or _("not counted")
    return f"{room}  [{size}]"
