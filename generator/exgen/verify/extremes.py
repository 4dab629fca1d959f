"""The nodes that move the mechanism: a value at another position, and the extremes over a cycle."""

import numpy as np

from exgen.errors import ExgenError
from exgen.model import expr as e
from exgen.verify.evaluate import Snapshot, jet_of
from exgen.verify.jets import Array, Jet, constant
from exgen.verify.states import States

_SAMPLES = 73
_PEAKS = 2
_ZOOM = np.linspace(-1, 1, 9)
# A peak that is not flat after `_SMOOTH_ZOOMS` is a corner.
_SMOOTH_ZOOMS, _MAX_ZOOMS = 9, 17


def _states(at: Snapshot) -> States:
    if at.states is None:
        raise ExgenError("a value at another position cannot be used to place the mechanism")
    return at.states


@jet_of.register
def _at(node: e.At, at: Snapshot) -> Jet:
    states = _states(at)
    moved = at.keep((node.variable, node.value), lambda: states.moved(node.variable, at.value(node.value)))
    jet = moved.sizes.at.jet(node.of)
    return constant(jet.terms[0], jet.rank)


@jet_of.register
def _extreme(node: e.Extreme, at: Snapshot) -> Jet:
    states, sign = _states(at), 1 if node.kind.endswith("max") else -1
    key = (node.of, node.over, sign)
    where, height = states.sizes.at.keep(key, lambda: _Search(states, node, sign).summit())
    return constant(where if node.kind.startswith("arg") else sign * height)


class _Search:
    """The highest peaks of a coarse sweep, each refined by zooming in."""

    def __init__(self, states: States, node: e.Extreme, sign: int) -> None:
        self.states, self.node, self.sign = states, node, sign
        self.cycle = states.cycle(node.over)
        self.coarse = states.sizes.at.keep(("coarse", node.over), lambda: states.sweep(node.over, _SAMPLES))

    def _heights(self, values: Array, engaged: Array) -> Array:
        return np.where(engaged & np.isfinite(values), self.sign * values, -np.inf)

    def summit(self) -> tuple[Array, Array]:
        heights = self._heights(self.coarse.evaluate(self.node.of), self.coarse.engaged)
        padded = np.pad(heights, ((0, 0), (1, 1)), constant_values=-np.inf)
        peaks = np.where((heights >= padded[:, :-2]) & (heights >= padded[:, 2:]), heights, -np.inf)
        relief = np.ptp(np.where(np.isfinite(heights), heights, peaks.max(axis=1, keepdims=True)), axis=1)
        order = np.sort(np.argsort(-peaks, axis=1, kind="stable")[:, :_PEAKS], axis=1)
        where, height = (np.take_along_axis(a, order, axis=1) for a in (self.coarse.inputs, peaks))
        rows, rank = np.nonzero(height >= (height.max(axis=1) - 0.1 * relief)[:, None])
        where[rows, rank], height[rows, rank] = self._refined(rows, where[rows, rank], relief[rows])
        # Of two equal peaks, the first is taken.
        best = np.argmax(height >= (height.max(axis=1) - 1e-9 * relief)[:, None], axis=1)
        where, height = (a[np.arange(len(best)), best] for a in (where, height))
        found = np.isfinite(height)
        return np.where(found, where, np.nan), np.where(found, height, np.nan)

    def _sampled(self, rows: Array, inputs: Array) -> Array:
        sweep = self.states.along(self.cycle, rows, inputs)
        inside = (inputs >= self.cycle.low[rows, None]) & (inputs <= self.cycle.high[rows, None])
        return self._heights(sweep.evaluate(self.node.of), sweep.engaged & inside)

    def _refined(self, rows: Array, where: Array, relief: Array) -> tuple[Array, Array]:
        """A smooth peak ends with a parabola; a corner or an end is zoomed into to the last digits."""
        reach = (self.cycle.high - self.cycle.low)[rows] / (_SAMPLES - 1)
        height, active = np.full(len(rows), -np.inf), np.arange(len(rows))
        for zoom in range(_MAX_ZOOMS):
            if not len(active):
                break
            inputs = where[active, None] + reach[active, None] * _ZOOM
            heights, each = self._sampled(rows[active], inputs), np.arange(len(active))
            best = np.argmax(heights[:, 1:-1], axis=1) + 1
            before, top, after = (heights[each, best + shift] for shift in (-1, 0, 1))
            bend, rise = 2 * top - before - after, (after - before) / 2
            smooth = np.abs(bend) <= 1e-8 * relief[active] + 1e-13 * np.abs(top)
            smooth &= zoom < _SMOOTH_ZOOMS
            shift = np.where(smooth & (bend > 0), np.clip(rise / bend, -1, 1), 0)
            reach[active] *= _ZOOM[1] - _ZOOM[0]
            where[active] = inputs[each, best] + shift * reach[active]
            height[active] = np.where(shift != 0, top + shift * rise - bend * shift**2 / 2, top)
            active = active[~smooth & np.isfinite(top)]
        return where, height
