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
