"""A worksheet and a handout as files that need nothing else."""

from collections.abc import Mapping
from typing import Any

from ...kinds.kind import AnyKind
from ...messages import _, active, said
from ...teaching.paper.batch import SheetBatch
from ...teaching.paper.worked import WorkedRun
from ..pages import compiled
from ..serving.static_files import text_of

_STYLE = "css/themes,base,paper.css"


def worksheet(kind: AnyKind, run: Any, page: Mapping[str, str]) -> bytes:
    batch = SheetBatch.linked(kind, run, page)
    return _file(" · ".join([said(kind.title), _("Worksheets")]), "sheets", batch)


def handout(kind: AnyKind, run: Any, page: Mapping[str, str]) -> bytes:
    return _file(said(kind.heading), "handout", WorkedRun(kind, run))


def handout_parts(kind: AnyKind, run: Any) -> dict[str, str]:
    """For a file that plays to carry along, so that it can be printed."""
    parts: Any = compiled("parts/sheets.html").module
    return {"text": str(parts.handout(WorkedRun(kind, run))), "style": text_of(_STYLE)}


def _file(title: str, part: str, of: object) -> bytes:
    code, style = active.get().info().get("language", "en"), text_of(_STYLE)
    text = compiled("paper.html").render(title=title, part=part, of=of, code=code, style=style)
    return text.encode(errors="replace")
