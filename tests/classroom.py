"""A small problem with answers known by hand, for the tests of the workflows, commands and exports."""

import json
import math
import os
import subprocess
import sys
from pathlib import Path

import exgen
from exgen.figures import Scene

CRANK = """\
format: 1
title: Manivelle d'essai
context: Une manivelle pousse un piston.
topic: essais
solids:
  0: {name: bâti, points: [O]}
  1: {name: manivelle, points: [O, A]}
  2: {name: bielle, points: [A, B]}
  3: {name: piston, points: [B]}
constants:
  e: 15..30 step 1 mm
  L: 4*e
variables: [alpha, beta, x]
bases:
  1: {from: 0, about: z, angle: alpha}
  2: {from: 0, about: z, angle: beta}
  3: {from: 0}
vectors: {OA: e*x1, AB: L*x2, OB: x*x0}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: pivot, solids: 3/2, at: B, axis: z0}
  - {type: slider, solids: 3/0, at: B, axis: x0}
assembly: [x > 0]
given:
  alpha: 20..70 step 5 deg
  alpha': 600..3000 step 100 rpm
questions:
  - position_law: {of: x}
  - value: {id: position, of: x, unit: mm}
"""


def piston_mm(given):
    e, rod, alpha = given["e"], given["L"], given["alpha"]
    return 1000 * (e * math.cos(alpha) + math.sqrt(rod**2 - (e * math.sin(alpha)) ** 2))


def draw_strokes(request, cases, notation):
    """Stands in for `figures.draw`, which has tests of its own."""
    scene = Scene()
    scene.line([(0, 0), (40, 20)])
    return [scene.finish()] * (len(cases) if request.per_copy else 1)


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def key_of(folder):
    return json.loads((folder / "key.json").read_bytes())


def snapshot(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def start_python(*arguments, cwd, **settings):
    """A Python of its own, which finds the exgen under test."""
    home = str(Path(exgen.__file__).parent.parent)
    environment = os.environ | {"PYTHONPATH": home, "EXGEN_DEBUG": ""} | settings
    command = [sys.executable, *map(str, arguments)]
    return subprocess.Popen(command, cwd=cwd, env=environment, stdout=subprocess.PIPE, stderr=subprocess.PIPE)


def run_python(*arguments, cwd, **settings):
    """Its exit status, its output and its errors."""
    with start_python(*arguments, cwd=cwd, **settings) as process:
        output, errors = process.communicate()
    return process.returncode, output.decode(errors="replace"), errors.decode(errors="replace")
