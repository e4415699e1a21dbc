"""The two bounds that add the cities' cheapest roads to those of a path."""

from abc import abstractmethod
from collections.abc import Sequence
from itertools import pairwise

from ...messages import Refusal, _
from ..items import Distances
from .paths import CityPath, PathSearch
from .tours import Road


class CheapestRoads(PathSearch):
    """A bound that adds the cheapest roads of the cities to those of the path."""

    def prepare(self) -> None:
        # By city, where its roads lead, the cheapest first.
        self._nearest = [
            sorted((j for j, cell in enumerate(row) if cell is not None), key=row.__getitem__)  # type: ignore[arg-type]
            for row in self.lengths
        ]

    @abstractmethod
    def counted(self, path: bytes) -> list[Road] | int:
        """The roads that the bound adds to the path's, or else a city that lacks one."""

    def stuck(self, city: int) -> str:
        return _("{city} has too few roads left for a tour.", city=self.names[city])


class RowPaths(CheapestRoads):
    def counted(self, path: bytes) -> list[Road] | int:
        roads, closed = [], {*path}
        for city in path[-1], *self.unvisited(path):
            for other in self._nearest[city]:
                if other not in closed:
                    roads.append((city, other))
                    break
            else:
                return city
            closed.discard(0)  # any city but the path's end may be the last
        return roads

    def partial_bound(self, path: bytes) -> int | None:
        roads = self.counted(path)
        return None if isinstance(roads, int) else sum(self.legs(path)) + self.total(roads)

    def partial_working(self, state: CityPath) -> str:
        if isinstance(roads := self.counted(state.cities), int):
            return self.stuck(roads)
        rest, total = self.added(self.total([road]) for road in roads), self.text(state.bound or 0)
        if len(state.cities) == 1:
            return _(
                "The cheapest road out of each city: {rest} = {total}.", rest=rest, total=total
            )
        return _(
            "So far {so_far}; the cheapest roads out of the other cities add {rest}. That makes "
            "{total}.",
            so_far=self.added(self.legs(state.cities)),
            rest=rest,
            total=total,
        )


class EdgePaths(CheapestRoads):
    """A tour has two roads at each city, and each road has two cities."""

    def prepare(self) -> None:
        super().prepare()
        if road := one_way(self.distances):
            message = _(
                "The bound by two roads a city needs a symmetric table, but {there} and {back} "
                "differ. Choose another bound.",
                there=self.road(road),
                back=self.road(road[::-1]),
            )
            raise Refusal(message, "bound")
        if self.size == 2:  # whose tour takes its one road twice
            self._nearest = [others * 2 for others in self._nearest]
        self._two = [[(i, j) for j in others[:2]] for i, others in enumerate(self._nearest)]

    def is_reverse(self, path: bytes) -> bool:
        return 2 in path and 1 not in path[: path.index(2)]

    def counted(self, path: bytes) -> list[Road] | int:
        end, nearest = path[-1], self._nearest
        if all(other in path for other in nearest[end]):
            return end
        # An end of the path needs one more road, and a city that is not on it needs two.
        on_path = {0: path[1], end: path[-2]} if len(path) > 1 else {}
        roads = []
        for city, neighbour in on_path.items():
            if not (others := [road for road in self._two[city] if road[1] != neighbour]):
                return city
            roads.append(others[0])
        for city in self.unvisited(path if on_path else b""):
            if len(own := self._two[city]) < 2:
                return city
            roads += own
        return roads

    def doubled(self, path: bytes, roads: Sequence[Road]) -> int:
        return 2 * sum(self.legs(path)) + self.total(roads)

    def partial_bound(self, path: bytes) -> int | None:
        roads = self.counted(path)
        return None if isinstance(roads, int) else -(-self.doubled(path, roads) // 2)

    def by_city(self, path: bytes, roads: Sequence[Road]) -> list[list[Road]]:
        """Each city's two roads, those on the path first."""
        both = [*pairwise(path), *pairwise(path[::-1]), *roads]
        return [[road for road in both if road[0] == city] for city in range(self.size)]

    def partial_working(self, state: CityPath) -> str:
        if isinstance(roads := self.counted(path := state.cities), int):
            return self.stuck(roads)
        pairs = ([self.total([road]) for road in own] for own in self.by_city(path, roads))
        doubled = self.doubled(path, roads)
        fields = {
            "pairs": " + ".join(f"({self.added(pair)})" for pair in pairs),
            "sum": self.text(doubled),
            "total": self.text(state.bound or 0),
        }
        if doubled % 2:
            return _(
                "Two roads at each city: {pairs} = {sum}. Half of that, rounded up, is {total}.",
                **fields,
            )
        return _("Two roads at each city: {pairs} = {sum}. Half of that is {total}.", **fields)


def one_way(distances: Distances) -> Road | None:
    """The first road that differs from its reverse."""
    cells = distances.table.cells
    roads = ((i, j) for i in range(len(cells)) for j in range(i + 1, len(cells)))
    return next(((i, j) for i, j in roads if cells[i][j] != cells[j][i]), None)
