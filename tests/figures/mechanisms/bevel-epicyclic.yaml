format: 1
title: Épicycloïdal conique
solids: {0: {name: bâti, points: [O]}, 1: {name: planétaire, points: [O]}, 3: {name: porte-satellite, points: [O, A]}, 2: {name: satellite, points: [A]}}
constants: {R: 50 mm, r: 25 mm}
variables: [t1, t3, phi]
bases: {1: {from: 0, about: z, angle: t1}, 3: {from: 0, about: z, angle: t3}, 2: {from: 3, about: x, angle: phi}}
vectors: {OA: R*x3, AI: r*z0, AJ: -r*z0}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 3/0, at: O, axis: z0}
  - {type: pivot, solids: 2/3, at: A, axis: x3}
  - {type: gear, solids: 2/1, at: I}
  - {type: gear, solids: 2/0, at: J}
given: {t1': 100 rpm}
