"""A sentence or two on a node's verdict, on the antichain, and on a wrong answer."""

from ...drawing.notation import current
from ...drawing.numbering import node_number
from ...messages import _, grouped, ngettext
from .antichain import Check
from .instance import Instance
from .node import Node, Status
from .settings import Rule
from .tree import SubsetTree


def explain_node(tree: SubsetTree, node: Node) -> str:
    instance, text = tree.instance, tree.instance.unit.labelled
    if node.status is Status.C0:
        return _(
            "C0: what is packed already weighs {weight}, more than {capacity}, "
            "so nothing below can fit.",
            weight=text(node.weight(instance)),
            capacity=text(instance.capacity),
        )
    if node.status is Status.C1:
        return _why_solved(instance, node)
    if node.status is Status.BRANCH:
        return _why_split(instance, tree.settings.rule, node)
    if twin := tree.twin(node):
        return _(
            "D: subproblem {twin} had the same free items and the same room, "
            "and was already split.",
            twin=node_number(tree, twin) or twin.path,
        )
    step = tree.step_of(node) or 1
    why = _why_cut(instance, node, next(tree.steps(step - 1)).record or 0)
    holder = current().is_numbered and tree.moment(step, 0).record
    if holder and (number := node_number(tree, holder)):
        return why + " " + _("That record is from node {number}.", number=number)
    return why


def _why_cut(instance: Instance, node: Node, record: int) -> str:
    text = instance.unit.labelled
    if record == instance.capacity:
        return _(
            "B: the record, {record}, fills the capacity exactly, so nothing can beat it.",
            record=text(record),
        )
    return _(
        "B: nothing below can weigh more than {bound}, and the record is already {record}.",
        bound=text(instance.upper_bound(node.depth, node.residual)),
        record=text(record),
    )


def _why_solved(instance: Instance, node: Node) -> str:
    value, free = instance.unit.labelled(node.weight(instance)), instance.n - node.depth
    if not free:
        return _("C1: every item is decided and the load fits. Its sum is {sum}.", sum=value)
    if node.k_min == free:
        return _("C1: all the free items fit, so take them all. The sum is {sum}.", sum=value)
    if not node.k_min:
        return _("C1: not even the lightest free item fits, so the sum stays {sum}.", sum=value)
    return ngettext(
        "C1: exactly {count} more item fits whichever we pick, so the heaviest is best. "
        "The sum is {sum}.",
        "C1: exactly {count} more items fit whichever we pick, so the heaviest are best. "
        "The sum is {sum}.",
        node.k_min,
        sum=value,
    )


def _why_split(instance: Instance, rule: Rule, node: Node) -> str:
    weight = instance.label(instance.items[node.depth])
    if node.k_min != node.k_max:
        return _(
            "Split: between {k_min} and {k_max} more items fit, depending on which, "
            "so try with and without {weight}.",
            k_min=node.k_min,
            k_max=node.k_max,
            weight=weight,
        )
    if rule is Rule.ALL_FIT:
        return _(
            "Split: not all the free items fit, so try with and without {weight}. "
            "The cardinality rule would stop here.",
            weight=weight,
        )
    return _(
        "Split: with C0 only, a load that fits is always split, next on {weight}. "
        "The cardinality rule would stop here.",
        weight=weight,
    )


def explain_antichain(tree: SubsetTree, check: Check) -> str:
    if check.pair:
        return _("Not an antichain: one leaf vector lies inside another.")
    if check.complete:
        return ngettext(
            "An antichain: there is only {count} leaf vector.",
            "An antichain: all {count} leaf vectors were compared, and none lies inside another.",
            check.vectors,
        )
    if tree.settings.rule is Rule.CARDINALITY:
        return _(
            "An antichain by Corollary 3. Too many to compare all; "
            "among the first {count}, none lies inside another.",
            count=grouped(check.vectors),
        )
    return _(
        "Too many to compare all. Among the first {count}, none lies inside another, "
        "but this rule does not promise an antichain.",
        count=grouped(check.vectors),
    )
