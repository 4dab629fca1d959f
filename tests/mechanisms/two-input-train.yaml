format: 1
title: Train à deux entrées
solids:
  0: {name: bâti, points: [O]}
  1: {name: planétaire, points: [O]}
  2: {name: satellite, points: [A]}
  3: {name: couronne, points: [O]}
  4: {name: porte-satellite, points: [O, A]}
constants: {r1: 20..30 step 1 mm, r2: 10..20 step 2 mm, r3: r1 + 2*r2}
variables: [w1, w2, w3, w4]
bases:
  1: {from: 0, about: x, angle: w1}
  2: {from: 0, about: x, angle: w2}
  3: {from: 0, about: x, angle: w3}
  4: {from: 0, about: x, angle: w4}
vectors: {OI: r1*y4, IA: r2*y4, OJ: r3*y4}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: x0}
  - {type: pivot, solids: 3/0, at: O, axis: x0}
  - {type: pivot, solids: 4/0, at: O, axis: x0}
  - {type: pivot, solids: 2/4, at: A, axis: x0}
  - {type: gear, solids: 1/2, at: I}
  - {type: gear, solids: 3/2, at: J}
given: {w1': 100..900 step 50 rpm, w3': 100..300 step 50 rpm}
questions:
  - velocity_law: {of: w4}
  - value: {of: [w4', w2'], unit: rpm}
  - mobility
