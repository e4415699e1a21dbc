"""Instances as the page's fields take them, written from their definitions."""


def typed(weights, capacity, **settings):
    return {"weights": " ".join(map(str, weights)), "capacity": str(capacity), **settings}


def weights_of(problem):
    """In branching order."""
    return sorted(map(int, problem["weights"].split()), reverse=True)


def spread(n):
    weights = [10**11 + i**7 * 2654435761 % (9 * 10**11) for i in range(1, n + 1)]
    return typed(weights, sum(weights) // 2)


def finkelstein(n):
    return typed([2] * n, 2 * (n // 2) + 1, rule="all-fit")


def tight(n):
    return typed([2] * (n - 1) + [1], 2 * (n // 2) - 1)


OPENING = typed([9, 8, 7, 4, 3], 14)
TEN_ITEMS = typed([41, 34, 21, 20, 8, 7, 7, 4, 3, 3], 50)
TWELVE_ITEMS = typed([97, 83, 71, 64, 52, 45, 38, 29, 23, 17, 11, 6], 260)
# Neither these nor their sums survive a trip through a double.
LONG_AMOUNTS = typed([k * 10**18 + 2 * k + 1 for k in (5, 4, 3, 2, 1)], 7 * 10**18 + 17)
UNCOUNTED = spread(48)
