"""The ways to a model. Each gives it with its notices, or a refusal of the field ``model``."""

from ...problems.program.model import Model
from .blackboard import read_blackboard


def read_model(text: str) -> tuple[Model, list[str]]:
    return read_blackboard(text)
