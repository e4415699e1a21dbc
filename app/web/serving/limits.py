"""What one server process may spend. Each limit is a BRANCHCUBE_* environment variable."""

import os
from dataclasses import dataclass, fields
from typing import Self

from ...messages import Refusal, _, quoted

MEGABYTE = 2**20


@dataclass(frozen=True)
class Limits:
    cache_mb: int = 512  # finished runs and answers
    job_mb: int = 1024  # reserved by the computations in progress
    heavy_jobs: int = 2  # large computations at once
    queue: int = 32  # computations running or waiting
    wait_seconds: int = 5  # in the queue, before a 503
    files_mb: int = 512  # stored files, of all the workers together; 0 for none

    @classmethod
    def from_environment(cls) -> Self:
        values = {}
        for field in fields(cls):
            name = f"BRANCHCUBE_{field.name.upper()}"
            text = os.environ.get(name, str(field.default))
            least = 0 if field.name == "files_mb" else 1
            if not text.isdecimal() or int(text) < least:
                message = _(
                    "{name} is {text}, but it must be a whole number from {least}.",
                    name=name,
                    text=quoted(text),
                    least=least,
                )
                raise Refusal(message)
            values[field.name] = int(text)
        return cls(**values)
