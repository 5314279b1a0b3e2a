import re
from collections import Counter
from html.parser import HTMLParser
from io import BytesIO

import pytest

import checker
from checker.language import speaking
from checker.reports.registry import formats_of

VOID = {"meta", "link", "input", "wbr"}


class Page(HTMLParser):
    """A page as its elements and its text. Every element must be closed, and in order."""

    def __init__(self, source):
        super().__init__()
        self.source, self.elements, self._texts, self._open = source, [], [], []
        self.feed(source)
        self.text = "".join(self._texts)
        assert self._open == []

    def handle_starttag(self, tag, attributes):
        self.elements.append({"tag": tag, **dict(attributes)})
        if tag not in VOID:
            self._open.append(tag)

    def handle_endtag(self, tag):
        assert self._open.pop() == tag

    def handle_data(self, data):
        self._texts.append(data)

    def all(self, attribute):
        return [element[attribute] for element in self.elements if attribute in element]


@pytest.fixture(scope="module")
def reports(audit):
    """One design is there twice, so that an id in a drawing that is not the design's own would be repeated."""
    return [audit(name).report for name in ("goods-lift-640", "scissor-lift", "scissor-lift")]


@pytest.fixture(scope="module")
def page(reports):
    return Page(checker.render(reports, "html").decode())


def test_ids_are_unique(page):
    assert len(page.all("id")) > 100
    assert [name for name, count in Counter(page.all("id")).items() if count > 1] == []


def test_every_link_has_its_target_in_the_page(page):
    links = {*page.all("href"), *page.all("xlink:href"), *re.findall(r"url\(([^)]*)\)", page.source)} - {"data:,"}
    assert len(links) > 100
    assert links - {f"#{name}" for name in page.all("id")} == set()


def test_nothing_is_fetched_or_run(page):
    assert not {"script", "iframe", "object", "embed", "img", "image", "base"} & set(page.all("tag"))
    assert [name for element in page.elements for name in element if name.startswith(("on", "src"))] == []
    assert "@import" not in page.source
    assert any(policy.startswith("default-src 'none'") for policy in page.all("content"))


def test_every_worked_result_is_a_check_with_its_status(page, reports):
    shown = [it["data-status"] for it in page.elements if it.get("class", "").startswith("check ")]
    statuses = [str(result.status) for report in reports for result in report.results]
    assert Counter(shown) == Counter(status for status in statuses if status not in ("missing", "not_applicable"))


def test_several_designs_have_an_overview_that_links_to_each(page, reports):
    articles = [it["id"] for it in page.elements if it["tag"] == "article"]
    assert len(articles) == len(reports)
    overview = page.source.partition('id="overview"')[2].partition("</section>")[0]
    assert re.findall(r'href="#([^"]*)">([^<]*)', overview) == [
        (anchor, report.name) for anchor, report in zip(articles, reports, strict=True)
    ]


@pytest.mark.parametrize("usable", [0, 1, 2])
def test_an_unusable_design_is_named_ahead_of_any_verdict(liftcheck, buffer_file, usable):
    good = [buffer_file(name=f"good{number}.yaml") for number in range(usable)]
    run = liftcheck("check", *good, buffer_file("<b>long</b>", "bad.yaml"), "--format", "html")
    assert run.exit_code == 2
    page = Page(run.stdout)
    assert page.all("tag").count("article") == usable
    assert "bad.yaml:8" in page.text
    assert "<b>long</b>" in page.text
    assert "bad.yaml:8" in page.source.partition("<article")[0]


@pytest.mark.parametrize("language", ["en", "es"])
def test_the_page_declares_its_language(buffer_file, language):
    with speaking(language):
        assert Page(checker.render([checker.check(buffer_file())], "html").decode()).all("lang") == [language]


def test_the_seal_tells_a_page_as_written_from_an_edited_one(buffer_file):
    content = checker.render([checker.check(buffer_file())], "html")
    is_unedited_report = formats_of("check")["html"].is_unedited_report
    assert is_unedited_report(BytesIO(content))
    edits = (content.replace(b"140", b"150"), content + b"<p>Seen.</p>", b" " + content, content[:-10])
    assert not any(is_unedited_report(BytesIO(edit)) for edit in (*edits, b"", b"<p>Mine</p>"))


def test_a_dossier_replaces_an_earlier_one_but_not_an_edited_one(liftcheck, buffer_file, tmp_path):
    output = tmp_path / "dossier.html"
    liftcheck("check", buffer_file("141 mm"), "-o", output)
    liftcheck("check", buffer_file("142 mm"), "-o", output)
    assert b"142 mm" in output.read_bytes()
    edited = output.read_bytes().replace(b"</main>", b"<p>Seen.</p></main>")
    output.write_bytes(edited)
    assert liftcheck("check", buffer_file("143 mm"), "-o", output).exit_code == 2
    assert output.read_bytes() == edited
