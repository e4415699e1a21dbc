"""“As in…”: one name for all the conventions of a book."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..messages import Refusal, _, unknown_choice

AS_IN = "as_in"
AS_IN_HELP = (
    "Take the rules and the notation of a book. Whatever else is given holds against the book's."
)


class Book(NamedTuple):
    """An entry in the menu “As in…”: the conventions of a book, and its own example."""

    name: str  # in a link's `as_in`
    title: str  # its authors; this and the next are shown through ``said``
    means: str  # its conventions in a sentence
    link: dict[str, str]  # its settings and its notation, where those are not the defaults
    instance: dict[str, str]  # by field, and with any setting that poses the question


def book_named(books: Sequence[Book], name: str, field: str = AS_IN) -> Book:
    known = {book.name: book for book in books}
    if not known:
        message = _("This problem has no books to follow. Leave “{field}” out.", field=field)
        raise Refusal(message, field)
    if not (book := known.get(str(name).strip().lower())):
        raise unknown_choice(str(name), field, known)
    return book


def spelt_out(books: Sequence[Book], link: Mapping[str, str]) -> dict[str, str]:
    """The link with what its `as_in` stands for."""
    own = dict(link)
    if not (name := own.pop(AS_IN, None)):
        return own
    conventions = book_named(books, name).link.items()
    return own | {key: value for key, value in conventions if own.get(key) in ("", None)}
