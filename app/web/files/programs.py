"""An integer program as a kind of stored file."""

import re
from pathlib import Path
from urllib.parse import quote_plus

from fastapi import Request
from pydantic import TypeAdapter

from ...formats.models.blackboard import read_blackboard, starts_with_objective
from ...formats.models.read import looks_like_model, read_model, read_model_file
from ...formats.readers.encodings import decode
from ...messages import Refusal
from ...problems.program.settings import Settings
from ...search.tree import STEP_LIMIT
from ..program.posed import PosedProgram, Read, bytes_of
from .stored import Stored

LINK_BYTES = 4_000  # half of what a proxy takes by default
_MEMORY_PER_BYTE = 200  # of a file that may be packed
_INEQUALITY = re.compile("[<>≤≥]")
_WHOLE = TypeAdapter(int)


def is_program(head: bytes) -> bool:
    """Also one that could be read as items, where the page then offers both."""
    if head.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{"):
        return False  # an exported view may quote a model
    try:
        if looks_like_model(head):
            return True
        text = decode(head).text
        # With several constraints it is a program even if it has a mistake in it.
        has_several = len(_INEQUALITY.findall(text)) > 1
        return starts_with_objective(text) and (has_several or bool(read_blackboard(text)))
    except Refusal:
        return False


def text_for_link(data: bytes) -> str | None:
    """The file as `model`, if it is short and the field reads it."""
    try:
        text = data.decode("utf-8-sig").replace("\r\n", "\n").rstrip()
        return text if len(quote_plus(text)) <= LINK_BYTES and read_model(text) else None
    except (UnicodeDecodeError, Refusal):
        return None


async def pose_program(request: Request, file: Stored) -> PosedProgram:
    query = request.query_params
    usual = Settings().query()
    settings = Settings.of(**{name: query.get(name) or usual[name] for name in usual})
    stop = _WHOLE.validate_python(query.get("stop") or STEP_LIMIT)  # the route has checked it
    memory = _MEMORY_PER_BYTE * file.size
    model, notices = await file.parsed(_read, lambda: memory, lambda read: bytes_of(read[0]))
    problem = PosedProgram(request, (Stored, file.id), model, settings, stop)
    problem.notices += notices
    return problem


def _read(path: Path) -> Read:
    try:
        return read_model_file(path.read_bytes())
    except Refusal as refusal:  # the model's field is empty, and not at fault
        raise Refusal(str(refusal)) from None
