"""What each goal of `balance` needs of a mechanism. The errors raised here have no place."""

from exgen.engines.balancing.model import Piston, Rotor, has_loop
from exgen.errors import ExgenError
from exgen.model import expr as ex
from exgen.model.mechanism import GROUND, GROUND_BASIS, Joint, Mechanism
from exgen.model.problem import Problem


def check_loops(problem: Problem, unknowns: set[str]) -> None:
    """Refuses a mechanism whose poses cannot be found before its unknowns are."""
    mechanism = problem.mechanism
    if any(joint.no_slip or joint.freedoms.screw for joint in mechanism.joints) and not mechanism.constraints:
        raise ExgenError(
            "a gear, a screw or a rolling contact ties the rates, and balancing needs the positions. "
            "Add the relation between them under 'constraints'."
        )
    if has_loop(mechanism) and not problem.given_names(0):
        raise ExgenError("a closed loop is followed from one pose. Put its input under 'given'.")
    for constraint in mechanism.constraints:
        if used := unknowns & {symbol.name for symbol in ex.symbols_in(constraint.relation)}:
            raise ExgenError(f"the unknown '{min(used)}' is in a constraint, so it would change the motion.")


def rotor_of(mechanism: Mechanism) -> Rotor:
    """Finds the one solid that carries the masses, and the axis about which it turns."""
    solids = sorted({mass.solid for mass in mechanism.masses})
    if len(solids) > 1:
        raise ExgenError(
            f"a rotor is one solid, and solids {' and '.join(map(str, solids))} have masses. "
            "For a linkage, write 'goal: force'."
        )
    basis = mechanism.bases.get(str(solids[0]))
    if basis is None or basis.about is None or not _moves(basis.angle, mechanism):
        raise ExgenError(
            f"the rotor needs a basis that turns with it, as in "
            f"{solids[0]}: {{from: 0, about: z, angle: theta}}."
        )
    parent = basis.parent
    while parent != GROUND_BASIS and not _moves(mechanism.bases[parent].angle, mechanism):
        parent = mechanism.bases[parent].parent
    if parent != GROUND_BASIS or len(mechanism.variables) > 1 or not bearings_of(mechanism, solids[0]):
        raise ExgenError("a rotor turns about an axis of the ground, and its angle is the only variable.")
    return Rotor(solids[0], basis.about)


def bearings_of(mechanism: Mechanism, solid: int) -> list[str]:
    """Lists the points at which the ground holds a solid, the one that stops it axially first."""
    joints = [joint for joint in mechanism.joints if {joint.solid, joint.base} == {solid, GROUND}]
    ordered = sorted(joints, key=lambda joint: not joint.freedoms.has_centre)
    return list(dict.fromkeys(joint.at for joint in ordered if joint.at))


def _moves(angle: ex.Expr | None, mechanism: Mechanism) -> bool:
    return angle is not None and any(each.name in mechanism.variables for each in ex.symbols_in(angle))


def piston_of(mechanism: Mechanism, share: ex.Expr) -> Piston:
    """Finds the two pins of the rod, in a slider-crank."""

    def on_ground(solid: int) -> list[Joint]:
        return [joint for joint in mechanism.joints if {joint.solid, joint.base} == {solid, GROUND}]

    pistons = [s for s in mechanism.solids if any(j.freedoms.translations == "u" for j in on_ground(s))]
    cranks = [s for s in mechanism.solids if any(joint.is_pivot for joint in on_ground(s))]
    found = [
        Piston(share, crank_pin, piston_pin)
        for rod in mechanism.solids
        if rod != GROUND
        for crank_pin in _pins(mechanism, rod, cranks)
        for piston_pin in _pins(mechanism, rod, pistons)
    ]
    if len(found) != 1:
        raise ExgenError(
            "'share' is for a slider-crank: one crank, one rod, and a piston that the ground guides."
        )
    return found[0]


def _pins(mechanism: Mechanism, rod: int, solids: list[int]) -> list[str]:
    joints = (joint for joint in mechanism.joints if rod in (joint.solid, joint.base))
    return [joint.at for joint in joints if joint.at and joint.other(rod) in solids]
