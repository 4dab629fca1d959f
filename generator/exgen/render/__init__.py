"""The neutral document, and its typesetting."""

from exgen.render.document import (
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
from exgen.render.engines import EngineChoice, choose_engine
from exgen.render.narrator import Narrator, Told, ToldQuestion, figure_requests
from exgen.render.overrides import copy_templates
from exgen.render.phrases import PhraseBook
from exgen.render.terminal import rich_text
from exgen.render.typesetting import Typeset, split_copies, typeset
from exgen.render.worksheet import Printed, print_worksheet, solution_text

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
    "Figure",
    "Figures",
    "Heading",
    "Inline",
    "Math",
    "Narrator",
    "Paragraph",
    "Part",
    "PhraseBook",
    "Printed",
    "Prompt",
    "Rich",
    "Room",
    "Table",
    "Text",
    "Told",
    "ToldQuestion",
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
