"""This module writes a vector in the basis that a question names."""

from exgen.engines.kinematics.derive.reduction import with_laws
from exgen.model.expr import Expr, equal
from exgen.model.steps import Step, step
from exgen.symbolic.derivation import Derivation, result

_LONGEST_ON_A_LINE = 30


def projection(derivation: Derivation, name: Expr, basis: str) -> list[Step]:
    """Write a vector that was already found in a named basis."""
    frames, vector = derivation.geometry.frames, derivation.vectors[name]
    foreign = [axis for axis, _ in vector if axis not in frames.axes(basis)]
    changes = [equal(axis, frames.tree(frames.in_basis(frames.unit(axis), basis))) for axis in foreign]
    projected = frames.in_basis(vector, basis)
    written = frames.tree(projected) if projected.size < _LONGEST_ON_A_LINE else frames.column(vector, basis)
    shorter = with_laws(derivation, name, projected)
    ending = [shorter.why, result(equal(name, frames.tree(shorter.vector)))] if shorter else []
    return [
        step("point.project", basis=basis, changes=changes),
        result(equal(name, written), not shorter),
        *ending,
    ]
