format: 1
title: Poutre
solids:
  0: {name: sol, points: [A, B, F]}
  1: {name: poutre, points: [A, B, C]}
  2: {name: potelet, points: [C, E]}
  3: {name: console, points: [F, H]}
  4: {name: levier, points: [H, K]}
constants: {a: 400 mm, b: 200 mm}
variables: []
bases: {1: {from: 0}, 2: {from: 0}, 3: {from: 0}, 4: {from: 0}}
vectors: {AB: a*x0, BC: b*x0, CE: b*y0, AF: a*y0, FH: b*x0, HK: b*x0}
joints:
  - {type: sphere_cylinder, solids: 1/0, at: A, axis: x0}
  - {type: cylinder_plane, solids: 1/0, at: B, axis: z0, normal: y0}
  - {type: fixed, solids: 2/1, at: C}
  - {type: fixed, solids: 3/0, at: F}
  - {type: pin_spherical, solids: 4/3, at: H, axis: x0}
