"""Efforts on random mechanisms agree with virtual work, which is computed here from coordinates."""

import cmath
import math
import random

import numpy as np
import pytest

from exgen.model.expr import Sym
from exgen.model.steps import boxed_laws
from exgen.sampling import ask, prepare
from statics_files import first_case, written
from working import value_of

STEP = 1e-6
BOTH_METHODS = [{"effort_law": {"of": "U", "by": by}} for by in ("isolation", "energy")]


def assert_all_agree(problem, expected):
    exercise = prepare(problem)
    case = first_case(exercise)
    laws = [boxed_laws(question.steps)[0].right for question in exercise.questions]
    found = [ask(case, Sym("U")), *(value_of(law, case.state) for law in laws)]
    assert found == pytest.approx([expected] * 3, rel=1e-6)


def four_bar(rng):
    """Each family gives its keys, and a function from the crank's angle to (origin, angle) of each solid."""
    a, b, c, d = rng.randint(30, 45), rng.randint(110, 130), rng.randint(70, 90), 120

    def place(t):
        pin = cmath.rect(a, t)
        gap = abs(d - pin)
        coupler = cmath.phase(d - pin) + math.acos((b * b + gap * gap - c * c) / (2 * b * gap))
        return {1: (0, t), 2: (pin, coupler), 3: (d, cmath.phase(pin + cmath.rect(b, coupler) - d))}

    vectors = {"OA": "a*x1", "AB": "b*x2", "CB": "c*x3", "OC": "d*x0"}
    joints = [("pivot", "2/1", "A", "z0"), ("pivot", "3/2", "B", "z0"), ("pivot", "3/0", "C", "z0")]
    bases = {2: {"from": 0, "about": "z", "angle": "u"}, 3: {"from": 0, "about": "z", "angle": "v"}}
    return {"a": a, "b": b, "c": c, "d": d}, vectors, joints, bases, "sin(v) > 0", "OAC", place


def slider_crank(rng):
    a, b, d = rng.randint(30, 45), rng.randint(110, 130), rng.randint(5, 15)

    def place(t):
        pin = cmath.rect(a, t)
        rod = math.asin((d - pin.imag) / b)
        return {1: (0, t), 2: (pin, rod), 3: (pin + cmath.rect(b, rod), 0)}

    vectors = {"OA": "a*x1", "AB": "b*x2", "OC": "d*y0", "CB": "v*x0"}
    joints = [("pivot", "2/1", "A", "z0"), ("pivot", "3/2", "B", "z0"), ("slider", "3/0", "B", "x0")]
    bases = {2: {"from": 0, "about": "z", "angle": "u"}, 3: {"from": 0}}
    return {"a": a, "b": b, "d": d}, vectors, joints, bases, "v > 0", "OAB", place


def swinging_block(rng):
    a, d = rng.randint(30, 45), rng.randint(90, 120)

    def place(t):
        pin = cmath.rect(a, t)
        return {1: (0, t), 2: (pin, cmath.phase(pin + d)), 3: (-d, cmath.phase(pin + d))}

    vectors = {"OA": "a*x1", "CO": "d*x0", "CA": "v*x3"}
    joints = [("pivot", "2/1", "A", "z0"), ("slider", "2/3", "A", "x3"), ("pivot", "3/0", "C", "z0")]
    bases = {3: {"from": 0, "about": "z", "angle": "u"}, 2: {"from": 3}}
    return {"a": a, "d": d}, vectors, joints, bases, "v > 0", "OAC", place


@pytest.mark.parametrize("seed", range(9))
def test_the_torque_on_a_random_loop(tmp_path, seed):
    rng = random.Random(seed)
    family = (four_bar, slider_crank, swinging_block)[seed % 3]
    lengths, vectors, joints, bases, assembly, origins, place = family(rng)
    constants = {name: f"{value} mm" for name, value in lengths.items()}
    angle, loads, work = math.radians(rng.randint(30, 70)), [{"to": 1, "torque": "U*z0"}], 0.0
    before, now, after = (place(angle + shift) for shift in (-STEP, 0, STEP))
    for solid in rng.sample([2, 3], rng.randint(1, 2)):
        arm, size, torque = rng.randint(15, 40), rng.randint(20, 90), rng.randint(1, 5)
        constants |= {f"h{solid}": f"{arm} mm", f"F{solid}": f"{size} N", f"T{solid}": f"{torque} N.m"}
        vectors[f"{origins[solid - 1]}P{solid}"] = f"h{solid}*y{solid}"
        letter, basis = rng.choice("xy"), rng.choice([0, 1, solid])
        loads.append(
            {"to": solid, "force": f"F{solid}*{letter}{basis}", "at": f"P{solid}", "torque": f"T{solid}*z0"}
        )
        force = cmath.rect(size, now[basis][1] if basis else 0) * (1j if letter == "y" else 1)
        start, end = (pose[solid][0] + 1j * cmath.rect(arm, pose[solid][1]) for pose in (before, after))
        work += (force.conjugate() * (end - start)).real / 1000 + torque * (
            after[solid][1] - before[solid][1]
        )
    problem = written(
        tmp_path,
        "{}",
        solids={
            0: {"points": ["O", "C"]},
            **{solid: {"points": [origins[solid - 1]]} for solid in (1, 2, 3)},
        },
        constants=constants,
        variables=["t", "u", "v"],
        bases={1: {"from": 0, "about": "z", "angle": "t"}, **bases},
        vectors=vectors,
        joints=[
            dict(zip(("type", "solids", "at", "axis"), each, strict=True))
            for each in [("pivot", "1/0", "O", "z0"), *joints]
        ],
        assembly=[assembly],
        given={"t": f"{round(math.degrees(angle))} deg"},
        loads=loads,
        unknowns={"U": "N.m"},
        questions=BOTH_METHODS,
    )
    assert_all_agree(problem, -work / (2 * STEP))


def turned(letter, angle):
    first = ("xyz".index(letter) + 1) % 3
    second, matrix = (first + 1) % 3, np.eye(3)
    matrix[[first, second], [first, second]] = math.cos(angle)
    matrix[second, first], matrix[first, second] = math.sin(angle), -math.sin(angle)
    return matrix


@pytest.mark.parametrize("seed", range(5))
def test_an_effort_in_a_random_chain_in_space(tmp_path, seed):
    rng, axes = random.Random(seed), dict(zip("xyz", np.eye(3), strict=True))
    links = [(rng.random() < 0.7, *rng.sample("xyz", 2), rng.randint(2, 6) / 10) for _ in range(3)]
    pose, wanted = np.array([rng.randint(3, 9) / 10 for _ in links]), rng.randrange(2)

    def potential(values):
        rotation, point, energy = np.eye(3), np.zeros(3), 0.0
        for (turns, axis, offset, length), value in zip(links, values, strict=True):
            rotation = rotation @ turned(axis, value) if turns else rotation
            point = point + rotation @ (length * axes[offset] + (0 if turns else value * axes[axis]))
            energy += 3 * 9.81 * point[2]
        return energy - point @ (40, -25, 0)

    keys = {"bases": {}, "vectors": {}, "joints": [], "given": {}, "unknowns": {}}
    keys["loads"] = [{"to": 3, "force": "P*x0 - Q*y0", "at": "A3"}]
    for k, (turns, axis, offset, _) in enumerate(links, 1):
        effort = "U" if k - 1 == wanted else f"E{k}"
        keys["bases"][k] = {"from": k - 1, **({"about": axis, "angle": f"q{k}"} if turns else {})}
        keys["vectors"][f"A{k - 1}A{k}"] = f"a{k}*{offset}{k}" + ("" if turns else f" + q{k}*{axis}{k}")
        keys["joints"].append(
            {
                "type": "pivot" if turns else "slider",
                "solids": f"{k}/{k - 1}",
                "at": f"A{k - 1}",
                "axis": f"{axis}{k}",
            }
        )
        keys["given"][f"q{k}"] = f"{pose[k - 1]} {'rad' if turns else 'm'}"
        keys["unknowns"][effort] = "N.m" if turns else "N"
        acting = (
            {"torque": f"{effort}*{axis}{k}"} if turns else {"force": f"{effort}*{axis}{k}", "at": f"A{k}"}
        )
        keys["loads"].append({"from": k - 1, "to": k, **acting})
    problem = written(
        tmp_path,
        "gravity: -g*z0",
        solids={k: {"points": [f"A{k}"]} for k in range(4)},
        constants={"m": "3 kg", "g": "9.81 m/s^2", "P": "40 N", "Q": "25 N"}
        | {f"a{k}": f"{link[3]} m" for k, link in enumerate(links, 1)},
        variables=["q1", "q2", "q3"],
        masses=[{"solid": k, "mass": "m", "at": f"A{k}"} for k in (1, 2, 3)],
        questions=BOTH_METHODS,
        **keys,
    )
    shift = STEP * np.eye(3)[wanted]
    assert_all_agree(problem, (potential(pose + shift) - potential(pose - shift)) / (2 * STEP))
