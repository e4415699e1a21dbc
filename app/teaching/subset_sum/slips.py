"""Which slips lead to a wrong count or a wrong record, said so that they can be put right."""

from ...messages import _, ngettext
from ...problems.subset_sum.instance import Instance
from ...problems.subset_sum.node import Node
from ...problems.subset_sum.run import Run
from ..packing import greedily, slips_to_c0
from ..practice.model import added, naming
from ..written import Written
from .pictures import taken


def slip(run: Run, node: Node, key: str, given: Written) -> str:
    """Of a count in any instance. The sentences write weights as whole numbers."""
    why_not = {"k_min": why_not_k_min, "k_max": why_not_k_max}.get(key)
    is_count = given.value >= 0 and given.value.denominator == 1
    is_told = is_count and not run.instance.unit.scale
    return why_not(run.instance, node, int(given.value)) if why_not and is_told else ""


def why_not_c0(instance: Instance, node: Node) -> str:
    return slips_to_c0(node.residual, is_blocked=node.k_min == 0) or _(
        "The path has packed only {packed}, which is within the capacity, so C0 does not hold.",
        packed=added(taken(instance, node.path)),
    )


def why_not_k_min(instance: Instance, node: Node, given: int) -> str:
    free = instance.weights[node.depth :]
    skipped = _(
        "You skipped an item that did not fit and went on. "
        "For k_min, stop at the first item that does not fit."
    )
    turned = _("You packed the lightest first, which gives k_max. For k_min, start heaviest.")
    greedy = greedily(free, node.residual, int)
    slips = {skipped: given == len(greedy), turned: given == node.k_max}
    if reason := _miscount(instance, node, given, 0, slips):
        return reason
    if given < (node.k_min or 0):
        return _("k_min is too small: heaviest first, there is room for more.")
    return ngettext(
        "k_min is too large: the {count} heaviest free item weighs {sum}, and the room is {room}.",
        "k_min is too large: the {count} heaviest free items weigh {sum}, and the room is {room}.",
        given,
        sum=added(free[:given]),
        room=node.residual,
    )


def why_not_k_max(instance: Instance, node: Node, given: int) -> str:
    turned = _("You packed the heaviest first, which gives k_min. For k_max, start lightest.")
    if reason := _miscount(instance, node, given, 1, {turned: given == node.k_min}):
        return reason
    if given < (node.k_max or 0):
        return _("k_max is too small: lightest first, there is room for more.")
    return ngettext(
        "k_max is too large: the {count} lightest free item weighs {sum}, and the room is {room}.",
        "k_max is too large: the {count} lightest free items weigh {sum}, and the room is {room}.",
        given,
        sum=added(instance.weights[::-1][:given]),
        room=node.residual,
    )


def _miscount(instance: Instance, node: Node, given: int, which: int, own: dict[str, bool]) -> str:
    """A count's own slips and those that both share. ``which`` is 0 for k_min and 1 for k_max."""

    def count(room: int) -> int:
        return instance.fitting(node.depth, max(room, 0))[which]

    strict = _("An item that fills the room exactly still fits, so count it.")
    whole = _("You filled the whole capacity. First take away what the path has packed.")
    packed = _("You counted the packed items too. Count only the free ones.")
    shared = {
        strict: given == count(node.residual - 1),
        whole: given == count(instance.capacity),
        packed: given == count(node.residual) + node.path.count("1"),
    }
    too_many = given > instance.n - node.depth
    return naming(own | shared) or (_("That is more items than are free here.") if too_many else "")


def why_not_record(instance: Instance, leaf: Node, before: int | None, given: int) -> str:
    value, packed = leaf.weight(instance), instance.capacity - leaf.residual
    if given == value:
        return _("That is this leaf’s sum, but the record was higher. A record never goes down.")
    if given > instance.capacity:
        return _("That is above the capacity. The record is the sum of a load that fits.")
    old = _("That is the old record, and this leaf beats it.")
    path = _("That is only what the path packed. C1 also adds the k_min heaviest free items.")
    light = _("You added the lightest free items. As many of the heaviest fit, and weigh more.")
    rest = _("That is only what C1 adds. Count what the path packed as well.")
    slips = {
        old: given == before,
        path: given == packed,
        light: given == packed + instance.lightest[leaf.k_min or 0],
        rest: given == value - packed,
    }
    return naming(slips) or _(
        "That is neither this leaf’s sum nor the record so far. Add up the load again."
    )
