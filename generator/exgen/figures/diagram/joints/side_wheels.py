"""Wheels that are seen from the side: discs, cones and rings."""

from dataclasses import dataclass

import numpy as np

from exgen.figures.canvas.geometry import Array, across, length, unit
from exgen.figures.canvas.style import THICK, tint
from exgen.figures.diagram.sketch import BACKGROUND, Sketch
from exgen.figures.diagram.solids.ports import Port
from exgen.model.mechanism import GROUND

# In millimetres of paper: half a rim, half the side of a cone, the gap between two rims, and a ring's bell.
_RIM, _CONE, _PLAY = 1.6, 7.0, 0.35
_BELL_RISE, _BELL_DEPTH = 3.2, 7.0


@dataclass(frozen=True, eq=False)
class SideWheel:
    """`spoke` goes from the hub to the contact, where the surface runs along `rim`.

    Each drawing gives the port by which the wheel joins the rest of its solid. The ground needs none.
    """

    sketch: Sketch
    solid: int
    hub: Array
    axis: Array
    spoke: Array
    rim: Array

    def _mirrored(self, points: Array) -> Array:
        """Gives the same points on the other side of the axis."""
        return np.array([point - 2 * across(point - self.hub, self.axis) for point in points])

    def _rims(self, half: float, play: float) -> tuple[Array, Array]:
        near = self.hub + self.spoke + play * unit(self.spoke) + np.outer((-half, half), self.rim)
        return near, self._mirrored(near)

    def disc(self) -> Port:
        near, far = self._rims(_RIM, -_PLAY)
        self.sketch.rod(self.solid, [near.mean(axis=0), far.mean(axis=0)])
        for rim in (near, far):
            self.sketch.stroke(self.solid, rim)
        return Port(self.hub)

    def cone(self) -> Port:
        to_apex = length(self.spoke) / abs(float(self.rim @ unit(self.spoke)))
        near, far = self._rims(min(_CONE, 0.8 * to_apex), -_PLAY)
        colour, corners = self.sketch.colour(self.solid), [*near, *far[::-1]]
        self.sketch.scene.polygon(corners, colour, THICK, tint(colour), z=BACKGROUND + 1)
        self.sketch.rods.setdefault(self.solid, []).append(far)
        return Port(self.hub)

    def ring(self, away: Array) -> Port | None:
        """A fixed ring is hatched. One that turns is a bell, which goes round its mate on the side `away`."""
        near, far = self._rims(_RIM, _PLAY)
        for rim, out in ((near, unit(self.spoke)), (far, -unit(self.spoke))):
            top = rim.mean(axis=0) + _BELL_RISE * out
            self.sketch.stroke(self.solid, rim)
            self.sketch.stroke(self.solid, [rim.mean(axis=0), top])
            if self.solid == GROUND:
                foot = top + np.outer((-_BELL_RISE, _BELL_RISE), self.axis)
                self.sketch.scene.hatch(foot[0], foot[1], out)
                self.sketch.rods.setdefault(GROUND, []).append(foot + out)
            else:
                self.sketch.rod(self.solid, [top, top + _BELL_DEPTH * away, self.hub + _BELL_DEPTH * away])
        return None if self.solid == GROUND else Port(self.hub + _BELL_DEPTH * away)
