format: 1
title: Différentiel
solids:
  0: {name: carter, points: [O]}
  1: {name: arbre gauche, points: [A]}
  2: {name: arbre droit, points: [B]}
  3: {name: boîtier, points: [O, C]}
  4: {name: satellite, points: [C]}
constants: {Z: 16, Z4: 10, m: 4 mm}
variables: [theta1, theta2, theta3, theta4]
bases:
  1: {from: 0, about: x, angle: theta1}
  2: {from: 0, about: x, angle: theta2}
  3: {from: 0, about: x, angle: theta3}
  4: {from: 3, about: y, angle: theta4}
vectors: {OA: -m*Z4/2*x0, OB: m*Z4/2*x0, OC: m*Z/2*y3, AI: m*Z/2*y3, BJ: m*Z/2*y3}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: x0}
  - {type: pivot, solids: 2/0, at: B, axis: x0}
  - {type: pivot, solids: 3/0, at: O, axis: x0}
  - {type: pivot, solids: 4/3, at: C, axis: y3}
  - {type: engrenage, solids: 4/1, at: I}
  - {type: engrenage, solids: 4/2, at: J}
given: {theta1': 500 tr/min, theta3': 520 tr/min}
questions:
  - willis
  - velocity_law: {of: theta2}
  - ratio: {of: theta2, over: theta3, held: 1}
