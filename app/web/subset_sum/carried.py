"""The page of subset sum draws small cubes itself, and has a table beside larger ones."""

from ...problems.subset_sum.figures.cube_layout import MOST_DRAWN, MOST_LABELLED
from ...problems.subset_sum.run import SMALL_ITEMS
from ...problems.subset_sum.settings import Rule
from ..offline.asking import AskedFigure, CarriedAnswers

_WHOLE, _TABLE = AskedFigure({}, 1.25), AskedFigure({"part": "table"}, 0.65)


async def ask_more(answers: CarriedAnswers) -> None:
    link, n = answers.link, answers.run.instance.n
    lifted = {"lifted": "true"} if _is_lifted(answers) else {}
    await answers.ask("optima")
    await answers.ask("antichain", **lifted)
    pinned = "", link.get("cube"), link.get("focus")
    for node in answers.nodes:
        # A link that is zoomed into a cube goes on to draw the selected node's.
        is_wanted = node.path in pinned or "cubeat" in link
        if n - node.depth <= (SMALL_ITEMS if is_wanted else MOST_DRAWN):
            await answers.ask("cube", path=node.path, **lifted)


def figures_asked(answers: CarriedAnswers) -> list[AskedFigure]:
    n = answers.run.instance.n
    if n <= MOST_LABELLED:  # there is no table
        return []
    if n + _is_lifted(answers) <= MOST_DRAWN:
        return [_TABLE]
    may_draw = answers.link.keys() & {"cube", "cubeat", "focus", "shape"}
    return [_WHOLE, _TABLE] if may_draw else [_WHOLE]


def _is_lifted(answers: CarriedAnswers) -> bool:
    return "lift" in answers.link and answers.run.settings.rule is Rule.ALL_FIT
