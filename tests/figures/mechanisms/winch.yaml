format: 1
title: Essai
solids:
  0: {name: bâti, points: [A, B, C]}
  2: {name: arbre moteur, points: [A]}
  3: {name: arbre intermédiaire, points: [B, D]}
  4: {name: tambour, points: [C, E]}
  5: {name: charge, points: [G]}
constants:
  m: 2 mm
  Z2: 15..20
  Z3a: 50..60
  Z3b: 18..22
  Z4: Z2 + Z3a - Z3b
  R: 40..60 step 5 mm
  e: 80 mm
variables: [theta2, theta3, theta4, y]
bases:
  2: {from: 0, about: x, angle: theta2}
  3: {from: 0, about: x, angle: theta3}
  4: {from: 0, about: x, angle: theta4}
  5: {from: 0}
vectors:
  AI: -m*Z2/2*y0
  IB: -m*Z3a/2*y0
  BD: e*x0
  DJ: m*Z3b/2*y0
  JC: m*Z4/2*y0
  CE: e*x0
  EK: R*z0
  KG: y*y0
joints:
  - {type: pivot, solids: 2/0, at: A, axis: x0}
  - {type: pivot, solids: 3/0, at: B, axis: x0}
  - {type: pivot, solids: 4/0, at: C, axis: x0}
  - {type: engrenage, solids: 3/2, at: I}
  - {type: engrenage, solids: 4/3, at: J}
  - {type: ponctuelle, solids: 5/4, at: K, normal: z0, rolling: true}
  - {type: glissière, solids: 5/0, at: G, axis: y0}
given:
  theta2': 1500 tr/min
  y: -150 mm
questions:
  - ratio: {of: theta4}
