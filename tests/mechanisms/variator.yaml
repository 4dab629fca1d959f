format: 1
title: A wheel on a turning plate
solids:
  0: {name: bâti, points: [O, A]}
  1: {name: plateau, points: [O]}
  2: {name: galet, points: [A]}
constants: {r: 20 mm, l: 40..60 step 5 mm}
variables: [a, b]
bases:
  1: {from: 0, about: z, angle: a}
  2: {from: 0, about: y, angle: b}
vectors: {OI: l*y0, IA: r*z0}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/0, at: A, axis: y0}
  - {type: contact, solids: 2/1, at: I, normal: z0, rolling: true}
given: {a': 100 rpm}
