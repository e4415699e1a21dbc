"""Which slip leads to a wrong count or a wrong record, said so that it can be put right."""

from ...messages import _, ngettext
from ...solver.instance import Instance
from ...solver.node import Node
from .model import added, taken


def why_not_c0(instance: Instance, node: Node) -> str:
    if node.residual == 0:
        return _("The load equals the capacity, and that still fits. C0 needs it to be heavier.")
    if node.k_min == 0:
        return _(
            "The next item would not fit, but it is not packed yet. "
            "C0 looks only at what the path has packed."
        )
    return _(
        "The path has packed only {packed}, which is within the capacity, so C0 does not hold.",
        packed=added(taken(instance, node.path)),
    )


def why_not_k_min(instance: Instance, node: Node, given: int) -> str:
    free = instance.weights[node.depth :]
    if given == _greedy_count(free, node.residual) != node.k_max:
        return _(
            "You skipped an item that did not fit and went on. "
            "For k_min, stop at the first item that does not fit."
        )
    if given == node.k_max:
        return _("You packed the lightest first, which gives k_max. For k_min, start heaviest.")
    if reason := _shared_slip(instance, node, given, 0):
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
    if given == node.k_min:
        return _("You packed the heaviest first, which gives k_min. For k_max, start lightest.")
    if reason := _shared_slip(instance, node, given, 1):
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


def _shared_slip(instance: Instance, node: Node, given: int, which: int) -> str | None:
    """``which`` is 0 for k_min and 1 for k_max."""
    depth, residual = node.depth, node.residual
    if residual and given == instance.fitting(depth, residual - 1)[which]:
        return _("An item that fills the room exactly still fits, so count it.")
    if given == instance.fitting(depth, instance.capacity)[which]:
        return _("You filled the whole capacity. First take away what the path has packed.")
    if given == instance.fitting(depth, residual)[which] + node.path.count("1"):
        return _("You counted the packed items too. Count only the free ones.")
    if given > instance.n - depth:
        return _("That is more items than are free here.")
    return None


def _greedy_count(weights: tuple[int, ...], room: int) -> int:
    count = 0
    for weight in weights:
        if weight <= room:
            count, room = count + 1, room - weight
    return count


def why_not_record(instance: Instance, leaf: Node, before: int | None, given: int) -> str:
    value, packed = leaf.weight(instance), instance.capacity - leaf.residual
    if given == value:
        return _("That is this leaf’s sum, but the record was higher. A record never goes down.")
    if given == before:
        return _("That is the old record, and this leaf beats it.")
    if given > instance.capacity:
        return _("That is above the capacity. The record is the sum of a load that fits.")
    if given == packed:
        return _("That is only what the path packed. C1 also adds the k_min heaviest free items.")
    if given == packed + instance.lightest[leaf.k_min or 0]:
        return _("You added the lightest free items. As many of the heaviest fit, and weigh more.")
    if given == value - packed:
        return _("That is only what C1 adds. Count what the path packed as well.")
    return _("That is neither this leaf’s sum nor an earlier record. Add up the load again.")
