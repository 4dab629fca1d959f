"""The boxed laws of random open chains are held against Kane's equations from sympy.physics.mechanics."""

import random
from dataclasses import dataclass

import numpy as np
import pytest
import sympy as sp
from sympy.physics import mechanics

from exgen.engines import load_problem
from exgen.sampling import draw_cases, prepare
from working import boxed, value_of

GRAVITY, STIFFNESS, DAMPING = 9.81, 7.0, 0.4


@dataclass
class Link:
    """Solid k moves on solid k − 1 at the point P_k, which is offset from the one before."""

    turns: bool
    axis: str
    offset: tuple[float, str]
    centre: tuple[float, str]
    mass: float
    inertia: list[float] | None
    at_joint: bool
    motion: list[float]


def random_links(seed):
    chance = random.Random(seed)

    def number(low, high):
        return round(chance.uniform(low, high), 2)

    def link(turns):
        products = [number(0.01, 0.1) * chance.randint(0, 1) for _ in range(3)]
        inertia = chance.choice([None, *[[number(1, 1.9) for _ in range(3)] + products] * 3])
        offset, centre = ((number(0.1, 0.4), chance.choice("xyz")) for _ in range(2))
        motion = [number(0.3, 1.2), number(0.5, 2), number(0.5, 2)]
        return Link(
            turns, chance.choice("xyz"), offset, centre, number(1, 4), inertia, chance.random() < 0.4, motion
        )

    return [link(chance.random() < 0.75) for _ in range(3 if seed % 3 == 2 else 2)]


def problem_text(links):
    """Every joint has an actuator. The last has a spring and viscous friction too."""
    parts = {
        key: [] for key in ("constants", "bases", "vectors", "given", "unknowns", "joints", "masses", "loads")
    }
    for k, link in enumerate(links, 1):
        u, unit = f"{link.axis}{k - 1}", "rad" if link.turns else "m"
        parts["constants"] += [
            f"a{k}: {link.offset[0]} m",
            f"b{k}: {link.centre[0]} m",
            f"m{k}: {link.mass} kg",
        ]
        parts["bases"].append(
            f"{k}: {{from: {k - 1}" + (f", about: {link.axis}, angle: q{k}}}" if link.turns else "}")
        )
        slide = "" if link.turns else f" + q{k}*{u}"
        parts["vectors"] += [
            f"P{k - 1}P{k}: a{k}*{link.offset[1]}{k - 1}{slide}",
            f"P{k}G{k}: b{k}*{link.centre[1]}{k}",
        ]
        units = (unit, f"{unit}/s", f"{unit}/s^2")
        parts["given"] += [f"q{k}{chr(39) * n}: {link.motion[n]} {units[n]}" for n in range(3)]
        parts["joints"].append(
            f"{{type: {'pivot' if link.turns else 'slider'}, solids: {k}/{k - 1}, at: P{k}, axis: {u}}}"
        )
        inertia = ""
        if link.inertia:
            terms = {f"{letter}{k}": value for letter, value in zip("ABCDEF", link.inertia, strict=True)}
            parts["constants"] += [f"{name}: {value} kg.m^2" for name, value in terms.items() if value]
            names = ", ".join(name if value else "0" for name, value in terms.items())
            inertia = f", inertia: [{names}], inertia_at: {'P' if link.at_joint else 'G'}{k}"
        parts["masses"].append(f"{{solid: {k}, mass: m{k}, at: G{k}{inertia}}}")
        kind = "torque" if link.turns else f"at: P{k}, force"
        parts["loads"].append(f"{{from: {k - 1}, to: {k}, {kind}: T{k}*{u}}}")
        parts["unknowns"].append(f"T{k}: {'N.m' if link.turns else 'N'}")
    parts["loads"].append(f"{{from: {k - 1}, to: {k}, {kind}: -(k*q{k} + f*q{k}')*{u}}}")
    spring, friction = ("N.m/rad", "N.m.s/rad") if link.turns else ("N/m", "N.s/m")
    parts["constants"] += [f"g: {GRAVITY} m/s^2", f"k: {STIFFNESS} {spring}", f"f: {DAMPING} {friction}"]
    lines = [
        f"{key}: " + ("[%s]" if key in ("joints", "masses", "loads") else "{%s}") % ", ".join(items)
        for key, items in parts.items()
    ]
    numbers = range(1, len(links) + 1)
    return "\n".join(
        [
            "format: 1\ntitle: Chain\nregime: dynamic\ngravity: -g*z0",
            "solids: {" + ", ".join(f"{k}: {{points: [P{k}]}}" for k in (0, *numbers)) + "}",
            "variables: [" + ", ".join(f"q{k}" for k in numbers) + "]",
            *lines,
        ]
    )


def by_kane(links):
    """Return the effort of each actuator, and the kinetic energy."""
    count = len(links)
    positions, speeds = mechanics.dynamicsymbols(f"q:{count}"), mechanics.dynamicsymbols(f"u:{count}")
    ground = frame = mechanics.ReferenceFrame("N")
    origin = point = mechanics.Point("O")
    point.set_vel(ground, 0)
    bodies = []
    for k, (link, q) in enumerate(zip(links, positions, strict=True)):
        axis = getattr(frame, link.axis)
        point = point.locatenew(
            f"P{k}", link.offset[0] * getattr(frame, link.offset[1]) + (0 if link.turns else q) * axis
        )
        frame = frame.orientnew(f"B{k}", "Axis", (q if link.turns else 0, axis))
        centre = point.locatenew(f"G{k}", link.centre[0] * getattr(frame, link.centre[1]))
        centre.set_vel(ground, centre.pos_from(origin).dt(ground))
        a, b, c, d, e, f = link.inertia or [0] * 6
        about = point if link.inertia and link.at_joint else centre
        inertia = mechanics.inertia(frame, a, b, c, -f, -d, -e), about
        bodies.append(mechanics.RigidBody(f"S{k}", centre, frame, link.mass, inertia))
    equations = [q.diff() - u for q, u in zip(positions, speeds, strict=True)]
    kane = mechanics.KanesMethod(ground, positions, speeds, equations)
    active, inertial = kane.kanes_equations(
        bodies, [(body.masscenter, -body.mass * GRAVITY * ground.z) for body in bodies]
    )
    state = {}
    for link, q, u in zip(links, positions, speeds, strict=True):
        state |= {u.diff(): link.motion[2], q.diff(): link.motion[1], u: link.motion[1], q: link.motion[0]}
    efforts = -np.array(mechanics.msubs(active + inertial, state), float).ravel()
    efforts[-1] += STIFFNESS * links[-1].motion[0] + DAMPING * links[-1].motion[1]
    return efforts, float(mechanics.msubs(sp.Add(*(body.kinetic_energy(ground) for body in bodies)), state))


@pytest.mark.parametrize(
    "seed", [0, 2, 4, *(pytest.param(seed, marks=pytest.mark.slow) for seed in (1, 3, *range(5, 18)))]
)
def test_the_laws_of_a_random_chain_are_kanes(tmp_path, seed):
    links, path = random_links(seed), tmp_path / "chain.yaml"
    laws = "".join(f"  - effort_law: {{of: T{k}}}\n" for k in range(len(links), 0, -1))
    path.write_text(f"{problem_text(links)}\nquestions:\n{laws}  - kinetic_energy\n", encoding="utf-8")
    exercise = prepare(load_problem(path))
    (case,) = draw_cases(exercise, 1, ["one"])
    efforts, energy = by_kane(links)
    values = dict(case.given) | {f"T{k}": effort for k, effort in enumerate(efforts, 1)}
    found = [value_of(boxed(question)[-1].right, values) for question in exercise.questions]
    assert found == pytest.approx([*efforts[::-1], energy], rel=1e-8, abs=1e-9)


@pytest.mark.parametrize(
    "seed", [0, 3, *(pytest.param(seed, marks=pytest.mark.slow) for seed in (1, 4, 6, 7, 9))]
)
def test_an_equation_of_motion_gives_back_kanes_acceleration(tmp_path, seed):
    """The last actuator is given the effort that Kane's equations find for a known acceleration."""
    links, path = random_links(seed), tmp_path / "chain.yaml"
    last, effort = links[-1], by_kane(links)[0][-1]
    unit, per_second = ("N.m", "rad/s^2") if last.turns else ("N", "m/s^2")
    text = problem_text(links).replace(f", q2'': {last.motion[2]} {per_second}", "")
    text = text.replace(f"T2: {unit}", f"q2'': {per_second}").replace(
        "constants: {", f"constants: {{T2: {effort:.10f} {unit}, "
    )
    path.write_text(f"{text}\nquestions: [effort_law: {{of: q2''}}]\n", encoding="utf-8")
    exercise = prepare(load_problem(path))
    (case,) = draw_cases(exercise, 1, ["one"])
    assert value_of(boxed(exercise.questions[0])[-1].right, case.given) == pytest.approx(
        last.motion[2], rel=1e-6
    )
