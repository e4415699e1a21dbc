"""Just enough parsing of the public instance files. Each reader gives weights and a capacity."""

import json
from decimal import Decimal


def _numbers(path):
    return [Decimal(word) for word in path.read_text().split()]


def burkardt(weights_path):
    (capacity,) = _numbers(weights_path.with_name(weights_path.name.replace("_w", "_c")))
    return _numbers(weights_path), capacity


def profits_and_weights(path):
    n, capacity, *rows = _numbers(path)
    assert len(rows) == 2 * n
    return rows[1::2], capacity


def one_line(path):
    n, capacity, *weights = _numbers(path)
    assert len(weights) == n
    return weights, capacity


def keyed_json(path):
    fields = json.loads(path.read_text())
    return fields["W"], fields["C"]


def pisinger(path):
    """Each block's weights, capacity and published optimum, by its name."""
    blocks = {}
    for block in path.read_text().split("-----")[:-1]:
        name, _n, capacity, optimum, _time, *rows = block.strip().splitlines()
        weights = [int(row.split(",")[2]) for row in rows]
        blocks[name] = weights, int(capacity.split()[1]), int(optimum.split()[1])
    return blocks
