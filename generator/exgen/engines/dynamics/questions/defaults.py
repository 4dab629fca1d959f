"""A file with masses and no `questions` gets these."""

from exgen.engines.dynamics.derive.parts import massive, parts_of
from exgen.engines.dynamics.questions.mass_geometry import usual_origin
from exgen.engines.transmissions.model import Profile
from exgen.model.graphs import solid_loops
from exgen.questions.context import Context
from exgen.questions.defaults import Asked


def _has_one_mobility(context: Context) -> bool:
    free_rates = any(key.count("'") == 1 for key in context.probes.free)
    return len(context.problem.given_names(1)) == 1 and not free_rates


def before_laws(context: Context) -> Asked:
    """These questions lead up to the equations of dynamics: the inertias, then an energy or the torsors."""
    asked: Asked = []
    solids = massive(context.mechanism)
    for solid in solids:
        parts = parts_of(context.geometry, [solid])
        masses = [part.mass for part in parts]
        if any(mass.shape for mass in masses) and all(mass.shape or not mass.inertia for mass in masses):
            asked += [("centre_of_mass", {"of": solid})] if len(parts) > 1 else []
            asked.append(("inertia_matrix", {"of": solid, "at": usual_origin(context, (solid,))}))
    if not solids or not context.problem.given_names(1):
        return asked
    if _has_one_mobility(context) and len(context.mechanism.solids) > 2:
        return [*asked, ("equivalent_inertia", {"id": "inertie"})]
    if solid_loops(context.mechanism) or _has_one_mobility(context):
        return [*asked, ("kinetic_energy", {})]
    last = solids[-1]
    return [*asked, ("dynamic_torsor", {"of": last, "at": parts_of(context.geometry, [last])[0].point})]


def after_laws(context: Context) -> Asked:
    """An actuator that follows a law in time is then sized."""
    problem = context.problem
    is_one_actuator = len(problem.unknowns) == 1 and not problem.unknowns[0].order
    if is_one_actuator and problem.extension(Profile) is not None and _has_one_mobility(context):
        return [("motor_sizing", {"of": problem.unknowns[0].key})]
    return []
