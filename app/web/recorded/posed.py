"""A request about a recorded tree, which can be shown but not run again."""

from pathlib import Path
from typing import NoReturn

from fastapi import Request
from fastapi.concurrency import run_in_threadpool

from ...formats.tree_file import LARGEST_FILE, read_tree_file
from ...messages import Refusal, _
from ...problems.recorded.method import Node
from ...problems.recorded.recording import MOST_NODES
from ...problems.recorded.run import BYTES_PER_NODE, Run
from ...search.hand import Move
from ...search.orders import AnyOrder
from ...search.variants import Setting
from ..bounded.posed import PosedSearch
from ..files.stored import HEAD_BYTES, Stored
from .schemas import RecordedDetail, RecordedSolved

_MOST_MEMORY = MOST_NODES * BYTES_PER_NODE + 4 * LARGEST_FILE
_MEMORY_PER_BYTE = 40


async def pose_tree(request: Request, file: Stored) -> "PosedTree":
    def read(path: Path) -> Run:
        return Run(read_tree_file(path))

    # Only of a file that is no more than its head is it known that it will not unpack to more.
    is_whole = len(await run_in_threadpool(file.head)) == file.size < HEAD_BYTES
    size = file.size if is_whole else LARGEST_FILE
    memory = min(_MOST_MEMORY, _MEMORY_PER_BYTE * size)
    run = await file.parsed(read, memory, lambda run: run.nbytes)
    for field, own in {"order": run.recording.order, "moves": "", "stop": ""}.items():
        if request.query_params.get(field, "") not in ("", own):
            _refuse_to_run(field)
    return PosedTree(request, run)


def _refuse_to_run(field: str) -> NoReturn:
    message = _("This tree was recorded elsewhere, so it cannot be run with other settings.")
    raise Refusal(message, field)


class PosedTree(PosedSearch[Node, Run]):
    def __init__(self, request: Request, run: Run) -> None:
        super().__init__(request, 0)
        self._run = self._recorded = run

    def solve(self) -> Run:
        return self._recorded

    def memory(self) -> int:
        return 0

    def walk(self, limit: int, order: AnyOrder | None = None, more: Move | None = None) -> NoReturn:
        _refuse_to_run("file")

    def changed(self, changes: Setting) -> NoReturn:
        _refuse_to_run("file")

    def variants(self) -> NoReturn:
        _refuse_to_run("file")

    def side_figure(self, run: Run) -> NoReturn:
        raise Refusal(_("A recorded tree has no second figure. Export the tree."), "view")

    def solved(self, run: Run) -> RecordedSolved:
        return RecordedSolved.of_recorded(run)

    def detail(self, run: Run, node: Node, **common: object) -> RecordedDetail:
        return RecordedDetail.of_recorded(run, node, **common)
