"""Variants of an instance: their keys against brute force, and what they keep of the original."""

import re
from fractions import Fraction
from itertools import permutations, product

import pytest
from branchcube.kinds import KINDS, kind_of
from branchcube.messages import Refusal
from branchcube.teaching.variants import variants


def run_of(**link):
    kind = kind_of(link)
    return kind, kind.solve(kind.read(link)[0], kind.settings_in(link))


def numbers(text):
    return [*map(Fraction, re.findall(r"[\d.]+", text))]


def packed(fields):
    weights, profits = numbers(fields["weights"]), numbers(fields.get("profits", fields["weights"]))
    loads = [(0, 0)]
    for weight, profit in zip(weights, profits, strict=True):
        loads += [(w + weight, p + profit) for w, p in loads]
    return max(p for w, p in loads if w <= Fraction(fields["capacity"]))


def assigned(fields):
    cells = numbers(fields["costs"])
    return min(sum(cells[4 * i + j] for i, j in enumerate(p)) for p in permutations(range(4)))


def programmed(fields):
    terms = re.findall(r"(\d*)\s?x \+ (\d*)\s?y(?: (?:≤|<=) (\d+))?", fields["model"])
    (p, q, _), *rows = ([int(n or 1) for n in row] for row in terms)
    points = product(range(30), repeat=2)
    return max(p * x + q * y for x, y in points if all(a * x + b * y <= c for a, b, c in rows))


K = {"profits": "42 28 15 20 13", "weights": "7 4 3 5 2", "capacity": "12"}


@pytest.mark.parametrize(
    ("link", "brute_force"),
    [
        ({"weights": "9 8 7 4 3", "capacity": "14"}, packed),
        (K, packed),
        ({"model": "max 5x+4y; 3x+4y<=19; 7x+3y<=26; x,y integer"}, programmed),
        ({"costs": "9 2 7 8; 6 4 3 7; 5 8 1 8; 7 6 9 4", "order": "best"}, assigned),
    ],
)
def test_variants_are_alike_and_their_keys_are_right(link, brute_force):
    kind, run = run_of(**link)
    found = variants(kind, run, 7, 50)
    keys = [Fraction(one.words.number(one.optimum)) for one in [run, *found]]
    assert keys == [brute_force(kind.link(one)) for one in [run, *found]]
    assert len(set(keys)) == 51
    verdicts = {node.status for node, _record in run.tree.steps()}
    for one in found:
        assert abs(one.counts.nodes - run.counts.nodes) <= 3
        assert verdicts <= {node.status for node, _record in one.tree.steps()}
        assert one.query() == run.query()
    assert [*map(kind.link, variants(kind, run, 7, 2))] == [*map(kind.link, found[:2])]


def test_names_and_decimals_stay():
    kind, run = run_of(
        costs="\tJob 2\tJob 3\tJob 4\nA1\t6.5\t4.2\t3.1\nB\t3.8\t-\t5.5\nC\t2.4\t5.9\t7.7"
    )
    rows = kind.statement(variants(kind, run, 1, 1)[0]).rows
    assert (rows[0][1:], rows[1][0]) == (["Job 2", "Job 3", "Job 4"], "A1")
    assert re.fullmatch(r"\d\.\d", rows[1][1])
    kind, names = KINDS["knapsack"], ["tent", "map 2", "rope", "pan", "axe"]
    run = kind.solve(kind.read_values(K | {"names": names})[0], kind.settings())
    assert names in [row[1:] for row in kind.statement(variants(kind, run, 1, 1)[0]).rows]


def test_an_instance_that_cannot_vary_is_refused():
    with pytest.raises(Refusal, match="No variant was found"):
        variants(*run_of(weights="1 1 1", capacity="1"), 1, 1)
