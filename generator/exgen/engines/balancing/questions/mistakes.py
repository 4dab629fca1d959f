"""The mistakes that students make when they balance a rotor or a linkage."""

from collections.abc import Iterator

import sympy as sp

from exgen.engines.balancing.derive.rotor import RotorBalancing
from exgen.engines.balancing.questions.progress import Progress
from exgen.model.exercise import Answer
from exgen.model.expr import ZERO, Add, Expr, Neg, Pi, Sym
from exgen.model.masses import Inertia
from exgen.model.mechanism import GROUND
from exgen.model.misreadings import Misreading


def misreadings(progress: Progress, answer: Answer) -> Iterator[Misreading]:
    if isinstance(answer.of, Sym) and answer.of.name in progress.balance.angles:
        yield Misreading("half_turn", {answer.of: Add((answer.of, Pi()))})
    if isinstance(progress.method, RotorBalancing):
        yield from _of_a_rotor(progress.method)
    elif answer.of in progress.unknowns:
        yield from _of_a_linkage(progress, answer.of)


def _of_a_rotor(rotor: RotorBalancing) -> Iterator[Misreading]:
    """The products of inertia are taken at O as they are given elsewhere, or with the matrix's signs."""
    algebra, given = rotor.algebra, [mass for mass in rotor.payload if isinstance(mass.inertia, Inertia)]
    stated = [sp.Add(*(rotor.stated_products(mass)[k] for mass in given)) for k in (0, 1)]
    if symbols := {symbol for product in stated for symbol in product.free_symbols}:
        trees = (algebra.tree(symbol) for symbol in sorted(symbols, key=str))
        yield Misreading("product_sign", {tree: Neg(tree) for tree in trees})
        pairs = zip(rotor.initial.products, stated, strict=True)
        changes = {algebra.tree(right): algebra.tree(wrong) for right, wrong in pairs if right != wrong}
        yield Misreading("huygens", changes)


def _of_a_linkage(progress: Progress, unknown: Expr) -> Iterator[Misreading]:
    """The masses of the couplers are left out, or else the counterweights that they carry."""
    joints = progress.context.mechanism.joints
    on_ground = {joint.other(GROUND) for joint in joints if GROUND in (joint.solid, joint.base)}
    carried = [
        mass for mass in progress.device.masses if mass.solid not in on_ground and mass.value != unknown
    ]
    for name, is_added in (("coupler_mass", False), ("carried_counterweight", True)):
        if forgotten := [mass.value for mass in carried if mass.counterweight == is_added]:
            yield Misreading(name, dict.fromkeys(forgotten, ZERO))
