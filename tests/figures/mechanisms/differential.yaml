format: 1
title: Différentiel
solids:
  0: {name: carter, points: [O]}
  1: {name: planétaire gauche, points: [O]}
  2: {name: planétaire droit, points: [O]}
  3: {name: boîtier, points: [O]}
  4: {name: satellite, points: [O]}
constants: {R: 50 mm, r: 35 mm}
variables: [theta1, theta2, theta3, phi]
bases:
  1: {from: 0, about: x, angle: theta1}
  2: {from: 0, about: x, angle: theta2}
  3: {from: 0, about: x, angle: theta3}
  4: {from: 3, about: y, angle: phi}
vectors: {OI: -r*x0 + R*y3, OJ: r*x0 + R*y3}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: x0}
  - {type: pivot, solids: 2/0, at: O, axis: x0}
  - {type: pivot, solids: 3/0, at: O, axis: x0}
  - {type: pivot, solids: 4/3, at: O, axis: y3}
  - {type: gear, solids: 4/1, at: I}
  - {type: gear, solids: 4/2, at: J}
given: {theta1': 100 rpm, theta3': 120 rpm}
