format: 1
title: An idler, a compound wheel and a ring
solids:
  0: {name: carter, points: [A, B, C, D]}
  1: {name: pignon, points: [A]}
  2: {name: galet, points: [B]}
  3: {name: arbre, points: [C]}
  4: {name: couronne, points: [D]}
constants: {R1: 10 mm, R2: 15 mm, R3: 25 mm, r3: 10 mm, R4: 45 mm}
variables: [a, b, c, d]
bases:
  1: {from: 0, about: z, angle: a}
  2: {from: 0, about: z, angle: b}
  3: {from: 0, about: z, angle: c}
  4: {from: 0, about: z, angle: d}
vectors: {AI: R1*x0, IB: R2*x0, BJ: R2*x0, JC: R3*x0, CK: r3*x0, DK: R4*x0}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: z0}
  - {type: pivot, solids: 2/0, at: B, axis: z0}
  - {type: pivot, solids: 3/0, at: C, axis: z0}
  - {type: pivot, solids: 4/0, at: D, axis: z0}
  - {type: gear, solids: 2/1, at: I}
  - {type: gear, solids: 3/2, at: J}
  - {type: gear, solids: 4/3, at: K}
given: {a': 100..200 step 10 rpm}
