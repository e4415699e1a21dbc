"""Problems for the tests: one that is a table of its states, and the examples gone wrong."""

import warnings

import branchcube

from examples.assignment import COSTS, Assignment


class Table:
    """Each state is a name, with its bound, its solution and its children's names."""

    root = "r"

    def __init__(self, sense="max", **states):
        self.sense, self.states = sense, states

    def bound(self, state):
        return self.states[state][0]

    def solution(self, state):
        return self.states[state][1]

    def children(self, state):
        return [(f"to {child}", child) for child in self.states[state][2]]

    def caption(self, state):
        return f"at {state}"


class Greedy(Assignment):
    """The usual mistake: a quick solution's cost, taken for a bound."""

    def bound(self, jobs):
        while free := self.free(jobs):
            jobs = (*jobs, min(free, key=self.rows[len(jobs)].__getitem__))
        return self.spent(jobs)


# Ann's cheapest job is the only cheap one for Bob, which the greedy "bound" does not see coming.
TRAP = {"Ann": [1, 2, 9], "Bob": [1, 9, 9], "Cat": [9, 9, 1]}


def quietly(search, *arguments, **options):
    with warnings.catch_warnings(action="ignore", category=branchcube.SearchWarning):
        return search(*arguments, **options)


def levitin(**options):
    return branchcube.search(Assignment(COSTS), **options)


def verdicts(result):
    return " ".join(step.path + step.status.replace("branch", "-") for step in result.trace())
