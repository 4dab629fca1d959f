"""Gear trains by formula and by Willis, against tooth counts multiplied out by hand."""

import random
from fractions import Fraction
from math import prod

import pytest
import sympy as sp

import exgen
from exgen.engines.transmissions.steps import TrainFormula, Willis
from exgen.errors import ExgenError
from exgen.model.expr import Relation, Span, Sym, symbols_in, walk
from working import boxed, in_sympy, worked


def values(path, seed=1):
    return {answer.id: answer.value for answer in exgen.solve(path, seed=seed).answers}


def formulas(steps):
    return [part for each in steps for part in each.parts() if isinstance(part, Relation)]


def changes_point(question):
    return any(isinstance(node, Span) for formula in formulas(question.steps) for node in walk(formula))


def test_a_train_takes_one_formula_and_its_ratio_is_used_again(sample):
    path = sample("four-stages")
    ratio, requirement = worked(path).questions
    assert [type(each) for each in ratio.steps if isinstance(each, TrainFormula)] == [TrainFormula]
    assert not changes_point(ratio)
    assert values(path)["rapport"] == pytest.approx(130.848)
    assert "8 300/130,8" in exgen.solve(path).text.replace("\u202f", " ").replace("\xa0", " ")
    assert not any(isinstance(each, TrainFormula) for each in requirement.steps)


def test_a_train_by_formula_is_stated_in_teeth(sample):
    by_formula = worked(sample("four-stages"))
    stated = {part.name for each in by_formula.statement for part in each.parts() if isinstance(part, Sym)}
    assert {"Zm", "ZT"} <= stated
    assert not {"m1", "e"} & stated


@pytest.mark.parametrize("by", ["", ", by: formula", ", by: rolling"])
def test_an_epicyclic_train_gives_the_ratio_of_the_course(sample, by):
    exercise = exgen.solve(path := sample("epicyclic", "id: r", "id: r" + by))
    question = worked(path).questions[0]
    sun, ring = sp.symbols("Z3 Z0")
    assert sp.cancel(in_sympy(boxed(question)[-1].right) - sun / (sun + ring)) == 0
    assert exercise.answers[0].value == pytest.approx(24 / 84)
    assert any(isinstance(each, Willis) for each in question.steps) != changes_point(question)
    assert changes_point(question) == ("rolling" in by)
    if "rolling" in by:
        assert Sym("m") in [s for formula in formulas(worked(path).statement) for s in symbols_in(formula)]


def test_identical_stages_are_not_derived_again(sample):
    path = sample("three-identical-stages", questions=["ratio: {of: theta7, id: r}"])
    assert sum(isinstance(each, Willis) for each in worked(path).questions[0].steps) == 1
    assert values(path)["r"] == pytest.approx((24 / 84) ** 3)


def test_a_primed_name_is_a_constant_everywhere(sample):
    solved = exgen.solve(sample("redex", "m*Z2'/2", "m*Z’₂/2"), ask=["Z2'"])
    assert solved.answers[0].value == pytest.approx(1 - 49 * 34 / (31 * 46))
    assert solved.as_json()["given"]["Z2'"] == solved.asked["Z2'"] == 31


def test_members_are_held_in_turn_and_the_teeth_fit(sample):
    for seed in range(3):
        solved = exgen.solve(sample("two-inputs"), seed=seed)
        found, sun, planet = {a.id: a.value for a in solved.answers}, solved.given["Z1"], solved.given["Z2"]
        ring = sun + 2 * planet
        assert (sun + ring) % 3 == 0
        assert [found[key] for key in ("Z3", "raison", "r1", "r2")] == pytest.approx(
            [ring, -sun / ring, sun / (sun + ring), -sun / ring]
        )
        assert "le montage est possible" in " ".join(solved.text.split())


@pytest.mark.parametrize("question", ["tooth_condition", "tooth_condition: {of: Z3}"])
def test_the_statement_hides_the_condition_that_is_asked_for(sample, question):
    stated = formulas(worked(sample("two-inputs", questions=[question])).statement)
    assert Sym("Z3") not in [formula.left for formula in stated]


def test_planets_that_cannot_be_spaced_are_said_so(sample):
    path = sample("two-inputs", "3) = 0", "3) != 0", questions=["tooth_condition: {planets: 3}"])
    assert "le montage est impossible" in " ".join(exgen.solve(path).text.split())


def test_a_differential_averages_its_wheels(sample):
    _, law, held = worked(sample("differential")).questions
    left, case = sp.symbols("theta1' theta3'")
    assert in_sympy(boxed(law)[0].right) == 2 * case - left
    assert in_sympy(boxed(held)[0].right) == 2


def test_two_belts_feed_an_epicyclic_train(sample):
    drum, sun = 2700 * 150 / 200, 1500 * 100 / 120
    screw = (16 * sun + 96 * drum) / (16 + 96)
    assert list(values(sample("centrifuge")).values()) == pytest.approx([screw - drum])


@pytest.mark.parametrize(
    ("name", "question", "cause"),
    [
        ("two-inputs", "ratio: {of: theta4, over: theta1}", "add `held: theta3`"),
        ("epicyclic", "ratio: {of: theta3, held: theta2}", "locks the train"),
        ("four-stages", "willis", "no epicyclic train"),
        ("four-stages", "tooth_condition", "under no condition"),
        ("cylinder-and-lever", "ratio: {of: alpha, by: formula}", "no train of wheels"),
    ],
)
def test_a_refusal_gives_its_cause(sample, name, question, cause):
    with pytest.raises(ExgenError, match=cause):
        worked(sample(name, questions=[question]))


def random_train(rng):
    """Each mesh is (teeth of the driving wheel, teeth of the driven one, whether it is internal)."""
    return [(rng.randint(12, 25), rng.randint(30, 90), rng.random() < 0.3) for _ in range(rng.randint(1, 4))]


def train_file(meshes, rng):
    axis, up = rng.sample("xyz", 2)
    shafts = range(1, len(meshes) + 2)
    solids = [
        f"0: {{points: [{', '.join(f'O{k}' for k in shafts)}]}}",
        *(f"{k}: {{points: [O{k}]}}" for k in shafts),
    ]
    joints = [
        f"{{type: pivot, solids: {k}/0, at: O{k}, axis: {rng.choice(['', '-'])}{axis}0}}" for k in shafts
    ]
    constants, vectors = ["m: 1 mm"], []
    for k, (driving, driven, internal) in enumerate(meshes, 1):
        constants += [f"Z{k}': {driving}", f"Z{k + 1}: {driven}"]
        vectors += [f"O{k}I{k}: m*Z{k}'/2*{up}0", f"I{k}O{k + 1}: {'-' * internal}m*Z{k + 1}/2*{up}0"]
        joints.append(f"{{type: gear, solids: {'/'.join(map(str, rng.sample([k, k + 1], 2)))}, at: I{k}}}")
    bases = [f"{k}: {{from: 0, about: {axis}, angle: q{k}}}" for k in shafts]
    tables = {"solids": solids, "constants": constants, "bases": bases, "vectors": vectors}
    lines = ["format: 1", "title: Train", f"variables: [{', '.join(f'q{k}' for k in shafts)}]"]
    lines += [f"{name}: {{{', '.join(rows)}}}" for name, rows in tables.items()]
    lines += [f"joints: [{', '.join(joints)}]", "given: {q1': 1000 rpm}"]
    return "\n".join([*lines, f"questions: [{{ratio: {{of: q{shafts[-1]}, id: r}}}}]"])


@pytest.mark.parametrize("seed", range(5))
def test_any_train_has_the_product_of_its_meshes(tmp_path, seed):
    rng = random.Random(seed)
    meshes, path = random_train(rng), tmp_path / "train.yaml"
    path.write_text(train_file(meshes, rng))
    expected = prod(
        Fraction(driving, driven if internal else -driven) for driving, driven, internal in meshes
    )
    assert values(path)["r"] == pytest.approx(float(expected))
    assert not changes_point(worked(path).questions[0])
