"""Why a design is refused, in the words of its goal."""

from collections.abc import Iterator

import numpy as np

from exgen.common.arrays import Array
from exgen.engines.balancing.model import Balance, Rotor, amount_of, is_removed
from exgen.model.expr import symbols_in
from exgen.model.masses import Mass
from exgen.model.mechanism import GROUND
from exgen.notation import plain
from exgen.numeric.evaluation import jets
from exgen.numeric.evaluation.snapshot import Snapshot

NOTHING_TO_BALANCE = {
    "gravity": "the weight does no work in any motion, so there is nothing to balance",
    "force": "the centre of mass is already still, so there is nothing to balance",
    "rotor": "the rotor is already balanced",
}
_KEPT = {
    "gravity": "keeps the energy constant: the data allow no balanced design",
    "force": "keeps the centre of mass still. Put a counterweight on every link but one in each loop, "
    "and give it an unknown angle if a centre of mass is off its link's line",
    "rotor": "balances the rotor. It usually takes two masses in two planes, each with an unknown angle",
}
_SAME_PLANE = 1e-9


def no_design(balance: Balance) -> str:
    if balance.piston is not None:
        return (
            f"no value of {', '.join(balance.unknowns)} balances that share of the piston. "
            "The counterweights go on the crank, opposite its pin, "
            "and the rod's centre of mass lies between its pins"
        )
    return f"no value of {', '.join(balance.unknowns)} {_KEPT[balance.goal]}"


def many_designs(balance: Balance) -> str:
    advice = ", or add `minimise: size`" if balance.springs else ""
    names = ", ".join(balance.unknowns)
    return f"many values of {names} balance the mechanism: make fewer things unknown{advice}"


def negative_mass(mass: Mass) -> str:
    reason = f"the mass {plain(amount_of(mass))} would be negative or zero"
    if not mass.counterweight:
        return reason
    other = "add a counterweight" if is_removed(mass) else "drill"
    return f"{reason}: put {mass.at} on the other side, or {other} there"


def poor_layouts(balance: Balance, at: Snapshot) -> Iterator[tuple[str, Array]]:
    """Yields the usual reasons for which a design does not exist, with the draws in which each applies."""
    mechanism = at.layout.mechanism
    corrections = [mass for mass in mechanism.masses if mass.counterweight]
    if balance.rotor is not None and corrections:
        yield from _poor_rotors(balance, balance.rotor, corrections, at)
    elif balance.goal == "force" and balance.piston is None and corrections:
        on_ground = [joint for joint in mechanism.joints if GROUND in (joint.solid, joint.base)]
        sliding = {joint.other(GROUND) for joint in on_ground if joint.freedoms.translations}
        pivoted = {joint.other(GROUND) for joint in on_ground if joint.is_pivot}
        if sliding and pivoted >= {mass.solid for mass in corrections}:
            reason = (
                "a counterweight that turns cannot cancel a mass that slides. Add one on the rod, "
                "or balance the piston in part with `share`"
            )
            yield reason, np.array(True)


def _poor_rotors(
    balance: Balance, rotor: Rotor, corrections: list[Mass], at: Snapshot
) -> Iterator[tuple[str, Array]]:
    static = "For static balance alone, write `goal: force`"
    if len(corrections) == 1:
        reason = "one mass cannot cancel both the unbalance and the products of inertia of this rotor"
        yield f"{reason}: add a second, in another plane. {static}", np.array(True)
        return
    # An unknown that was not found is NaN, and would hide a plane that it does not move.
    used = {symbol.name for link in at.layout.mechanism.links for symbol in symbols_in(link.vector)}
    unknowns = set(balance.unknowns) & (used | set(balance.angles))

    def read(name: str, order: int) -> Array:
        return np.nan_to_num(at.read(name, order), nan=1.0) if name in unknowns else at.read(name, order)

    placed = Snapshot(at.layout, read, frozenset())
    along = (jets.dot(placed.span(balance.origin, mass.at), placed.jet(rotor.axis)) for mass in corrections)
    planes = np.stack(np.broadcast_arrays(*(each.terms[0] for each in along)))
    reason = "the correction masses are all in one plane, so they cannot cancel a moment: set them apart"
    yield f"{reason}. {static}", np.ptp(planes, axis=0) < _SAME_PLANE
