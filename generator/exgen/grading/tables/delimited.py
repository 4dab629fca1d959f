"""CSV, TSV and plain lists."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from exgen.common.decoding import decode
from exgen.errors import ExgenError, Place
from exgen.grading.tables.cells import Cell, Row, Table, filled_rows

# The comma is last, since it also stands inside French numbers.
_SEPARATORS = "\t;|,"
_SEPARATOR_NAMES = {"tab": "\t", "\\t": "\t", "semicolon": ";", "comma": ",", "space": " "}
_DECLARATION = re.compile(r'"?sep=(.)"?[;,\t]*(?=[\r\n])', re.IGNORECASE)
_MISPLACED_QUOTE = re.compile(r'[\t;|,] *"|" *[\t;|,]')
_SAMPLE_ROWS = 200
_ADVICE = "Save the table as CSV UTF-8, .xlsx or .ods, or give its --encoding (such as windows-1250)"


def read_delimited(content: bytes, file: str, encoding: str | None, separator: str | None) -> Table:
    text, notices = decode(content, file, _ADVICE, encoding)
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if re.match(r"\s*(%PDF|\{\\rtf|<\?xml|<!doctype|<html|<table|\[\s*[\[{]|\{\s*\")", text, re.IGNORECASE):
        raise ExgenError("this is not a table: save it as CSV, .xlsx or .ods", Place(file))
    if declared := _DECLARATION.match(text):
        text, separator = text[declared.end() :], separator or declared[1]
    separator = _SEPARATOR_NAMES.get(separator or "", separator) or _likeliest_separator(text)
    if len(separator) != 1 or separator in '"\r\n':
        raise ExgenError(f"--separator takes one character, or the word tab, not {separator!r}")
    return Table(file, filled_rows(_rows(text, separator, file), file), separator, notices=notices)


def _likeliest_separator(text: str) -> str:
    """Return, of those that split most rows, the first that leaves the fewest quotes inside cells."""
    samples = {separator: _sample(text, separator) for separator in _SEPARATORS}
    shares = {s: sum(len(row) > 1 for row in rows) / max(len(rows), 1) for s, rows in samples.items()}
    if not any(shares.values()) and _has_colons(text):
        return ":"
    likely = [separator for separator, share in shares.items() if share >= 0.7 * max(shares.values())]
    return min(likely, key=lambda s: sum(any(map(_MISPLACED_QUOTE.search, row)) for row in samples[s]))


def _has_colons(text: str) -> bool:
    """Tell whether every row is cut by as many colons, as in the lists of Auto Multiple Choice."""
    widths = [len(row) for row in _sample(text, ":")]
    return len(widths) > 1 and len(set(widths)) == 1 and widths[0] > 1


def _sample(text: str, separator: str) -> list[list[str]]:
    rows = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    try:
        return list(islice((row for row in rows if row and not row[0].startswith("# ")), _SAMPLE_ROWS))
    except csv.Error:
        return []


def _rows(text: str, separator: str, file: str) -> Iterator[Row]:
    if separator != " ":
        text = re.sub(f'" +(?={re.escape(separator)}|\r|\n|$)', '"', text)
    # Strict, because a quote left open would swallow the following rows.
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True
    )
    line = 1
    try:
        for number, fields in enumerate(reader, 1):  # as a spreadsheet counts, where a cell has several lines
            yield Row(number, tuple(map(Cell, fields)))
            line = reader.line_num + 1
    except csv.Error as error:
        cause = 'a quotation mark (") is left open or misplaced: remove it, or give the right --separator'
        if "field limit" in str(error):
            cause = f"a cell is longer than {csv.field_size_limit():,} characters, or {cause}"
        raise ExgenError(cause, Place(file, line)) from None
