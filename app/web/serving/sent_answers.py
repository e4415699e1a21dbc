"""Sends a page at once, and at its end the API's answers that its scripts would ask for first."""

import asyncio
import json
from collections.abc import AsyncIterator, Callable, Coroutine, Mapping
from urllib.parse import urlencode

from fastapi import Request, Response
from fastapi.responses import StreamingResponse
from starlette.types import Message

from ...drawing.notation import current

# Scripts run once the page has ended, and take about this long to arrive in any case.
_PATIENCE_SECONDS = 0.1
# Slower work goes on for this long, so that the scripts' own request can join it.
_LINGER_SECONDS = 3
_LARGEST_ANSWER = 300_000  # bytes

_unfinished: set[asyncio.Task[None]] = set()  # the event loop does not keep its tasks alive


class Questions:
    """Asks the API from within, as the page's scripts would from without."""

    def __init__(self, page: Request) -> None:
        self.link = page.query_params
        self._page = page
        self._answers: list[bytes] = []
        self._ready = asyncio.Event()

    async def ask(self, route: str, query: Mapping[str, str]) -> bytes | None:
        """The answer; None if it is refused, or if the page has gone without it."""
        if self._ready.is_set():
            return None
        sent: list[Message] = []

        async def send(message: Message) -> None:
            sent.append(message)

        await self._page.app(self._scope(route, query), self._hang_up_late, send)
        if sent[0]["status"] != 200:
            return None
        answer = b"".join(message["body"] for message in sent[1:])
        if len(answer) <= _LARGEST_ANSWER:
            self._answers.append(
                b'["%b",%b,%b]' % (route.encode(), json.dumps(query).encode(), answer)
            )
        return answer

    async def answered(self, asking: Coroutine[None, None, None]) -> bytes:
        """A script element with the answers that come in time."""
        task = asyncio.create_task(asking)
        _unfinished.add(task)
        task.add_done_callback(_unfinished.discard)
        task.add_done_callback(lambda _: self._ready.set())
        await self._ready.wait()
        # Without "<", no text can end the element.
        answers = b",".join(self._answers).replace(b"<", b"\\u003c")
        return b'<script type="application/json" id="answers">[%b]</script>\n' % answers

    def _scope(self, route: str, query: Mapping[str, str]) -> dict[str, object]:
        # Worded as core/api.js words it, because a job is known by its address.
        ambient = {**current().query(), "lang": self._page.state.language.code}
        pairs = sorted({**query, **ambient}.items())
        page = self._page.scope
        return {
            "type": "http",
            "method": "GET",
            "root_path": page.get("root_path", ""),
            "path": f"{page['path'].rpartition('/')[0]}/api/v1/{route}",
            "query_string": urlencode(pairs).encode(),
            "headers": [],
        }

    async def _hang_up_late(self) -> Message:
        """A route listens for its client only while it waits for a job: short work is awaited."""
        await asyncio.sleep(_PATIENCE_SECONDS)
        self._ready.set()
        await asyncio.sleep(_LINGER_SECONDS)
        return {"type": "http.disconnect"}


def with_answers(
    request: Request, page: str, ask: Callable[[Questions], Coroutine[None, None, None]]
) -> Response:
    async def parts() -> AsyncIterator[bytes]:
        start, tag, rest = page.encode().rpartition(b"</body>")
        yield start
        questions = Questions(request)
        yield await questions.answered(ask(questions)) + tag + rest

    # nginx would otherwise keep the first part until it has the second.
    return StreamingResponse(parts(), headers={"X-Accel-Buffering": "no"}, media_type="text/html")
