"""A worksheet online: a Moodle quiz, and practice pages. Both are written from the neutral document."""

from exgen.exports.edition import Edition
from exgen.exports.html.motion import Motion, motions_of
from exgen.exports.html.pages import write_pages
from exgen.exports.moodle.quiz import write_moodle

__all__ = ["Edition", "Motion", "motions_of", "write_moodle", "write_pages"]
