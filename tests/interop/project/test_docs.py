"""The README and docs/ lead only to what exists, and leave out nothing that the program offers."""

import os
import re

import pytest
from harness import ROOT, cli

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text(), flags=re.M | re.S)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    """(file, anchor) for each link inside the repository."""
    for path, anchor in re.findall(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)", prose(page)):
        yield (page.parent / path).resolve() if path else page, anchor


def terms(*arguments):
    """The first word of each entry that the program lists."""
    return re.findall(r"^  (?:-\w, )?((?!vfdsim)[-a-z][-a-z0-9]+)", cli(*arguments).stdout, re.M)


def missing(words, *names):
    text = "".join(page.read_text() for page in PAGES if page.name in names)
    assert words
    return [word for word in words if not re.search(rf"(?<![-\w]){word}(?![-\w])", text)]


@each_page
def test_links_resolve(page):
    for file, anchor in links(page):
        assert file.exists(), f"there is no {os.path.relpath(file, ROOT)}"
        assert not anchor or anchor in anchors(file), f"{file.name} has no heading #{anchor}"


@each_page
def test_paths_of_the_tree_exist(page):
    paths = re.findall(r"`((?:src|od|eds|tests|scripts|docs)/[-\w./]*)[` ]", prose(page))
    invented = re.compile(r"acme|/x\.od")  # in examples
    assert [path for path in paths if not (ROOT / path).exists() and not invented.search(path)] == []


@pytest.mark.parametrize("name", ["acme.od", "acme.c"])
def test_the_example_drive_is_the_one_that_a_unit_test_runs(name):
    page = (ROOT / "docs" / "contributing" / "adding-a-drive.md").read_text()
    assert (ROOT / "tests" / "samples" / name).read_text() + "```" in page


def test_the_readme_leads_to_every_page():
    assert set(PAGES[1:]) <= {file for file, _ in links(PAGES[0])}


def test_every_command_option_format_and_quirk_is_described():
    assert missing(terms("run", "--help"), "command-line.md") == []
    assert missing(terms("with", "--help"), "command-line.md", "with.md", "lockstep.md", "explore.md") == []
    assert missing(terms("explore", "--help"), "command-line.md", "with.md", "lockstep.md", "explore.md") == []
    assert missing(terms("gateway", "--help"), "command-line.md", "gateway.md") == []
    assert missing(terms("ctl", "--help"), "command-line.md", "commands.md") == []
    assert missing(terms("export", "--help"), "command-line.md", "eds.md") == []
    assert missing(terms("list", "--quirks"), "quirks.md", "fc302.md", "feca01.md", "sinus-h.md", "ic7.md") == []
