"""A request about a problem of any kind, and the way from it to a run and an answer."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Mapping
from functools import partial
from pathlib import Path
from typing import Any, ClassVar, Generic, NamedTuple, Self, TypeVar, cast

from fastapi import Request, Response
from pydantic import BaseModel

from ..kinds.configurable import at_the_first_side
from ..kinds.kind import AnyKind, Given, Kind
from ..messages import Refusal
from ..search.plans import Plan
from ..search.tree import Summary, Tree
from .files.stored import StoredFile
from .work import AT_ONCE_CHARACTERS, RequestWork, at_once

R = TypeVar("R", bound=Any)

_BYTES_PER_NUMBER = 500
_MEMORY_PER_BYTE, _READ_BYTES = 20, 2**20  # of a file while it is read, and of its instance


def link_of(request: Request) -> Mapping[str, str]:
    """Its parameters, as the route's query has read them."""
    return getattr(request.state, "link", request.query_params)


class Answers(NamedTuple):
    """The classes of a kind's answers to the routes that all kinds have."""

    solved: Any
    detail: Any
    state: Any
    drawing: Any
    compared: Any
    table: Any


class ProblemRequest(RequestWork, ABC, Generic[Given, R]):
    """An instance with its settings. Its run is made once, and shared through the cache."""

    answers: ClassVar[Answers]

    def __init__(
        self,
        request: Request,
        kind: Kind[Given, R],
        instance: Given,
        settings: Any,
        source: Hashable,
        nbytes: int,
    ) -> None:
        """``source`` stands for the instance in the cache, where that takes ``nbytes``."""
        super().__init__(request, nbytes)
        self.kind, self.instance, self.settings = kind, instance, settings
        self.source, self._nbytes = source, nbytes
        self.key = kind.name, source, settings  # two kinds may read a text as equal instances
        self._run: R | None = None

    @classmethod
    async def typed(cls, request: Request, kind: AnyKind, fields: Mapping[str, str]) -> Self:
        """The request about an instance that is typed in the kind's fields."""
        text = " ".join(fields.values())
        instance, notices = await at_once(
            partial(kind.read, fields), len(text) <= AT_ONCE_CHARACTERS
        )
        nbytes = _BYTES_PER_NUMBER * len(re.findall(r"\d+", text))
        settings = kind.settings_in(link_of(request))
        return cls(request, kind, instance, settings, instance, nbytes).noting(notices)

    @classmethod
    async def filed(cls, request: Request, kind: AnyKind, file: StoredFile) -> Self:
        """The request about a stored file. As it stands, the file holds the first field's text."""

        def read(path: Path) -> tuple[Given, list[str]]:
            try:
                return kind.read_values({kind.fields[0].name: path})
            except Refusal as refusal:  # the field is empty, and not at fault
                raise Refusal(str(refusal)) from None

        memory = _MEMORY_PER_BYTE * file.most_unpacked(kind.most_file_bytes)
        instance, notices = await file.parsed(read, lambda: memory, lambda _read: _READ_BYTES)
        settings, source = kind.settings_in(link_of(request)), (StoredFile, file.id)
        return cls(request, kind, instance, settings, source, _READ_BYTES).noting(notices)

    def noting(self, notices: list[str]) -> Self:
        self.notices += notices
        return self

    def under(self, settings: Any) -> Self:
        """The request about the same instance under other settings."""
        request, kind = self._request, self.kind
        return type(self)(request, kind, self.instance, settings, self.source, self._nbytes)

    async def rival(self) -> Self:
        """The first side of a comparison, which the `vs_` parameters give, with its run made."""
        other = self.under(self.kind.rival({**self._request.query_params, **self.settings.query()}))
        with at_the_first_side():
            (await other.run()).own_tree()
        return other

    async def run(self) -> R:
        self._run = self._run or await self._solve()
        return self._run

    async def _solve(self) -> R:
        if known := self._pool.cached(self.key):
            return cast(R, known)
        if not self._pool.is_working_on(self.key) and (run := await self._run_if_short()):
            self._pool.keep(self.key, run, run.nbytes + self._key_bytes)
            return run
        return await self.compute(self.key, self._long_run, self._memory(), lambda run: run.nbytes)

    @abstractmethod
    async def _run_if_short(self) -> R | None:
        """The run, if it takes only milliseconds and so needs no place in the queue."""

    def _long_run(self) -> R:
        return self.kind.solve(self.instance, self.settings)

    def _memory(self) -> int:
        return self.kind.memory(self.instance, self.settings)

    async def tree_for(self, path: str, field: str = "path") -> Tree[Any]:
        """A tree in which the subtree at ``path`` is counted, if any can be had."""
        return cast(Tree[Any], (await self.run()).own_tree())

    @abstractmethod
    def _size(self, run: R) -> tuple[bool, bool]:
        """Whether answers about the run are quick to build, and whether they take no time."""

    async def answer(self, build: Callable[[], BaseModel], memory: int = 0) -> Response:
        """Build the answer at once for a small tree, and as a job of that size for a large one."""
        is_small, is_tiny = self._size(await self.run())
        if is_small:
            return await self.answer_at_once(build, is_tiny)
        return await self.answer_slowly(build, memory)

    async def answer_solved(self, build: Callable[[], BaseModel]) -> Response:
        return await self.answer(build)

    def detail(self, run: R, node: Any, summary: Summary | None) -> BaseModel:
        return cast(BaseModel, self.answers.detail.about(run, node, summary))

    def plan_of(self, table: Any) -> tuple[Hashable, Plan]:
        """A name that all requests for the same table of settings share, and its plan."""
        query = self.settings.query()
        held = (one for one in self.kind.declared() if one.poses or one.is_rare)
        posed = tuple(query.get(one.name) for one in held)
        return ("table", self.kind.name, self.source, posed), table.plan()


AnyRequest = ProblemRequest[Any, Any]
