"""The 0/1 knapsack, as the five steps in ``search/loop.py`` ask for it."""

from ...messages import Refusal, _
from ...search.linked import LinkedProblem
from ...search.problem import Status
from ...search.settings import whole_start
from .filling import Filler, FittingNode, HeavyNode, ItemSplit
from .filling import KnapsackNode as KnapsackNode
from .instance import KnapsackInstance
from .settings import KnapsackSettings

_BRANCH, _C0, _C1 = Status.BRANCH, Status.C0, Status.C1


class Knapsack(Filler, LinkedProblem[KnapsackNode]):
    def __init__(self, instance: KnapsackInstance, settings: KnapsackSettings) -> None:
        super().__init__(instance)
        self.settings, branching = settings, settings.branch.rule
        self.rules = settings.rules(lambda start: whole_start(start, instance.profit_unit.scale))
        self._rules = settings.bound.rule.value, settings.offer.rule.value, branching.solves
        self.turns = branching.turns(instance) if branching.turns else None
        self._picked = settings.picked()
        # While the items are fixed in that order, a filling meets none but free ones.
        self._in_ratio_order = self.turns == range(self.n) and not self._picked
        # Where all nodes of a level are split alike, that is worked out once.
        self._levels: list[ItemSplit | None] = [None] * self.n
        self.root = root = FittingNode()
        root.parent, root.place, root.depth, root.free = None, 0, 0, (1 << self.n) - 1
        root.value, root.room = instance.head_start, instance.capacity
        self._fill(root, 0, root.room, root.value)

    def children(
        self, node: KnapsackNode, split: ItemSplit | None = None
    ) -> tuple[KnapsackNode, KnapsackNode]:
        """With the item and without it. Both start from the parent's filling."""
        node.split = split = split or self._levels[node.depth] or self._usual_split(node)
        end, left, worth = node.end, node.left, node.worth
        if split.item < end:
            left, worth = left + split.weight, worth - split.profit
        elif split.item == end:
            end = split.following

        zero: KnapsackNode = FittingNode()
        zero.parent, zero.place, zero.depth = node, 1, split.depth
        zero.value, zero.room, zero.free = node.value, node.room, split.free
        self._fill(zero, end, left, worth)

        if split.weight > node.room:
            heavy: KnapsackNode = HeavyNode()
            heavy.parent, heavy.depth, heavy.status = node, split.depth, _C0
            return heavy, zero
        one: KnapsackNode = FittingNode()
        one.parent, one.place, one.depth = node, 0, split.depth
        one.value, one.room = node.value + split.profit, node.room - split.weight
        one.free = split.free
        self._fill(one, end, left - split.weight, worth + split.profit)
        return one, zero

    def _fill(self, node: KnapsackNode, end: int, left: int, worth: int) -> None:
        """Mends a filling that is too long or too short, and judges the node by it."""
        free, weights = node.free, self.weights
        while left < 0:
            end -= 1
            if free >> end & 1:
                left, worth = left + weights[end], worth - self.profits[end]
        while end < self.n:
            if self._in_ratio_order or free >> end & 1:
                if weights[end] > left:
                    break
                left, worth = left - weights[end], worth + self.profits[end]
            end += 1
        node.end, node.left, node.worth = end, left, worth

        bound_of, offer_of, solves = self._rules
        node.bound = bound_of(self, node)
        if not free or (solves and (end == self.n or not left)):
            node.status, node.offer = _C1, worth
        else:
            node.status, node.offer = _BRANCH, offer_of(self, node) if offer_of else node.value

    def halves(self, node: KnapsackNode, item: int) -> tuple[KnapsackNode, KnapsackNode]:
        """Its children if it is split on any free item, whatever the settings say."""
        self._in_ratio_order = False
        return self.children(node, self._split_on(node, item))

    def _split_on(self, node: KnapsackNode, item: int) -> ItemSplit:
        free = node.free ^ 1 << item
        return ItemSplit(
            item, item + 1, self.profits[item], self.weights[item], node.depth + 1, free
        )

    def _usual_split(self, node: KnapsackNode) -> ItemSplit:
        if self._picked:
            return self._split_on(node, self._picked_item(node))
        split = self._split_on(node, self.usual_item(node))
        if self.turns:
            self._levels[node.depth] = split
        return split

    def usual_item(self, node: KnapsackNode) -> int:
        if not self.turns:
            return self.settings.branch.rule.item(self, node)
        if not self._picked:  # the items are then fixed in that order
            return self.turns[node.depth]
        return next(item for item in self.turns if node.free >> item & 1)

    def _picked_item(self, node: KnapsackNode) -> int:
        if (position := self._picked.get(node.path)) is None:
            return self.usual_item(node)
        for index, item in enumerate(self.instance.items):
            if item.position == position and node.free >> index & 1:
                return index
        message = _(
            "A move branches on item {position}, which is not free there.", position=position
        )
        raise Refusal(message, "moves")

    def offered_load(self, node: KnapsackNode) -> int:
        """The items whose profit is the node's offer."""
        return node.packed | self._added_by_offer(node)

    def room_after_offer(self, node: KnapsackNode) -> int:
        added = self.instance.items_in(self._added_by_offer(node))
        return node.room - sum(item.weight for item in added)

    def _added_by_offer(self, node: KnapsackNode) -> int:
        if node.offer == node.worth:  # as for any node that its filling solves
            return self.before_split(node)
        return self.settings.offer.rule.items(self, node)
