"""Logs of any size, which SCIP writes for a generated model."""

import random
from pathlib import Path
from typing import NamedTuple

from pyscipopt import SCIP_PARAMSETTING, Model, quicksum  # type: ignore[import-untyped]

_VARIABLES, _ROWS = 40, 5


class Written(NamedTuple):
    vbc: Path
    bak: Path
    nodes: int  # created
    waiting: int
    record: float  # to the six decimals of a log


def market_split() -> Model:
    """Halve several sums at once, which no bound helps with."""
    draw, model = random.Random(1), Model()
    chosen = [model.addVar(f"x{index}", vtype="B") for index in range(_VARIABLES)]
    misses = []
    for row in range(_ROWS):
        sizes = [draw.randrange(100) for _ in chosen]
        under, over = model.addVar(f"under{row}"), model.addVar(f"over{row}")
        total = quicksum(size * one for size, one in zip(sizes, chosen, strict=True))
        model.addCons(total + under - over == sum(sizes) // 2)
        misses += [under, over]
    model.setObjective(10 * quicksum(misses) + quicksum(draw.random() * one for one in chosen))
    return model


def write_logs(folder: Path, solved_nodes: int) -> Written:
    vbc, bak = folder / f"{solved_nodes}.vbc", folder / f"{solved_nodes}.bak"
    model = market_split()
    model.hideOutput()
    for setting in model.setPresolve, model.setSeparating, model.setHeuristics:
        setting(SCIP_PARAMSETTING.OFF)
    model.setParams(
        {
            "visual/vbcfilename": str(vbc),
            "visual/bakfilename": str(bak),
            "visual/dispsols": True,
            "visual/displb": True,
            "limits/nodes": solved_nodes,
            "branching/pscost/priority": 10**6,
            "conflict/enable": False,
        }
    )
    model.optimize()
    waiting, record = sum(map(len, model.getOpenNodes())), round(model.getObjVal(), 6)
    model.freeProb()
    return Written(vbc, bak, vbc.read_bytes().count(b" N "), waiting, record)
