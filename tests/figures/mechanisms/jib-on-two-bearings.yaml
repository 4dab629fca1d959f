format: 1
title: Potence
solids:
  0: {name: mur, points: [A, B]}
  1: {name: colonne, points: [A, B, C, D]}
  2: {name: flèche, points: [C, D, E]}
constants: {h: 500 mm, a: 400 mm, b: 500 mm, c: 300 mm}
variables: [alpha, beta]
bases: {1: {from: 0, about: y, angle: alpha}, 2: {from: 1, about: x, angle: beta}}
vectors: {AB: h*y0, BC: c*y0 + a*x1, CD: b*x1, DE: c*x1 + c*y2}
joints:
  - {type: spherical, solids: 1/0, at: A}
  - {type: sphere_cylinder, solids: 1/0, at: B, axis: y0}
  - {type: spherical, solids: 2/1, at: C}
  - {type: sphere_cylinder, solids: 2/1, at: D, axis: x1}
given: {alpha: 40 deg, beta: 30 deg}
