"""Serves the static files from memory. A page asks for dozens at once."""

from functools import lru_cache
from hashlib import sha256
from pathlib import Path

from fastapi import HTTPException, Request, Response

from .assets import STATIC

# Not from `mimetypes`: the Windows registry may give it wrong types, which browsers then refuse.
MEDIA_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}

_FILES = {path.relative_to(STATIC).as_posix(): path for path in STATIC.rglob("*") if path.is_file()}


async def static_file(request: Request) -> Response:
    """``css/a,b.css`` is the stylesheets a and b in one answer."""
    name: str = request.path_params["name"]
    is_styles = name.startswith("css/") and name.endswith(".css")
    parts = [f"css/{sheet}.css" for sheet in name[4:-4].split(",")] if is_styles else [name]
    if not all(part in _FILES for part in parts):
        raise HTTPException(404)
    paths = [_FILES[part] for part in dict.fromkeys(parts)]
    content, tag = _joined(*((path, path.stat().st_mtime_ns) for path in paths))
    if tag in request.headers.get("if-none-match", ""):
        return Response(status_code=304, headers={"ETag": tag})
    return Response(content, headers={"ETag": tag}, media_type=MEDIA_TYPES.get(paths[0].suffix))


@lru_cache(256)
def _joined(*versions: tuple[Path, int]) -> tuple[bytes, str]:
    """The time of the last change is part of the key, so an edit shows on reload."""
    content = b"\n".join(path.read_bytes() for path, _changed in versions)
    return content, f'"{sha256(content).hexdigest()[:16]}"'
