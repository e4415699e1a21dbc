"""A link as a QR code, for a class to open on their phones."""

from typing import Annotated

import segno
from fastapi import APIRouter, Query

from ...messages import Refusal, _, grouped
from ..schemas import Answer

# A denser code than this cannot be read from a projector.
_LONGEST = 1_200

router = APIRouter()


class QrCode(Answer):
    rows: list[str]
    """Its modules, 1 for dark, without the margin."""


@router.get("/qr", summary="A link as a QR code")
def qr(link: Annotated[str, Query(description="The link.", examples=["?capacity=14"])]) -> QrCode:
    if len(link.encode()) > _LONGEST:
        message = _(
            "This link is too long for a QR code, which holds {limit} characters here. "
            "Send the link itself, or use fewer items.",
            limit=grouped(_LONGEST),
        )
        raise Refusal(message, "link")
    matrix = segno.make_qr(link, error="l", encoding="utf-8").matrix
    return QrCode(rows=["".join(map(str, row)) for row in matrix])
