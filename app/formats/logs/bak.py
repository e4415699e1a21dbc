"""BAK, the format of the Branch-and-bound Analysis Kit: a line for each event of a node."""

import re
from collections.abc import Iterator

from ...messages import _
from ...problems.recorded.logs.log import (
    CUT,
    LEFT,
    MIDDLE,
    OPEN,
    RIGHT,
    Damage,
    Log,
    LogNode,
    unknown_node,
)
from ...search.problem import Status
from .reader import Reader, shown

EVENTS = b"candidate", b"branched", b"infeasible", b"fathomed", b"integer", b"pregnant"
_SIDES = {b"L": LEFT, b"M": MIDDLE, b"R": RIGHT}
_TIME = re.compile(rb"\d{1,15}(?:\.\d{0,20})?(?:e-\d\d?)?")
_NO_PARENT = b"0", b"-1"
_SCIP_CANDIDATE = [b"0.000000", b"0"]  # what follows its bound


class BakReader(Reader):
    def __init__(self) -> None:
        super().__init__()
        self.log = Log("BAK")
        self._stamp = b""
        self._repeats_infeasible = False
        self._after_heuristic = False

    def read(self, lines: Iterator[bytes]) -> None:
        for line in lines:
            fields = line.split()
            if not fields or fields[0].startswith(b"#"):
                continue
            if fields[0] != self._stamp:
                if not _TIME.fullmatch(fields[0]):
                    raise Damage(_("{text} is not a time in seconds", text=shown(fields[0])))
                self._stamp, self.log.time = fields[0], float(fields[0])
                self._after_heuristic = False
            if len(fields) >= 5 and fields[1] in EVENTS and fields[4] in _SIDES:
                self._read_event(fields[1], self._node(*fields[2:5]), fields[5:])
            elif 3 <= len(fields) <= 4 and fields[1] == b"heuristic":
                self._read_heuristic(*fields[2:])
            else:
                raise Damage(_("{text} is not a line of {format}", text=shown(line), format="BAK"))

    def _node(self, name: bytes, above: bytes, side: bytes) -> LogNode:
        """Some solvers write no candidates, so any event may create its node."""
        log = self.log
        node, parent = log.nodes.get(name), log.nodes.get(above)
        if node and (node.parent is parent or (not node.parent and above in _NO_PARENT)):
            return node
        if node:
            raise Damage(_("node {number} had another parent before", number=node.number))
        if parent is None and above not in _NO_PARENT:
            # SCIP, stopped at the root, writes only the one child that would take its work over.
            if log.nodes or side != b"M":
                raise unknown_node(above)
            parent = log.add(above, None)
        node = log.add(name, parent)
        node.side = _SIDES[side]
        return node

    def _read_event(self, event: bytes, node: LogNode, figures: list[bytes]) -> None:
        log = self.log
        if event == b"infeasible":  # its figures are no bound
            self.last_cut = node
            self.root_cuts += not node.parent
            if node.children and log.solver:
                log.cut_below(node)
            elif node.status is Status.B:  # two reasons are none
                node.status = CUT
            elif node.status in (Status.C0, Status.C1):
                node.is_solved = self._repeats_infeasible = True
            elif node.status is OPEN:
                log.close(node, Status.C0)
            return
        if not figures and event in (b"integer", b"branched"):
            raise Damage(_("its value is missing"))
        if value := self.numbers[figures[0]] if figures else None:
            node.last_text = value
        if event == b"candidate":
            node.first_text = node.last_text
            if figures[1:] == _SCIP_CANDIDATE:
                log.solver = "SCIP"
        elif event == b"branched":
            # In our own export the time is the step, so the two lines are of one node.
            if self._after_heuristic and self._stamp.isdigit():
                log.solutions[-1] = log.solutions[-1]._replace(node=node)
            log.take(node)
        elif event == b"integer":
            log.close(node, Status.C1)
            log.solutions += [log.told(value, node)] if value else []
        elif event == b"fathomed":
            log.close(node, Status.B)
        self._after_heuristic = False

    def _read_heuristic(self, written: bytes, name: bytes | None = None) -> None:
        """It comes before the steps that it causes."""
        if value := self.numbers[written]:
            node = self.log.nodes.get(name) if name else None
            self.log.solutions.append(self.log.told(value, node, ahead=1))
            self._after_heuristic = True

    def finish(self) -> None:
        log = self.log
        if len(log.nodes) <= 2 and re.search(rb"\.\d\d0000$", self._stamp):  # SCIP's hundredths
            log.solver = "SCIP"
        # SCIP writes "infeasible" for every cut-off.
        means_infeasible = not (log.solver or self._repeats_infeasible)
        for node in log.taken:
            if node.status is OPEN:  # branched, with no child yet
                log.reopen(node)
            elif node.status is Status.C0 and not means_infeasible:
                node.status = CUT
        if log.solver:
            self.undo_shutdown()
