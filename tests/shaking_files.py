"""Rotors and closed loops as a teacher would write them."""

from tooling import DATA

REFERENCE = DATA / "reference" / "balancing"
WHEEL, FOUR_BAR = (
    (REFERENCE / f"{name}.yaml").read_text(encoding="utf-8") for name in ("roue", "quatre-barres")
)
BANK = (
    "equilibrage-roue",
    "equilibrage-vilebrequin",
    "equilibrage-quatre-barres",
    "equilibrage-monocylindre",
)


def changed(text, *pairs):
    """Replace each text by the one that follows it."""
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in text, old
        text = text.replace(old, new)
    return text


def with_balance(text, balance):
    return text[: text.index("\nbalance:")] + f"\nbalance: {balance}\n"


CAMSHAFT = """
format: 1
title: Arbre à trois balourds
solids:
  0: {name: bâti, points: [O]}
  1: {name: arbre, points: [O, A, B, C, P, Q]}
constants: {mA: 1..2 step 0.2 kg, mB: 1..2 step 0.2 kg, mC: 1.5 kg, e: 20..40 step 5 mm, l: 100 mm, M: 2 kg,
            gamma: 100..140 step 10 deg, g: 9.81 m/s^2}
variables: [alpha]
bases:
  1: {from: 0, about: y, angle: alpha}
  1a: {from: 1, about: y, angle: gamma}
vectors: {OA: l*y0 + e*z1, OB: 2*l*y0 + e*z1a, OC: 3*l*y0 - e*x1, OP: x_P*x1 + z_P*z1 - l*y0,
          OQ: x_Q*x1 + z_Q*z1 + 4*l*y0}
joints: [{type: pivot, solids: 1/0, at: O, axis: y0}]
given: {alpha': 600 rpm, alpha'': 300 rad/s^2}
gravity: -g*z0
masses: [{solid: 1, mass: mA, at: A}, {solid: 1, mass: mB, at: B}, {solid: 1, mass: mC, at: C}]
balance:
  goal: rotor
  counterweights: [{mass: M, at: P}, {mass: M, at: Q}]
  unknowns: {x_P: mm, z_P: mm, x_Q: mm, z_Q: mm}
"""

SLIDER_CRANK = """
format: 1
title: Bielle-manivelle
solids:
  0: {name: bâti, points: [O]}
  1: {name: manivelle, points: [P1, O, A]}
  2: {name: bielle, points: [P2, A, G2, B]}
  3: {name: piston, points: [B]}
constants: {e: 40 mm, L: 140..180 step 10 mm, c: 50..70 step 5 mm, d1: 50 mm, d2: 60 mm, h: 15 mm,
            m2: 0.5 kg, m3: 0.4..0.8 step 0.1 kg, I2: 0.002 kg.m^2}
variables: [theta, beta, y]
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 0, about: z, angle: beta}
vectors: {OA: e*x1, AB: L*y2, OB: y*y0 + h*x0, AG2: c*y2, OP1: -d1*x1, AP2: -d2*y2}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: pivot, solids: 3/2, at: B, axis: z0}
  - {type: slider, solids: 3/0, at: B, axis: y0}
assembly: [y > 0]
given: {theta: 30 deg, theta': 1500 rpm}
masses: [{solid: 2, mass: m2, at: G2, inertia: I2, inertia_at: G2}, {solid: 3, mass: m3, at: B}]
balance:
  goal: force
  counterweights: [{mass: M1, at: P1}, {mass: M2, at: P2}]
  unknowns: {M1: kg, M2: kg}
"""

BENT_COUPLER = changed(
    FOUR_BAR,
    "AG2: c2*x2", "AG2: c2*x2 + h*y2",
    "m1: 0.3 kg", "h: 30 mm, m1: 0.3 kg",
    "angle: psi}", "angle: psi}\n  1a: {from: 1, about: z, angle: phi1}\n"
    "  3a: {from: 3, about: z, angle: phi3}",
    "-d1*x1", "d1*x1a",
    "-d3*x3", "d3*x3a",
    "{M1: kg, M3: kg}", "{M1: kg, phi1: deg, M3: kg, phi3: deg}",
)  # fmt: skip

SPRUNG_FOUR_BAR = with_balance(
    changed(
        FOUR_BAR,
        "points: [O, C]", "points: [O, C, H, K]",
        "OC: d*x0", "OC: d*x0, OH: h*y0, CK: h*y0",
        "m1: 0.3 kg", "h: 90 mm, g: 9.81 m/s^2, m1: 0.3 kg",
        "\nmasses:", "\ngravity: -g*y0\nmasses:",
    ),
    "{springs: [{stiffness: k1, anchor: H, point: A}, {stiffness: k3, anchor: K, point: B}],"
    " unknowns: {k1: N/m, k3: N/m}}",
)  # fmt: skip

PARALLELOGRAM = """
format: 1
title: Bras à parallélogramme
solids:
  0: {name: colonne, points: [O, C, H]}
  1: {name: bras, points: [O, A]}
  2: {name: support, points: [A, B, G]}
  3: {name: tirant, points: [C, B]}
constants: {m: 3..6 step 0.5 kg, g: 9.81 m/s^2, L: 300 mm, d: 80 mm, h: 50 mm, c: 100 mm}
variables: [theta, beta, psi]
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 0, about: z, angle: beta}
  3: {from: 0, about: z, angle: psi}
vectors: {OA: L*x1, AB: d*y2, OC: d*y0, CB: L*x3, OH: h*y0, BG: c*x2}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: pivot, solids: 3/2, at: B, axis: z0}
  - {type: pivot, solids: 3/0, at: C, axis: z0}
assembly: [cos(beta) > 0.9]
given: {theta: 10..40 step 10 deg}
balance:
  masses: [{mass: m, at: G}]
  springs: [{stiffness: k, anchor: H, point: A}]
  unknowns: {k: N/m}
"""

FIVE_BAR = """
format: 1
title: Robot à cinq barres
solids:
  0: {name: bâti, points: [O, C]}
  1: {name: bras gauche, points: [P1, O, A]}
  2: {name: avant-bras gauche, points: [P2, A, B]}
  3: {name: avant-bras droit, points: [D, G, B]}
  4: {name: bras droit, points: [P4, C, D]}
constants: {m: 1..2 step 0.2 kg, m3: 0.4 kg, g: 9.81 m/s^2, a: 200 mm, b: 300 mm, d: 150 mm, r: 100 mm}
variables: [q1, q2, q3, q4]
bases:
  1: {from: 0, about: z, angle: q1}
  2: {from: 0, about: z, angle: q2}
  3: {from: 0, about: z, angle: q3}
  4: {from: 0, about: z, angle: q4}
vectors: {OC: d*x0, OA: a*x1, AB: b*x2, CD: a*x4, DB: b*x3, DG: b/2*x3, OP1: -r*x1, AP2: -r*x2, CP4: -r*x4}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: pivot, solids: 3/2, at: B, axis: z0}
  - {type: pivot, solids: 4/3, at: D, axis: z0}
  - {type: pivot, solids: 4/0, at: C, axis: z0}
assembly: [sin(q3 - q2) > 0]
given: {q1: 115 deg, q4: 60 deg}
balance:
  masses: [{mass: m, at: B}, {mass: m3, at: G}]
  counterweights: [{mass: M1, at: P1}, {mass: M2, at: P2}, {mass: M4, at: P4}]
  unknowns: {M1: kg, M2: kg, M4: kg}
"""

STATIC_WHEEL = with_balance(
    changed(WHEEL, "  1b: {from: 1, about: z, angle: phi2}\n", "", ", OP2: r*x1b + h2*z0", "", ", P2]", "]"),
    "{goal: force, counterweights: [{mass: m1, at: P1}], unknowns: {m1: g, phi1: deg}}",
)
ONE_MASS = changed(STATIC_WHEEL, "goal: force", "goal: rotor")
ONE_PLANE = changed(
    ONE_MASS, "C, D, E, 0]", "C, 0, E, 0]", " h1: 40 mm,", "", "phi1: deg}", "phi1: deg, h1: mm}"
)
UNKNOWN_RADII = changed(
    WHEEL,
    "r: 190 mm,", "m1: 50 g, m2: 50 g,",
    "r*x1a", "r1*y1a",
    "r*x1b", "r2*y1b",
    "m1: g, phi1: deg, m2: g,", "r1: mm, phi1: deg, r2: mm,",
)  # fmt: skip
ON_THE_CRANK = "counterweights: [{mass: M1, at: P1}], unknowns: {M1: kg}"
PARTIAL = changed(
    with_balance(SLIDER_CRANK, f"{{goal: force, share: 1/2, {ON_THE_CRANK}}}"),
    ", AP2: -d2*y2", "",
    "[P2, A,", "[A,",
)  # fmt: skip
