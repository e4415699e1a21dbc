"""Asks the API's own routes about a run that is at hand, with no server."""

from collections.abc import Callable, Hashable, Mapping
from functools import cache
from json import loads
from types import SimpleNamespace
from typing import Any, NamedTuple
from urllib.parse import urlencode

from fastapi import FastAPI, Request
from starlette.types import Message

from ...kinds import parts
from ...kinds.kind import AnyKind
from ...pacing import pause
from ..answers import REQUESTS
from ..bounded import routes as bounded_routes
from ..explorer import run_routes, tree_routes
from ..request import AnyRequest


class AskedFigure(NamedTuple):
    query: Mapping[str, str]  # what tells it apart, besides the moment, the selection and the size
    stretch: float = 1  # its height, over that of a figure with a plot below it


class _Pool:
    """In place of the server's pool of jobs: the export is a job already."""

    def __init__(self) -> None:
        self._kept: dict[Hashable, object] = {}
        self.cached = self._kept.get

    def keep(self, key: Hashable, value: object, _nbytes: int = 0) -> None:
        self._kept[key] = value

    def is_working_on(self, _key: Hashable) -> bool:
        return False

    async def compute(
        self, _key: Hashable, work: Callable[[], object], **_limits: object
    ) -> object:
        return work()


class CarriedAnswers:
    """The answers that go into a file. A question leaves out the problem, which is the run's."""

    def __init__(self, kind: AnyKind, run: Any, link: Mapping[str, str]) -> None:
        self.kind, self.run, self.link = kind, run, link
        self.nodes = [run.tree.root]
        for node in self.nodes:
            self.nodes += () if node.is_leaf else run.tree.children(node)
        self.asked: list[tuple[str, Mapping[str, str], Any]] = []
        self._pool = _Pool()

    async def ask(self, route: str, /, **query: str) -> Any:
        pause()
        sent: list[Message] = []

        async def send(message: Message) -> None:
            sent.append(message)

        async def receive() -> Message:
            return {"type": "http.request"}

        scope = {
            "type": "http",
            "method": "GET",
            "path": f"/{route}",
            "query_string": urlencode(query).encode(),
            "headers": [],
            "posed": self._posed,
        }
        await _api()(scope, receive, send)
        answer = loads(b"".join(message["body"] for message in sent[1:]))
        if sent[0]["status"] != 200:
            raise LookupError(route, query, answer)
        self.asked.append((route, query, answer))
        return answer

    async def draw(self, **more: str) -> None:
        """The whole tree, with and without the link's focus and folds."""
        for focus in self.with_and_without("focus"):
            for fold in self.with_and_without("fold"):
                await self.ask("drawing", all="true", focus=focus, fold=fold, **more)

    def with_and_without(self, name: str) -> list[str]:
        return [*dict.fromkeys([self.link.get(name, ""), ""])]

    def _posed(self, request: Request) -> AnyRequest:
        kind, run = self.kind, self.run
        request.scope["app"] = SimpleNamespace(state=SimpleNamespace(pool=self._pool))
        instance = run if kind.is_finished else kind.instance_of(run)
        problem = REQUESTS[kind.name](request, kind, instance, kind.settings_in(run.query()), 0, 0)
        self._pool.keep(problem.key, run)
        return problem


@cache
def _api() -> FastAPI:
    api = FastAPI()
    own = (router for routes in parts("web", "routes").values() for router in routes.ROUTERS)
    for router in run_routes.router, tree_routes.router, bounded_routes.router, *own:
        api.include_router(router)
    return api
