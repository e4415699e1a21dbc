"""One instance under one choice of settings: walked where that is cheap, counted where not."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from ...drawing.exportable import Exportable
from ...drawing.run import check_within
from ...messages import Refusal, _, grouped, ngettext
from ...search.tree import STEP_LIMIT, Summary
from .counting.count_table import FALLBACK_BUDGET, LEVEL_BUDGET, TABLE_BUDGET, memory_needed
from .counting.counted_tree import CountedTree
from .counting.dominance import count_with_dominance
from .cube import symmetric_chains
from .explain import explain_node
from .instance import Instance
from .node import Node, root_of
from .optimum.best_load import best_load, memory_for_best_load
from .settings import Extra, Order, Settings
from .tree import SubsetTree, WalkedSubsetTree, bytes_per_step, walk
from .words import SubsetSumWords

# Up to this many items every tree is small, and its cube is drawn in full.
SMALL_ITEMS = 12
_CUBE_GRAPH_ITEMS = 16
_SHORT_WALK = 2_000
_FILL_SEARCH = 5_000


@dataclass(frozen=True)
class Run(Exportable):
    """All that is known of a run. Whatever is not known exactly is None."""

    instance: Instance
    settings: Settings
    tree: SubsetTree  # without the extra tests, where they overran the step limit
    counts: Summary | None
    solution: Node | None  # the leaf of ``tree`` that holds the optimum, where that is proved
    found: Node | None = None  # the leaf of the best load, where it was found without the tree

    is_by_hand = False

    @property
    def nbytes(self) -> int:
        return self.tree.nbytes

    @property
    def words(self) -> SubsetSumWords:
        return SubsetSumWords(self.instance, self.tree)

    @property
    def best(self) -> Node | None:
        """The leaf of the best load known, proved optimal or not."""
        return self.solution or self.found

    @property
    def record(self) -> int | None:
        """The weight of the best load known."""
        return None if self.best is None else self.best.weight(self.instance)

    @property
    def optimum(self) -> int | None:
        return None if self.solution is None else self.solution.weight(self.instance)

    @property
    def value(self) -> Decimal | None:
        """The optimum in the user's own unit, where it is proved."""
        return None if self.optimum is None else Decimal(self.instance.unit.text(self.optimum))

    @property
    def chosen(self) -> list[int] | None:
        """Where the items of the best load known stand in the user's input, from 1."""
        vector = self.best and self.best.vector(self.instance)
        if vector is None:
            return None
        items = zip(self.instance.items, vector, strict=True)
        return sorted(item.position for item, bit in items if bit == "1")

    @property
    def over_step_limit(self) -> bool:
        """Whether the settings call for a walk, and the walk is too long."""
        needs_walk = bool(self.settings.extras) or not self.settings.order.is_depth_first
        return needs_walk and not isinstance(self.tree, WalkedSubsetTree)

    @property
    def playable(self) -> int:
        """How many steps can be played back."""
        if self.over_step_limit:
            return 0
        return self.counts.nodes if self.counts else STEP_LIMIT

    def query(self) -> dict[str, str]:
        return self.settings.query()

    def explain(self, node: Node) -> str:
        return explain_node(self.tree, node)

    def own_tree(self) -> SubsetTree:
        """The tree of exactly these settings."""
        if self.over_step_limit and self.settings.extras:
            raise Refusal(self._step_limit_notice(), "extra")
        return self.tree

    def attributes(self, node: Node) -> dict[str, object]:
        """What a node carries in ``tree_graph``."""
        numbers = {"residual": node.residual, "k_min": node.k_min, "k_max": node.k_max}
        return {**numbers, "vector": node.vector(self.instance)}

    def cube_vertices(self) -> Iterator[tuple[str, dict[str, object]]]:
        """Each vector with what it carries in ``cube_graph``."""
        instance, tree = self.instance, self.own_tree()
        if instance.n > _CUBE_GRAPH_ITEMS:
            message = _(
                "The cube is built as a graph for at most {limit} items. Use fewer.",
                limit=_CUBE_GRAPH_ITEMS,
            )
            raise Refusal(message, "weights")
        leaves = {leaf.vector(instance): leaf.status.value for leaf in tree.leaves(tree.root)}
        for index, chain in enumerate(symmetric_chains(instance.n)):
            for vector in (f"{vertex:0{instance.n}b}" for vertex in chain):
                weight, leaf = instance.weigh(vector), leaves.get(vector)
                fits = weight <= instance.capacity
                yield vector, {"weight": weight, "fits": fits, "chain": index, "leaf": leaf}

    def check_playable(self, step: int) -> None:
        if self.over_step_limit:
            raise Refusal(self._step_limit_notice(), "extra" if self.settings.extras else "order")
        if self.counts is None and step > STEP_LIMIT:
            message = _(
                "This tree is too large to count, so only its first {limit} steps can be played. "
                "Ask for earlier steps, or use fewer items.",
                limit=grouped(STEP_LIMIT),
            )
            raise Refusal(message, "step")

    def check_step(self, step: int) -> None:
        self.check_playable(step)
        check_within(step, self.playable)

    def notices(self) -> list[str]:
        notices = []
        if zeros := self.instance.set_aside:
            notices.append(
                ngettext(
                    "Item {positions} weighs zero and is set aside.",
                    "Items {positions} weigh zero and are set aside.",
                    len(zeros),
                    positions=", ".join(map(str, zeros)),
                )
            )
        if self.over_step_limit:
            notices.append(self._step_limit_notice())
        if self.counts is None and self.tree.summary(self.tree.root) is None:
            notices.append(
                _(
                    "This tree is past the counting budget ({states} states on a level, "
                    "{megabytes} MB in all), so its size is not counted. You can still browse it, "
                    "and subtrees that are small enough are counted.",
                    states=grouped(LEVEL_BUDGET),
                    megabytes=TABLE_BUDGET >> 20,
                )
            )
        if self.found:
            notices.append(self._found_notice(self.found))
        return notices + self.words.warnings()

    def _found_notice(self, found: Node) -> str:
        if self.solution:
            return _("The optimum was found and proved without the tree.")
        return _(
            "The best load was found without the tree. It is {gap} under the capacity, and is "
            "not proved optimal.",
            gap=self.instance.unit.labelled(self.instance.capacity - found.weight(self.instance)),
        )

    def _step_limit_notice(self) -> str:
        if self.settings.extras:
            return _(
                "With the extra tests this run takes more than {limit} steps, the limit for "
                "running it step by step. Depth first without extra tests has no such limit.",
                limit=grouped(STEP_LIMIT),
            )
        return _(
            "This run takes more than {limit} steps, the limit for playing it in this order. "
            "The tree is the same in every order, and depth first has no such limit.",
            limit=grouped(STEP_LIMIT),
        )


def solve(instance: Instance, settings: Settings) -> Run:
    return solve_if_short(instance, settings) or solve_long(instance, settings)


def solve_if_short(instance: Instance, settings: Settings) -> Run | None:
    """The run, if walking it takes no more than milliseconds."""
    return _walked(instance, settings, STEP_LIMIT if instance.n <= SMALL_ITEMS else _SHORT_WALK)


def solve_long(instance: Instance, settings: Settings) -> Run:
    if settings.extras and (walked := _walked(instance, settings, STEP_LIMIT)):
        return walked

    # Counted first, so that its arrays are gone before the count table makes its own.
    dominated = None
    if settings.extras == {Extra.DOMINANCE}:
        dominated = count_with_dominance(instance, settings.rule, root_of(instance, settings.rule))

    order = settings.order if settings.order.is_depth_first else Order.DEPTH
    tree = CountedTree(instance, Settings(settings.rule, order))
    counts = tree.summary(tree.root)
    needs_walk = not settings.extras and (counts is None or order is not settings.order)
    may_fit = (counts.nodes if counts else tree.count_table.fewest_nodes) <= STEP_LIMIT
    if needs_walk and may_fit and (walked := _walked(instance, settings, STEP_LIMIT)):
        return walked

    solution = tree.best_leaf(tree.root) if counts else tree.exact_fill(_FILL_SEARCH)
    found = None
    if solution is None:
        load = best_load(instance)
        # The way to a load that fits ends at a C1 leaf, whose own vector weighs no less.
        found = tree.towards(load.vector)
        solution = found if found.weight(instance) == load.ceiling else None
    if settings.extras:
        counts = dominated and dominated._replace(best=solution and solution.weight(instance))
    return Run(instance, settings, tree, counts, solution, found)


def memory_for_solving(instance: Instance, settings: Settings) -> int:
    """The most bytes that :func:`solve_long` can take."""
    counting, sure = memory_needed(instance, settings.rule, root_of(instance, settings.rule))
    if sure and settings.order.is_depth_first and not settings.extras:
        return counting
    walking = min(STEP_LIMIT, settings.rule.bound(instance.n)) * bytes_per_step(instance)
    # A count that fails keeps its lowest levels while the search runs.
    searching = 0 if sure else FALLBACK_BUDGET + memory_for_best_load(instance)
    return max(counting, walking, searching)


def _walked(instance: Instance, settings: Settings, limit: int) -> Run | None:
    tree = walk(instance, settings, limit)
    if tree is None:
        return None
    counts = tree.summary(tree.root)
    return Run(instance, settings, tree, counts, tree.moment(counts.nodes, 0).record)
