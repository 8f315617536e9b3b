"""Every page of the table of contents, visited once as a reader would, under a sub-path."""

import re
from functools import cache
from html.parser import HTMLParser
from urllib.parse import unquote, urljoin, urlsplit

import pytest
import yaml
from browser.driving import PHONE, drive_exercise, drive_lab, visit, wait_until_live

from flexura.publish._sources import ROOT

RAW_TEX = re.compile(r"\$|\\[A-Za-z]{2,}|\\[(\[]|[_^]\{")
# What stands on the page as words: not code, and not the TeX that KaTeX keeps for copying.
WORDS = """() => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const words = [];
    while (walker.nextNode()) {
        const { parentElement, data } = walker.currentNode;
        if (parentElement.closest("script, style, noscript, pre, code, annotation")) continue;
        words.push(data);
    }
    return words;
}"""
# KaTeX marks a formula it cannot parse, and paints a command it does not know in this red.
BAD_MATHS = ".katex-error, .katex [mathcolor='#cc0000'], .fx-math:not(:has(.katex))"


def files_in(entry):
    if isinstance(entry, list):
        return [file for item in entry for file in files_in(item)]
    if not isinstance(entry, dict):
        return []
    own = [entry[key] for key in ("root", "file") if key in entry]
    return own + files_in(list(entry.values()))


PAGES = files_in(yaml.safe_load((ROOT / "_toc.yml").read_text(encoding="utf-8")))


@cache
def anchors(path):
    found = set()
    parser = HTMLParser()
    parser.handle_starttag = lambda _, pairs: found.update(v for k, v in pairs if k == "id")
    parser.feed(path.read_text(encoding="utf-8"))
    return found


def dead_links(page, host):
    links = page.eval_on_selector_all(
        "a[href], link[href], [src], [data-notebook]",
        "all => all.map(e => e.getAttribute('href') ?? e.src ?? e.dataset.notebook)",
    )
    dead = []
    for link in set(links):
        address = urlsplit(urljoin(page.url, link))
        if address.hostname != "127.0.0.1":
            continue
        inside = address.path.removeprefix(urlsplit(host.url).path)
        path = host.folder / unquote(inside)
        path = path / "index.html" if path.is_dir() else path
        if (
            inside.startswith("/")
            or not path.is_file()
            or (address.fragment and unquote(address.fragment) not in anchors(path))
        ):
            dead.append(link)
    return dead


def assert_reads_well(page):
    assert page.locator(BAD_MATHS).all_text_contents() == []
    assert [words for words in page.evaluate(WORDS) if RAW_TEX.search(words)] == []


def assert_fits(page):
    # Figures follow their boxes a frame later.
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


@pytest.mark.parametrize("name", PAGES)
def test_page_works_from_top_to_bottom(page, host, name):
    file = f"{name.removesuffix('.ipynb').removesuffix('.md')}.html"
    assert (host.folder / file).stat().st_size < 500_000
    visit(page, host.url + file)
    page.evaluate("document.querySelectorAll('main details').forEach(fold => fold.open = true)")
    assert_reads_well(page)
    assert dead_links(page, host) == []
    assert page.locator(".flexura-figure:not(:has(.main-svg))").count() == 0

    labs, exercises = (page.locator(f".flexura-{kind}").all() for kind in ("lab", "exercise"))
    for root in labs:
        wait_until_live(root)
        drive_lab(root, root.get_attribute("data-name"))
    page.set_viewport_size(PHONE)
    assert_fits(page)
    for root in exercises:
        wait_until_live(root)
        drive_exercise(
            root,
            root.get_attribute("data-name"),
            inspect=lambda: (assert_reads_well(page), assert_fits(page)),
        )
    assert_reads_well(page)

    assert len(page.workers) == (1 if labs or exercises else 0)
    assert page.faults == []


def test_the_checks_notice_what_they_look_for(page, host):
    visit(page, f"{host.url}{PAGES[0]}.html")
    page.set_viewport_size(PHONE)
    box = page.evaluate_handle("document.body.appendChild(document.createElement('div'))")

    bad = ["absent.html", "#absent", "/outside-the-sub-path.html"]
    box.evaluate("(box, html) => box.innerHTML = html", "".join(f'<a href="{b}"></a>' for b in bad))
    assert sorted(dead_links(page, host)) == sorted(bad)
    for spoil, check in [
        ("box.textContent = '$M/I$'", assert_reads_well),
        (r"katex.render('\\absent', box, { throwOnError: false })", assert_reads_well),
        (r"katex.render('x^', box, { throwOnError: false })", assert_reads_well),
        ("box.style.width = '400px'", assert_fits),
    ]:
        box.evaluate(f"box => {{ {spoil} }}")
        with pytest.raises(AssertionError):
            check(page)
