"""The kinds of exercise on subset sum."""

from ...messages import N_
from ..practice.model import ExerciseKind
from .comparing import comparable_or_not
from .constructing import construct
from .mistakes import find_the_mistake
from .placing import place_the_leaves
from .slips import slip as slip
from .solving import be_the_solver

REPLY = {
    "k_min": "Empty under C0.",
    "k_max": "Empty under C0.",
    "vector": "The leaf's vector.",
    "relation": "inside, contains or incomparable.",
    "weights": "The constructed weights, as typed.",
    "capacity": "The constructed capacity, as typed.",
}
EXERCISES = {
    "solve": ExerciseKind(N_("Be the solver"), be_the_solver),
    "place": ExerciseKind(N_("Place a leaf"), place_the_leaves),
    "compare": ExerciseKind(N_("Comparable?"), comparable_or_not),
    "mistake": ExerciseKind(N_("Find the mistake"), find_the_mistake),
    "construct": ExerciseKind(N_("Construct"), construct),
}
