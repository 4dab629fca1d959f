format: 1
title: Renvoi d'angle
solids:
  0: {name: bâti, points: [O, A, B]}
  1: {name: pignon, points: [A]}
  2: {name: roue, points: [B]}
constants: {r1: 20..30 step 1 mm, r2: 40..60 step 2 mm}
variables: [a1, a2]
bases:
  1: {from: 0, about: x, angle: a1}
  2: {from: 0, about: y, angle: a2}
vectors: {OA: r2*x0, AI: r1*y0, OB: r1*y0}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: x0}
  - {type: pivot, solids: 2/0, at: B, axis: y0}
  - {type: gear, solids: 1/2, at: I}
given: {a1': 100..900 step 50 rpm}
