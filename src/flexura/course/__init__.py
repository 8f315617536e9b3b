"""Problems with their own numbers for each student, and marking that says what went wrong."""

from flexura._digits import factor, tex
from flexura._document import Code, Equation, Table, aligned
from flexura._messages import msg, tr
from flexura.course._answering import answer_sheet
from flexura.course._bank import find, problems
from flexura.course._givens import Quantity, one_of, steps
from flexura.course._marking import mark
from flexura.course._problem import problem, require
from flexura.course._projects import check
from flexura.course._questions import Choice, Numeric, Option

__all__ = [
    "Choice",
    "Code",
    "Equation",
    "Numeric",
    "Option",
    "Quantity",
    "Table",
    "aligned",
    "answer_sheet",
    "check",
    "factor",
    "find",
    "mark",
    "msg",
    "one_of",
    "problem",
    "problems",
    "require",
    "steps",
    "tex",
    "tr",
]
