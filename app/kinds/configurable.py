"""A kind's settings: its menus, and how links and books choose from them."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import cached_property
from typing import Any

from ..messages import Refusal, _
from ..search.settings import NoSettings, Setting, declared
from .books import AS_IN, Book, book_named, spelt_out


class Configurable:
    """The part of a ``Kind`` that needs neither an instance nor a run."""

    settings: Any = NoSettings  # the class that declares them
    books: tuple[Book, ...] = ()

    def declared(self) -> list[Setting]:
        """All its settings, also those that are typed and not chosen."""
        return declared(self.settings)

    def menu(self) -> list[Setting]:
        """The settings that are chosen from values: its foremost, the order, and the rest."""
        listed = [one for one in self.declared() if one.values and not one.is_rare]
        return listed[:1] + sorted(listed[1:], key=lambda one: one.name != "order")

    def whole_menu(self) -> list[Setting]:
        """Those, and then the ones that stay out of sight until they are asked for."""
        return [*self.menu(), *(one for one in self.declared() if one.is_rare)]

    def rules_of(self, book: Book | None) -> dict[str, str]:
        """Every setting in which books differ, as a link holds it. With None, the defaults."""
        own = book.link if book else {}
        varied = (one for one in self.whole_menu() if one.values and not one.poses)
        return {one.name: own.get(one.name, one.default) for one in varied}

    def settings_in(self, link: Mapping[str, str]) -> Any:
        """The settings that a link gives. Those that it leaves out keep their defaults."""
        link = spelt_out(self.books, link)
        return self.settings.of(**{one.name: link.get(one.name) for one in self.declared()})

    def allows(self, link: Mapping[str, str]) -> bool:
        """Whether a link's settings go together. A settings class refuses those that do not."""
        with suppress(Refusal):
            self.settings_in(link)
            return True
        return False

    @cached_property
    def clashes(self) -> dict[tuple[str, str], list[str]]:
        """By a setting and its value, the values of others that it rules out, as in a link."""
        values = [(one.name, str(value)) for one in self.menu() for value in one.values]
        return {
            own: ["=".join(other) for other in values if not self.allows(dict([own, other]))]
            for own in values
        }

    def rival(self, link: Mapping[str, str]) -> Any:
        """The settings that Compare holds against a link's own: those that `vs_` changes."""
        # A link holds the moves of one run alone, and they are best held against the usual order.
        own = {**link, "moves": ""} | ({"order": ""} if link.get("order") == "hand" else {})
        changes = {one.name: link.get(f"vs_{one.name}") for one in self.whole_menu()}
        with at_the_first_side():
            if book := link.get(f"vs_{AS_IN}"):
                own |= self.rules_of(book_named(self.books, book))
            if changes.get("start") == "":  # which is the only way to say that there is none
                own["start"] = ""
            for name in (one.name for one in self.menu() if one.poses):
                if changes[name] not in (None, "", link.get(name)):
                    raise Refusal(_("Both sides must have the same “{field}”.", field=name), name)
            return self.settings_in(own | {name: text for name, text in changes.items() if text})


@contextmanager
def at_the_first_side() -> Iterator[None]:
    """Makes a refusal point at Compare's `vs_` field."""
    try:
        yield
    except Refusal as refusal:
        raise Refusal(str(refusal), f"vs_{refusal.field}") from None
