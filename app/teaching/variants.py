"""More like this: seeded variants of any instance, which take about as much work as it does."""

import re
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from itertools import islice
from typing import Any

from ..draws import Draws
from ..kinds.kind import AnyKind
from ..messages import Refusal, _, ngettext
from ..pacing import pause
from ..search.orders import FurtherOrder

_NUMBER = r"(?<![\w.])\d+(?:\.\d+)?"  # and not the end of a name, as in x1
_MOST_NODES = 200
_PATIENCE = 300  # tries for one variant
_SHAKES = 8, 15, 25, 40  # by how many percent a number may move
_GROWTH = Decimal("1.02")  # of all numbers, whenever an answer is taken already


def variants(kind: AnyKind, run: Any, seed: int, count: int) -> list[Any]:
    """Runs of other instances under the same rules. A greater count begins with the same ones.

    Each has about as many nodes as the run, every kind of leaf that it has, and its own optimum.
    """
    found = [*islice(_variants(kind, run, seed), count)]
    if not found:
        message = _(
            "No variant was found with a tree like this one and another answer. Try another seed, "
            "or an instance with more varied numbers."
        )
        raise Refusal(message, "seed")
    if len(found) < count:
        message = ngettext(
            "Only {count} variant was found with a tree like this one and an answer of its own. "
            "Ask for no more than that, or try another seed.",
            "Only {count} variants were found with a tree like this one and an answer of their "
            "own. Ask for no more than that, or try another seed.",
            len(found),
        )
        raise Refusal(message, "count")
    return found


def _variants(kind: AnyKind, run: Any, seed: int) -> Iterator[Any]:
    fields, rules = kind.link(run), run.query()
    if rules.get("order") == FurtherOrder.HAND:  # its moves fit no other tree
        rules = rules | {"order": "", "moves": ""}
        run = kind.walk(kind.instance_of(run), kind.settings_in(rules), _MOST_NODES)
    if not fields or run.optimum is None or not run.counts or run.counts.nodes > _MOST_NODES:
        message = _(
            "Variants need an instance whose tree finds an optimum within {most} nodes.",
            most=_MOST_NODES,
        )
        raise Refusal(message)
    pattern, model = _numbers_but_names(kind, run), kind.instance_of(run)
    draws, scale, misses = Draws("variants", seed), Decimal(1), 0
    answers = {run.words.value(run.optimum)}
    while misses < _PATIENCE:
        pause()
        misses += 1
        moved = _Moved(draws, scale)
        texts = {name: pattern.sub(moved, text) for name, text in fields.items()}
        start = {"start": pattern.sub(moved, rules["start"])} if "start" in rules else {}
        other = None
        with suppress(Refusal):  # as for a program that has become unbounded
            instance = kind.named_like(kind.read(texts)[0], model)
            settings = kind.settings_in(rules | start)
            other = kind.walk(instance, settings, 2 * run.counts.nodes)
        if other is None or not _resembles(other, run):
            continue
        if (answer := other.words.value(other.optimum)) in answers:
            scale *= _GROWTH
            continue
        answers.add(answer)
        misses = 0
        yield kind.solve(instance, settings)  # whose settings have no limit on the steps


def _numbers_but_names(kind: AnyKind, run: Any) -> re.Pattern[str]:
    """Its first group is a number. A name such as “Job 2” matches without one."""
    rows = kind.statement(run).rows
    names = {*rows[0], *(row[0] for row in rows)} if rows else set()
    worded = sorted((name for name in names if re.search(r"[^\d.]", name)), key=len, reverse=True)
    return re.compile("|".join([*(rf"{re.escape(name)}(?!\w)" for name in worded), f"({_NUMBER})"]))


class _Moved(dict[str, str]):
    """Equal numbers move alike, so a symmetric table stays so, and unequal ones stay apart.

    0 and 1 stay as they are, and so do decimal places.
    """

    def __init__(self, draws: Draws, scale: Decimal) -> None:
        super().__init__({"0": "0", "1": "1"})
        self._draws, self._scale, self._shake = draws, scale, draws.one_of(_SHAKES)

    def __missing__(self, text: str) -> str:
        places = len(text.partition(".")[2])
        units = int(int(text.replace(".", "")) * self._scale)
        reach = max(1, units * self._shake // 100)
        taken = {Decimal(one).scaleb(places) for one in self.values()}
        while moved := units and self._draws.between(max(1, units - reach), units + reach):
            if moved not in taken:
                break
            reach += 1
        whole, part = divmod(moved, 10**places)
        self[text] = f"{whole}.{part:0{places}}" if places else str(whole)
        return self[text]

    def __call__(self, found: re.Match[str]) -> str:
        return self[found[1]] if found[1] else found[0]


def _resembles(other: Any, run: Any) -> bool:
    if other.optimum is None or not other.counts or other.counts.waiting:
        return False
    if abs(other.counts.nodes - run.counts.nodes) > max(2, run.counts.nodes // 6):
        return False
    own, others = ({node.status for node, _record in one.tree.steps()} for one in (run, other))
    return own <= others and other.words.candidates() == run.words.candidates()
