"""The view as versioned JSON, and the steps as CSV."""

import csv
import io
import json
import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from itertools import tee

from ...drawing.figure import plain
from ...drawing.notation import current
from ...drawing.scene import Phase, Placed, Scene
from ...drawing.words import Data, Prose, Words
from ...search.loop import Step
from ...search.problem import N

JSON_VERSION = 1
MOST_STEPS = 100_000
# Where the list separator is a semicolon, a spreadsheet starts a new cell there despite quotes.
_FORMULA_START = re.compile(r'(^|;)(?=[\s"]*[=+\-@])')


def node_fields(scene: Scene[N], placed: Placed[N], phase: Phase) -> Data:
    node, summary = placed.node, placed.summary
    verdict = {"status": node.status.value, **scene.words.node_data(node)}
    if phase is Phase.WAITING and scene.progress.is_hidden:
        verdict, summary = {"status": "waiting"}, None
    is_secret = scene.progress.is_hidden and scene.is_unfinished(placed)
    is_unnumbered = phase is Phase.WAITING and current().numbering == "taken"
    name = "" if is_unnumbered else scene.words.badge(node)
    best = summary.best if summary and not is_secret else None
    return {
        "path": node.path,
        **({"name": name} if name else {}),
        **verdict,
        "waiting": phase is Phase.WAITING,
        "selected": node.path == scene.selected,
        "folded": placed.is_folded and verdict["status"] != "waiting",
        "fold_nodes": str(summary.nodes) if summary else None,
        "fold_best": None if best is None else scene.words.number(best),
        **({"lit": placed.lit} if placed.lit else {}),
    }


def most_json_nodes(levels: int) -> int:
    """So few that the file can be opened again, within the limit on uploads."""
    return min(3_000, 1_200_000 // (400 + 2 * max(0, levels - 25)))


def view_json(scene: Scene[N], query: Mapping[str, str]) -> str:
    """``query`` is the explorer's link, and all that opening the file again takes."""
    document = {"format": "branchcube", "version": JSON_VERSION, "query": dict(query)}
    head = json.dumps(document | scene.words.document_data(), ensure_ascii=False, indent=1)
    # A node a line: indenting their fields too would double the file.
    nodes = ",\n".join(f"  {json.dumps(node_fields(scene, *entry))}" for entry in scene.shown())
    return f'{head[:-2]},\n "nodes": [\n{nodes}\n ]\n}}\n'


def steps_csv(words: Words[N], steps: Iterable[tuple[int, Step[N]]]) -> str:
    numbered, again = tee(steps)
    rows = iter(words.step_rows(step for _number, step in again))
    table = csv.writer(file := io.StringIO())
    is_named = current().is_numbered
    table.writerow(["step", "path", "status", *next(rows), *["name"] * is_named])
    for (number, (node, _record)), row in zip(numbered, rows, strict=True):
        cells = (_text_cell(cell) if isinstance(cell, Prose) else cell for cell in row)
        table.writerow([number, node.path, node.status, *cells, *[words.badge(node)] * is_named])
    content = file.getvalue()
    # Excel takes a file for UTF-8 only by its byte-order mark.
    return content if content.isascii() else "\ufeff" + content


@lru_cache(2048)
def _text_cell(text: str) -> str:
    return _FORMULA_START.sub(r"\1'", plain(text))
