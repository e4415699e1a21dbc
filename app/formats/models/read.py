"""The ways to a model. Each gives it with its notices, or a refusal of the field ``model``."""

import gzip
import io
import re
import sys
import zlib
from pathlib import Path

from ...messages import Refusal, _, quoted, unreadable
from ...pacing import paced, pause
from ...problems.program.model import Model, Number
from ..readers.encodings import decode
from ..readers.files import read_together
from ..readers.model import MAX_BYTES, Choices, Doubt
from .blackboard import read_blackboard, starts_with_objective
from .recognising import format_of
from .standard import empty, read_standard
from .tokens import PLAIN

MOST_MEGABYTES = 20
MOST_UNPACKED_MEGABYTES = 100
MOST_BLACKBOARD_MEGABYTES = 2
_MOST_UNPACKED = MOST_UNPACKED_MEGABYTES * 2**20
_GLANCE = MOST_BLACKBOARD_MEGABYTES * 2**20  # bytes at the start of a file, which tell what it is
_GZIP = b"\x1f\x8b"
# HiGHS drops a smaller coefficient, and refuses a larger one.
_SMALLEST, _LARGEST = 1e-9, 1e15


def read_model(text: str) -> tuple[Model, list[str]]:
    """From a blackboard's notation, or from the LP or the MPS format."""
    text = _plain(text)
    if not text.strip():
        raise empty()
    if format := format_of(text):
        model, notices = read_standard(text, format)
    elif len(text) > MOST_BLACKBOARD_MEGABYTES * 2**20:
        message = _(
            "A model of more than {limit} MB must be in the LP or the MPS format.",
            limit=MOST_BLACKBOARD_MEGABYTES,
        )
        raise Refusal(message, "model")
    else:
        model, notices = read_blackboard(text)
    _check_numbers(model)
    return model, notices


def read_model_file(data: bytes) -> tuple[Model, list[str]]:
    text, of_file = model_text(data)
    model, notices = read_model(text)
    return model, of_file + notices


def file_bytes(path: str | Path) -> bytes:
    """Or standard input, for "-". One byte past the largest limit is enough to refuse a file."""
    most = max(MAX_BYTES, MOST_MEGABYTES * 2**20) + 1
    try:
        if path == "-":
            return sys.stdin.buffer.read(most)
        with open(path, "rb") as file:
            return file.read(most)
    except OSError as error:
        raise unreadable(path, error) from None


def model_text(data: bytes) -> tuple[str, list[str]]:
    """A file unpacked and decoded, as ``read_model`` takes it."""
    if len(data) > MOST_MEGABYTES * 2**20 or len(data := _unpacked(data)) > _MOST_UNPACKED:
        message = _(
            "The file is too large. A model may have {packed} MB, or {unpacked} MB once unpacked.",
            packed=MOST_MEGABYTES,
            unpacked=MOST_UNPACKED_MEGABYTES,
        )
        raise Refusal(message, "model")
    try:
        decoded = decode(data)
    except Refusal:
        message = _("The file is not text. A model is an LP, MPS or text file, gzipped or not.")
        raise Refusal(message, "model") from None
    return decoded.text, [decoded.notice] if decoded.notice else []


def looks_like_model(data: bytes) -> bool:
    """A formula that the other readers take stays theirs, unless it has general integers."""
    try:
        is_packed = data.startswith(_GZIP)
        head = zlib.decompressobj(31).decompress(data, _GLANCE) if is_packed else data[:_GLANCE]
        is_whole = len(head) < _GLANCE
        text = _plain(decode(head).text if is_whole else _roughly(head))
    except (Refusal, zlib.error):
        return False
    # The end, which marks the LP format, may be out of sight.
    format = format_of(text if is_whole else text + "\nend")
    if format == "mps":
        return True
    if not (re.search("[<>=≤≥⩽⩾]", text) and re.search("(?i)max|min|макс|мин", text)):
        return False
    if format or not (is_whole and starts_with_objective(text)):
        return bool(format)
    return _has_general_integers(text) or not any(
        _holds_items(data, choices) for choices in (Choices(), Choices(problem="knapsack"))
    )


def _has_general_integers(text: str) -> bool:
    try:
        variables = read_blackboard(text)[0].variables
    except Refusal:  # a model with a slip in it should get this reader's message
        return bool(re.search(r"(?i)(?:>=|≥) ?0[ ,]+(?:and )?(?:integer|цел)", text))
    return any(one.is_integer and (one.low, one.high) != (0, 1) for one in variables)


def _holds_items(data: bytes, choices: Choices) -> bool:
    try:
        read_together([data], choices, None)
    except Refusal as refusal:
        return isinstance(refusal, Doubt)
    return True


def _roughly(head: bytes) -> str:
    """The start of a file may end within a letter."""
    is_wide = head.startswith((b"\xff\xfe", b"\xfe\xff"))
    return head.decode("utf-16" if is_wide else "utf-8", "replace")


def _plain(text: str) -> str:
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    return text if text.isascii() else text.translate(PLAIN)


def _unpacked(data: bytes) -> bytes:
    """Stops just past the limit."""
    if not data.startswith(_GZIP):
        return data
    unpacked = bytearray()
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(data)) as file:
            while len(unpacked) <= _MOST_UNPACKED and (chunk := file.read(2**20)):
                pause()
                unpacked += chunk
    except (OSError, EOFError, zlib.error):
        raise Refusal(_("The gzipped file is damaged or cut short."), "model") from None
    return bytes(unpacked)


def _check_numbers(model: Model) -> None:
    def check(number: Number | None, index: int, least: float = 0) -> None:
        if number and not least < abs(float(number)) < _LARGEST:
            message = _(
                "The number {number}, which goes with {name}, is out of the solver's range, from "
                "10⁻⁹ to 10¹⁵. Rescale the model.",
                number=format(float(number), ".3g"),
                name=quoted(model.variables[index].name),
            )
            raise Refusal(message, "model")

    for index, variable in enumerate(paced(model.variables)):
        for number in variable.cost, variable.low, variable.high:
            check(number, index)
    for row in model.constraints:
        pause()
        for index, entry in row.terms:
            check(entry, index, _SMALLEST)
        for index, _entry in row.terms[:1]:
            check(row.low, index)
            check(row.high, index)
