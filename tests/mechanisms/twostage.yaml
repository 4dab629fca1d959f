format: 1
title: Two epicyclic stages
solids:
  0: {name: carter, points: [O]}
  1: {name: planétaire, points: [O]}
  2: {name: satellite, points: [A]}
  3: {name: porte-satellite, points: [O, A]}
  4: {name: satellite, points: [B]}
  5: {name: porte-satellite, points: [O, B]}
constants: {R1: 10 mm, R2: 15 mm, R3: 14 mm, R4: 11 mm}
variables: [a, b, c, d, f]
bases:
  1: {from: 0, about: z, angle: a}
  2: {from: 0, about: z, angle: b}
  3: {from: 0, about: z, angle: c}
  4: {from: 0, about: z, angle: d}
  5: {from: 0, about: z, angle: f}
vectors: {OI: R1*y3, IA: R2*y3, AJ: R2*y3, OK: R3*y5, KB: R4*y5, BL: R4*y5}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 3/0, at: O, axis: z0}
  - {type: pivot, solids: 5/0, at: O, axis: z0}
  - {type: pivot, solids: 2/3, at: A, axis: z0}
  - {type: pivot, solids: 4/5, at: B, axis: z0}
  - {type: gear, solids: 2/1, at: I}
  - {type: gear, solids: 2/0, at: J}
  - {type: gear, solids: 4/3, at: K}
  - {type: gear, solids: 4/0, at: L}
given: {a': 100..200 step 10 rpm}
