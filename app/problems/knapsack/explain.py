"""A sentence or two on a knapsack node: how its bound comes about, and why it got its verdict."""

from ...drawing.notation import current
from ...drawing.run import BoundedRun
from ...messages import _, said
from ...search.problem import Status
from .method import Knapsack, KnapsackNode
from .words import KnapsackWords


def bound_sum(problem: Knapsack, words: KnapsackWords, node: KnapsackNode) -> str:
    """The bound worked out, as in "40 + 30 + 9/10 · 50 = 115". Empty for a node that has none."""
    if node.bound is None:
        return ""
    terms = problem.settings.bound.rule.terms(problem, node)
    profits = [item.profit for item in problem.instance.items_in(terms.whole)]
    whole = [node.value, *(profits if len(profits) <= 4 else [sum(profits)])]
    parts = [*map(problem.instance.profit_unit.shown, whole), *filter(None, [terms.written])]
    if len(parts) == 1:
        return parts[0]
    written = f"⌊{' + '.join(parts)}⌋" if terms.is_floored else " + ".join(parts)
    total = words.facts(node)["bound"]
    return f"{written} ≈ {total[1:]}" if total.startswith("≈") else f"{written} = {total}"


def explain(
    run: BoundedRun[KnapsackNode], problem: Knapsack, words: KnapsackWords, node: KnapsackNode
) -> str:
    if node.bound is None:
        return run.told(node, _why_too_heavy(problem, words, node))
    tree, record = run.tree, run.tree.record_at(node)
    fields = {
        "bound": words.value(node.bound),
        "record": words.value(record or 0),
        "offer": words.value(node.offer or 0),
    }
    if ruled := run.verdict_by_rule(node):
        verdict = ruled
    elif tree.twin(node) and current().is_numbered:  # which cites the node, and not its step
        verdict = _("B: its bound {bound} does not beat the record {record}.", **fields)
    elif holder := tree.twin(node):
        verdict = _(
            "B: nothing below is worth more than {bound}, and the record is already {record}, "
            "since step {step}. So it is cut.",
            step=tree.offered_at(holder),
            **fields,
        )
    elif node.status is Status.C1:
        verdict = _why_solved(node, fields)
    elif node.status is Status.BRANCH:
        item = words.item(problem.instance.items[node.item])
        verdict = (
            _("Split: there is no record yet, so try with and without {item}.", item=item)
            if record is None
            else _(
                "Split: the bound {bound} beats the record {record}, so try with and without "
                "{item}.",
                item=item,
                **fields,
            )
        )
    else:
        verdict = _("On the list: nothing below is worth more than {bound}.", **fields)
    if not node.offer or not tree.sets_record(node):
        return run.told(node, verdict)
    if news := run.news_by_rule(node):
        return run.told(node, verdict, news)
    if node.status is Status.C1:
        return run.told(node, verdict, _("That is a new record."))
    is_filled = node.offer != node.value
    news = (
        said(problem.settings.offer.rule.news).format(**fields)
        if is_filled
        else _("What it has packed sets the record {record}.", **fields)
    )
    return run.told(node, news, verdict)


def _why_too_heavy(problem: Knapsack, words: KnapsackWords, node: KnapsackNode) -> str:
    capacity = problem.instance.capacity
    weights = {"weight": words.weight(capacity - node.room), "capacity": words.weight(capacity)}
    if node.status is Status.C0:
        return _(
            "C0: what is packed already weighs {weight}, more than {capacity}, "
            "so nothing below can fit.",
            **weights,
        )
    return _("On the list, with no bound: it weighs {weight}, more than {capacity}.", **weights)


def _why_solved(node: KnapsackNode, fields: dict[str, str]) -> str:
    if not node.free:
        return _("C1: every item is decided, and the load is worth {offer}.", **fields)
    if node.offer == node.bound:
        return _(
            "C1: it has a load worth {offer}, which equals its bound, so nothing below is better.",
            **fields,
        )
    return _(
        "C1: filling the room in ratio order splits no item, so that load, worth {offer}, is the "
        "best below.",
        **fields,
    )
