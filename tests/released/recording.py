"""``python -m tests.released.recording`` adds the answers to new questions, and no others."""

import hashlib
import json
from pathlib import Path

from ..web.support import Client
from .questions import QUESTIONS, answer_to

FILE = Path(__file__).with_name("answers.jsonl")
_LONGEST = 600  # characters; a longer text or list is kept as its hash


def recorded():
    return dict(map(json.loads, FILE.read_text("utf-8").splitlines()))


def condensed(value):
    if isinstance(value, dict) and len(value) < 40:
        return {key: condensed(inner) for key, inner in value.items()}
    text = json.dumps(value, sort_keys=True)
    return value if len(text) <= _LONGEST else f"sha256:{hashlib.sha256(text.encode()).hexdigest()}"


if __name__ == "__main__":
    known = recorded()
    with Client() as api, FILE.open("a", encoding="utf-8") as file:
        for question in (question for question in QUESTIONS if question not in known):
            entry = question, condensed(answer_to(question, api))
            print(json.dumps(entry, ensure_ascii=False), file=file)
