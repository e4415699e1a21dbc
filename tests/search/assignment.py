"""Another problem than subset sum: give each worker a job of their own, for the most profit.

A node has a child for every job that is left. A profit of None forbids the pair.
"""

from typing import NamedTuple

from branchcube.drawing.words import Line, Wording, Words
from branchcube.search.loop import search
from branchcube.search.problem import Problem, Status
from branchcube.search.walked import WalkedTree


class Node(NamedTuple):
    path: str
    jobs: tuple
    status: Status
    place: int = 0

    depth = property(lambda self: len(self.jobs))
    key = property(lambda self: self.jobs)
    parent_key = property(lambda self: self.jobs[:-1])
    is_leaf = property(lambda self: self.status is not Status.BRANCH)

    def judged(self, status):
        return self._replace(status=status)


class Assignment(Problem):
    is_binary = False

    def __init__(self, profits):
        self.profits, self.root = profits, Node("", (), Status.BRANCH)

    def children(self, node):
        row = self.profits[node.depth]
        rest = Status.C1 if node.depth + 1 == len(row) else Status.BRANCH
        free = [job for job in range(len(row)) if job not in node.jobs]
        return [
            Node(f"{node.path}{k}.", (*node.jobs, job), Status.C0 if row[job] is None else rest, k)
            for k, job in enumerate(free)
        ]

    def bound(self, node):
        if node.status is Status.C0:
            return None
        made = sum(row[job] for row, job in zip(self.profits, node.jobs, strict=False))
        return made + sum(max(profit or 0 for profit in row) for row in self.profits[node.depth :])

    def offer(self, node):
        return self.bound(node) if node.status is Status.C1 else None


class AssignmentWords(Words):
    def __init__(self, problem):
        self.problem, self.levels, self.arcs = problem, len(problem.profits), {"one": "a job"}
        caption = (Line("sum", ("at most {bound}",)),)
        self.kinds = {status: Wording(status, (status,), "", caption) for status in Status}

    def facts(self, node):
        return {"bound": str(self.problem.bound(node))}

    def arc(self, node):
        return f"job {node.jobs[-1] + 1}"


class Run:
    def __init__(self, profits, order):
        problem = Assignment(profits)
        self.steps = list(search(problem, order))
        self.tree = WalkedTree(problem, order, *map(list, zip(*self.steps, strict=True)))
        self.words = AssignmentWords(problem)
        self.counts, self.playable = self.tree.summary(self.tree.root), len(self.steps)
        self.best, self.optimum = self.tree.best_leaf(self.tree.root), self.steps[-1].record

    def own_tree(self):
        return self.tree

    def check_step(self, step):
        assert 1 <= step <= self.playable

    check_playable = check_step
