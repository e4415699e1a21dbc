import pytest

from ..web.support import Client


@pytest.fixture(scope="package")
def api():
    with Client() as client:
        yield client
