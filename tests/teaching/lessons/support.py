import json
import re
from pathlib import Path

from branchcube.teaching.lessons.library import BUILT_IN
from branchcube.teaching.lessons.reader import read_lesson
from branchcube.web.mathml import typeset

NAMES = sorted(file.stem for file in BUILT_IN.glob("*.md") if "." not in file.stem)
PAPER, BOUNDS = NAMES[:6], NAMES[6:]
HEAD = "# Title\n\nSummary.\n\n```instance\nweights: 9 8 7 4 3\ncapacity: 14\n```\n\n"  # 9 lines
# What the first release left in localStorage, after a student had been through it.
FIRST_PROGRESS = json.loads(Path(__file__).with_name("progress-v1.json").read_text("utf-8"))


def source(name, language="en"):
    return (BUILT_IN / f"{name}{'' if language == 'en' else '.ru'}.md").read_text("utf-8")


def read(text, language="en"):
    data = text.encode() if isinstance(text, str) else text
    return read_lesson(data, "mine.md", language, typeset)


def question(*lines):
    return "\n".join(["```question", *lines, "ask: A?", "hint: H.", "worked: W.", "```\n"])


def plain(html):
    return re.sub("<[^>]*>", "", html).replace("\u00a0", " ").strip()
