"""The classic loops in every guise: any plane, any reference axis, any input, joints either way.

Each file is written from a pose placed with complex numbers, which is the expected result.
"""

import cmath
import math
import os
import random

import pytest

from exgen.sampling import draw_cases
from working import asking, value_of

FAMILIES = ("slider-crank", "four-bar", "slotted-lever", "cylinder")


def polar(length, degrees):
    return cmath.rect(length, math.radians(degrees))


def linkage(family, rng):
    """Points in mm; bars as (points, solid, whether its length varies); joints; the assembly's vectors."""
    crank = polar(rng.randint(25, 35), rng.randint(35, 65))
    if family == "slider-crank":
        offset = complex(0, rng.randint(-10, -4))
        points = {"O": 0, "A": crank, "H": offset, "B": offset + rng.randint(110, 130)}
        bars = [("OA", 1, False), ("AB", 2, False), ("HB", 0, True)]
        joints = [("pivot", 1, 0, "O"), ("pivot", 2, 1, "A"), ("pivot", 3, 2, "B"), ("slider", 3, 0, "B")]
    elif family == "four-bar":
        points = {"O": 0, "A": crank, "H": 120, "B": 120 + polar(rng.randint(70, 80), rng.randint(75, 100))}
        bars = [("OA", 1, False), ("AB", 2, False), ("HB", 3, False)]
        joints = [("pivot", 1, 0, "O"), ("pivot", 2, 1, "A"), ("pivot", 3, 2, "B"), ("pivot", 3, 0, "H")]
    else:
        points = {"O": 0, "A": crank, "H": rng.choice([-70j, 100, 80 - 40j])}
        bars = [("OA", 1, False), ("HA", 3 if family == "cylinder" else 2, True)]
        joints = [("pivot", 1, 0, "O"), ("contact", 1, 2, "A"), ("pivot", 2, 0, "H")]
        if family == "cylinder":
            joints[1:] = [("pivot", 2, 1, "A"), ("slider", 2, 3, "A"), ("pivot", 3, 0, "H")]
    return points, bars, joints


def written(family, rng):
    """The file, and every variable's value in SI."""
    points, bars, joints = linkage(family, rng)
    u, v, normal = rng.choice(["xyz", "yzx", "zxy"])
    constants = {"p": points["H"].real, "q": complex(points["H"]).imag}
    vectors, bases, pose, absolute, along = {"OH": f"p*{u}0 + q*{v}0"}, {}, {}, {0: 0.0}, {}
    for name, solid, varies in bars:
        vector, length = points[name[1]] - points[name[0]], f"l{name.lower()}"
        letter, quarter, sign = (
            rng.choice([(u, 0, ""), (v, 1, ""), (u, 2, "-"), (v, 3, "-")]) if solid else (u, 0, "")
        )
        if solid:
            parent = rng.choice(list(absolute))
            absolute[solid] = cmath.phase(vector) - quarter * math.pi / 2
            pose[f"t{solid}"] = math.remainder(absolute[solid] - absolute[parent], math.tau)
            bases[solid] = f"{{from: {parent}, about: {normal}, angle: t{solid}}}"
        along[varies] = (f"{letter}{solid}", f"{v if letter == u else u}{solid}")
        vectors[name] = f"{sign}{length}*{letter}{solid}"
        (pose if varies else constants)[length] = abs(vector) / (1000 if varies else 1)
    given = rng.choice(list(pose))
    unit = "rad" if given[0] == "t" else "m"
    near = [
        f"cos({k} - ({x} rad)) > 0.999" if k[0] == "t" else f"{k} > {x * 0.8} m"
        for k, x in pose.items()
        if k != given
    ]
    solids = {
        solid: {at for kind, *pair, at in joints if solid in pair and kind == "pivot"}
        for solid in range(len(joints))
    }
    solids[0] |= {"H"}
    solids[1] |= {"A"}
    lines = [
        "format: 1",
        "title: Loop",
        f"variables: [{', '.join(rng.sample(list(pose), len(pose)))}]",
        "solids:",
    ]
    lines += [
        f"  {solid}: {{name: s, points: [{', '.join(sorted(held))}]}}" for solid, held in solids.items()
    ]
    lines += ["constants:", *(f"  {name}: {value} mm" for name, value in constants.items())]
    lines += ["bases:", *(f"  {solid}: {basis}" for solid, basis in bases.items())]
    lines += ["vectors:", *(f"  {name}: {vector}" for name, vector in vectors.items()), "joints:"]
    for kind, *pair, at in rng.sample(joints, len(joints)):
        direction = (
            f"axis: {normal}0"
            if kind == "pivot"
            else f"axis: {along[True][0]}"
            if kind == "slider"
            else f"normal: {along[True][1]}"
        )
        lines.append(
            f"  - {{type: {kind}, solids: {'/'.join(map(str, rng.sample(pair, 2)))}, at: {at}, {direction}}}"
        )
    lines += ["assembly:", *(f"  - {condition}" for condition in near)]
    lines += ["given:", f"  {given}: {pose[given]} {unit}", f"  {given}': 0.5 {unit}/s"]
    return "\n".join(lines), pose, given


@pytest.mark.parametrize("seed", range(int(os.environ.get("EXGEN_LINKAGES", 12))))
def test_a_loop_in_any_guise_gets_its_laws(tmp_path, seed):
    rng, path = random.Random(seed), tmp_path / "loop.yaml"
    text, pose, given = written(FAMILIES[seed % len(FAMILIES)], rng)
    path.write_text(text)
    output = rng.choice([name for name in pose if name != given])
    methods = [
        ("velocity_law", {"of": output, "by": by}) for by in rng.sample(["closure", "differentiation"], 2)
    ]
    exercise = asking(
        path,
        ("position_law", {"of": output}),
        *methods,
        ("value", {"of": [output, output + "'", output + "''"]}),
    )
    assert not exercise.notices
    (case,), position = draw_cases(exercise, 0, ["a"]), exercise.questions[-1].answers[0]
    values = dict(case.given)
    for symbol, formula in position.recipe:
        values[symbol.key] = value_of(formula, values)
    assert math.remainder(value_of(position.formula, values) - pose[output], math.tau) == pytest.approx(
        0, abs=1e-7
    )
