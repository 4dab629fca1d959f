"""The numeric check fails on a spoiled design, and on a spoiled step."""

from dataclasses import replace

import numpy as np
import pytest

from balancing_files import BANK, exercise
from exgen.engines.balancing.derive.design import flatness
from exgen.engines.balancing.derive.mechanism import BalancedMechanism
from exgen.engines.balancing.derive.solve import solve
from exgen.engines.balancing.file.reader import balance_of
from exgen.errors import CheckError
from exgen.model.expr import ZERO, Mul, Neg, Num, Relation, ZeroVector
from exgen.numeric import check_steps, solver_for
from exgen.numeric.checks.claims import mismatch, parts_by_rule
from exgen.sampling import probe


@pytest.fixture(scope="module", params=BANK)
def problem(request):
    return exercise(request.param).problem


@pytest.fixture(scope="module")
def probes(problem):
    return probe(problem)


def test_a_design_spoiled_by_a_millionth_is_refused(problem, probes):
    solver, states = solver_for(problem), probes.drawn.take(slice(4))
    assert not np.any([fault.rows for fault in solver.faults(states)])
    for name in balance_of(problem).unknowns:
        value = states.known[name]
        spoiled = states.posed({name: value + 1e-6 * np.where(value, value, 0.1)})
        assert np.any([fault.rows for fault in solver.faults(spoiled)], axis=0).all(), name


def test_a_spoiled_formula_does_not_keep_the_energy_constant(problem, probes):
    device = BalancedMechanism(problem, probes)
    design, states = solve(device), probes.drawn.take(slice(4))
    assert mismatch(flatness(device, design), states) is None
    symbol, law = next(item for item in design.laws.items() if item[1] != ZERO)
    spoiled = replace(design, laws={**design.laws, symbol: Mul((Num(1.000001), law))})
    assert mismatch(flatness(device, spoiled), states) is not None


def test_a_wrong_sign_in_any_printed_equation_is_caught(problem, probes):
    states = probes.wide.take(slice(-3, None))
    steps = [step for question in exercise(problem.id).questions for step in question.steps]
    claims = {part for _, part in parts_by_rule(steps) if isinstance(part, Relation)}
    equations = [
        claim for claim in claims if claim.signs[-1] == "=" and claim.right not in (ZERO, ZeroVector())
    ]
    telling = [claim for claim in equations if np.abs(states.evaluate(claim.right)).max() > 1e-12]
    assert len(telling) > 8
    for claim in telling:
        assert mismatch(replace(claim, terms=(*claim.terms[:-1], Neg(claim.right))), states) is not None


def test_a_mistake_that_balancing_would_cancel_is_caught_too(monkeypatch):
    """The varying part of the energy is zero in a balanced design, and so is its opposite."""
    from exgen.engines.balancing.derive import energy
    from exgen.engines.balancing.derive.body.matrices import BodyMatrices

    problem = exercise("equilibrage-3-ressorts").problem
    probes, right = probe(problem), energy.varying_part
    monkeypatch.setattr(energy, "varying_part", lambda rig: replace(right(rig), value=Neg(right(rig).value)))
    with pytest.raises(CheckError, match="balancing.energy.body"):
        check_steps(energy.body_energy_steps(BodyMatrices(BalancedMechanism(problem, probes))), probes.drawn)
