format: 1
title: {fr: Joint de Cardan, en: Universal joint}
topic: spatial
level: 2
context:
  fr: >
    La prise de force d'un tracteur entraîne un outil dont l'arbre 3 fait l'angle $\delta$ avec l'arbre
    moteur 1. Les deux branches du croisillon 2, qui relie leurs fourches, sont perpendiculaires.
  en: >
    A tractor's power take-off drives a tool whose shaft 3 makes the angle $\delta$ with the driving
    shaft 1. The two arms of the cross 2, which joins their yokes, are perpendicular.
solids:
  0: {name: {fr: bâti, en: frame}, points: [O, A, B]}
  1: {name: {fr: arbre moteur, en: driving shaft}, points: [A, O]}
  2: {name: {fr: croisillon, en: cross}, points: [O]}
  3: {name: {fr: arbre récepteur, en: driven shaft}, points: [B, O]}
constants:
  delta: 15..40 step 1 deg
  d: 120 mm
variables: [alpha, beta]
bases:
  0b: {from: 0, about: z, angle: delta}
  1: {from: 0, about: x, angle: alpha}
  3: {from: 0b, about: x, angle: beta}
vectors:
  AO: d*x0
  OB: d*x0b
joints:
  - {type: pivot, solids: 1/0, at: A, axis: x0}
  - {type: pivot, solids: 2/1, at: O, axis: y1}
  - {type: pivot, solids: 3/2, at: O, axis: z3}
  - {type: pivot, solids: 3/0, at: B, axis: x0b}
constraints: ["dot(y1, z3) = 0"]
assembly: [cos(beta - alpha) > 0]
given:
  alpha: 10..80 step 5 deg
  alpha': 400..1000 step 20 rpm
transformer:
  input: {fr: une rotation continue, en: a continuous rotation}
  output:
    fr: "une rotation continue autour d'un axe concourant, dont la vitesse oscille deux fois par tour : le joint n'est pas homocinétique"
    en: "a continuous rotation about an intersecting axis, whose speed fluctuates twice per turn: it is not a constant-velocity joint"
  reversible: true
  uses: {fr: "arbres de transmission, colonnes de direction, manivelles de volet", en: "drive shafts, steering columns, shutter cranks"}
questions:
  - joint_graph
  - basis_figures
  - position_law: {of: beta}
  - velocity_law: {of: beta, by: differentiation}
  - value: {id: position, of: beta, unit: deg}
  - value: {id: vitesse, of: beta', unit: rpm}
  - peak: {of: beta', unit: rpm}
  - curve: {of: beta', unit: rpm}
  - transformer
