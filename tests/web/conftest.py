import pytest

from .support import NEVER_WALK, Client


def pytest_itemcollected(item):
    item.add_marker(pytest.mark.filterwarnings("error"))


@pytest.fixture(scope="package")
def counting_api():
    with Client(**NEVER_WALK) as client:
        yield client


@pytest.fixture(scope="package", params=["walked", "counted"])
def either_api(request, api, counting_api):
    """Small trees as they are served, and then through the code that serves large ones."""
    return api if request.param == "walked" else counting_api
