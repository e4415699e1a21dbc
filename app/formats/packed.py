"""A file that may be gzipped, and may be in UTF-16."""

import gzip
import zlib
from contextlib import suppress
from io import BufferedIOBase
from pathlib import Path

GLANCE_BYTES = 2**16
GZIP = b"\x1f\x8b"  # how a packed file starts


def is_packed(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(2) == GZIP


def unpacked(path: Path) -> BufferedIOBase:
    return gzip.open(path) if is_packed(path) else path.open("rb")


def unpacked_start(start: bytes, most: int = GLANCE_BYTES) -> bytes:
    """So many bytes of a file's content at most, given its own first bytes."""
    if not start.startswith(GZIP):
        return start[:most]
    try:
        return zlib.decompressobj(16 + zlib.MAX_WBITS).decompress(start[:most], most)
    except zlib.error:
        return b""


def wide_encoding(start: bytes) -> str | None:
    """PowerShell's ``>`` writes UTF-16. A log or a tree begins in ASCII, which shows the order."""
    if start.startswith(b"\xff\xfe") or start[1:4:2] == b"\0\0":
        return "utf-16-le"
    return "utf-16-be" if start.startswith(b"\xfe\xff") or start[0:3:2] == b"\0\0" else None


def narrowed(content: bytes) -> bytes:
    """In UTF-8, if it is in UTF-16."""
    encoding = wide_encoding(content)
    return content.decode(encoding, "ignore").encode() if encoding else content


def head_of_file(path: Path) -> bytes:
    """Its first bytes, unpacked and in UTF-8."""
    head = b""
    with unpacked(path) as opened, suppress(EOFError, gzip.BadGzipFile, zlib.error):
        while len(head) < GLANCE_BYTES and (more := opened.read1(GLANCE_BYTES)):
            head += more
    return narrowed(head)
