"""The Japanese edition is up to date with the English, and whole but for the gaps named here."""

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

UNTRANSLATED_CHAPTERS = ("3-buckling", "5-torsion")
UNTRANSLATED_SOURCES = re.compile(
    r"/(_bank|_labs|_sketches|_projects)/_?(bending|deflection|buckling)|/front/"
)


def awaits_translation(page):
    is_begun = _translation.translation_of(page, "ja").exists()
    return page.parent.name in UNTRANSLATED_CHAPTERS and not is_begun


def held_messages():
    files = (_messages._LOCALE / "ja").glob("*.json")
    return Counter(key for file in files for key in json.loads(file.read_text(encoding="utf-8")))


@each_page
def test_no_cell_is_missing_or_stale(page):
    if awaits_translation(page):
        pytest.xfail("This page is not translated.")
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


def test_the_catalogue_holds_each_message_once_and_no_others():
    held, used = held_messages(), _translation.messages()
    assert held - Counter(list(used)) == Counter()
    missing = {text: path.relative_to(ROOT) for text, path in used.items() if text not in held}
    assert [
        t for t, path in missing.items() if not UNTRANSLATED_SOURCES.search(path.as_posix())
    ] == []
    if missing:
        pytest.xfail(f"{len(missing)} messages of chapters 1 to 3 are not translated.")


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


def test_no_translation_is_left_without_a_page():
    expected = {
        _translation.translation_of(page, "ja") for page in PAGES if not awaits_translation(page)
    }
    assert set((BOOK / "ja").rglob("*.md")) == expected
