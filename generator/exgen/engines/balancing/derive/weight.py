"""Balancing against gravity: the potential energy must be the same in every pose."""

from exgen.engines.balancing.derive.body.matrices import BodyMatrices
from exgen.engines.balancing.derive.condition import body_condition_steps, chain_condition_steps
from exgen.engines.balancing.derive.design import Design
from exgen.engines.balancing.derive.energy import body_energy_steps, chain_energy_steps
from exgen.engines.balancing.derive.mechanism import BalancedMechanism
from exgen.engines.balancing.derive.solve import solve
from exgen.model.steps import Step


class WeightBalancing:
    """A body on a spherical joint is worked in matrices, and any other mechanism in scalars."""

    def __init__(self, device: BalancedMechanism) -> None:
        self.device = device
        self.matrices = BodyMatrices(device) if device.balance.body else None

    def expression_steps(self) -> list[Step]:
        return body_energy_steps(self.matrices) if self.matrices else chain_energy_steps(self.device)

    def condition_steps(self) -> list[Step]:
        return body_condition_steps(self.matrices) if self.matrices else chain_condition_steps(self.device)

    def design(self) -> Design:
        return solve(self.device)
