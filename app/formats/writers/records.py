"""The view as versioned JSON, and the steps as CSV."""

import csv
import io
import json
import re
from collections.abc import Iterable, Mapping

from ...drawing.figure import plain
from ...drawing.scene import Phase, Placed, Scene
from ...problems.subset_sum.instance import Instance
from ...problems.subset_sum.method import Step

JSON_VERSION = 1
MOST_STEPS = 100_000
_COLUMNS = "step path status residual k_min k_max vector record sum item item_weight unit"
# Where the list separator is a semicolon, a spreadsheet starts a new cell there despite quotes.
_FORMULA_START = re.compile(r'(^|;)(?=[\s"]*[=+\-@])')


def node_fields(scene: Scene, placed: Placed, phase: Phase) -> dict[str, str | int | None]:
    instance, node, summary = scene.progress.run.instance, placed.node, placed.summary
    text = instance.unit.text
    return {
        "path": node.path,
        "status": node.status.value,
        "residual": text(node.residual),
        "k_min": node.k_min,
        "k_max": node.k_max,
        "vector": node.vector(instance),
        "weight": text(node.weight(instance)),
        "waiting": phase is Phase.WAITING,
        "selected": node.path == scene.selected,
        "folded": placed.is_folded,
        "fold_nodes": str(summary.nodes) if summary else None,
        "fold_best": text(summary.best) if summary and summary.best is not None else None,
    }


def most_json_nodes(instance: Instance) -> int:
    """So few that the file, with its link and items, stays within the import's 2 MB."""
    return min(3_000, 1_200_000 // (400 + 2 * max(0, instance.n - 25)))


def view_json(scene: Scene, query: Mapping[str, str]) -> str:
    """``query`` is the explorer's link, and all that opening the file again takes."""
    instance = scene.progress.run.instance
    document = {
        "format": "branchcube",
        "version": JSON_VERSION,
        "query": dict(query),
        "unit": {"prefix": instance.unit.prefix, "suffix": instance.unit.suffix},
        "items": [
            {"weight": instance.unit.text(weight), "name": name, "position": position}
            for weight, position, name in instance.items
        ],
    }
    head = json.dumps(document, ensure_ascii=False, indent=1).removesuffix("\n}")
    # A node a line: indenting their fields too would double the file.
    nodes = ",\n".join(f"  {json.dumps(node_fields(scene, *entry))}" for entry in scene.shown())
    return f'{head},\n "nodes": [\n{nodes}\n ]\n}}\n'


def steps_csv(instance: Instance, steps: Iterable[tuple[int, Step]]) -> str:
    """``item`` is the one that the last bit of the path takes or leaves."""
    text, file = instance.unit.text, io.StringIO()
    unit = _text_cell(f"{instance.unit.prefix} {instance.unit.suffix}".strip())
    items = [("", ""), *((_text_cell(i.name or ""), text(i.weight)) for i in instance.items)]
    table = csv.writer(file)
    table.writerow(_COLUMNS.split())
    for number, (node, record) in steps:
        verdict = node.status, text(node.residual), node.k_min, node.k_max, node.vector(instance)
        amounts = None if record is None else text(record), text(node.weight(instance))
        table.writerow([number, node.path, *verdict, *amounts, *items[node.depth], unit])
    content = file.getvalue()
    # Excel takes a file for UTF-8 only by its byte-order mark.
    return content if content.isascii() else "\ufeff" + content


def _text_cell(text: str) -> str:
    return _FORMULA_START.sub(r"\1'", plain(text))
