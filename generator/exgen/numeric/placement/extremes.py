"""Some nodes move the mechanism: a value at another position, and the extremes over a cycle."""

import numpy as np

from exgen.common.arrays import Array
from exgen.errors import ExgenError
from exgen.model import expr as e
from exgen.numeric.evaluation.jets import Jet, constant
from exgen.numeric.evaluation.rules import NodeRules
from exgen.numeric.evaluation.snapshot import Snapshot
from exgen.numeric.placement.cycle import given_position, written_range
from exgen.numeric.placement.states import States, Sweep

RULES = NodeRules()

_SAMPLES = 73
_PEAKS = 2
# A second peak is refined too if it is within this share of the curve's span from the first.
_RIVAL_PEAK = 0.1
# A value this far above all the samples is a rate that blows up at a limit position.
_UNBOUNDED = 100
_ZOOM = np.linspace(-1, 1, 9)
# A peak that is not flat after `_SMOOTH_ZOOMS` is a corner.
_SMOOTH_ZOOMS, _MAX_ZOOMS = 9, 17


def _states(at: Snapshot) -> States:
    if not isinstance(at.states, States):
        raise ExgenError("a value at another position cannot be used to place the mechanism")
    return at.states


@RULES.value(e.At)
def _at(node: e.At, at: Snapshot) -> Jet:
    states = _states(at)
    moved = at.keep((node.variable, node.value), lambda: states.moved(node.variable, at.value(node.value)))
    jet = moved.sizes.at.jet(node.of)
    return constant(jet.terms[0], jet.rank)


@RULES.value(e.Extreme)
def _extreme(node: e.Extreme, at: Snapshot) -> Jet:
    states, sign = _states(at), 1 if node.kind.endswith("max") else -1
    key = (node.of, node.over, node.ends, sign)
    where, height = states.sizes.at.keep(key, lambda: _PeakSearch(states, node, sign).highest())
    return constant(where if node.kind.startswith("arg") else sign * height)


class _PeakSearch:
    """The highest peaks of a coarse sweep are each refined by zooming in."""

    def __init__(self, states: States, node: e.Extreme, sign: int) -> None:
        given = given_position(states.problem, node.over)
        if node.over not in states.system.periodic and written_range(given) is None and not node.ends:
            raise ExgenError(f"an extreme value over {node.over} needs a range for it", given.place)
        self.states, self.node, self.sign = states, node, sign
        self.cycle = states.cycle(node.over, node.ends)
        coarse = states.sizes.at.keep(
            ("coarse", node.over, node.ends), lambda: states.sweep(node.over, _SAMPLES, node.ends)
        )
        self.inputs, self.heights = coarse.inputs, self._heights(coarse, True)
        finite = np.where(np.isfinite(self.heights), self.heights, self.heights.max(axis=1, keepdims=True))
        self.span = np.ptp(finite, axis=1)
        # Where the curve closes on itself, the start of the turn is no end.
        self.closes = self.cycle.full_turn & (np.abs(finite[:, 0] - finite[:, -1]) <= 1e-9 * self.span)

    def _heights(self, sweep: Sweep, inside: Array | bool) -> Array:
        values = sweep.evaluate(self.node.of)
        return np.where(sweep.engaged & inside & np.isfinite(values), self.sign * values, -np.inf)

    def _peaks(self) -> tuple[Array, Array]:
        """Return the places and heights of the highest samples that top their neighbours, in order."""
        heights = self.heights
        padded = np.pad(heights, ((0, 0), (1, 1)), constant_values=-np.inf)
        padded[self.closes, 0], padded[self.closes, -1] = heights[self.closes, -2], np.inf
        peaks = np.where((heights >= padded[:, :-2]) & (heights >= padded[:, 2:]), heights, -np.inf)
        order = np.sort(np.argsort(-peaks, axis=1, kind="stable")[:, :_PEAKS], axis=1)
        return np.take_along_axis(self.inputs, order, axis=1), np.take_along_axis(peaks, order, axis=1)

    def highest(self) -> tuple[Array, Array]:
        """Return the place and the height of the highest point; NaN if there is none."""
        (where, height), span = self._peaks(), self.span
        rows, rank = np.nonzero(height >= (height.max(axis=1) - _RIVAL_PEAK * span)[:, None])
        where[rows, rank], height[rows, rank] = self._refined(rows, where[rows, rank], span[rows])
        # Of two equal peaks, the first is taken.
        best = np.argmax(height >= (height.max(axis=1) - 1e-9 * span)[:, None], axis=1)
        where, height = (a[np.arange(len(best)), best] for a in (where, height))
        inner = np.abs(np.nan_to_num(self.heights[:, 1:-1], neginf=0)).max(axis=1)
        found = np.isfinite(height) & (np.abs(height) <= _UNBOUNDED * inner + 1e-12)
        return np.where(found, where, np.nan), np.where(found, height, np.nan)

    def _sampled(self, rows: Array, inputs: Array) -> Array:
        inside = (inputs >= self.cycle.low[rows, None]) & (inputs <= self.cycle.high[rows, None])
        return self._heights(self.states.along(self.cycle, rows, inputs), inside | self.closes[rows, None])

    def _refined(self, rows: Array, where: Array, span: Array) -> tuple[Array, Array]:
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
            smooth = np.abs(bend) <= 1e-8 * span[active] + 1e-13 * np.abs(top)
            smooth &= zoom < _SMOOTH_ZOOMS
            shift = np.where(smooth & (bend > 0), np.clip(rise / bend, -1, 1), 0)
            reach[active] *= _ZOOM[1] - _ZOOM[0]
            where[active] = inputs[each, best] + shift * reach[active]
            height[active] = np.where(shift != 0, top + shift * rise - bend * shift**2 / 2, top)
            active = active[~smooth & np.isfinite(top)]
        return where, height
