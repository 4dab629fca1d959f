format: 1
title: Culbuteur
solids:
  0: {name: bâti, points: [O, C]}
  1: {name: came, points: [O, A]}
  2: {name: linguet, points: [C]}
constants: {e: 5..9 step 1 mm, R: 15..20 step 1 mm, d: 60..80 step 5 mm}
variables: [theta, beta, mu]
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 0, about: z, angle: beta}
vectors: {CO: d*x0, OA: e*x1, AI: R*y2, CI: mu*x2}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/0, at: C, axis: z0}
  - {type: contact, solids: 2/1, at: I, normal: y2}
assembly: [mu > 0]
given: {theta: 20..60 step 5 deg, theta': 300..900 step 100 rpm}
questions:
  - position_law: {of: beta}
  - velocity_law: {of: beta, by: closure}
  - velocity_law: {of: beta, by: differentiation}
  - sliding
  - value: {of: [beta', "norm(V(I,2/1))"]}
  - stroke: {of: beta}
