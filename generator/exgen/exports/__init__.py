"""A worksheet online: a Moodle quiz, and practice pages. Both are written from the neutral document."""

from exgen.exports.moodle import write_moodle
from exgen.exports.pages import write_pages

__all__ = ["write_moodle", "write_pages"]
