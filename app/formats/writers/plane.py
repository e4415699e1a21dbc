"""The exports of an integer program's side figure: the plane."""

from __future__ import annotations

from typing import NamedTuple

import networkx as nx

from ...drawing.figure import Figure
from ...problems.program.method import Node
from ...problems.program.run import Run
from .subject import Subject


class PlaneView(NamedTuple):
    run: Run

    def frames(self, subject: Subject[Node], overlays: bool) -> list[Figure]:
        raise NotImplementedError

    def graph(self, subject: Subject[Node]) -> nx.DiGraph[str]:
        raise NotImplementedError
