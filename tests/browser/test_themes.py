"""A chosen theme beats the system's, and what is meant for paper is light in either."""

from playwright.sync_api import expect

from .screen import control, settle, use_dark, use_light

LIGHT_INK, DARK_INK = "rgb(27, 34, 48)", "rgb(232, 236, 243)"


def test_the_switch_turns_the_page_but_not_its_sheets_or_its_print(page):
    page.goto("/worksheets")
    for use_system, inks in [(use_light, [DARK_INK, LIGHT_INK]), (use_dark, [LIGHT_INK, DARK_INK])]:
        use_system(page)
        for ink in inks:
            control(page, "Light or dark").click()
            expect(page.locator("body")).to_have_css("color", ink)
            expect(page.locator(".sheet").first).to_have_css("color", LIGHT_INK)
    page.emulate_media(media="print")
    try:
        expect(page.locator("body")).to_have_css("color", LIGHT_INK)
    finally:
        page.emulate_media(media="null")


def test_a_plot_saved_from_a_dark_page_is_light(page):
    use_dark(page)
    page.goto("/compare")
    line = page.locator("#ratio .line.ratio").first
    expect(line).to_have_css("stroke", DARK_INK)
    settle(page)
    with page.expect_download() as download:
        page.click("#ratio [data-download=svg]")
    picture = download.value.path().read_text("utf-8")
    assert LIGHT_INK in picture
    assert DARK_INK not in picture
    expect(line).to_have_css("stroke", DARK_INK)
