format: 1
title: A wheel on an arm rolls around a mast
solids:
  0: {name: sol, points: [O, A]}
  1: {name: bras, points: [A, C]}
  2: {name: meule, points: [C]}
constants: {R: 300..400 step 50 mm, L: 700..900 step 50 mm}
variables: [alpha, beta]
bases:
  1: {from: 0, about: z, angle: alpha}
  2: {from: 1, about: x, angle: beta}
vectors: {OA: R*z0, AC: L*x1, CI: -R*z0}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: z0}
  - {type: pivot, solids: 2/1, at: C, axis: x1}
  - {type: contact, solids: 2/0, at: I, normal: z0, rolling: true}
given:
  alpha: 20..70 step 5 deg
  alpha': 10 rpm
