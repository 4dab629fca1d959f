"""The neutral document, and its typesetting.

Names are imported on first use, so that a process that only draws figures loads no template.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from exgen.documents.blocks.document import AnswerBox as AnswerBox
    from exgen.documents.blocks.document import AnswerBoxes as AnswerBoxes
    from exgen.documents.blocks.document import Bar as Bar
    from exgen.documents.blocks.document import Beside as Beside
    from exgen.documents.blocks.document import Blank as Blank
    from exgen.documents.blocks.document import Block as Block
    from exgen.documents.blocks.document import Bullets as Bullets
    from exgen.documents.blocks.document import Display as Display
    from exgen.documents.blocks.document import Document as Document
    from exgen.documents.blocks.document import Figure as Figure
    from exgen.documents.blocks.document import Figures as Figures
    from exgen.documents.blocks.document import Heading as Heading
    from exgen.documents.blocks.document import Inline as Inline
    from exgen.documents.blocks.document import Math as Math
    from exgen.documents.blocks.document import Paragraph as Paragraph
    from exgen.documents.blocks.document import Part as Part
    from exgen.documents.blocks.document import Prompt as Prompt
    from exgen.documents.blocks.document import Rich as Rich
    from exgen.documents.blocks.document import Room as Room
    from exgen.documents.blocks.document import Table as Table
    from exgen.documents.blocks.document import Text as Text
    from exgen.documents.blocks.document import inlines as inlines
    from exgen.documents.blocks.exercises import ComposedExercise as ComposedExercise
    from exgen.documents.blocks.exercises import ComposedQuestion as ComposedQuestion
    from exgen.documents.blocks.exercises import ExerciseComposer as ExerciseComposer
    from exgen.documents.blocks.exercises import figure_requests as figure_requests
    from exgen.documents.pdf.typesetters import EngineChoice as EngineChoice
    from exgen.documents.pdf.typesetters import choose_engine as choose_engine
    from exgen.documents.pdf.typesetting import Typeset as Typeset
    from exgen.documents.pdf.typesetting import split_copies as split_copies
    from exgen.documents.pdf.typesetting import typeset as typeset
    from exgen.documents.pdf.worksheet import ExtraPages as ExtraPages
    from exgen.documents.pdf.worksheet import Printed as Printed
    from exgen.documents.pdf.worksheet import print_worksheet as print_worksheet
    from exgen.documents.pdf.worksheet import solution_text as solution_text
    from exgen.documents.phrases.books import PhraseBook as PhraseBook
    from exgen.documents.templates import copy_templates as copy_templates
    from exgen.documents.terminal import rich_text as rich_text

_EXPORTS = {
    "blocks.document": (
        "AnswerBox",
        "AnswerBoxes",
        "Bar",
        "Beside",
        "Blank",
        "Block",
        "Bullets",
        "Display",
        "Document",
        "Figure",
        "Figures",
        "Heading",
        "Inline",
        "Math",
        "Paragraph",
        "Part",
        "Prompt",
        "Rich",
        "Room",
        "Table",
        "Text",
        "inlines",
    ),
    "blocks.exercises": ("ComposedExercise", "ComposedQuestion", "ExerciseComposer", "figure_requests"),
    "pdf.typesetters": ("EngineChoice", "choose_engine"),
    "pdf.typesetting": ("Typeset", "split_copies", "typeset"),
    "pdf.worksheet": ("ExtraPages", "Printed", "print_worksheet", "solution_text"),
    "phrases.books": ("PhraseBook",),
    "templates": ("copy_templates",),
    "terminal": ("rich_text",),
}


def __getattr__(name: str) -> Any:
    for module, names in _EXPORTS.items():
        if name in names:
            return getattr(import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
