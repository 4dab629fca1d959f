"""The key, class lists, typed answers, marks and reports."""

from exgen.grading.codes import copy_code
from exgen.grading.keyfile import key_to_json, read_key
from exgen.grading.marking.results import Grading
from exgen.grading.marking.verdict import Verdict, judge
from exgen.grading.tables.reader import TableOptions
from exgen.grading.tables.roster import Roster, read_roster
from exgen.grading.tables.spreadsheets import write_answer_sheet

__all__ = [
    "Grading",
    "Roster",
    "TableOptions",
    "Verdict",
    "copy_code",
    "judge",
    "key_to_json",
    "read_key",
    "read_roster",
    "write_answer_sheet",
]
