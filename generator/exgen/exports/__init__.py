"""A worksheet online: a Moodle quiz, and practice pages. Both are written from the neutral document."""

from exgen.exports.moodle import write_moodle
from exgen.exports.motion import Motion, motions_of
from exgen.exports.pages import write_pages
from exgen.exports.telling import Edition

__all__ = ["Edition", "Motion", "motions_of", "write_moodle", "write_pages"]
