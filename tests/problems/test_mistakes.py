"""Each mistake in a problem file is told with its line, its cause and what to do."""

import pytest

from exgen.engines import load_problem
from exgen.errors import ExgenError

MISTAKES = [
    ("format: 1", "format: 2", 1, "Update exgen"),
    ("title: Compresseur", "title: Étude : compresseur", 2, "quotes"),
    ("title: Compresseur", r"title: $\frac{a$", 2, "{"),
    ("title: Compresseur", r"title: $\input{x}$", 2, "input"),
    ("title: Compresseur", "title: $x", 2, "never closed"),
    ("title: Compresseur à bielle-manivelle", r'title: "$\theta$"', 2, "backslash"),
    ("title: Compresseur à bielle-manivelle", "title: {de: Kurbel}", 2, "fr:"),
    ("solids:\n", "level: 7\nsolids:\n", 6, "3"),
    ("  0: {name: bâti, points: [O]}\n", "", 6, "ground"),
    ("name: piston, points", "name: piston, point", 10, "Did you mean 'points'"),
    ("name: piston,", "name: piston, tige,", 10, "quotes"),
    ("points: [B]", "points: [B, K]", 10, "no vector leads from O to the point K"),
    ("points: [B]", "points: [b]", 10, "capital"),
    ("constants:", "  4: {name: roue}\nconstants:", 11, "no joint links solid 4"),
    ("constants:", "constantes:", 11, "Did you mean 'constants'"),
    ("  e: 15", "  e:15", 12, "space after the colon"),
    ("step 1 mm", "step 1 deg", 12, "line 20 needs a length"),
    ("step 1 mm", "step 1", 12, "no unit"),
    ("step 1 mm", "step 1 mmm", 12, "Did you mean 'mm'"),
    ("15..40 step 1 mm", "15..40 mm", 12, "no step"),
    ("15..40", "40..15", 12, "backwards"),
    ("step 1 mm", "step 0 mm", 12, "greater than zero"),
    ("step 1 mm", "step 0.000001 mm", 12, "limit is 10000"),
    ("15..40 step 1 mm", "[15, 20 mm]", 12, "15 has no unit"),
    ("15..40 step 1 mm", "[15 mm, 20 deg]", 12, "among values"),
    ("15..40 step 1 mm", "", 12, "needs a value"),
    ("15..40 step 1 mm", "L/4", 12, "stated above"),
    ("  L: 70", "  e: 70", 13, "given twice (first on line 12)"),
    ("  L: 70", "  x1: 70", 13, "already names a vector"),
    ("  L: 70", "  AB: 70", 13, "already names a vector"),
    ("  L: 70", "  pi: 70", 13, "π"),
    ("beta, x]", "beta, x, e]", 14, "declared twice"),
    ("beta, x]", "beta, x, u]", 14, "'u' is in no basis"),
    ("beta, x]", "beta, x", 14, "Close each bracket"),
    ("1: {from: 0,", "1: {from: 5,", 16, "unknown basis '5'"),
    ("1: {from: 0,", "1: {from: 1,", 16, "circle"),
    ("about: z, angle: alpha", "angle: alpha", 16, "'about' is missing"),
    ("about: z, angle: alpha", "about: w, angle: alpha", 16, "x, y or z"),
    ("angle: alpha", "angle: alfa", 16, "Did you mean 'alpha'"),
    ("angle: alpha", "angle: alpha + 90", 16, "90 deg"),
    ("angle: alpha", "angle: alpha'", 16, "positions only"),
    ("angle: alpha", "angle: alpha + e", 16, "a length and cannot be added"),
    ("angle: alpha", "angle: alpha + x", 16, "a length and cannot be added"),
    ("OB: x*x0", "OB: (x + beta)*x0", 22, "turns basis 2"),
    ("OA: e*x1", "OA: e*L*x1", 20, "should be a length"),
    ("3: {from: 0}", "5: {from: 0}", 18, "solid 5"),
    ("OA: e*x1", "OA: e*x4", 20, "unknown basis 4"),
    ("OA: e*x1", "OA: e", 20, "a vector is needed"),
    ("OA: e*x1", "OA: x1", 20, "should be a length"),
    ("OA: e*x1", "OA: (e + alpha)*x1", 20, "cannot be added"),
    ("OA: e*x1", "Oa: e*x1", 20, "two different points"),
    ("OB: x*x0", "BA: x*x0", 22, "given twice"),
    ("type: pivot, solids: 1/0", "type: pivo, solids: 1/0", 24, "Did you mean 'pivot'"),
    ("solids: 1/0", "solids: 1/7", 24, "unknown solid 7"),
    ("solids: 1/0", "solids: 1/1", 24, "two different solids"),
    ("at: O, ", "", 24, "needs 'at'"),
    ("at: O, axis: z0", "at: O, normal: z0", 24, "has no 'normal'"),
    ("at: O, axis: z0", "at: O, axe: z0", 24, "unknown key 'axe'"),
    ("at: O, axis: z0", "at: O, axis: z", 24, "z0"),
    ("at: A,", "at: Z,", 25, "unknown point 'Z'"),
    ("[x > 0]", "[x = 0]", 28, "inequality"),
    ("[x > 0]", "[x > alpha]", 28, "cannot be compared"),
    ("assembly: [x > 0]", "constraints: [x > 0]", 28, "equation"),
    ("  alpha: 20", "  alfa: 20", 30, "Did you mean 'alpha'"),
    ("  alpha: 20", "  e: 20", 30, "is a constant"),
    ("step 5 deg", "step 5 mm", 30, "alpha is an angle"),
    ("step 5 deg", "step 5", 30, "no unit"),
    ("rpm", "m/s", 31, "angular speed"),
    ("  alpha': ", "  α: ", 31, "given twice"),
    ("L >= 3*e", "L >= 3", 32, "its unit"),
    ("L >= 3*e", "L", 32, "compares nothing"),
    ("position_law: {of: x}", "position_law: x", 36, "between braces"),
    ("position_law: {of: x}", "position_law:\n    of: x", 36, "indented"),
]


@pytest.mark.parametrize(("old", "new", "line", "said"), MISTAKES, ids=[ascii(row[1]) for row in MISTAKES])
def test_mistake(edited, old, new, line, said):
    path = edited(old, new)
    with pytest.raises(ExgenError) as refusal:
        load_problem(path)
    assert str(refusal.value).startswith(f"{path}, line {line}")
    assert said in refusal.value.cause
    assert "\n" not in refusal.value.cause


def test_too_many_solids(edited):
    solids = "".join(f"  {number}: {{name: pièce}}\n" for number in range(4, 30))
    with pytest.raises(ExgenError, match="solids.*limit is 20"):
        load_problem(edited("constants:", solids + "constants:"))
