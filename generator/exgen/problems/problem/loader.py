"""This module turns a problem file into a `Problem`."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from exgen.errors import ExgenError, Place
from exgen.model.engine import Engine
from exgen.model.expr import is_vector
from exgen.model.problem import Problem, QuestionRequest, Requirement, Transformer
from exgen.model.units import TIME
from exgen.problems.formulas.divisibility import read_divisibility
from exgen.problems.formulas.expressions import read_relation
from exgen.problems.formulas.names import Scope, located
from exgen.problems.problem.declarations import read_scope, read_solids
from exgen.problems.problem.homogeneity import check_homogeneity, find_dimensions
from exgen.problems.problem.joints import unused_keys
from exgen.problems.problem.layout import read_layout
from exgen.problems.problem.mechanism import read_mechanism
from exgen.problems.problem.parameters import fitted, read_constants, read_given
from exgen.problems.problem.prose import picture_in, read_prose
from exgen.problems.problem.schema import ProblemFile, TransformerEntry, file_model
from exgen.problems.yaml.source import Source, read_source
from exgen.problems.yaml.validation import validated


def read_problem(path: Path | str, engines: tuple[Engine, ...]) -> Problem:
    """The core reads its keys of the file, then each engine reads its own."""
    source = read_source(Path(path))
    if "problems" in source.data and "solids" not in source.data:
        raise ExgenError("this is a sheet file, where a problem file is needed.", source.place("problems"))
    file = validated(file_model(engines), source)
    problem = _problem(file, source, engines)
    check_homogeneity(problem, source)
    for engine in engines:
        problem = engine.read(problem, file, source)
    if file.layout:
        problem = replace(problem, layout=read_layout(file.layout, source, problem))
    return problem


def _problem(file: ProblemFile, source: Source, engines: tuple[Engine, ...]) -> Problem:
    declared = [engine.declare(file, source) for engine in engines]
    solids = read_solids(file, source, optional=any(each.has_own_mechanism for each in declared))
    scope = read_scope(file, source, solids, declared)
    added = {
        name: its for each in declared for name, its in (*each.constants.items(), *each.variables.items())
    }
    mechanism = read_mechanism(file, source, solids, scope)
    constants = read_constants(file, source, scope, mechanism)
    given = read_given(file, source, scope, constants)
    stated = {constant.symbol.name: constant.unit.dimension for constant in constants}
    known = find_dimensions(mechanism, given, stated | added, source)
    return Problem(
        id=source.path.stem,
        path=source.path,
        title=read_prose(file.title, source.place("title")),
        context=read_prose(file.context, source.place("context")) if file.context else None,
        mechanism=mechanism,
        constants=tuple(constants),
        given=tuple(fitted(its, known[its.symbol.name] / TIME**its.symbol.order) for its in given),
        dimensions=known,
        require=tuple(
            _requirement(text, source.place("require", at), scope) for at, text in enumerate(file.require)
        ),
        questions=None if file.questions is None else _questions(file.questions, source),
        topic=file.topic.strip(),
        level=file.level,
        transformer=_transformer(file.transformer, source) if file.transformer else None,
        picture=_picture(file.picture, source) if file.picture else None,
        engines=engines,
        notices=tuple(
            note for pair in zip(file.joints, mechanism.joints, strict=True) for note in unused_keys(*pair)
        ),
        places={key: source.place(key) for key in source.data},
    )


def _requirement(text: str, place: Place, scope: Scope) -> Requirement:
    with located(place):
        relation = read_divisibility(text, scope) or read_relation(text, scope)
        if any(map(is_vector, relation.terms)):
            raise ExgenError("a condition compares scalars. Use norm(…) or dot(…, x0).")
    return Requirement(relation, text, place)


def _questions(entries: list[Any], source: Source) -> tuple[QuestionRequest, ...]:
    if not entries:
        raise ExgenError(
            "the list is empty. Remove the key to get the usual questions.", source.place("questions")
        )
    return tuple(_question(entry, source.place("questions", at)) for at, entry in enumerate(entries))


def _question(entry: Any, place: Place) -> QuestionRequest:
    """A question is the name of its kind, alone or as the key of its options."""
    if isinstance(entry, str):
        entry = {entry: None}
    if not isinstance(entry, dict) or len(entry) != 1:
        raise ExgenError(
            "a question is '- joint_graph' or '- position_law: {of: x}'. Options on lines of their own "
            "are indented further than the name of the question.",
            place,
        )
    ((kind, options),) = entry.items()
    if not isinstance(options, dict | None):
        raise ExgenError(f"the options of '{kind}' go between braces, as in {{of: x}}.", place)
    return QuestionRequest(kind, options or {}, replace(place, key=kind))


def _transformer(entry: TransformerEntry, source: Source) -> Transformer:
    def prose(key: str) -> Any:
        return read_prose(getattr(entry, key), source.place("transformer", key))

    reversible = entry.reversible if isinstance(entry.reversible, bool) else prose("reversible")
    return Transformer(prose("input"), prose("output"), reversible, prose("uses"))


def _picture(text: str, source: Source) -> Path:
    with located(source.place("picture")):
        return picture_in(source.path.parent, text)
