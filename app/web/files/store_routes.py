"""The upload of a file that is too large for a link."""

import asyncio
import hashlib
import logging
from collections.abc import AsyncIterator
from secrets import token_bytes
from typing import Annotated, Any
from urllib.parse import quote_plus

from fastapi import APIRouter, Query, Request
from fastapi.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from ...kinds import KINDS
from ...kinds.kind import AnyKind
from ...messages import Refusal, _
from ..schemas import Answer
from ..serving.errors import Failure
from ..serving.jobs import Abandoned, Overloaded
from ..work import as_job
from .kinds import kind_called, kind_name
from .store import FileStore, NoRoom, too_large
from .stored import HEAD_BYTES, head_of

router = APIRouter(responses={413: {"model": Failure, "description": "Too large."}})

BYTES: dict[str, Any] = {
    "requestBody": {
        "required": True,
        "content": {"application/octet-stream": {"schema": {"type": "string", "format": "binary"}}},
    }
}
_STALL_SECONDS = 60
_LINK_BYTES = 4_000  # half of what a proxy takes by default

_arriving: dict[object, int] = {}  # the bytes so far of each upload to this process


class Kept(Answer):
    id: str
    """What to pass as `file`: the SHA-256 of the bytes."""
    kind: str
    """The name of its kind of problem, such as `program`, `log` or `recorded`."""


class Recognised(Answer):
    kind: str | None = None
    """Null if `/files` does not take it."""
    field: str | None = None
    """The parameter that takes such a text in place of a stored file, if there is one."""
    is_paired: bool = False
    """Whether two such files can be compared."""
    model: str | None = None
    """Its text, if that can go into a link and so need not be stored."""
    refusal: str | None = None
    """Why it would not be stored."""
    may_be_items: bool = False
    """Whether it is a program that `/import` might also read, having one constraint at most."""
    settings: dict[str, str] | None = None
    """Those that suit such a file better than the defaults do."""


@router.post(
    "/files/kind",
    openapi_extra=BYTES,
    summary="Tell a file's kind from its first 256 KB, and keep nothing",
)
async def recognise(
    request: Request, size: Annotated[int, Query(ge=0, description="Of the whole file.")] = 0
) -> Recognised:
    try:
        start = await anext(_blocks(request))
    except (ClientDisconnect, TimeoutError):
        raise Abandoned from None
    if not (kind := KINDS.get(await _kind_name(request, start))):
        return Recognised()
    may_be_items = await run_in_threadpool(kind.may_be_items, start)
    found = Recognised(kind=kind.name, may_be_items=may_be_items, is_paired=kind.is_paired)
    found.field = kind.fields[0].name if kind.fields else None
    found.settings = kind.file_settings or None
    try:
        _check(request.app.state.files, size, kind.most_file_bytes)
    except NoRoom as refusal:
        found.refusal = str(refusal)
    if kind.fields and size <= len(start) <= _LINK_BYTES:
        found.model = await as_job(request, lambda: _text_for_link(kind, start), 0, start) or None
    return found


def _text_for_link(kind: AnyKind, data: bytes) -> str:
    """The file as the kind's field, if it is short and the field reads it; else nothing."""
    try:
        text = data.decode("utf-8-sig").replace("\r\n", "\n").rstrip()
        is_short = len(quote_plus(text)) <= _LINK_BYTES
        return text if is_short and kind.read({kind.fields[0].name: text}) else ""
    except (UnicodeDecodeError, Refusal):
        return ""


@router.post("/files", openapi_extra=BYTES, summary="Store a model, a solver's log or a saved tree")
async def store_file(request: Request) -> Kept:
    try:
        return await _receive(request, request.app.state.files)
    except NoRoom as refusal:
        raise HTTPException(413, str(refusal)) from None
    except (ClientDisconnect, TimeoutError):
        raise Abandoned from None
    except OSError as error:
        logging.getLogger("uvicorn.error").error("A file could not be stored: %s", error)
        raise HTTPException(507, _("The server could not store the file. Tell its host.")) from None
    finally:
        _arriving.pop(id(request), None)


class Content(Answer):
    id: str
    """The SHA-256 of the unpacked bytes, or the same id if the file is not gzipped."""


@router.post("/files/content", summary="Keep a gzipped file under the id that its copies share")
async def by_content(
    request: Request, id: Annotated[str, Query(description="From `POST /files`.")]
) -> Content:
    store: FileStore = request.app.state.files
    try:
        # Never a cached answer, since the store may have dropped the copy.
        return Content(id=await as_job(request, lambda: store.by_content(id), 0, token_bytes()))
    except OSError:  # dropped just now, or the disk is full
        return Content(id=id)


async def _receive(request: Request, store: FileStore) -> Kept:
    """Refused on its stated length, then on its first bytes, then once too much has come."""
    length = request.headers.get("content-length", "")
    stated = int(length[:20]) if length.isdecimal() else 0
    _check(store, stated, max(kind.most_file_bytes for kind in KINDS.values()))
    blocks = _blocks(request)
    block, size = await anext(blocks), 0
    kind = kind_called(await _kind_name(request, block))
    with store.arriving() as arriving:
        while block:
            size = _arriving[id(request)] = size + len(block)
            _check(store, max(size, stated), kind.most_file_bytes)
            if sum(_arriving.values()) > store.limit:
                raise Overloaded
            await run_in_threadpool(arriving.write, block)
            block = await anext(blocks, b"")
        return Kept(id=await run_in_threadpool(store.keep, arriving), kind=kind.name)


async def _kind_name(request: Request, start: bytes) -> str:
    """A whole file may be read to the end, so that is a job, which stops if the client leaves.

    A longer one is told at a glance, and to listen for its client would use up its body.
    """
    if len(start) >= HEAD_BYTES:
        return await run_in_threadpool(lambda: kind_name(head_of(start)))
    digest = b"kind" + hashlib.sha256(start).digest()
    return await as_job(request, lambda: kind_name(head_of(start)), 0, digest)


def _check(store: FileStore, size: int, most: int) -> None:
    """Names the lower of the kind's limit and the store's."""
    if size > most and store.limit > most:
        raise too_large(most)
    store.check_room(size)


async def _blocks(request: Request) -> AsyncIterator[bytes]:
    """The body in one piece or more. Only the last may be shorter than a file's head."""
    block, chunks = bytearray(), request.stream()
    while chunk := await asyncio.wait_for(anext(chunks, b""), _STALL_SECONDS):
        block += chunk
        if len(block) >= HEAD_BYTES:
            yield bytes(block)
            block.clear()
    yield bytes(block)
