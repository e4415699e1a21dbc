"""No request that the OpenAPI description suggests, or just misses, ends in a 500."""

import os

import pytest
import schemathesis
from branchcube.main import app, create_app
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import response_schema_conformance

from .support import query, typeable_problems

EXAMPLES = int(os.environ.get("BRANCHCUBE_FUZZ_EXAMPLES", settings.default.max_examples // 8))
DESCRIPTION = app.openapi()
OPERATIONS = [
    (path, method) for path, methods in DESCRIPTION["paths"].items() for method in methods
]

# Random text is refused at the first parameter. These let a request get past it.
_paths = st.text("01", max_size=4)
SENSIBLE = {
    **dict.fromkeys(("path", "focus", "open", "fold", "node"), _paths),
    **dict.fromkeys(("extra", "vs_extra"), st.sampled_from(["", "record", "dominance,record"])),
    "vs_rule": st.sampled_from(["none", "all-fit"]),
    "vs_order": st.sampled_from(["best", "depth0"]),
}


@pytest.fixture(scope="module")
def schema():
    return schemathesis.openapi.from_asgi("/openapi.json", create_app())


@pytest.mark.parametrize(("path", "method"), OPERATIONS)
def test_no_request_ends_in_a_server_error(schema, path, method):
    operation = schema[path][method]
    cases = st.one_of(operation.as_strategy(generation_mode=mode) for mode in GenerationMode)

    @settings(max_examples=EXAMPLES, suppress_health_check=list(HealthCheck))
    @given(cases, typeable_problems(6), st.integers(0, 3), st.data())
    def check(case, problem, wildness, data):
        asked = case.query if isinstance(case.query, dict) else {}
        if wildness < 3 and "weights" in asked:
            asked.update(query(*problem))
        for name in sorted(asked.keys() & SENSIBLE.keys()):
            if wildness < 2:
                asked[name] = data.draw(SENSIBLE[name])
        if path.endswith("growth"):  # each new family or seed takes a second
            asked.update(family="even", seed=1 if wildness < 3 else "x")
        case.call_and_validate(checks=[not_a_server_error, response_schema_conformance])

    check()
