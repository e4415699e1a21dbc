"""The travelling salesman: visit every city once and come home, by the shortest way.

Run this file to watch the search in your browser. The distances are after Levitin.
"""

from collections.abc import Iterator
from itertools import pairwise

import branchcube

DISTANCES = {
    "A": {"B": 3, "C": 1, "D": 5, "E": 8},
    "B": {"A": 3, "C": 6, "D": 7, "E": 9},
    "C": {"A": 1, "B": 6, "D": 4, "E": 2},
    "D": {"A": 5, "B": 7, "C": 4, "E": 3},
    "E": {"A": 8, "B": 9, "C": 2, "D": 3},
}

# A state is the route so far, from home: ("A", "C") has gone from A to C.
Route = tuple[str, ...]


class Salesman:
    sense = "min"

    def __init__(self, distances: dict[str, dict[str, int]]) -> None:
        self.distances = distances
        self.home = next(iter(distances))
        self.root: Route = (self.home,)

    def length(self, route: Route) -> int:
        return sum(self.distances[start][end] for start, end in pairwise(route))

    def unvisited(self, route: Route) -> list[str]:
        return [city for city in self.distances if city not in route]

    def bound(self, route: Route) -> int:
        """The last city and each unvisited one must still be left, at best by its shortest road."""
        unvisited = self.unvisited(route)
        total = self.length(route)
        total += min(self.distances[route[-1]][end] for end in unvisited or [self.home])
        for city in unvisited:
            ends = [end for end in [*unvisited, self.home] if end != city]
            total += min(self.distances[city][end] for end in ends)
        return total

    def solution(self, route: Route) -> int | None:
        """Once every city is visited, the way home completes a tour."""
        return None if self.unvisited(route) else self.length((*route, self.home))

    def children(self, route: Route) -> Iterator[tuple[str, Route]]:
        for city in self.unvisited(route):
            yield f"to {city}", (*route, city)

    def caption(self, route: Route) -> str:
        return "–".join(route)


if __name__ == "__main__":
    result = branchcube.search(Salesman(DISTANCES), order="best")
    print("The shortest tour has length", result.value, "and visits", result.state)
    result.open()
