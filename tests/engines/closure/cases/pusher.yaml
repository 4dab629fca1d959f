format: 1
title: Poussoir
solids:
  0: {name: bâti, points: [A, C]}
  1: {name: levier, points: [A]}
  2: {name: poussoir, points: [B]}
constants: {H: 120 mm, L: 40 mm}
variables: [theta, lambda, mu]
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 0}
vectors: {AC: L*x0 + H*y0, AB: lambda*x1, BC: mu*y0}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: z0}
  - {type: slider, solids: 2/0, at: C, axis: y0}
  - {type: contact, solids: 2/1, at: B, normal: y1}
given: {theta: 10..50 step 5 deg, theta': 10 rpm}
