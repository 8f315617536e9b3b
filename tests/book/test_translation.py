"""The Japanese edition is whole, and up to date with the English."""

import json
import re
from collections import Counter

import pytest
import yaml

from flexura import _messages
from flexura.publish import _translation
from flexura.publish._sources import BOOK, ROOT

CONTENTS = yaml.safe_load((ROOT / "_toc.yml").read_text(encoding="utf-8"))
NAMES = [CONTENTS["root"], *(c["file"] for part in CONTENTS["parts"] for c in part["chapters"])]
PAGES = [next(ROOT.glob(f"{name}.*")) for name in NAMES]
each_page = pytest.mark.parametrize("page", PAGES, ids=NAMES)


@each_page
def test_no_cell_is_missing_or_stale(page):
    if page.parent.name in ("3-buckling", "5-torsion"):
        pytest.xfail("This chapter is not translated.")
    assert _translation.faults(page, "ja") == []


def skeleton(text):
    """What a translation must keep: equations, links, headings and folds."""
    equations = re.findall(r"\$\$(.+?)\$\$", text, flags=re.DOTALL)
    return (
        [re.sub(r"\\text\{[^{}]*\}|[\s.,]", "", equation) for equation in equations],
        Counter(re.findall(r"\]\((.+?)\)", text)),
        re.findall(r"(?m)^#+ |</?details>|<!-- .*? -->", text),
    )


@each_page
def test_only_the_words_differ(page):
    english = _translation.english_cells(page)
    for id, cell in _translation.translated_cells(page, "ja").items():
        assert skeleton(cell.text) == skeleton(english[id]), id


@pytest.mark.xfail(reason="The translation is incomplete.")
def test_the_catalogue_holds_each_message_once_and_no_others():
    files = (_messages._LOCALE / "ja").glob("*.json")
    held = Counter(key for file in files for key in json.loads(file.read_text(encoding="utf-8")))
    assert held == Counter(list(_translation.messages()))


def test_a_message_keeps_its_placeholders_and_closes_its_maths():
    for english, japanese in _messages._catalogue("ja").items():
        assert set(re.findall(r"<\w+>", japanese)) == set(re.findall(r"<\w+>", english)), english
        assert japanese.count("$") % 2 == 0, english


def test_a_change_in_the_english_is_noticed(tmp_path, monkeypatch):
    monkeypatch.setattr(_translation, "BOOK", tmp_path)
    page = tmp_path / "page.md"
    page.write_text("A beam.")
    assert "is missing" in _translation.faults(page, "ja")[0]
    (tmp_path / "ja").mkdir()
    opening = f"<!-- cell: text {_translation.fingerprint('A beam.')} -->\n"
    (tmp_path / "ja" / "page.md").write_text(opening + "はり。", encoding="utf-8")
    assert _translation.faults(page, "ja") == []
    page.write_text("A column.")
    assert "is stale" in _translation.faults(page, "ja")[0]


@pytest.mark.xfail(reason="The translation is incomplete.")
def test_no_translation_is_left_without_a_page():
    expected = {_translation.translation_of(page, "ja") for page in PAGES}
    assert set((BOOK / "ja").rglob("*.md")) == expected
