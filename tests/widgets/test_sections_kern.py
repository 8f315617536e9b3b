"""The pier lab against the middle-third rule."""

import pytest

from flexura_widgets._labs.sections.pier import show


@pytest.mark.parametrize(("ey", "word"), [(0.39, "Inside"), (0.4, "On the"), (0.41, "Outside")])
def test_the_lab_keeps_the_middle_third(ey, word):
    assert show("rectangle", ey, 0).remark.startswith(word)
