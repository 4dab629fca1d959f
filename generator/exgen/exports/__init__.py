"""A worksheet online: a Moodle quiz, and practice pages. Both are written from the neutral document."""

from exgen.exports.html.motion import Motion, motions_of
from exgen.exports.html.pages import write_pages
from exgen.exports.moodle.quiz import write_moodle
from exgen.exports.worksheet import OnlineWorksheet

__all__ = ["OnlineWorksheet", "Motion", "motions_of", "write_moodle", "write_pages"]
