"""The key, class lists, typed answers, marks and reports."""

from exgen.grading.codes import copy_code
from exgen.grading.keyfile import key_to_json, read_key
from exgen.grading.roster import Roster, read_roster
from exgen.grading.spreadsheets import write_answer_sheet
from exgen.grading.tables import TableOptions

__all__ = [
    "Roster",
    "TableOptions",
    "copy_code",
    "key_to_json",
    "read_key",
    "read_roster",
    "write_answer_sheet",
]
