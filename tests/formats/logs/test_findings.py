"""The findings and the plot, against a naive reading of the same log."""

import re
from collections import Counter
from statistics import mean

import networkx as nx
import pytest
from branchcube import Refusal
from branchcube.problems.recorded.logs import findings
from pytest import approx

from . import scip
from .support import bak, opened, statuses


class Naive:
    """A VBC as a graph. ``moments`` has the time, the steps and the record after each line."""

    def __init__(self, text, sense):
        self.tree, self.taken, self.found, self.moments = nx.DiGraph(), [], [], []
        self.best = max if sense == "max" else min
        for line in text.splitlines():
            if not line.startswith("#"):
                stamp, kind, *fields = line.split()
                self.read(kind, fields, line)
                minutes, seconds = map(float, stamp.split(":")[1:])
                record = self.found[-1][0] if self.found else None
                self.moments.append((round(60 * minutes + seconds, 2), len(self.taken), record))

    def read(self, kind, fields, line):
        nodes = self.tree.nodes
        if kind == "N":
            parent, child = map(int, fields[:2])
            self.tree.add_node(child)
            if parent:
                self.tree.add_edge(parent, child)
                self.take(parent)
        elif kind == "I":
            node = nodes[int(fields[0])]
            if abs(bound := float(re.search(r"bound:\\t([-\d.]+)", line)[1])) < 1e20:
                node["bound"] = bound
            if "arc" not in node and (arc := re.search(r"t_(\w+) \S+ ([<>])=", line)):
                node["arc"], node["listed"] = arc.groups(), bound
        elif kind == "A" or (kind == "P" and fields[1] in ("2", "4")):
            self.take(int(fields[0]))
            if "better" in line:
                self.found.append((float(fields[-1]), int(fields[0])))

    def take(self, node):
        if node not in self.taken:
            self.taken.append(node)

    def record_after(self, step):
        return self.best((v for v, node in self.found if node in self.taken[:step]), default=None)

    def bound_after(self, step):
        done = self.taken[:step]
        waiting = [
            child for parent, child in self.tree.edges if parent in done and child not in done
        ]
        values = [self.tree.nodes[node]["listed"] for node in waiting] + [self.record_after(step)]
        return self.best((value for value in values if value is not None), default=None)


@pytest.fixture(scope="module", params=["min", "max"])
def both(request, tmp_path_factory):
    """SCIP's clock ticks once a line, and the global bound is left to the nodes."""
    settings = {"visual/dispsols": True, "visual/realtime": False, "conflict/enable": False}
    model, folder = scip.packing(3, request.param, size=8), tmp_path_factory.mktemp("run")
    text = scip.solved(model, folder, settings).vbc.read_text()
    naive = Naive(text, request.param)
    assert len(naive.found) > 1
    return opened(text), naive


def lit(run, light):
    return {run.tree.nodes[at].number for at in findings.lit(run, light).nonzero()[0]}


def test_steps_and_records(both):
    run, naive = both
    assert [node.number for node in run.tree.nodes] == naive.taken
    assert [(run.number(r.value), r.node.number, r.step) for r in run.tree.found] == [
        (value, node, naive.taken.index(node) + 1) for value, node in naive.found
    ]


def test_depths(both):
    run, naive = both
    status = statuses(run)
    assert findings.bands(run) == [
        (depth, depth, Counter(status[node] for node in level))
        for depth, level in enumerate(nx.bfs_layers(naive.tree, 1))
    ]


def test_many_levels_are_put_into_bands():
    chain = "; ".join(f"candidate {node} {node - 1} L 1" for node in range(1, 101))
    bands = findings.bands(opened(bak(chain)))
    assert [band[:2] for band in bands] == [(top, min(top + 2, 99)) for top in range(0, 100, 3)]
    assert [band.counts for band in bands[-2:]] == [{"branch": 3}, {"waiting": 1}]


def test_branchings(both):
    run, naive = both
    nodes, status, expected = naive.tree.nodes, statuses(run), []
    for name in {arc[0] for _node, arc in nodes(data="arc") if arc}:
        edges = [edge for edge in naive.tree.edges if nodes[edge[1]]["arc"][0] == name]
        moves = {"<": [], ">": []}
        for parent, child in edges:
            if status[child] != "cut":
                move = abs(nodes[child]["bound"] - nodes[parent]["bound"])
                moves[nodes[child]["arc"][1]].append(move)
        means = [approx(mean(side)) if side else None for side in moves.values()]
        closed = sum(status[child] == "cut" for _parent, child in edges)
        expected.append((name, len(dict(edges)), *means, closed))
    assert findings.branchings(run) == sorted(expected, key=lambda row: (-row[1], row[0]))


def test_lights(both):
    run, naive = both
    tree, last = naive.tree, naive.taken.index(naive.found[-1][1])
    depths, name = nx.shortest_path_length(tree, 1), tree.nodes[2]["arc"][0]
    assert lit(run, "status:branch") == {parent for parent, _child in tree.edges}
    assert lit(run, "depth:2") == {node for node in tree if depths[node] == 2}
    assert lit(run, "depth:3-5") == {node for node in tree if 3 <= depths[node] <= 5}
    assert lit(run, f"variable:{name}") == {
        a for a, b in tree.edges if tree.nodes[b]["arc"][0] == name
    }
    assert lit(run, "variable:none") == set()
    assert lit(run, "records") == {node for _value, node in naive.found}
    assert lit(run, "after") == set(naive.taken[last + 1 :])


@pytest.mark.parametrize("light", ["", "status:lost", "depth:-1", "variable:", "records:1"])
def test_an_unknown_light_is_refused(light):
    with pytest.raises(Refusal, match="names no nodes"):
        findings.lit(opened(bak("candidate 1 0 M 1")), light)


def test_gaps_by_step(both):
    run, naive = both
    expected = [(0, None, None)]
    for step in range(1, len(naive.taken) + 1):
        gap = naive.record_after(step), naive.bound_after(step)
        assert run.number(run.tree.global_bound(step)) == gap[1]
        if gap != expected[-1][1:] or step == len(naive.taken):
            expected.append((step, *gap))
    assert [(step, *map(run.number, gap)) for step, *gap in run.tree.gaps()] == expected


def test_gaps_by_time(both):
    run, naive = both
    gaps = run.gaps_in_time(200)
    assert (gaps[0][0], gaps[-1][0]) == (0, approx(naive.moments[-1][0]))
    assert {run.number(gap.record) for _time, gap in gaps} == {None, *dict(naive.found)}
    for time, gap in gaps:
        _time, begun, record = [one for one in naive.moments if one[0] <= time + 1e-9][-1]
        assert run.number(gap.record) == record
        assert begun - 3 <= gap.step <= begun  # a step counts once it is settled
        known = [value for value in (naive.bound_after(gap.step), record) if value is not None]
        assert run.number(gap.bound) == (naive.best(known) if gap.step else None)
