"""The HTML dossier in a real headless browser."""

import json
import os
import shutil
from base64 import b64decode
from collections import Counter
from functools import cache
from io import BytesIO

import pytest
import yaml
from pypdf import PdfReader
from selenium import webdriver
from selenium.webdriver.common.by import By

import checker
from checker.language import speaking

pytestmark = pytest.mark.slow

DESKTOP, PHONE = 1280, 375
SCRIPT = "<script>alert(1)</script>"
PAGES = [("goods-lift-640", "en"), ("goods-lift-640", "es"), ("scissor-lift", "es")]
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


class Browser:
    def __init__(self, driver):
        self.driver, self.run = driver, driver.execute_script

    def open(self, file, width=DESKTOP, media="screen"):
        metrics = {"width": width, "height": 800, "deviceScaleFactor": 1, "mobile": False}
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
        self.driver.get("about:blank")
        self.set_media(media)
        self.complaints(), self.requests()  # reading a log empties it
        self.driver.get(file.as_uri())

    def set_media(self, media):
        self.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": media})

    def complaints(self):
        return [entry["message"] for entry in self.driver.get_log("browser")]

    def requests(self):
        events = [json.loads(entry["message"])["message"] for entry in self.driver.get_log("performance")]
        urls = [event["params"]["request"]["url"] for event in events if event["method"] == "Network.requestWillBeSent"]
        return [url for url in urls if not url.startswith("data:")]

    def find(self, selector):
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def each(self, selector, expression):
        """The value of a JavaScript expression in `it`, for each element."""
        return self.run(f"return [...document.querySelectorAll(arguments[0])].map(it => {expression})", selector)

    def shown(self):
        """How many things of each status the filters leave to be seen."""
        return Counter(filter(None, self.each("[data-status]", "it.checkVisibility() && it.dataset.status")))

    def is_in_sight(self, anchor):
        """Whether its first line is on the screen, with nothing over it."""
        return self.run(
            """const it = document.getElementById(arguments[0]), box = it.getBoundingClientRect();
            return it.contains(document.elementFromPoint(box.left + 10, box.top + 4))""",
            anchor,
        )


@pytest.fixture(scope="module")
def browser():
    chromium, chromedriver = shutil.which("chromium"), shutil.which("chromedriver")
    if not chromium or not chromedriver:
        notice = "The HTML dossier was not tested in a browser: install the packages chromium and chromium-driver."
        if os.environ.get("LIFTCHECK_REQUIRE_BROWSER"):
            pytest.fail(notice, pytrace=False)
        pytest.skip(notice)
    options = webdriver.ChromeOptions()
    options.binary_location = chromium
    for flag in ("--headless", "--disable-gpu", "--disable-dev-shm-usage", "--no-first-run", *QUIET):
        options.add_argument(flag)
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # it will not start as root otherwise
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    # With both paths given, selenium downloads nothing. Each driver has its own port and profile, so workers can share.
    with webdriver.Chrome(options, webdriver.ChromeService(chromedriver)) as driver:
        yield Browser(driver)


@pytest.fixture(scope="module")
def dossier(audit, tmp_path_factory):
    @cache
    def write(design, language="en"):
        file = tmp_path_factory.mktemp("dossier") / "dossier.html"
        with speaking(language):
            file.write_text(checker.render([audit(design).report], "html").decode(), "utf-8")
        return file

    return write


@pytest.mark.parametrize("page", PAGES, ids="-".join)
def test_loads_with_no_complaint_and_asks_for_nothing_else(browser, dossier, page):
    browser.open(dossier(*page))
    assert browser.complaints() == []
    assert browser.requests() == [dossier(*page).as_uri()]
    assert browser.run("return document.compatMode") == "CSS1Compat"


def test_a_complaint_and_a_request_would_be_noticed(browser, tmp_path):
    (tmp_path / "page.html").write_text('<img src="absent.png">')
    browser.open(tmp_path / "page.html")
    assert "absent.png" in "".join(browser.complaints())
    assert (tmp_path / "absent.png").as_uri() in browser.requests()


def test_each_filter_hides_and_shows_its_own_status(browser, dossier, audit):
    counts = Counter(str(result.status) for result in audit("goods-lift-640").report.results)
    browser.open(dossier("goods-lift-640"))
    everything = browser.shown()
    assert set(everything) == set(counts) >= {"pass", "fail", "missing", "not_applicable"}
    assert (everything["pass"], everything["fail"]) == (counts["pass"], counts["fail"])
    for status, count in counts.items():
        label = browser.find(f"#filters label.{status}")
        assert label.text.endswith(f" {count}")
        label.click()
        assert browser.shown() == {other: number for other, number in everything.items() if other != status}
        label.click()
        assert browser.shown() == everything


def test_no_filter_hides_a_failure_from_the_summary_or_anything_from_the_printer(browser, dossier):
    browser.open(dossier("goods-lift-640"))
    everything = browser.shown()
    browser.each("#filters input", "it.click()")
    assert not browser.shown()
    assert set(browser.each(".verdict, #d1-failures tr", "it.checkVisibility()")) == {True}
    browser.set_media("print")
    assert browser.shown() == everything
    assert not browser.find("#filters").is_displayed()


@pytest.mark.parametrize("width", [DESKTOP, PHONE])
@pytest.mark.parametrize("is_filtered", [False, True])
def test_a_quantity_links_to_its_derivation(browser, dossier, width, is_filtered):
    browser.open(dossier("goods-lift-640", "es"), width)
    link = browser.run(
        """return [...document.querySelectorAll('.check.fail .uses a')]
        .find(it => document.querySelector(it.hash).matches('.check.pass .step'))"""
    )
    anchor, reference = link.get_property("hash")[1:], link.text.split()[-1]
    if is_filtered:
        browser.find("#show-pass").click()
    assert browser.find(f"#{anchor}").is_displayed() != is_filtered
    link.click()
    assert browser.is_in_sight(anchor)
    assert browser.find(f"#{anchor} .reference").text == reference


def test_a_link_inside_a_filtered_check_leads_on_and_back(browser, dossier):
    browser.open(dossier("goods-lift-640"))
    browser.each("#filters input", "it.click()")
    link = browser.find("#d1-failures a")
    check = link.get_property("hash")[1:]
    link.click()
    assert browser.is_in_sight(check)
    link = browser.find(f'#{check} .uses a[href*="-i"]')
    link.click()
    assert browser.is_in_sight(link.get_property("hash")[1:])
    browser.driver.back()
    assert browser.find(f"#{check}").is_displayed()


@pytest.mark.parametrize("page", PAGES, ids="-".join)
def test_the_page_does_not_scroll_sideways_on_a_phone(browser, dossier, page):
    browser.open(dossier(*page), PHONE)
    ((content, window),) = browser.each("html", "[it.scrollWidth, it.clientWidth]")
    assert content <= window <= PHONE


def test_no_formula_runs_off_the_printed_page(browser, dossier):
    browser.open(dossier("goods-lift-640", "es"), round(178 / 25.4 * 96), "print")  # A4 within its margins
    assert set(browser.each(".maths", "it.scrollWidth > it.clientWidth + 1 && it.textContent")) == {False}


def test_fractions_are_stacked(browser, dossier):
    browser.open(dossier("goods-lift-640"))
    fractions = browser.each("mfrac", "[...it.children].map(part => part.getBoundingClientRect().toJSON())")
    assert len(fractions) > 50
    for above, below in fractions:
        assert above["top"] < above["bottom"] <= below["top"] < below["bottom"]
        assert above["left"] < below["right"]
        assert below["left"] < above["right"]


def test_a_design_and_a_part_named_as_a_script_stay_text(browser, root, tmp_path):
    design = yaml.load((root / "fixtures" / "goods-lift-640.yaml").read_text("utf-8"), yaml.BaseLoader)
    design |= dict.fromkeys(("name", "project", "author", "revision"), SCRIPT)
    design["members"][SCRIPT] = design["members"]["machine_beams"]
    (tmp_path / "named.html").write_text(checker.render([checker.check(design)], "html").decode(), "utf-8")
    browser.open(tmp_path / "named.html")
    assert browser.run("return document.scripts.length") == 0
    assert browser.complaints() == []
    assert browser.find("h1").text == SCRIPT
    assert browser.driver.title.endswith(SCRIPT)
    assert any(title.endswith(SCRIPT) for title in browser.each("h3", "it.innerText"))


def test_each_printed_page_bears_the_name_of_its_design(browser, buffer_file, tmp_path):
    names = ["Elevador nº 1", f'"}}\\</style>{SCRIPT}']
    reports = [checker.check(buffer_file(), select=["buffer.stroke"], overrides={"name": name}) for name in names]
    (tmp_path / "two.html").write_text(checker.render(reports, "html").decode(), "utf-8")
    browser.open(tmp_path / "two.html", media="print")
    printed = browser.driver.execute_cdp_cmd("Page.printToPDF", {"preferCSSPageSize": True})["data"]
    _overview, *pages = (page.extract_text() for page in PdfReader(BytesIO(b64decode(printed))).pages)
    owners = [[name for name in names if name in page] for page in pages]
    assert len(pages) >= 4
    assert owners == [[name] for name in names for _ in range(len(pages) // 2)]
    assert browser.run("return document.scripts.length") == 0
