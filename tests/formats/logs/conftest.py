import pytest

from . import scip


@pytest.fixture(scope="session")
def small_run(tmp_path_factory):
    """A finished maximisation of a few dozen nodes, with several records."""
    return scip.solved(scip.packing(7, size=5), tmp_path_factory.mktemp("small"))
