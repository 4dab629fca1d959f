"""The key, class lists, typed answers, marks and reports."""

from exgen.grading.codes import copy_code
from exgen.grading.keyfile import key_to_json, read_key
from exgen.grading.results import Grading
from exgen.grading.roster import Roster, read_roster
from exgen.grading.spreadsheets import write_answer_sheet
from exgen.grading.tables import TableOptions
from exgen.grading.verdict import Verdict, judge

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
