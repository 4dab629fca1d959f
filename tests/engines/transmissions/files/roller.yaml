format: 1
title: Essai
solids:
  0: {name: bâti, points: [A, C]}
  1: {name: manivelle, points: [C, B]}
  2: {name: lisse, points: [A]}
  3: {name: galet, points: [B]}
constants: {H: 120 mm, R: 40 mm, r: 10 mm}
variables: [theta, phi, gamma, lambda]
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 0, about: z, angle: phi}
  3: {from: 1, about: z, angle: gamma}
vectors:
  AC: H*y0
  CB: R*x1
  AB: lambda*x2
  BI: -r*y2
joints:
  - {type: pivot, solids: 1/0, at: C, axis: z0}
  - {type: pivot, solids: 2/0, at: A, axis: z0}
  - {type: pivot, solids: 3/1, at: B, axis: z0}
  - {type: ponctuelle, solids: 3/2, at: I, normal: y2, rolling: true}
assembly: [lambda > 0]
given:
  theta: -50..40 step 10 deg
  theta': 10 tr/min
questions:
  - position_law: {of: gamma}
