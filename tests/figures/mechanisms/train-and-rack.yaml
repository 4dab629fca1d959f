format: 1
title: Crémaillère
solids:
  0: {name: bâti, points: [A, B, C]}
  1: {name: moteur, points: [A]}
  2: {name: arbre, points: [B]}
  3: {name: pignon, points: [C]}
  4: {name: crémaillère, points: [G]}
constants: {R1: 25 mm, R2: 60 mm, r2: 20 mm, R3: 70 mm, R: 45 mm, a: 150 mm}
variables: [theta1, theta2, theta3, y]
bases:
  1: {from: 0, about: x, angle: theta1}
  2: {from: 0, about: x, angle: theta2}
  3: {from: 0, about: x, angle: theta3}
  4: {from: 0}
vectors: {AB: -a*y0, BI: -r2*y0, IC: -R3*y0, CJ: -R*y0, JG: y*z0}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: x0}
  - {type: pivot, solids: 2/0, at: B, axis: x0}
  - {type: pivot, solids: 3/0, at: C, axis: x0}
  - {type: slider, solids: 4/0, at: G, axis: z0}
  - {type: belt, solids: 2/1, radii: [R2, R1]}
  - {type: gear, solids: 3/2, at: I}
  - {type: gear, solids: 4/3, at: J}
given: {theta1': 1500 rpm, y: -300 mm}
