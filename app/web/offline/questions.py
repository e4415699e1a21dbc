"""All that the explorer's scripts can ask about one run, whatever its user then does.

A kind whose own script asks more says so in ``web/<name>/carried.py``, with its own ``ask_more``
or ``figures_asked``. tests/browser/test_one_file.py fails on a question that has no answer.
"""

from contextlib import suppress

from ...kinds import parts
from ...messages import Refusal
from ..answers import REQUESTS
from ..bounded.request import BoundedRequest
from .asking import AskedFigure, CarriedAnswers

_OWN = parts("web", "carried")


async def ask_everything(answers: CarriedAnswers) -> None:
    kind, run, ask = answers.kind, answers.run, answers.ask
    await ask("solve")
    await ask("overview")
    await answers.draw()
    for step in range(1, run.playable + 1):
        await ask("step", step=str(step))
    for node in answers.nodes:
        if (number := (await ask("node", path=node.path)).get("number")) is not None:
            with suppress(Refusal):  # where a number does not name a node
                await ask("node", path=f"#{number}")
    if issubclass(REQUESTS[kind.name], BoundedRequest):
        await ask("closing")
        if run.is_by_hand:
            await ask("rivals", order="depth", moves="")
    if ask_more := getattr(_OWN.get(kind.name), "ask_more", None):
        await ask_more(answers)


def figures_asked(answers: CarriedAnswers) -> list[AskedFigure]:
    kind = answers.kind
    if own := getattr(_OWN.get(kind.name), "figures_asked", None):
        return list(own(answers))
    names = kind.side_choices or [""] * bool(kind.side_name)
    return [AskedFigure({"figure": name}) for name in names]
