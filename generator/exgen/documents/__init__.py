"""The neutral document, and its typesetting."""

from exgen.documents.blocks.document import (
    AnswerBox,
    AnswerBoxes,
    Bar,
    Beside,
    Blank,
    Block,
    Bullets,
    Display,
    Document,
    Figure,
    Figures,
    Heading,
    Inline,
    Math,
    Paragraph,
    Part,
    Prompt,
    Rich,
    Room,
    Table,
    Text,
    inlines,
)
from exgen.documents.blocks.exercises import (
    ComposedExercise,
    ComposedQuestion,
    ExerciseComposer,
    figure_requests,
)
from exgen.documents.pdf.typesetters import EngineChoice, choose_engine
from exgen.documents.pdf.typesetting import Typeset, split_copies, typeset
from exgen.documents.pdf.worksheet import ExtraPages, Printed, print_worksheet, solution_text
from exgen.documents.phrases.books import PhraseBook
from exgen.documents.templates import copy_templates
from exgen.documents.terminal import rich_text

__all__ = [
    "AnswerBox",
    "AnswerBoxes",
    "Bar",
    "Beside",
    "Blank",
    "Block",
    "Bullets",
    "Display",
    "Document",
    "EngineChoice",
    "ExtraPages",
    "Figure",
    "Figures",
    "Heading",
    "Inline",
    "Math",
    "ExerciseComposer",
    "Paragraph",
    "Part",
    "PhraseBook",
    "Printed",
    "Prompt",
    "Rich",
    "Room",
    "Table",
    "Text",
    "ComposedExercise",
    "ComposedQuestion",
    "Typeset",
    "choose_engine",
    "copy_templates",
    "figure_requests",
    "inlines",
    "print_worksheet",
    "rich_text",
    "solution_text",
    "split_copies",
    "typeset",
]
