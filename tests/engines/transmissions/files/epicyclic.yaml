format: 1
title: Essai
solids:
  0: {name: couronne, points: [O]}
  1: {name: planétaire, points: [O]}
  2: {name: satellite, points: [A]}
  3: {name: porte-satellite, points: [O, A]}
constants: {m: 1 mm, Z0: 60, Z3: 24, Z1: 18}
variables: [theta1, theta2, theta3]
bases:
  1: {from: 0, about: x, angle: theta1}
  3: {from: 0, about: x, angle: theta3}
  2: {from: 3, about: x, angle: theta2}
vectors: {OI: m*Z3/2*y3, IA: m*Z1/2*y3, OJ: m*Z0/2*y3}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: x0}
  - {type: pivot, solids: 3/0, at: O, axis: x0}
  - {type: pivot, solids: 2/3, at: A, axis: x0}
  - {type: engrenage, solids: 2/1, at: I}
  - {type: engrenage, solids: 2/0, at: J}
given: {theta1': 3000 tr/min}
questions:
  - ratio: {of: theta3, id: r}
