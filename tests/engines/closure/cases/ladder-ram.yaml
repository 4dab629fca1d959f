format: 1
title: EPAS
solids:
  0: {name: châssis, points: [O, A, B]}
  3: {name: corps, points: [B]}
  4: {name: tige, points: [C]}
  5: {name: échelle, points: [A, C, D]}
constants: {a: 1 m, b: 1.5 m, c: 2 m, H: 12 m}
variables: [theta, beta, r]
bases:
  3: {from: 0, about: z, angle: beta}
  4: {from: 3}
  5: {from: 0, about: z, angle: theta}
vectors: {OA: a*y0, AC: c*x5, AD: H*x5, OB: b*x0, BC: r*y3}
joints:
  - {type: pivot, solids: 5/0, at: A, axis: z0}
  - {type: pivot, solids: 3/0, at: B, axis: z0}
  - {type: slider, solids: 4/3, axis: y3}
  - {type: pivot, solids: 5/4, at: C, axis: z0}
assembly: [r > 0]
given: {theta: 10..70 step 5 deg, theta': 0.05 rad/s}
