"""Small problem files about forces, which the tests of statics share."""

from ruamel.yaml import YAML

from exgen.engines import find_problem
from exgen.problems import parse_expression
from exgen.sampling import ask, bare, draw_cases, prepare

LEVER = """
solids: {0: {points: [O]}, 1: {points: [O, G]}}
constants: {L: 300 mm, m: 4 kg, g: 9.81 m/s^2}
variables: [theta]
bases: {1: {from: 0, about: z, angle: theta}}
vectors: {OG: L*x1}
joints: [{type: pivot, solids: 1/0, at: O, axis: z0}]
given: {theta: 25 deg}
gravity: -g*y0
masses: [{solid: 1, mass: m, at: G}]
loads: [{name: motor, from: 0, to: 1, torque: Cm*z0}]
unknowns: {Cm: N.m}
"""


def written(folder, text, **changes):
    """Write a problem file with some keys changed; None removes one."""
    yaml = YAML(typ="safe", pure=True)
    yaml.sort_base_mapping_type_on_output = False
    keys = {"format": 1, "title": "Test", **yaml.load(text)}
    keys |= {key: yaml.load(value) if isinstance(value, str) else value for key, value in changes.items()}
    path = folder / f"problem{len(list(folder.iterdir()))}.yaml"
    kept = {key: value for key, value in keys.items() if value is not None}
    yaml.dump(kept, path)
    return find_problem(path)


def first_case(exercise):
    return draw_cases(exercise, 1, ["one"])[0]


def asked(problem, text):
    """Return what the numeric solver alone gives for a formula."""
    return ask(first_case(bare(problem)), parse_expression(text, problem))


def answers_of(problem):
    return {each.id: each for question in first_case(prepare(problem)).answers for each in question}
