"""Every claim of the theory, checked on one instance."""

from collections import Counter
from enum import StrEnum
from itertools import islice
from typing import NamedTuple

from .. import families
from ..method import five_steps
from ..node import Node, Status
from ..run import SMALL_ITEMS, Run, solve
from ..settings import Extra, Rule, Settings
from . import claims
from .claims import Finding
from .independent_optimum import independent_optimum
from .sampling import Sample, sample_leaves

DOMINANCE_STEPS = 40_000
# A subcube that stands in for a larger cube has this many free items, so that its labels fit.
_LEGIBLE_ITEMS = 5


class Claim(StrEnum):
    """The values are the ids of the Theory page's sections, in its order."""

    STATEMENT_1 = "statement-1"
    STATEMENT_2 = "statement-2"
    STATEMENT_3 = "statement-3"
    COROLLARY_1 = "corollary-1"
    STATEMENT_4 = "statement-4"
    COROLLARY_2 = "corollary-2"
    STATEMENT_5 = "statement-5"
    COROLLARY_3 = "corollary-3"
    THEOREM_1 = "theorem-1"
    SPERNER = "sperner"
    TIGHT = "tight"
    ALL_FIT = "all-fit"
    FACTOR_TWO = "factor-two"
    DOMINANCE = "dominance"


class Verification(NamedTuple):
    findings: dict[Claim, Finding]
    all_fit_pair: tuple[str, ...] | None  # two all-fit leaves that are comparable
    all_fit_subcube: str | None  # a node of that tree whose cube can be drawn
    dominance_nodes: int | None  # None past DOMINANCE_STEPS
    repeats: list[Node]  # the D leaves met, the highest first


def verify(paper: Run, all_fit: Run, sample: Sample | None = None) -> Verification:
    """From one instance's runs under the two rules. ``sample`` is that of the paper's tree."""
    instance, c0, c1 = paper.instance, Status.C0, Status.C1
    sample, earlier = sample or sample_leaves(paper.tree), sample_leaves(all_fit.tree)
    tight = solve(families.tight(max(2, instance.n)), Settings())
    walk = five_steps(instance, Settings(extras=frozenset({Extra.DOMINANCE})))
    steps = list(islice(walk, DOMINANCE_STEPS))
    is_whole = next(walk, None) is None
    # A load that was found without the tree says nothing of the method's own record.
    record = None if paper.found else paper.solution
    findings = {
        Claim.STATEMENT_1: claims.check_optimum(
            instance, record, record and independent_optimum(instance)
        ),
        Claim.STATEMENT_2: claims.check_gaps(paper.tree, sample),
        Claim.STATEMENT_3: claims.check_borderline(instance, sample, c0),
        Claim.COROLLARY_1: claims.check_incomparable(instance, sample, c0),
        Claim.STATEMENT_4: claims.check_borderline(instance, sample, c1),
        Claim.COROLLARY_2: claims.check_incomparable(instance, sample, c1),
        Claim.STATEMENT_5: claims.check_across(instance, sample),
        Claim.COROLLARY_3: claims.check_incomparable(instance, sample, c0, c1),
        Claim.THEOREM_1: claims.check_bound(paper.tree, Rule.CARDINALITY),
        Claim.SPERNER: claims.check_chains(instance, sample),
        Claim.TIGHT: claims.check_bound(tight.tree, Rule.CARDINALITY, reached=True),
        Claim.ALL_FIT: claims.check_bound(all_fit.tree, Rule.ALL_FIT),
        Claim.FACTOR_TWO: claims.check_incomparable(instance, earlier, c0, c1, lifted=True),
        Claim.DOMINANCE: claims.check_twins(instance, steps, is_whole, paper.optimum),
    }
    subcube = drawable_node(instance.n, earlier)
    # A pair inside the drawn subcube is the one that the figure can show.
    near = Sample(list(all_fit.tree.leaves(all_fit.tree.find(subcube))), False) if subcube else None
    pairs = (claims.check_incomparable(instance, some, c0, c1) for some in (near, earlier) if some)
    return Verification(
        findings=findings,
        all_fit_pair=next(filter(None, (pair.counterexample for pair in pairs)), None),
        all_fit_subcube=subcube,
        dominance_nodes=len(steps) if is_whole else None,
        repeats=sorted((s.node for s in steps if s.node.status is Status.D), key=lambda n: n.depth),
    )


def drawable_node(n: int, sample: Sample) -> str | None:
    """The root of a small tree; in a large one, an inner node with few free items if one is met."""
    if n <= SMALL_ITEMS:
        return ""
    depth = min(max(leaf.depth for leaf in sample.leaves) - 1, n - _LEGIBLE_ITEMS)
    if n - depth > SMALL_ITEMS:
        return None
    leaves_under = Counter(leaf.path[:depth] for leaf in sample.leaves if leaf.depth > depth)
    return leaves_under.most_common(1)[0][0]
