"""What a link needs before its picture shows."""

import pytest
from playwright.sync_api import expect

from .network import Hold

TEN = "weights=41,34,21,20,8,7,7,4,3,3&capacity=50"


@pytest.mark.parametrize(
    "link",
    [
        "",
        f"{TEN}&rule=all-fit&step=5&lang=ru",
        f"{TEN}&order=best&focus=0&node=01",
        "weights=2,2,2,2,2,2,2,2,2,2,2,2&capacity=7&rule=all-fit&all=1",
    ],
)
def test_the_tree_shows_with_no_request_to_the_api_and_before_the_late_scripts(page, link):
    holds = [Hold(page, address) for address in ("**/api/**", "**/later*.js")]
    page.goto(f"/?{link}")
    expect(page.locator("#tree svg[data-nodes]")).to_be_visible()
    for hold in holds:
        hold.wait()
        hold.release()
