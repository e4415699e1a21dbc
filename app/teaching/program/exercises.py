"""The kinds of exercise on integer programs."""

from ...messages import N_
from ..practice.model import ExerciseKind
from .branching import grow_the_tree

REPLY = {
    "at_most": "The limit of its child with ≤.",
    "at_least": "The limit of its child with ≥.",
}
EXERCISES = {"branch": ExerciseKind(N_("Branching"), grow_the_tree, follows=True)}
