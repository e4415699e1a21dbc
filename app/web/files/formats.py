"""Every format that the route, the command and the library export.

Pictures and data are listed with their writers. A document is of the whole run, and may draw on
lessons and pages, so it is listed here. A new one is a module and a line in ``DOCUMENTS``.
"""

from collections.abc import Mapping
from dataclasses import replace
from importlib import import_module
from typing import Any, NamedTuple

from ...drawing.link import ViewLink
from ...drawing.notation import Notation, written_in
from ...formats.writers import export as writers
from ...formats.writers.export import DataFormat, File, PictureFormat
from ...kinds.kind import AnyKind
from ...messages import Refusal, _, unknown_choice
from ...search.tree import Tree


class DocumentFormat(NamedTuple):
    word: str  # in the file's name
    extension: str
    media_type: str
    # A function of the kind, the run and the page's link, which returns the bytes. It is imported
    # on first use, and named from the package down, as in "formats.writers.slides:pdf".
    writer: str
    memory: int = 64 * 2**20  # the most bytes that writing takes

    def of(self, kind: AnyKind, run: Any, page: Mapping[str, str]) -> File:
        module, function = self.writer.split(":")
        write = getattr(import_module(f"...{module}", __package__), function)
        name = f"branchcube-{self.word}-n{run.words.levels}.{self.extension}"
        return File(name, write(kind, run, page))


DOCUMENTS: dict[str, DocumentFormat] = {
    "pdf": DocumentFormat("slides", "pdf", "application/pdf", "formats.writers.slide_files:pdf"),
    "png": DocumentFormat("slides", "zip", "application/zip", "formats.writers.slide_files:pngs"),
    "html": DocumentFormat("explorer", "html", "text/html", "web.offline.page:one_file"),
    "worksheet": DocumentFormat("worksheet", "html", "text/html", "web.teaching.sheets:worksheet"),
    "handout": DocumentFormat("handout", "html", "text/html", "web.teaching.sheets:handout"),
    "exercise": DocumentFormat(
        "exercise", "txt", "text/plain", "teaching.practice.link:exercise_link"
    ),
    "moodle": DocumentFormat("moodle", "xml", "application/xml", "web.teaching.moodle:moodle"),
}
AnyFormat = PictureFormat | DataFormat | DocumentFormat
FORMATS: dict[str, AnyFormat] = {**writers.FORMATS, **DOCUMENTS}


def file_format(name: str, overlays: bool = False) -> AnyFormat:
    if not (found := FORMATS.get(name.strip())):
        raise unknown_choice(name, "format", FORMATS)
    if overlays and not (isinstance(found, PictureFormat) and found.has_overlays):
        raise Refusal(_("Only TikZ has overlays. Choose it, or leave them out."), "overlays")
    return found


def export(
    kind: AnyKind,
    run: Any,
    format: str,
    query: Mapping[str, str],
    rival: Any = None,
    tree: Tree[Any] | None = None,
) -> File:
    """``query`` is the whole link, and ``rival`` the run of its `vs_` parameters."""
    link = ViewLink.of(query)
    writer, notation = file_format(format, link.overlays), Notation.in_link(query)
    if isinstance(writer, PictureFormat) and link.overlay and link.side in ("", "both"):
        notation = replace(notation, numbering="none")  # one node would have two numbers
    with written_in(notation):
        if not isinstance(writer, DocumentFormat):
            return writers.export(kind, run, format, query, rival, tree)
        page = {name: value for name, value in query.items() if value and name != "format"}
        if rival and page.get("side") == "A":
            run, page = rival, writers.first_side(kind, page, rival)
        return writer.of(kind, run, page)
