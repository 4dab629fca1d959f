"""The former names of `exercises`, until the exports use the new ones."""

from exgen.documents.blocks.exercises import Draw, figure_requests

__all__ = ["Draw", "figure_requests"]
