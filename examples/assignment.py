"""The assignment problem: give each worker a job of their own, at the least total cost.

Run this file to watch the search in your browser. The costs are after Levitin.
"""

from collections.abc import Iterator

import branchcube

COSTS = {
    "Ann": [9, 2, 7, 8],
    "Bob": [6, 4, 3, 7],
    "Cat": [5, 8, 1, 8],
    "Dan": [7, 6, 9, 4],
}

# A state is the jobs given out so far: (1, 0) gives Ann job 1 and Bob job 0.
Jobs = tuple[int, ...]


class Assignment:
    sense = "min"
    root: Jobs = ()

    def __init__(self, costs: dict[str, list[int]]) -> None:
        self.workers = list(costs)
        self.rows = list(costs.values())

    def spent(self, jobs: Jobs) -> int:
        return sum(self.rows[worker][job] for worker, job in enumerate(jobs))

    def free(self, jobs: Jobs) -> list[int]:
        return [job for job in range(len(self.rows)) if job not in jobs]

    def bound(self, jobs: Jobs) -> int:
        """Let each remaining worker have their cheapest free job, even if two want the same."""
        remaining, free = self.rows[len(jobs) :], self.free(jobs)
        return self.spent(jobs) + sum(min(row[job] for job in free) for row in remaining)

    def solution(self, jobs: Jobs) -> int | None:
        """There is one only when everybody has a job."""
        return self.spent(jobs) if len(jobs) == len(self.workers) else None

    def children(self, jobs: Jobs) -> Iterator[tuple[str, Jobs]]:
        """The next worker takes any of the free jobs."""
        for job in self.free(jobs):
            yield f"{self.workers[len(jobs)]}: {job}", (*jobs, job)

    def caption(self, jobs: Jobs) -> str:
        return f"spent {self.spent(jobs)}"


if __name__ == "__main__":
    result = branchcube.search(Assignment(COSTS), order="best")
    print("The least cost is", result.value, "with the jobs", result.state)
    result.open()
