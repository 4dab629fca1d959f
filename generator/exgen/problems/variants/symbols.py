"""The same problem with other letters for its lengths and angles."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from exgen.model import expr as ex
from exgen.model.problem import Problem
from exgen.model.roles import KeepsLetters, Role
from exgen.model.units import ANGLE, LENGTH
from exgen.problems.formulas.grammar import QUANTITY
from exgen.problems.spelling import plain_maths
from exgen.problems.variants.mentions import mentions_in, renamed_in, stem_of
from exgen.problems.variants.options import (
    options_with_role,
    texts_of,
    with_texts,
)
from exgen.problems.variants.rewriting import Tree, everywhere, with_symbol_names
from exgen.problems.yaml.validation import as_list

ALPHABETS = 4
_ANGLES = ("theta", "phi", "psi", "alpha", "beta", "gamma", "delta")
_TRAVELS = ("lambda", "mu", "u", "xi", "w", "eta")
_SIZES = ("a", "b", "l", "d", "h", "L", "e", "H")
_RADII = ("R", "r", "rho")
_POOLS = (_ANGLES, _TRAVELS, _SIZES, _RADII)
# A student's hand, or a photocopier, makes one letter of each of these pairs.
LOOKALIKES = ({"u", "mu"}, {"h", "H"}, {"l", "L"}, {"w", "omega"}, {"rho", "p"})


def with_other_symbols(
    problem: Problem, alphabet: int, kept_apart: Sequence[set[str]] = LOOKALIKES
) -> Problem:
    """Names that share a letter, as theta1 and theta2 or lambda and lambda_0, still do."""
    stems = _new_stems(problem, alphabet, kept_apart)
    if not stems:
        return problem
    names = {
        name: stems[stem] + name.removeprefix(stem)
        for name in problem.dimensions
        if (stem := stem_of(name)) in stems
    }
    return _renamed(
        with_texts(problem, lambda text: _in_formula(text, names), lambda text: renamed_in(text, stems)),
        names,
    )


def as_in_file(formula: str, problem: Problem) -> str:
    """Rewrites a variant's formula with the symbols of the file: it is the same in every variant."""
    return _in_formula(formula, problem.original_names)


def _new_stems(problem: Problem, alphabet: int, kept_apart: Sequence[set[str]]) -> dict[str, str]:
    families: dict[str, list[str]] = {}
    for name in problem.dimensions:
        families.setdefault(stem_of(name) or name, []).append(name)
    formulas, prose = texts_of(problem)
    mentions = [mention for text in prose for mention in mentions_in(text)]
    kept = {mention.stem for mention in mentions if not mention.certain} | _reserved(problem, formulas)
    pools = {stem: _pool(stem, names, problem) for stem, names in families.items() if stem not in kept}
    taken = {*kept, *families, *(mention.stem for mention in mentions)}
    stems: dict[str, str] = {}
    for pool in _POOLS:
        old = [stem for stem, its in pools.items() if its is pool]
        free: list[str] = []
        for stem in pool:
            if stem not in taken and not any(stem in pair and pair & {*taken, *free} for pair in kept_apart):
                free.append(stem)
        stems |= _rotated(old, free, alphabet)
    return stems


def _reserved(problem: Problem, formulas: list[Tree]) -> set[str]:
    """These letters are neither taken nor left: those of points, units and results, and the θ of `thetam`."""
    units = (node.unit.text for tree in formulas for node in ex.walk(tree) if isinstance(node, ex.Measure))
    glued = (name for name in problem.dimensions if stem_of(name) is None)
    starts = (name[:length] for name in glued for length in range(1, len(name)))
    coined = (str(name) for each in options_with_role(Role.NEW_SYMBOL, problem) for name in as_list(each))
    results = (re.split(r"[\d_]", plain_maths(name))[0] for name in coined)
    kept = (
        name for each in problem.extensions if isinstance(each, KeepsLetters) for name in each.kept_letters
    )
    return {*(point[0] for point in problem.mechanism.points), *units, *starts, *results, *kept}


def _rotated(old: list[str], free: list[str], alphabet: int) -> dict[str, str]:
    """Free letters are used first; when they run out, the old ones change places."""
    ring = old + free
    if len(ring) < 2:
        return {}
    shift = (max(min(len(old), len(free)), 1) + alphabet - 2) % (len(ring) - 1) + 1
    return {stem: ring[(index + shift) % len(ring)] for index, stem in enumerate(old)}


def _pool(stem: str, names: list[str], problem: Problem) -> tuple[str, ...]:
    """Returns the letters that a stem may take: none for coordinates, pitches, diameters, masses or teeth."""
    dimensions = {problem.dimensions[name] for name in names}
    is_pitch = any(joint.pitch == ex.Sym(name) for joint in problem.mechanism.joints for name in names)
    is_coordinate = stem in ("x", "y", "z") and any(re.match("._[A-Z]", name) for name in names)
    if is_pitch or is_coordinate or stem in ("D", "m") or stem_of(names[0]) is None:
        return ()
    if dimensions == {LENGTH}:
        moves = any(name in problem.mechanism.variables for name in names)
        return _TRAVELS if moves else _RADII if stem in _RADII else _SIZES
    return _ANGLES if dimensions == {ANGLE} else ()


def _in_formula(text: str, names: Mapping[str, str]) -> str:
    # A quantity is matched whole, so that the h of `2 km/h` is left alone; so is a function's name.
    return re.sub(rf"\w+(?= ?\()|{QUANTITY}|\w+", lambda word: names.get(word[0], word[0]), plain_maths(text))


def _renamed(problem: Problem, names: dict[str, str]) -> Problem:
    def new(name: str) -> str:
        return names.get(name, name)

    def rule(node: ex.Expr) -> ex.Expr | None:
        if isinstance(node, ex.Extreme):
            return ex.Extreme(node.kind, ex.rewrite(node.of, rule), new(node.over))
        return replace(node, name=new(node.name)) if isinstance(node, ex.Sym) else None

    problem = with_symbol_names(everywhere(problem, Tree, lambda tree: ex.rewrite(tree, rule)), new)
    layout: dict[str, Any] = dict(problem.layout)
    if "pose" in layout:
        layout["pose"] = {_in_formula(key, names): value for key, value in layout["pose"].items()}
    return replace(
        problem,
        mechanism=replace(problem.mechanism, variables=tuple(map(new, problem.mechanism.variables))),
        dimensions={new(name): its for name, its in problem.dimensions.items()},
        layout=layout,
        original_names={renamed: name for name, renamed in names.items()},
    )
