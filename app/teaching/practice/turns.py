"""A run of any kind as the turns that a student takes, with what is known after each."""

from collections.abc import Iterator
from enum import Enum, auto
from typing import Any, NamedTuple

from ...drawing.run import BoundedRun, BranchChoice
from ...search.hand import Move
from ...search.orders import as_created


class Task(Enum):
    WORK_OUT = auto()  # a new child's numbers, which the order of the search needs
    ADMIT = auto()  # the same, and whether it is closed at once or goes on the list
    PICK = auto()  # which node is taken next
    JUDGE = auto()  # the verdict of a node that is taken, and its numbers if they are not known
    BRANCH = auto()  # what it is split on


class Knowledge(NamedTuple):
    """All that the student has found. The nodes are given by their paths."""

    worked: frozenset[str] = frozenset()  # whose numbers are known
    judged: frozenset[str] = frozenset()
    split: frozenset[str] = frozenset()  # whose children are drawn
    record: int | None = None
    holder: str | None = None


class StudentTurn(NamedTuple):
    task: Task
    node: Any
    before: Knowledge
    after: Knowledge
    moves: tuple[Move, ...]  # by which the nodes before it were taken off the list
    listed: tuple[Any, ...]


def branchings(run: Any, node: Any) -> list[BranchChoice]:
    """What a node may be split on, unless its level decides that."""
    if node.is_leaf or not isinstance(run, BoundedRun) or run.words.level(node.depth)[0]:
        return []
    choices = run.choices(node)
    return choices if len(choices) > 1 else []


def turns(run: Any, picks_freely: bool) -> Iterator[StudentTurn]:
    tree = run.own_tree()
    at_birth = tree.problem.rules.judges_at_birth
    goes_by_bounds = picks_freely or tree.order.removesuffix("0") in ("best", "dive")
    picks = goes_by_bounds and isinstance(run, BoundedRun)
    picked = {move.path: move for move in getattr(run.settings, "moves", ())}
    known, listed, moves = Knowledge(record=tree.problem.rules.start), [tree.root], list[Move]()

    def turn(task: Task, node: Any, **news: bool) -> StudentTurn:
        nonlocal known
        before = known
        grown: Any = {name: getattr(known, name) | {node.path} for name in news if news[name]}
        known = known._replace(**grown)
        offer = tree.problem.offer(node) if task in (Task.ADMIT, Task.JUDGE) else None
        if offer is not None and _takes_record(offer, known):
            known = known._replace(record=offer, holder=node.path)
        return StudentTurn(task, node, before, known, (*moves,), (*listed,))

    for node, _record in tree.steps():
        if node not in listed:
            continue
        # An infeasible node goes first by a convention, which is nothing to ask about.
        if picks and len(listed) > 1 and (picks_freely or node.bound is not None):
            yield turn(Task.PICK, node)
        listed.remove(node)
        is_asked = bool(branchings(run, node))
        yield turn(Task.JUDGE, node, worked=True, judged=True, split=not is_asked)
        if is_asked:
            yield turn(Task.BRANCH, node, split=True)
        moves.append(picked.get(node.path, Move(node.path)))
        for child in () if node.is_leaf else as_created(tree.children(node), tree.order):
            is_closed = at_birth and tree.is_closed_at_birth(child)
            if at_birth or picks:
                task = Task.ADMIT if at_birth else Task.WORK_OUT
                yield turn(task, child, worked=True, judged=is_closed)
            listed += [child] * (not is_closed)


def _takes_record(offer: int, known: Knowledge) -> bool:
    """A solution that equals a starting record becomes its holder."""
    return known.record is None or offer > known.record or (offer, None) == known[-2:]
