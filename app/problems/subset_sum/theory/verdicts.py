"""Each claim's name, whose it is, and what its checker found, in words."""

from collections.abc import Iterator
from typing import Literal

from ....drawing.numbers import superscript
from ....messages import _, grouped, ngettext, quoted
from ..antichain import Check
from .claims import Finding
from .independent_optimum import Method
from .verify import DOMINANCE_STEPS, Claim

Outcome = Literal["holds", "sampled", "vacuous", "unchecked", "fails"]

# Not in the paper, which only quotes the bound on an antichain and only names dominance.
ADDITIONS = frozenset({Claim.SPERNER, Claim.TIGHT, Claim.FACTOR_TWO, Claim.DOMINANCE})


def title_of(claim: Claim) -> str:
    kind, _dash, number = claim.partition("-")
    return {
        "statement": _("Statement {number}", number=number),
        "corollary": _("Corollary {number}", number=number),
        "theorem": _("Theorem {number}", number=number),
        "sperner": _("Sperner’s bound"),
        "tight": _("The tight case"),
        "all": _("The earlier rule"),
        "factor": _("The factor two"),
        "dominance": _("Dominance"),
    }[kind]


def credit_of(claim: Claim) -> str | None:
    """For a claim that is neither the paper's own nor ours."""
    return {
        Claim.SPERNER: _("Sperner’s theorem, by Greene and Kleitman’s chains."),
        Claim.ALL_FIT: _(
            "The paper quotes the bound from Kolpakov and Posypkin (2010), "
            "and the worst case from Finkelstein."
        ),
    }.get(claim)


def outcome_of(finding: Finding) -> Outcome:
    if finding.counterexample:
        return "fails"
    if finding.complete:
        return "holds" if finding.cases else "vacuous"
    return "sampled" if finding.cases else "unchecked"


def verdict_lines(findings: dict[Claim, Finding], n: int) -> Iterator[str]:
    """For a terminal: the paper's claims, then earlier work with its credit, then ours."""
    signs = {"holds": "✓", "sampled": "~", "fails": "✕"}
    width = max(len(title_of(claim)) for claim in findings)
    paper, earlier, ours = [_("The paper’s")], [_("Earlier work")], [_("Ours")]
    for claim, finding in findings.items():
        sign = signs.get(outcome_of(finding), "-")
        line = f"  {sign} {title_of(claim):{width}}  {describe(claim, finding, n)}"
        if credit := credit_of(claim):
            earlier += [line, f"    {'':{width}}  {credit}"]
        else:
            (ours if claim in ADDITIONS else paper).append(line)
    yield from paper + earlier + ours


def describe(claim: Claim, finding: Finding, n: int) -> str:
    if finding.counterexample:
        places = ", ".join(quoted(path) if path else _("root") for path in finding.counterexample)
        return _("Fails on this instance, at: {nodes}.", nodes=places)
    if claim is Claim.STATEMENT_1:
        return _about_optimum(finding, n)
    if claim in (Claim.THEOREM_1, Claim.ALL_FIT, Claim.TIGHT):
        return _about_size(claim, finding, n)
    if not finding.cases:
        return _about_nothing(claim, finding)
    if finding.complete:
        extent = ngettext(
            "Checked on all {count} case.", "Checked on all {count} cases.", finding.cases
        )
        extent = _("Checked on the only case.") if finding.cases == 1 else extent
    elif claim is Claim.DOMINANCE:
        extent = ngettext(
            "Checked on a sample of {count} case, from the first {steps} steps.",
            "Checked on a sample of {count} cases, from the first {steps} steps.",
            finding.cases,
            steps=grouped(DOMINANCE_STEPS),
        )
    else:
        extent = ngettext(
            "Checked on a sample of {count} case from across the tree.",
            "Checked on a sample of {count} cases from across the tree.",
            finding.cases,
        )
    return f"{extent} {_what_a_case_is(claim)}"


def _what_a_case_is(claim: Claim) -> str:
    return {
        Claim.STATEMENT_2: _("A case is an arc between two nodes that have a gap."),
        Claim.STATEMENT_3: _("A case is a C0 vector, whole or with one item removed."),
        Claim.STATEMENT_4: _("A case is a C1 vector, as it is or with one item added."),
        Claim.SPERNER: _("A case is a leaf, which must be alone on its chain."),
        Claim.DOMINANCE: _("A case is a D leaf, which must have a twin."),
    }.get(claim) or _("A case is a pair of leaves.")


def _about_nothing(claim: Claim, finding: Finding) -> str:
    if finding.complete:
        return _("Nothing to check: this tree has no case of it.")
    if claim is Claim.DOMINANCE:
        return _(
            "Not checked: the first {steps} steps meet no D leaf.", steps=grouped(DOMINANCE_STEPS)
        )
    return _("Not checked: a sample of the tree has no case of it.")


def _about_optimum(finding: Finding, n: int) -> str:
    if finding.method is Method.ENUMERATION:
        return ngettext(
            "Checked by weighing all {count} subset.",
            "Checked by weighing all {count} subsets.",
            finding.cases,
        )
    if finding.method is Method.TABLE:
        return _(
            "Checked against all {subsets} subsets, by dynamic programming.", subsets=_two_to(n)
        )
    if finding.method is Method.HALVES:
        return _(
            "Checked against all {subsets} subsets, by meeting in the middle.", subsets=_two_to(n)
        )
    if finding.method is Method.CEILING:
        return _("Checked: the record fills the capacity or takes every item, so nothing beats it.")
    return _("Not checked: this instance is too large to solve in two independent ways.")


def _two_to(power: int) -> str:
    return "2" + superscript(str(power))


def _about_size(claim: Claim, finding: Finding, n: int) -> str:
    if not finding.complete:
        return _("Not checked: this tree is past the counting budget.")
    if claim is Claim.TIGHT:
        return ngettext(
            "Checked for n = {n} by an exact count: {count} node, equal to the bound.",
            "Checked for n = {n} by an exact count: {count} nodes, equal to the bound.",
            finding.cases,
            n=max(2, n),
        )
    return ngettext(
        "Checked by an exact count: {count} node, within the bound.",
        "Checked by an exact count: {count} nodes, within the bound.",
        finding.cases,
    )


def explain_lifted(check: Check) -> str:
    """The antichain verdict on vectors with the extra bit."""
    if check.pair:
        return _("Even with the extra bit, one leaf vector lies inside another.")
    if check.complete:
        return ngettext(
            "With the extra bit, an antichain: there is only {count} leaf vector.",
            "With the extra bit, an antichain: all {count} leaf vectors were compared.",
            check.vectors,
        )
    return _(
        "Too many to compare all. With the extra bit, none of the first {count} lies inside "
        "another.",
        count=grouped(check.vectors),
    )
