"""Balancing problems as a teacher would write them, and a judge of designs that uses none of exgen."""

from functools import cache

import numpy as np
from scipy.spatial.transform import Rotation

from exgen.engines import find_problem
from exgen.engines.balancing.check.stage import design
from exgen.problems import with_values
from exgen.sampling import draw_cases, prepare
from specimens import specimen

BANK = (
    "equilibrage-1-ressort",
    "equilibrage-2-ressorts",
    "equilibrage-3-ressorts",
    "equilibrage-n-ressorts",
    "equilibrage-cercle",
    "table-equilibree",
    "equilibrage-compact",
    "lampe",
    "contrepoids",
)
UP = np.array([0.0, 0, 1])
UNKNOWN = "unknown"
TRIANGLE = ("[R, 0, h]", "[-R/2, R*sqrt(3)/2, h]", "[-R/2, -R*sqrt(3)/2, h]")

ARM = """
format: 1
title: Bras à trois segments
solids:
  0: {name: bâti, points: [O]}
  1: {name: bras, points: [P1, O, A]}
  2: {name: avant-bras, points: [P2, A, B]}
  3: {name: main, points: [P3, B, G]}
constants: {m: 1..3 step 0.5 kg, M1: 25 kg, M3: 3 kg, g: 9.81 m/s^2, L: 450 mm, c: 200 mm, d2: 250 mm}
variables: [q1, q2, q3]
bases:
  1: {from: 0, about: y, angle: q1}
  2: {from: 1, about: y, angle: q2}
  3: {from: 0, about: y, angle: q3}
vectors: {OA: L*x1, AB: L*x2, BG: c*x3, OP1: -d1*x1, AP2: -d2*x2, BP3: -d3*x3}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: y0}
  - {type: pivot, solids: 2/1, at: A, axis: y0}
  - {type: pivot, solids: 3/2, at: B, axis: y0}
given: {q1: -30 deg, q2: 20 deg, q3: 40 deg}
balance:
  up: z0
  masses: [{mass: m, at: G}]
  counterweights: [{mass: M1, at: P1}, {mass: M2, at: P2}, {mass: M3, at: P3}]
  unknowns: {d1: mm, M2: kg, d3: mm}
"""

BENT_LEVER = """
format: 1
title: Levier coudé
solids:
  0: {name: bâti, points: [D, O, A]}
  1: {name: levier, points: [O, B, G]}
constants: {m: 1..3 step 0.5 kg, g: 9.81 m/s^2, k: 300 N/m, r: 250 mm, b: 120 mm, alpha: 10..40 step 10 deg}
variables: [beta]
bases:
  1: {from: 0, about: z, angle: beta}
  1b: {from: 1, about: z, angle: alpha}
vectors: {DO: r*y0, OA: u*x0 + v*y0, OB: b*y1, OG: r*y1b}
joints: [{type: pivot, solids: 1/0, at: O, axis: z0}]
balance:
  masses: [{mass: m, at: G}]
  springs: [{stiffness: k, anchor: B, point: A}]
  unknowns: {u: mm, v: mm}
"""


def body(centre, springs, lengths="", stiffnesses="", more="", balance=""):
    """The text of a file. `springs` are (stiffness, anchor, point), and `more` adds constants."""
    constants = [f"  {name}: 40..90 step 10 mm" for name in lengths.split()]
    constants += [f"  {name}: 80..200 step 20 N/m" for name in stiffnesses.split()]
    return "\n".join(
        [
            "format: 1\ntitle: Essai\nconstants:\n  m: 1..3 step 0.5 kg\n  g: 9.81 m/s^2",
            *constants,
            more,
            f"balance:\n  body: {{name: corps, mass: m, centre: {centre}}}\n  springs:",
            *(f"    - {{stiffness: {k}, anchor: {a}, point: {b}}}" for k, a, b in springs),
            *(f"  {line}" for line in balance.splitlines()),
        ]
    )


@cache
def exercise(source, *settings):
    """`source` is the id of a bank problem, or the text of a file."""
    problem = specimen(source) if "\n" in source else find_problem(source)
    return prepare(with_values(problem, list(settings)))


class Copy:
    """A drawn copy: its symbols as attributes, its answers in SI, and its design as arrays."""

    def __init__(self, case):
        self.case = case
        vars(self).update(case.state)
        pairs = zip(case.exercise.questions, case.answers, strict=True)
        self.answers = {
            key.id: key.value * answer.unit.factor
            for question, keys in pairs
            for answer, key in zip(question.answers, keys, strict=True)
        }
        self.design = design(case.exercise.problem, case.state)
        if self.design:
            self.weight, self.centre = self.design["m"] * self.design["g"], np.array(self.design["r"])
            self.ks, self.anchors, self.points = (
                np.array([spring[key] for spring in self.design["springs"]]) for key in "kab"
            )

    def energies(self, rotations, free_length=0.0, error=0.0):
        """Of the weight and of the springs, for each of some rotation matrices."""
        lengths = np.linalg.norm(self.anchors - self.points @ rotations.transpose(0, 2, 1), axis=-1)
        elastic = (1 + error) * (lengths - free_length) ** 2 @ self.ks / 2
        return self.weight * (rotations @ self.centre)[:, 2], elastic

    def imbalance(self):
        gravitational, elastic = self.energies(Rotation.random(400, 5).as_matrix())
        return np.ptp(gravitational + elastic) / np.ptp(gravitational)


def copies(source, *settings, count=3):
    cases = draw_cases(exercise(source, *settings), 7, [str(number) for number in range(count)])
    return [Copy(case) for case in cases]


def mixed(u, v, w):
    return np.cross(u, v) @ w
