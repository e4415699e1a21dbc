"""The exports of the knapsack's side figure: the cube, filled with the leaves' subcubes."""

from __future__ import annotations

from typing import NamedTuple

import networkx as nx

from ...drawing.figure import Figure
from ...problems.knapsack.method import Node
from ...problems.knapsack.run import Run
from .subject import Subject


class SubcubeView(NamedTuple):
    run: Run

    def frames(self, subject: Subject[Node], overlays: bool) -> list[Figure]:
        raise NotImplementedError

    def graph(self, subject: Subject[Node]) -> nx.DiGraph[str]:
        raise NotImplementedError
