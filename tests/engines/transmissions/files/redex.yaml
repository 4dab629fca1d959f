format: 1
title: Poulie Redex
solids:
  0: {name: bâti, points: [O]}
  1: {name: poulie, points: [O, A]}
  2: {name: satellite, points: [A, B]}
  3: {name: arbre de sortie, points: [C]}
constants: {Z0: 49, Z2: 34, Z2': 31, Z3: 46, m: 2 mm, e: 40 mm}
variables: [theta1, theta2, theta3]
bases:
  1: {from: 0, about: x, angle: theta1}
  2: {from: 1, about: x, angle: theta2}
  3: {from: 0, about: x, angle: theta3}
vectors: {OI: m*Z0/2*y1, IA: m*Z2'/2*y1, AB: e*x0, OC: e*x0, CJ: m*Z3/2*y1}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: x0}
  - {type: pivot, solids: 2/1, at: A, axis: x0}
  - {type: pivot, solids: 3/0, at: C, axis: x0}
  - {type: engrenage, solids: 2/0, at: I}
  - {type: engrenage, solids: 3/2, at: J}
given: {theta1': 1000 tr/min}
questions:
  - joint_graph
  - ratio: {of: theta3, id: r}
