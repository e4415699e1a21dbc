"""The lesson on the salesman: its answers, and what it teaches, held against every tour."""

import random
from itertools import pairwise, permutations

from branchcube.teaching.lessons.grading import objection
from branchcube.teaching.lessons.problems import PROBLEMS
from branchcube.teaching.lessons.values import compute

from .support import read, source


def test_the_answers_are_those_of_the_pencil():
    questions = read(source("bounds-4-salesman")).questions
    answers = ["24", "12", "14", "22", "closing", "branch"]
    assert [*map(objection, questions, answers)] == [None] * 6
    assert questions[4].options["closing"].split() == ["3", "→", "1"]


def test_what_it_teaches_holds_on_any_table():
    draws, greedy_misses, first_misses = random.Random(4), 0, 0
    for _ in range(60):
        cities = range(draws.randint(4, 6))
        table = [[draws.randint(1, 30) * (i != j) for j in cities] for i in cities]
        text = ";".join(" ".join(map(str, row)) for row in table)
        scope = PROBLEMS["salesman"].changed({"distances": text, "branch": "edge"})
        tours = [[*pairwise((0, *rest, 0))] for rest in permutations(cities[1:])]

        def length(tour, cells=table):
            return sum(cells[i][j] for i, j in tour)

        rows = [min(table[i][j] for j in cities if i != j) for i in cities]
        columns = [min(table[i][j] - rows[i] for i in cities if i != j) for j in cities]
        reduced = [[table[i][j] - rows[i] - columns[j] for j in cities] for i in cities]
        bound, optimum = compute("upper", scope), min(map(length, tours))
        assert (compute("tours", scope), compute("rows_out", scope)) == (len(tours), sum(rows))
        assert {length(tour) - length(tour, reduced) for tour in tours} == {bound}
        road = tuple(int(city) - 1 for city in compute("road at=1", scope).split("→"))
        others = [length(tour) for tour in tours if road not in tour]
        assert reduced[road[0]][road[1]] == 0 and compute("upper at=0", scope) <= min(others)
        assert compute("optimum", scope) == compute("optimum branch=city", scope) == optimum
        greedy_misses += compute("greedy", scope) > optimum
        first_misses += compute("upper at=first-c1", scope) > optimum
    assert greedy_misses > first_misses > 0
