"""The HTML report in headless Chromium."""

import shutil

import pytest
from playwright.sync_api import sync_playwright
from support import example, findings, unavailable

import checker

NO_BACKGROUND_TRAFFIC = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
]


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if path is None:
        unavailable("Chromium is not on PATH")
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=path, args=NO_BACKGROUND_TRAFFIC)
        yield launched
        launched.close()


@pytest.fixture
def open_report(browser, tmp_path):
    """Give a function that opens the village's report. Any error, log line or request fails."""
    checker.write_report(example("village"), tmp_path / "report.html")
    contexts = []
    troubles = []

    def note_other_request(request):
        if not request.url.endswith("report.html"):
            troubles.append(request.url)

    def open_page(**options):
        contexts.append(browser.new_context(offline=True, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", troubles.append)
        page.on("console", troubles.append)
        page.on("request", note_other_request)
        page.goto((tmp_path / "report.html").as_uri())
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert troubles == []


def shown_rules(page):
    return [rule.get_attribute("data-name") for rule in page.locator(".rule:visible").all()]


def test_findings_are_filtered_and_sorted(open_report):
    page = open_report()
    page.select_option("#sort", "verdict")
    assert shown_rules(page)[0] == "kmu-630, daily-interruption"
    page.select_option("#by-ruleset", "kmu-630")
    assert len(shown_rules(page)) == 2
    page.select_option("#by-verdict", "pass")
    assert shown_rules(page) == ["kmu-630, monthly-interruptions"]
    page.fill("#by-text", "CONSUMER 14")
    assert page.locator(".rule:visible tbody tr td:nth-child(2)").all_inner_texts() == [
        "consumer 14"
    ]
    assert page.inner_text("#shown") == "Shown: 1"


def test_the_map_zooms_pans_and_describes_what_is_clicked(open_report):
    page = open_report()
    page.locator("#map").scroll_into_view_if_needed()
    whole = page.get_attribute("#map", "viewBox")

    def on_screen(node_positions):
        """Return the point on the screen midway between two nodes, which may be the same."""
        return page.evaluate(
            """(ends) => {
                const [x, y] = [1, 2].map((axis) =>
                    (data.nodes[ends[0]][axis] + data.nodes[ends[1]][axis]) / 2);
                const point = new DOMPoint(x, y).matrixTransform(byId("map").getScreenCTM());
                return [point.x, point.y];
            }""",
            node_positions,
        )

    page.mouse.click(*on_screen([8, 8]))
    assert all(
        part in page.inner_text("#picked")
        for part in ("Node 9", "1165 h", "above the limit of 6 h")
    )
    assert page.locator("#picked .badge").count() == len(
        findings(example("village"), subject="consumer", id="9")
    )
    page.mouse.click(*on_screen([3, 5]))
    assert "Pipe 4-6" in page.inner_text("#picked")
    page.mouse.wheel(0, -100)
    page.wait_for_function("whole => byId('map').getAttribute('viewBox') !== whole", arg=whole)
    x, y = on_screen([3, 3])
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 40, y + 10)
    page.mouse.up()
    assert on_screen([3, 3]) == pytest.approx([x + 40, y + 10], abs=1)


def test_it_works_with_the_keyboard(open_report):
    page = open_report()
    page.focus("#sort")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    assert page.locator(".rule").first.get_attribute("open") is not None
    whole = page.get_attribute("#map", "viewBox")
    page.focus("#map")
    for key in ("+", "ArrowLeft", "Enter"):
        page.keyboard.press(key)
    assert page.get_attribute("#map", "viewBox") != whole
    assert "Node" in page.inner_text("#picked")
    page.keyboard.press("0")
    assert page.get_attribute("#map", "viewBox") == whole
    page.fill("#map-find", "8-9")
    page.keyboard.press("Enter")
    assert "cast iron" in page.inner_text("#picked")


def test_it_is_readable_without_scripts_and_prints_everything(open_report):
    page = open_report(java_script_enabled=False)
    assert not page.is_visible("#filters")
    assert page.is_visible("#map")
    page.locator(".rule summary").first.click()
    assert page.is_visible(".rule[open] tbody tr")
    page = open_report()
    page.emulate_media(media="print")
    assert not page.is_visible("#filters")
    assert page.evaluate(
        "rules.every((rule) => rule.node.querySelector('table').checkVisibility())"
    )


@pytest.mark.parametrize("width", [390, 1280])
def test_nothing_overflows_the_page(open_report, width):
    page = open_report(viewport={"width": width, "height": 800})
    assert page.evaluate("document.documentElement.scrollWidth") <= width
