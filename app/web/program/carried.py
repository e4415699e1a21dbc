"""The page of an integer program first asks how far its run has come."""

from ..offline.asking import CarriedAnswers


async def ask_more(answers: CarriedAnswers) -> None:
    await answers.ask("progress", turn="0")
