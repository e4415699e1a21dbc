"""What every run can do for the library's user: draw itself in a notebook, and write a file."""

from typing import Any, ClassVar, Protocol


class PathLike(Protocol):
    def __fspath__(self) -> str: ...


class Exporter(Protocol):
    def picture(self, shown: "Exportable") -> str | None: ...

    def write(
        self, shown: "Exportable", file: str | PathLike, format: str | None, link: dict[str, Any]
    ) -> None: ...


class Exportable:
    outlet: ClassVar[Exporter]  # the writers stand above the runs, so the package hands them down
    as_in = ""  # the book that the library or the command was asked to follow, for its notation

    @property
    def pointed_out(self) -> str | None:
        """The path of a node that its picture must not fold away."""
        return None

    def _repr_svg_(self) -> str | None:
        return self.outlet.picture(self)

    def export(self, file: str | PathLike, *, format: str | None = None, **link: Any) -> None:
        """Write the tree as ``.svg``, ``.tex``, ``.dot``, ``.graphml`` or ``.json``, or its steps
        as ``.csv`` or ``.bak``.

        The keywords are the parameters of a page's link, which ``branchcube export --help``
        lists. ``step=4`` shows the run after that step, ``view="cube"`` writes the side figure,
        and ``vs_order="best"`` sets the tree beside that of another order.
        """
        self.outlet.write(self, file, format, link)
