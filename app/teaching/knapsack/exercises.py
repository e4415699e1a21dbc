"""The kinds of exercise on the knapsack."""

from ...messages import N_
from ..practice.model import ExerciseKind
from .bounds import compute_bounds
from .cuts import find_the_wrong_cut
from .picking import pick_the_next
from .verdicts import give_verdicts
from .verdicts import slip as slip

REPLY = {"bound": "Such as 82, 82.5, 165/2 or 82 1/2."}
EXERCISES = {
    "bound": ExerciseKind(N_("Bound"), compute_bounds),
    "verdict": ExerciseKind(N_("Verdict"), give_verdicts),
    "next": ExerciseKind(N_("Next node"), pick_the_next),
    "cut": ExerciseKind(N_("Wrong cut"), find_the_wrong_cut),
}
