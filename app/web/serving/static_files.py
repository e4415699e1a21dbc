"""Serves the static files from memory, compressed once, and for good where fingerprinted."""

import gzip
import re
from functools import lru_cache
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from fastapi import HTTPException, Request, Response

from ...drawing.palette import style_sheet
from .assets import BUNDLES, STATIC, Versions, versions_of

# Not from `mimetypes`: the Windows registry may give it wrong types, which browsers then refuse.
MEDIA_TYPES = {
    ".css": "text/css",
    ".js": "text/javascript",
    ".json": "application/json",
    ".svg": "image/svg+xml",
}

# With no dot before the suffix, a name cannot lead out of the folder.
_NAME = re.compile(r"((?:[\w-]+/)*)([\w,-]+)(\.\w+)", re.ASCII)
# A style sheet's comments and its layout in lines are a sixth of what it costs to send.
_FOR_READERS = re.compile(r"/\*.*?\*/\s*|(?<=[{};,])\s*\n\s*", re.DOTALL)
_FOR_GOOD = "max-age=31536000, immutable"


class _File(NamedTuple):
    content: bytes
    compressed: bytes
    fingerprint: str


def address_of(name: str) -> str:
    """An address that changes with the file, so that a browser need never ask for it twice."""
    return f"static/{name}?v={_file(name).fingerprint}"


def text_of(name: str) -> str:
    return _file(name).content.decode()


def compress_bundles() -> None:
    """They are the largest files, and no visitor should wait for them."""
    for path in (STATIC / BUNDLES).glob("*.js"):
        _file(BUNDLES + path.name)


async def static_file(request: Request) -> Response:
    name: str = request.path_params["name"]
    try:
        content, compressed, fingerprint = _file(name)
    except OSError:
        raise HTTPException(404) from None
    suffix = Path(name).suffix
    headers = {"ETag": f'W/"{fingerprint}"', "Vary": "Accept-Encoding"}
    # A bundle has its fingerprint in its name.
    if request.query_params.get("v") == fingerprint or (
        name.startswith(BUNDLES) and suffix == ".js"
    ):
        headers["Cache-Control"] = _FOR_GOOD
    if fingerprint in request.headers.get("if-none-match", ""):
        return Response(status_code=304, headers=headers)
    if "gzip" in request.headers.get("accept-encoding", ""):
        content, headers["Content-Encoding"] = compressed, "gzip"
    return Response(content, headers=headers, media_type=MEDIA_TYPES.get(suffix))


def _file(name: str) -> _File:
    """``css/a,b.css`` is the files a and b in one."""
    if not (match := _NAME.fullmatch(name)):
        raise FileNotFoundError(name)
    folder, stems, suffix = match.groups()
    return _joined(versions_of(folder + stem + suffix for stem in dict.fromkeys(stems.split(","))))


@lru_cache(256)
def _joined(versions: Versions) -> _File:
    content = b"\n".join(_read(Path(path)) for path, _changed in versions)
    return _File(content, gzip.compress(content, mtime=0), sha256(content).hexdigest()[:16])


def _read(path: Path) -> bytes:
    if path.suffix != ".css":
        return path.read_bytes()
    colours = style_sheet() if path.name == "themes.css" else ""
    return _FOR_READERS.sub("", path.read_text("utf-8") + colours).encode()
