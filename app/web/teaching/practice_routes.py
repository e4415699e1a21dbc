"""Exercises and their grading. A request names its exercise in full, so nothing is stored."""

from collections.abc import Callable
from functools import partial
from typing import Annotated, Any

from fastapi import APIRouter, Query, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import HTMLResponse
from fastapi.responses import Response as PageResponse
from pydantic import BaseModel, Field, create_model

from ...drawing.link import ViewLink
from ...drawing.panel import Panel
from ...draws import LARGEST_SEED
from ...kinds import kind_of
from ...kinds.books import AS_IN
from ...messages import Refusal, _
from ...teaching.practice.any_tree import TreePicture, build_the_tree, check_buildable
from ...teaching.practice.exercises import (
    BY_PROBLEM,
    PROBLEM_OF,
    REPLY,
    Response,
    exercise,
    grade,
    help_with,
    level_names,
)
from ...teaching.practice.model import Exercise, Question
from ...teaching.variants import variants
from ..explorer.figure_schemas import PaintedFigure
from ..pages import render, to_spelt_out
from ..query import given_problem
from .practice_schemas import AnswerField, Feedback, PracticeQuestion, figures_of
from .tree_board import side_figure

router = APIRouter()
page_router = APIRouter(include_in_schema=False, default_response_class=HTMLResponse)

_LONGEST_ANSWER = 400


class Seeded(BaseModel):
    level: int = Field(1, ge=1, le=3, description="From 1, easy, to 3, hard.")
    seed: int = Field(1, ge=0, le=LARGEST_SEED, description="The same seed gives the same tasks.")


class ExerciseQuery(Seeded):
    kind: str = Field(
        "solve", description="The kind of exercise.", json_schema_extra={"enum": [*PROBLEM_OF]}
    )
    done: int = Field(0, ge=0, description="How many of its questions lie behind.")
    picks: str = Field("", description="The student's choices, as the last feedback gave them.")
    variant: int = Field(
        0, ge=0, le=100, description="Of a problem that is given: that variant of the seed."
    )

    def question(self, made: Exercise[Any]) -> Question[Any]:
        questions = made.questions
        if self.done >= len(questions):
            message = _("This exercise ends with question {last}.", last=len(questions))
            raise Refusal(message, "done")
        return questions[self.done]


class HelpQuery(ExerciseQuery):
    worked: bool = Field(False, description="Give the worked answer, and not a hint.")


class FigureQuery(ExerciseQuery):
    kind: str = Field("solve", description="The kind of exercise.", examples=[[*PROBLEM_OF][-1]])
    answered: bool = Field(False, description="As it stands once the question is answered.")
    width: int = Field(600, ge=200, le=8000, description="Of the panel, in pixels.")
    height: int = Field(390, ge=100, le=8000, description="Likewise.")
    cubeat: str = Field("", description="The place of its window, as in the explorer's link.")


_EXAMPLES = {"verdict": ["C0"]}  # so that the form on the API page works as it is filled in
_REPLY: dict[str, Any] = {
    name: (str, Field("", description=about, examples=_EXAMPLES.get(name)))
    for name, about in REPLY.items()
}
_WithReply: Any = create_model("WithReply", __base__=ExerciseQuery, **_REPLY)


class ReplyQuery(_WithReply):  # type: ignore[misc]
    attempt: int = Field(1, ge=1, description="Which try this is. Later ones get more help.")

    def reply(self) -> dict[str, str]:
        reply: dict[str, str] = self.model_dump(include={*REPLY})
        for name, text in reply.items():
            if len(text) > _LONGEST_ANSWER:
                message = _(
                    "That answer is too long. Keep it within {limit} characters.",
                    limit=_LONGEST_ANSWER,
                )
                raise Refusal(message, name)
        return reply


async def _maker(request: Request, asked: ExerciseQuery) -> Callable[[str], Exercise[Any]]:
    """What makes the exercise from the student's picks."""
    if asked.kind != "solve" or not (problem := await given_problem(request)):
        return partial(exercise, asked.kind, asked.level, asked.seed)
    kind, run = problem.kind, await problem.run()
    check_buildable(kind, run)
    if asked.variant:
        given = run
        run = await problem.compute(
            (variants, problem.key, asked.seed, asked.variant),
            lambda: variants(kind, given, asked.seed, asked.variant)[-1],
            asked.variant * run.nbytes,
            lambda found: found.nbytes,
        )
    return partial(build_the_tree, kind, run)


@router.get("/practice", summary="A question of an exercise")
async def practice_question(
    request: Request, asked: Annotated[ExerciseQuery, Query()]
) -> PracticeQuestion:
    """With `kind=solve`, these routes also take any problem's own parameters and settings, as
    `/solve` does. The student then builds that tree."""
    make = await _maker(request, asked)
    return await run_in_threadpool(lambda: _question(make(asked.picks), asked.done))


def _question(made: Exercise[Any], done: int) -> PracticeQuestion:
    (questions, prompt, picture), fields, rules = made, [], ""
    if done < len(questions):
        question = questions[done]
        prompt, picture, rules = question.prompt, question.before, question.rules
        fields = [AnswerField.of(field) for field in question.fields]
    return PracticeQuestion(
        questions=len(questions),
        prompt=prompt,
        rules=rules,
        fields=fields,
        figures=figures_of(picture),
    )


@router.get("/practice/grade", summary="Grade an answer to a question")
async def practice_grade(request: Request, answered: Annotated[ReplyQuery, Query()]) -> Feedback:
    make = await _maker(request, answered)

    def graded(picks: str) -> Response:
        return grade(answered.question(make(picks)), answered.reply(), answered.attempt)

    def feedback() -> Feedback:
        response = graded(answered.picks)
        if picks := response.picks:  # it is told as in the tree that follows the choice
            response = graded(picks)._replace(picks=picks)
        return Feedback.of(response)

    return await run_in_threadpool(feedback)


@router.get("/practice/help", summary="A question's hint or worked answer")
async def practice_help(request: Request, helped: Annotated[HelpQuery, Query()]) -> Feedback:
    make = await _maker(request, helped)
    return await run_in_threadpool(
        lambda: Feedback.of(help_with(helped.question(make(helped.picks)), in_full=helped.worked))
    )


@router.get("/practice/figure", summary="The side figure of a tree that is being built")
async def practice_figure(
    request: Request, asked: Annotated[FigureQuery, Query()]
) -> PaintedFigure:
    make = await _maker(request, asked)

    def painted() -> PaintedFigure:
        questions, _closing, picture = make(asked.picks)
        if asked.done < len(questions):
            question = questions[asked.done]
            picture = question.after if asked.answered else question.before
        if not isinstance(picture, TreePicture):
            raise Refusal(_("This exercise draws its own figures."), "kind")
        panel = Panel(asked.width, asked.height, is_alone=False, is_live=True)
        return PaintedFigure.of(side_figure(picture, panel, ViewLink.of({"cubeat": asked.cubeat})))

    return await run_in_threadpool(painted)


@page_router.get("/practice")
async def practice_page(request: Request) -> PageResponse:
    link = request.query_params
    if AS_IN in link and (redirect := to_spelt_out(request, kind_of(link))):
        return redirect
    page = render(request, "practice.html", exercises=BY_PROBLEM, levels=level_names())
    return HTMLResponse(page)
