"""A stored file as a request meets it: how it begins, and what it is read as."""

from collections.abc import Callable, Hashable
from pathlib import Path
from typing import TypeVar, cast

from fastapi import Request

from ...formats.packed import is_packed, unpacked_start
from ...messages import active
from ..work import RequestWork
from .store import FileStore, Gone

T = TypeVar("T")

HEAD_BYTES = 2**18


def head_of(start: bytes) -> bytes:
    """The first bytes of a file's content, given its own first bytes."""
    return unpacked_start(start, HEAD_BYTES)


class StoredFile(RequestWork):
    def __init__(self, request: Request, file_id: str) -> None:
        """Refuses a bad id, and one whose file is gone."""
        super().__init__(request, 0)
        store: FileStore = request.app.state.files
        self.id, self._path = file_id, store.path(file_id)
        self.size = self._reading(lambda path: path.stat().st_size)

    def most_unpacked(self, limit: int) -> int:
        """Its size, or ``limit`` if it is packed."""
        return limit if self._reading(is_packed) else self.size

    def head(self) -> bytes:
        def read(path: Path) -> bytes:
            with path.open("rb") as file:
                return head_of(file.read(HEAD_BYTES))

        return self._reading(read)

    async def parsed(
        self,
        read: Callable[[Path], T],
        memory: Callable[[], int],
        size: Callable[[T], int],
        how: Hashable = None,
    ) -> T:
        """What ``read`` makes of the file, as a job, cached by its id and by ``how`` it is read.

        The file is as it was sent, so it may be gzipped. ``memory`` gives the most bytes that the
        job takes, and ``size`` those of its result.
        """
        key = "file", self.id, how, active.get()  # a reader's notices are in the user's language
        if (known := self._pool.cached(key)) is not None:
            return cast(T, known)
        return await self.compute(key, lambda: self._reading(read), memory(), size)

    def _reading(self, read: Callable[[Path], T]) -> T:
        try:
            return read(self._path)
        except FileNotFoundError:  # dropped just now
            raise Gone(self.id) from None
