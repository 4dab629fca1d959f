"""Random open chains in space, against sympy.physics.vector."""

import random

import numpy as np
import pytest
import sympy as sp
from sympy.physics import vector as physics

from exgen.errors import ExgenError
from working import asking, boxed, in_sympy

POINTS = "OABCD"


def random_chain(rng):
    """Each link is (kind, the joint's axis, the axis of the offset that follows it)."""
    return [
        (rng.choice(["pivot"] * 3 + ["slider"]), *rng.choices("xyz", k=2)) for _ in range(rng.randint(2, 4))
    ]


def problem_file(chain):
    solids, bases, vectors, joints, given = ["0: {name: s, points: [O]}"], [], [], [], []
    for k, (kind, axis, offset) in enumerate(chain, 1):
        start, end = POINTS[k - 1], POINTS[k]
        solids.append(f"{k}: {{name: s, points: [{end}]}}")
        turn = f", about: {axis}, angle: q{k}" if kind == "pivot" else ""
        bases.append(f"{k}: {{from: {k - 1}{turn}}}")
        vectors.append(f"{start}{end}: l{k}*{offset}{k}" + (f" + q{k}*{axis}{k}" if kind == "slider" else ""))
        joints.append(f"{{type: {kind}, solids: {k}/{k - 1}, at: {start if turn else end}, axis: {axis}{k}}}")
        unit = "rad" if turn else "m"
        given += [
            f"q{k}{primes}: 0.2..1.2 step 0.1 {unit}{per}"
            for primes, per in (("", ""), ("'", "/s"), ("''", "/s^2"))
        ]
    constants = [f"l{k}: 0.2..0.9 step 0.1 m" for k in range(1, len(chain) + 1)]
    tables = {"solids": solids, "constants": constants, "bases": bases, "vectors": vectors, "given": given}
    lines = ["format: 1", "title: Chain", f"variables: [{', '.join(f'q{k + 1}' for k in range(len(chain)))}]"]
    lines += [f"{name}:\n  " + "\n  ".join(rows) for name, rows in tables.items()]
    return "\n".join([*lines, "joints:", *(f"  - {joint}" for joint in joints)])


def oracle(chain, values):
    """The unit vectors, the tip's velocity and its acceleration, in the ground's components."""
    time, frames, position = physics.dynamicsymbols._t, [physics.ReferenceFrame("F0")], physics.Vector(0)
    for k, (kind, axis, offset) in enumerate(chain, 1):
        q = values[f"q{k}"] + values[f"q{k}'"] * time + values[f"q{k}''"] * time**2 / 2
        frame = physics.ReferenceFrame(f"F{k}")
        frame.orient_axis(frames[-1], getattr(frames[-1], axis), q if kind == "pivot" else 0)
        frames.append(frame)
        position += values[f"l{k}"] * getattr(frame, offset) + (q if kind == "slider" else 0) * getattr(
            frame, axis
        )

    def now(vector):
        return np.array(vector.to_matrix(frames[0]).subs(time, 0), dtype=float).ravel()

    axes = {f"{letter}{k}": now(getattr(frame, letter)) for k, frame in enumerate(frames) for letter in "xyz"}
    return axes, now(position.dt(frames[0])), now(position.dt(frames[0]).dt(frames[0]))


@pytest.mark.parametrize("seed", range(8))
def test_velocity_and_acceleration_agree_with_sympy(tmp_path, seed):
    rng = random.Random(seed)
    chain, path = random_chain(rng), tmp_path / "chain.yaml"
    path.write_text(problem_file(chain))
    tip = {"point": POINTS[len(chain)], "motion": f"{len(chain)}/0"}
    methods = [("velocity", tip | {"by": by}) for by in rng.sample(["differentiation", "composition"], 2)]
    exercise = asking(path, *methods, ("acceleration", tip))
    values = {each.symbol.key: rng.uniform(-2, 2) for each in exercise.problem.parameters}
    axes, velocity, acceleration = oracle(chain, values)
    for question, expected in zip(exercise.questions, (velocity, velocity, acceleration), strict=True):
        form = in_sympy(boxed(question)[-1].right).subs(
            {sp.Symbol(key): value for key, value in values.items()}
        )
        found = sum(float(sp.diff(form, sp.Symbol(name))) * direction for name, direction in axes.items())
        assert found == pytest.approx(expected, abs=1e-9)


def test_a_chain_too_long_for_a_student_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr("exgen.symbolic.algebra.work_limit.MOST_TERMS", 6)
    path = tmp_path / "chain.yaml"
    path.write_text(problem_file([("pivot", "xyz"[k % 3], "yxz"[k % 3]) for k in range(4)]))
    with pytest.raises(
        ExgenError, match=r"chain\.yaml.*too long to do by hand: a formula grows past 6 terms"
    ):
        asking(path, ("acceleration", {"point": "D", "motion": "4/0", "basis": "0"}))
