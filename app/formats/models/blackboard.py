"""A model typed as on a blackboard."""

import re
from collections import defaultdict
from contextlib import suppress
from itertools import pairwise

from ...messages import Refusal, _, quoted
from ...problems.program.model import MOST_VARIABLES, Constraint, Model, Number
from .declared import Declared
from .sums import CONSTANT, Sum, Sums, added, is_constant, key_of, not_linear
from .tokens import KINDS, RELATIONS, SENSES, Token, at_line, statements, unexpected

_TURNED = {"<=": ">=", ">=": "<=", "=": "="}
_ALL = "*"  # the key of every variable at once


def read_blackboard(text: str) -> tuple[Model, list[str]]:
    board = _Board()
    for tokens in statements(text):
        board.read(tokens)
    return board.model(), board.notices


def starts_with_objective(text: str) -> bool:
    board = _Board()
    with suppress(Refusal, StopIteration):
        board.read(next(statements(text)))
    return not is_constant(board.objective)


def _split(tokens: list[Token], *kinds: str) -> tuple[list[list[Token]], list[Token]]:
    """The stretches between the tokens of these kinds, and those tokens."""
    parts: list[list[Token]] = [[]]
    for token in tokens:
        if token.kind in kinds:
            parts.append([])
        else:
            parts[-1].append(token)
    return parts, [token for token in tokens if token.kind in kinds]


def _shape(tokens: list[Token]) -> list[str]:
    return [token.kind for token in tokens]


def _is_bare(tokens: list[Token]) -> bool:
    return len(tokens) == 1 and tokens[0].kind in ("name", "all")


class _Board:
    def __init__(self) -> None:
        self.notices: list[str] = []
        self._sums = Sums()
        self._sense: Token | None = None
        self._title: Token | None = None  # the z of "max z = …"
        self.objective: Sum = {}
        self._rows: list[tuple[Sum, Number | None, Number | None, str]] = []
        self._declared: defaultdict[str, Declared] = defaultdict(Declared)
        self._listed: list[Token] = []  # names that wait for a bound or a kind
        self._groups: list[list[Token]] = []  # those that a kind would now apply to
        self._has_kind = False  # whether one has been applied to them

    def read(self, tokens: list[Token]) -> None:
        label = ""
        if _shape(tokens[:2]) in (["name", ":"], ["number", ":"], ["number", ")"]):
            label, tokens = tokens[0].text, tokens[2:] or tokens
        if any(token.kind in SENSES for token in tokens):
            self._read_objective(tokens)
            return
        if any(token.kind not in (*KINDS, ",") for token in tokens):
            self._groups = []  # only a kind that stands alone speaks of the line before
        clauses = [clause for clause in _split(tokens, ",")[0] if clause]
        if _shape(tokens[:1]) != [","] and tokens[0].kind in KINDS and "name" in _shape(tokens):
            clauses = _kinds_last(tokens) or clauses
        self._read_clauses(_joined(clauses, self.notices), label)

    def _read_objective(self, tokens: list[Token]) -> None:
        tokens = tokens[:-1] if tokens[-1].kind == "," else tokens
        sense = next(token for token in tokens if token.kind in SENSES)
        if self._sense:
            raise at_line(sense.line, _("this is a second objective. A model has one."))
        if tokens[0] is sense:
            tokens = tokens[1:]
        elif _shape(tokens[-2:]) == ["->", sense.kind]:
            tokens = tokens[:-2]
        elif _shape(tokens[:3]) == ["name", "=", sense.kind]:
            tokens = tokens[:2] + tokens[3:]
        else:
            raise unexpected(sense)
        if head := re.match(r"name (?:\( name (?:, name )*\) )?[=:] ", " ".join(_shape(tokens))):
            self._title = tokens[0] if "=" in head[0] else None
            tokens = tokens[head[0].count(" ") :]
        self._sense, self.objective = sense, self._sums.read(tokens, sense)

    def _read_clauses(self, clauses: list[list[Token]], label: str) -> None:
        for clause in clauses:
            kinds: list[Token] = []
            while clause and clause[-1].kind in KINDS:
                kinds.append(clause.pop())
            # As in "x is integer" and "x, y — целые".
            if kinds and clause and clause[-1].kind in ("is", "-", ":"):
                clause.pop()
            if set(_shape(clause)) <= {"name", "all", "…"} and (kinds or len(clause) == 1):
                self._listed += clause
                if kinds and self._listed:
                    self._groups = []
                    self._take_listed()
            elif clause:
                self._read_relation(clause, label)
            for kind in kinds:
                self._apply(kind)
        if self._listed:
            raise _no_relation(self._listed[-1])

    def _take_listed(self) -> list[Declared]:
        names, self._listed = _filled(self._listed), []
        if self._has_kind:
            self._groups, self._has_kind = [], False
        self._groups.append(names)
        return [self._of(name) for name in names]

    def _of(self, name: Token) -> Declared:
        declared = self._declared[_ALL if name.kind == "all" else self._sums.name(name)]
        declared.line = name.line
        return declared

    def _apply(self, kind: Token) -> None:
        names = [name for group in self._groups for name in group]
        if not names:
            cause = _(
                "say which variables {kind} is about, as in “x, y integer” or “all integer”.",
                kind=quoted(kind.text),
            )
            raise at_line(kind.line, cause)
        if len({key_of(name) for name in names}) > len(self._groups[-1]):
            self.notices.append(_applied(kind.text, names))
        for name in names:
            self._of(name).kinds.add(kind.kind)
        self._has_kind = True

    def _read_relation(self, tokens: list[Token], label: str) -> None:
        parts, signs = _split(tokens, *RELATIONS)
        if not signs:
            self._sums.read(tokens, tokens[0])
            raise _no_relation(tokens[-1])
        _check_chain(parts, signs)
        named = [part for part in parts if {"name", "all"} & set(_shape(part))]
        if len(named) == 1 and (_is_bare(named[0]) or "," in _shape(named[0])):
            self._read_bounds(parts, signs, named[0])
            return
        if self._listed:
            raise _no_relation(self._listed[-1])
        self._groups = []
        sums = [self._sums.read(p, s) for p, s in zip(parts, [signs[0], *signs], strict=True)]
        if len(sums) == 3 and is_constant(sums[0]) and is_constant(sums[2]):
            ends = [end[CONSTANT] - sums[1].get(CONSTANT, 0) for end in sums[::2]]
            low, high = ends if signs[0].kind == "<=" else ends[::-1]
            self._add_row(sums[1], low, high, label, signs[0])
            return
        for (left, right), sign in zip(pairwise(sums), signs, strict=True):
            relation = sign.kind
            if is_constant(left):
                left, right, relation = right, left, _TURNED[relation]
            total = added(dict(left), right, -1, sign.line)
            side = -total.get(CONSTANT, 0)
            low_end = None if relation == "<=" else side
            self._add_row(total, low_end, None if relation == ">=" else side, label, sign)

    def _add_row(
        self, total: Sum, low: Number | None, high: Number | None, label: str, sign: Token
    ) -> None:
        if is_constant(total):
            raise at_line(sign.line, _("the constraint has no variable."))
        self._rows.append((total, low, high, label))

    def _read_bounds(
        self, parts: list[list[Token]], signs: list[Token], names: list[Token]
    ) -> None:
        self._listed += [name for name in names if name.kind != ","]
        subjects = self._take_listed()
        for (left, right), sign in zip(pairwise(parts), signs, strict=True):
            if left is not names and right is not names:
                raise unexpected(sign)
            relation, side = (sign.kind, right) if left is names else (_TURNED[sign.kind], left)
            if relation == "=" and [token.text for token in side] == ["0,1"]:
                raise at_line(sign.line, _("write “binary” for 0 or 1, and 0.1 for a tenth."))
            value = self._sums.read(side, sign)[CONSTANT]
            for declared in subjects:
                declared.limit(relation, value)

    def model(self) -> Model:
        if not self._sense:
            message = _("The model has no objective. Start with a line such as “max 8x + 5y”.")
            raise Refusal(message, "model")
        self._check_names()
        if comma := self._sums.decimal_comma:
            notice = _("The comma in {text} is read as a decimal mark.", text=quoted(comma.text))
            self.notices.append(notice)
        names, common = self._sums.names, self._declared[_ALL]
        variables, places = [], {key: place for place, key in enumerate(_in_order(list(names)))}
        for key in places:
            own = self._declared[key]
            whole = Declared(
                own.lows + common.lows,
                own.highs + common.highs,
                own.kinds | common.kinds,
                max(own.line, common.line),
            )
            variables.append(whole.variable(names[key], self.objective.get(key, 0)))
        rows = tuple(
            Constraint(tuple(sorted((places[k], v) for k, v in total.items() if k and v)), *rest)
            for total, *rest in self._rows
        )
        constant = self.objective.get(CONSTANT, 0)
        return Model(self._sense.kind == "max", tuple(variables), rows, constant)

    def _check_names(self) -> None:
        self._sums.check_exponents()
        names, used = self._sums.names, set(self.objective).union(*(row[0] for row in self._rows))
        for key, token in names.items():
            name = quoted(token.text)
            if self._title and key == key_of(self._title):
                cause = _("{name} names the objective, so it cannot be a variable.", name=name)
                raise at_line(token.line, cause)
            if key not in used:
                cause = _(
                    "{name} is in neither the objective nor a constraint. Check its spelling.",
                    name=name,
                )
                raise at_line(token.line, cause)
            # As xy or x1x2, unless it is declared by name.
            cuts = range(1, min(len(key), 20)) if key not in self._declared else ()
            if any(key[:cut] in names and key[cut:] in names for cut in cuts):
                raise not_linear(token.line)


def _in_order(keys: list[str]) -> list[str]:
    """As first written, but x1 before x2, since the rules for branching go by this order."""
    stems = {key: key.rstrip("0123456789") for key in keys}
    places = {stem: place for place, stem in enumerate(dict.fromkeys(stems.values()))}
    return sorted(keys, key=lambda key: (places[stems[key]], len(key), key))


def _kinds_last(tokens: list[Token]) -> list[list[Token]] | None:
    """Turns "int x, y" into "x y int"."""
    kinds = [token for token in tokens if token.kind in KINDS]
    names = [token for token in tokens[len(kinds) :] if token.kind != ","]
    return [names + kinds] if set(_shape(names)) <= {"name", "all", "…"} else None


def _joined(clauses: list[list[Token]], notices: list[str]) -> list[list[Token]]:
    """Makes one clause of "0 ≤ x, y ≤ 4", which bounds both variables on both sides."""
    joined: list[list[Token]] = []
    start = None  # of such a list, in ``joined``
    for clause in clauses:
        shape = " ".join(_shape(clause))
        if start is not None and re.match(r"name [<>]= (?!.*name)", shape):
            opening, *middle = joined[start:]
            if opening[-2].kind == clause[1].kind:
                names = [opening[-1], *(one[0] for one in middle), clause[0]]
                comma, rest = Token(",", ",", clause[0].line), clause[1:]
                clause = [*opening, comma, *names[1:], *rest]
                ends = ("".join(token.text for token in end) for end in (opening[:-1], rest))
                notices.append(_applied("…".join(ends), names))
                del joined[start:]
        if re.fullmatch(r"(?:[-+/] |number )+[<>]= name", shape):
            start = len(joined)
        elif shape not in ("name", "…"):
            start = None
        joined.append(clause)
    return joined


def _applied(text: str, names: list[Token]) -> str:
    listed = ", ".join(dict.fromkeys(name.text for name in names))
    cause = _("{text} is applied to each of {names}.", text=quoted(text), names=quoted(listed, 80))
    return str(at_line(names[0].line, cause))


def _filled(names: list[Token]) -> list[Token]:
    """With "x1, …, x5" written out."""
    filled: list[Token] = []
    for place, name in enumerate(names):
        if name.kind != "…":
            filled.append(name)
            continue
        ends = " ".join(map(key_of, filled[-1:] + names[place + 1 : place + 2]))
        run = re.fullmatch(r"(\D+)([0-9]{1,5}) \1([0-9]{1,5})", ends)
        if not run or not 0 < int(run[3]) - int(run[2]) <= MOST_VARIABLES - len(filled):
            raise unexpected(name)
        numbers = range(int(run[2]) + 1, int(run[3]))
        filled += (Token("name", f"{run[1]}{number}", name.line) for number in numbers)
    return filled


def _check_chain(parts: list[list[Token]], signs: list[Token]) -> None:
    if len(signs) == 1:
        return
    # In "x+y<=6,9x<=45" the comma parts two constraints.
    has_comma = any(t.kind == "number" and "," in t.text for part in parts[1:-1] for t in part)
    is_range = "name" not in _shape(parts[0] + parts[-1])
    if set(_shape(signs)) not in ({"<="}, {">="}) or (has_comma and not is_range):
        cause = _(
            "two constraints run together. Put each on its own line, or write a chain such as "
            "0 ≤ x ≤ 4."
        )
        raise at_line(signs[1].line, cause)


def _no_relation(last: Token) -> Refusal:
    cause = _("≤, ≥, = or a word such as “integer” must follow {text}.", text=quoted(last.text))
    return at_line(last.line, cause)
