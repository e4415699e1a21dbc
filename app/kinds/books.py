"""“As in…”: one name for all the conventions of a book."""

from collections.abc import Mapping, Sequence
from types import MappingProxyType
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
    link: dict[str, str]  # its settings, where those are not the defaults
    instance: dict[str, str]  # by field, and with any setting that poses the question
    notation: Mapping[str, str] = MappingProxyType({})  # as a link holds it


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
    book = book_named(books, name)
    return _over({**book.link, **book.notation}, own)


def in_notation(books: Sequence[Book], name: str, link: Mapping[str, str]) -> dict[str, str]:
    """The link to a run that is already made, with the notation of the book if one is named."""
    return _over(book_named(books, name).notation if name else {}, link)


def _over(conventions: Mapping[str, str], link: Mapping[str, str]) -> dict[str, str]:
    lacking = {key: value for key, value in conventions.items() if link.get(key) in ("", None)}
    return {**link, **lacking}
