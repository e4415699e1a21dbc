"""The fenced blocks of a lesson: instance, figure and question."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...messages import Refusal, _, quoted
from .markup import Writer
from .model import AnswerKind, Fault, LessonFigure, LessonQuestion, at_line
from .problems import OPENING, OPTIONS, POSING, changed
from .progress import key_of
from .scope import Path, Scope, Value, Vector, unknown
from .values import compute, is_word, options_in

# The parts that can keep each secret. A tree shows a node's bound, even while it waits.
_HIDERS = {
    "verdict": ("tree", "inspector", "player"),
    "bound": ("inspector",),
    "next": ("tree",),
}
_FALLBACKS = ("low", "high", "else")
_FIELD = re.compile(r"([^:]+):(.*)")


class BlockLine(NamedTuple):
    name: str
    argument: str  # what follows "if" or "option"
    text: str
    line: int


class BlockLines:
    """A block's ``name: text`` lines. A line indented beyond the first continues the one above."""

    def __init__(self, body: str, line: int, known: tuple[str, ...]) -> None:
        self.line = line
        self._fields: list[BlockLine] = []
        margin = len(body) - len(body.lstrip(" \t"))
        for number, text in enumerate(body.split("\n"), line + 1):
            if self._fields and (text[margin : margin + 1].isspace() or not text.strip()):
                last = self._fields[-1]
                self._fields[-1] = last._replace(text=f"{last.text}\n{text.strip()}")
            elif text.strip():
                with at_line(number):
                    self._add(text, number, (*known, *OPTIONS))

    def _add(self, text: str, line: int, known: tuple[str, ...]) -> None:
        if not (match := _FIELD.match(text)) or not match[1].strip():
            message = _(
                "{text} must have the form “name: text”. Indent it to continue the line above, "
                "or close the block before it.",
                text=quoted(text),
            )
            raise Refusal(message)
        name, *words = match[1].split()
        field = BlockLine(name.lower(), " ".join(words), match[2].strip(), line)
        if field.name not in known or bool(words) != (field.name in ("if", "option")):
            raise unknown(match[1], ", ".join(known))
        if field.name != "needs" and any(field[:2] == old[:2] for old in self._fields):
            raise Refusal(_("{name} is given twice. Remove one.", name=quoted(match[1])))
        self._fields.append(field)

    def each(self, *names: str) -> Iterator[BlockLine]:
        return (f._replace(text=f.text.strip()) for f in self._fields if f.name in names)

    def one(self, name: str) -> BlockLine:
        if not (field := next(self.each(name), None)) or not field.text:
            raise Fault(self.line, _("This block needs a line “{name}: …”.", name=name))
        return field

    def scope(self, outer: Scope) -> Scope:
        fields = {field.name: field for field in self.each(*OPTIONS)}
        # In groups, so that a fault has its own line.
        for names in (POSING, *((name,) for name in OPTIONS if name not in POSING)):
            group = [fields[name] for name in names if name in fields]
            try:
                outer = changed(outer, {field.name: field.text for field in group})
            except Refusal as refusal:
                raise Fault(fields.get(refusal.field or "", group[0]).line, str(refusal)) from None
        for need in self.each("needs"):
            with at_line(need.line):
                if compute(need.text, outer) != "yes":
                    message = _(
                        "The text relies on {claim}, which is false here. Change the instance.",
                        claim=quoted(need.text, 80),
                    )
                    raise Refusal(message)
        return outer


def read_scope(body: str, line: int) -> Scope:
    scope = BlockLines(body, line, ("needs",)).scope(OPENING)
    with at_line(line):
        scope.check()
    return scope


def read_figure(body: str, line: int, outer: Scope, writer: Writer) -> LessonFigure:
    fields = BlockLines(body, line, ("show", "step", "hide", "against", "caption", "needs"))
    scope, show = fields.scope(outer), fields.one("show")
    parts = tuple(show.text.replace(",", " ").split())
    with at_line(show.line):
        for part in parts or ("",):
            if part not in (known := scope.side_parts + scope.parts + scope.lone_parts):
                raise unknown(part, ", ".join(known))
            if part in scope.lone_parts and len(parts) > 1:
                raise Refusal(_("{name} needs a figure of its own.", name=quoted(part)))
        if len(sides := [part for part in parts if part in scope.side_parts]) > 1:
            raise Refusal(_("{name} needs a figure of its own.", name=quoted(sides[1])))
        if not (view := scope.plot_view(parts[0])):
            scope.check()
            view = scope.query()
    if "lifted-cube" in parts:
        view["lift"] = "1"
    if any(fields.each("at")):
        view["node"] = scope.path or "root"
    for step in fields.each("step"):
        with at_line(step.line):
            view["step"] = _step(step.text, scope)
    hides = ""
    for hide in fields.each("hide"):
        with at_line(hide.line):
            hides = _hiding(hide.text, parts, scope)
            view = {"step": str(scope.step)} | view | {"node": ""}
            view |= {} if hides == "next" else {"hide": "1"}
    against = {}
    if parts == ("comparison",):
        other = fields.one("against")
        with at_line(other.line):
            against = scope.changed(options_in(other.text.split())).choices()
    caption = fields.one("caption")
    html = writer.inline(caption.text, caption.line, scope)
    return LessonFigure(scope.kind.name, parts, view, against, hides, html)


def _hiding(text: str, parts: tuple[str, ...], scope: Scope) -> str:
    if text not in scope.hidings:
        raise unknown(text, ", ".join(scope.hidings))
    hiders = [*scope.side_parts * (text == "verdict"), *_HIDERS[text]]
    for part in parts:
        if part not in hiders:
            message = _(
                "{part} would give away what is hidden. Show only: {parts}.",
                part=quoted(part),
                parts=", ".join(hiders),
            )
            raise Refusal(message)
    return text


def _step(text: str, scope: Scope) -> str:
    step, last = compute(text, scope), compute("nodes", scope)
    if not (isinstance(step, int) and isinstance(last, int) and 1 <= step <= last):
        raise Refusal(_("Type a step from 1 to {last}.", last=last))
    return str(step)


def read_question(body: str, line: int, outer: Scope, writer: Writer) -> LessonQuestion:
    known = ("ask", "answer", "option", "if", *_FALLBACKS, "hint", "worked", "needs")
    fields = BlockLines(body, line, known)
    scope, key = fields.scope(outer), fields.one("answer")

    def html(field: BlockLine) -> str:
        return writer.inline(field.text, field.line, scope)

    options = {field.argument: html(field) for field in fields.each("option")}

    def value(text: str, line: int) -> Value:
        with at_line(line):
            return text if text in options else compute(text, scope)

    answer = value(key.text, key.line)
    with at_line(key.line):
        kind = _kind(answer, options)
        if kind == "subset" and len(str(answer)) != len(scope.shown().get("weights", ())):
            raise Refusal(_("The answer must be a subset of this question’s items."))
    lines = sorted(f"{field.name}: {field.text}" for field in fields.each(*OPTIONS))
    recipe = [key.text, *lines, *sorted(options)]
    given = scope.instance_query().values()
    return LessonQuestion(
        key=key_of(fields.one("ask").text, "; ".join(recipe), "; ".join([*given, str(answer)])),
        ask=html(fields.one("ask")),
        kind=kind,
        scope=scope,
        answer=answer,
        options=options,
        mistakes=tuple((value(f.argument, f.line), html(f)) for f in fields.each("if")),
        fallbacks={field.name: html(field) for field in fields.each(*_FALLBACKS)},
        hint=html(fields.one("hint")),
        worked=html(fields.one("worked")),
    )


def _kind(answer: Value, options: dict[str, str]) -> AnswerKind:
    if options or is_word(answer):
        if answer not in options:
            message = _(
                "The answer is {answer}, but no option has that name. Add “option {answer}: …”.",
                answer=answer,
            )
            raise Refusal(message)
        return "choice"
    if isinstance(answer, Vector):
        return "subset"
    if isinstance(answer, Path) and answer:
        return "path"
    if isinstance(answer, str):
        raise Refusal(_("An answer must be a number, a vector, a path or an option."))
    return "number"
