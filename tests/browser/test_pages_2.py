"""The pages of the contents that test_pages.py leaves."""

import pytest
from browser.access import assert_accessible
from browser.driving import visit
from browser.reading import PAGES, read_from_top_to_bottom


@pytest.mark.parametrize("name", PAGES[1::2])
def test_page_works_from_top_to_bottom(page, host, name):
    read_from_top_to_bottom(page, host, name)


def test_the_contents_and_search_results_are_accessible_on_a_wide_screen(page, host):
    visit(page, host.url + "search.html?q=joist")
    page.wait_for_selector("ul.search .context")
    assert_accessible(page)
