format: 1
title: Two turns and a lift
solids:
  0: {name: socle, points: [O]}
  1: {name: bras, points: [O, A]}
  2: {name: avant-bras, points: [A, B]}
  3: {name: broche, points: [C]}
constants: {h: 300 mm, a: 300 mm, b: 250 mm}
variables: [alpha, beta, lambda]
bases:
  1: {from: 0, about: z, angle: alpha}
  2: {from: 1, about: z, angle: beta}
  3: {from: 2}
vectors: {OA: h*z0 + a*x1, AB: b*x2, BC: -lambda*z0}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: slider, solids: 3/2, at: B, axis: z0}
given:
  alpha: 20..60 step 5 deg
  beta: 20..60 step 5 deg
  lambda: 120..200 step 10 mm
