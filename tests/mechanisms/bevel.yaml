format: 1
title: Bevel gears
solids:
  0: {name: carter, points: [O, A, B]}
  1: {name: pignon, points: [A]}
  2: {name: roue, points: [B]}
constants:
  R1: 15..25 step 1 mm
  R2: 30..40 step 1 mm
variables: [alpha, beta]
bases:
  1: {from: 0, about: x, angle: alpha}
  2: {from: 0, about: y, angle: beta}
vectors: {OA: R2*x0, OB: R1*y0, AI: R1*y0}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: x0}
  - {type: pivot, solids: 2/0, at: B, axis: y0}
  - {type: gear, solids: 2/1, at: I}
given:
  alpha': 1000 rpm
