"""A request about an integer program, which is solved a slice at a time in another process."""

import time
from collections.abc import Hashable, Mapping
from dataclasses import replace
from functools import cached_property, partial
from itertools import count
from pathlib import Path
from typing import Self

from fastapi import Request

from ...formats.models.read import MOST_UNPACKED_MEGABYTES, read_model_file
from ...isolated.solving import Solving
from ...kinds.kind import AnyKind
from ...messages import Refusal, active
from ...problems.program.model import Model
from ...problems.program.run import BYTES_PER_NODE, ProgramRun, exact_bytes
from ...problems.program.settings import ProgramSettings
from ...problems.program.values import Value
from ...search.problem import Bound
from ...search.tree import STEP_LIMIT
from ..bounded.request import BoundedRequest
from ..files.stored import StoredFile
from ..request import link_of
from ..work import AT_ONCE_CHARACTERS, RequestWork
from .schemas import ProgramDetail, ProgramSolved, Progress

Read = tuple[Model, list[str]]

_SLICE_SECONDS = 0.4
_MOST_PACKED_BYTES = 1_200
# The first steps of a model that is this small are sure to be quick, and skip the queue.
_SMALL_MODEL_BYTES, _FIRST_STEPS = 50_000, 200
_FIRST_STEPS_PATIENCE_SECONDS = 30
_MEMORY_PER_BYTE = 200  # of a file that may be packed
_MOST_PACKING = 1_000  # which gzip reaches on blanks
_COPIES = 5  # of the text, while it is read
_turns = count()


class ProgramRequest(BoundedRequest[Model, ProgramRun]):
    answers = BoundedRequest.answers._replace(solved=ProgramSolved, detail=ProgramDetail)
    settings: ProgramSettings

    @classmethod
    async def typed(cls, request: Request, kind: AnyKind, fields: Mapping[str, str]) -> Self:
        """The model is read once for all requests."""
        [text] = fields.values()
        read = await RequestWork(request, len(text)).compute(
            (Model, text, active.get()),
            partial(kind.read, fields),
            20 * len(text),
            _bytes_read,
            is_short=len(text) <= AT_ONCE_CHARACTERS,
        )
        return cls._having(request, kind, read, text)

    @classmethod
    async def filed(cls, request: Request, kind: AnyKind, file: StoredFile) -> Self:
        most = min(_MOST_PACKING * file.size, MOST_UNPACKED_MEGABYTES * 2**20)
        memory = max(_MEMORY_PER_BYTE * file.size, _COPIES * file.most_unpacked(most))
        read = await file.parsed(_read_file, lambda: memory, _bytes_read)
        return cls._having(request, kind, read, (StoredFile, file.id))

    @classmethod
    def _having(cls, request: Request, kind: AnyKind, read: Read, source: Hashable) -> Self:
        settings = kind.settings_in(link_of(request))
        return cls(request, kind, read[0], settings, source, _bytes_read(read)).noting(read[1])

    @property
    def _stop(self) -> int:
        return self.settings.stop or STEP_LIMIT

    @cached_property
    def _solving_key(self) -> tuple[Hashable, Hashable, ProgramSettings]:
        """The key of the work in progress. It has no `stop`, so that a stopped run can go on."""
        return Solving, self.source, replace(self.settings, stop=None)

    @cached_property
    def _solving(self) -> Solving:
        known = self._pool.cached(self._solving_key)
        return known if isinstance(known, Solving) else Solving(self.instance, self._solving_key[2])

    async def progress(self) -> Progress:
        """How far the run has come, after a little more work on it."""
        solving = self._solving
        if not self._is_ready():
            self._keep_solving()
            await self._take_first_steps()
        if not self._is_ready():
            # A key of its own, since each slice has to be done.
            work = partial(solving.advance, _SLICE_SECONDS, self._stop)
            await self.compute((Progress, next(_turns)), work, 0, lambda _none: 0)
            self._keep_solving()
        steps, record, bound = solving.standing

        def rounded(ticks: Bound | None) -> str | None:
            return (
                None if ticks is None else Value(self.instance.from_ticks(int(ticks)), False).short
            )

        return Progress(
            steps=steps,
            record=rounded(record),
            global_bound=rounded(bound),
            is_done=self._is_ready(),
        )

    async def _take_first_steps(self) -> None:
        deadline = time.monotonic() + _FIRST_STEPS_PATIENCE_SECONDS
        while self.is_short(self._solving.standing.steps) and time.monotonic() < deadline:
            if not (news := self._solving.collect()) or self._is_ready():
                break
            await self.wait_for(news, 1)
        self._keep_solving()

    def is_short(self, steps: int) -> bool:
        return steps <= _FIRST_STEPS and self._nbytes <= _SMALL_MODEL_BYTES

    def _is_ready(self) -> bool:
        is_cached = self._pool.cached(self.key) is not None
        return is_cached or self._solving.is_done or self._solving.standing.steps >= self._stop

    def _keep_solving(self) -> None:
        self._pool.keep(self._solving_key, self._solving, self._key_bytes + self._solving.nbytes)

    async def _solve(self) -> ProgramRun:
        await self.progress()
        is_short = self._solving.is_done and self.is_short(self._solving.standing.steps)
        try:
            return await self.compute(
                self.key, self._long_run, self._memory(), lambda run: run.nbytes, is_short=is_short
            )
        finally:
            self._keep_solving()

    def _long_run(self) -> ProgramRun:
        return self._solving.run(self._stop)

    def _memory(self) -> int:
        steps = min(self._stop, self._solving.standing.steps if self._is_ready() else STEP_LIMIT)
        point = exact_bytes(len(self.instance.variables)) if self.instance.is_small else 0
        return 2 * steps * (BYTES_PER_NODE + _MOST_PACKED_BYTES + point)


def _bytes_read(read: Read) -> int:
    model, _notices = read
    return 300 * (len(model.variables) + len(model.constraints)) + 150 * model.terms


def _read_file(path: Path) -> Read:
    try:
        return read_model_file(path.read_bytes())
    except Refusal as refusal:  # the model's field is empty, and not at fault
        raise Refusal(str(refusal)) from None


REQUEST = ProgramRequest
