format: 1
title: Butée à billes
solids:
  0: {name: bâti, points: [O]}
  1: {name: plateau, points: [H]}
  2: {name: galet, points: [C]}
  3: {name: cage, points: [A, C]}
constants: {R: 30..50 step 1 mm, r: 5..9 step 1 mm}
variables: [alpha, beta, gamma]
bases:
  1: {from: 0, about: z, angle: alpha}
  3: {from: 0, about: z, angle: beta}
  2: {from: 3, about: x, angle: gamma}
vectors: {OA: r*z0, AH: r*z0, AC: R*x3, CI: -r*z0, CJ: r*z0}
joints:
  - {type: pivot, solids: 1/0, at: H, axis: z0}
  - {type: pivot, solids: 3/0, at: A, axis: z0}
  - {type: pivot, solids: 2/3, at: C, axis: x3}
  - {type: contact, solids: 2/0, at: I, normal: z0, rolling: true}
  - {type: contact, solids: 2/1, at: J, normal: z0, rolling: true}
given: {alpha': 300..900 step 100 rpm}
questions:
  - ratio: {of: beta}
  - roll_and_spin: {at: I}
  - nature: {motion: 2/0}
  - acceleration: {point: I, motion: 2/0}
  - value: {of: "norm(A(I,2/0))"}
