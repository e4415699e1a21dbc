import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

# The same examples on every run, and no verdict that depends on how busy the machine is.
settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.register_profile("quick", settings.get_profile("seeded"), max_examples=40)  # make check
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def files_folder(tmp_path_factory):
    """Where every server of the tests stores files, in place of the user's own folder."""
    folder = tmp_path_factory.mktemp("files")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("BRANCHCUBE_FILES_FOLDER", str(folder))
        yield folder


@pytest.fixture(scope="session")
def api():
    """Shared, so that each large tree is counted once."""
    from .web.support import Client  # slow to import, and many tests do without it

    with Client() as client:
        yield client


@pytest.fixture(scope="session")
def instances_dir():
    """The folder of public instance files, which are other people's and not in the project."""
    folder = os.environ.get("BRANCHCUBE_INSTANCES")
    if not folder:
        pytest.skip("set BRANCHCUBE_INSTANCES to the folder of public instance files")
    if not Path(folder).is_dir():
        pytest.fail(f"BRANCHCUBE_INSTANCES is not a folder: {folder}")
    return Path(folder)
