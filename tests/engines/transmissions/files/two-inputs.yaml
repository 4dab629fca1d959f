format: 1
title: Train à deux entrées
solids:
  0: {name: carter, points: [O]}
  1: {name: planétaire, points: [O]}
  2: {name: satellite, points: [A]}
  3: {name: couronne, points: [O]}
  4: {name: porte-satellite, points: [O, A]}
constants: {m: 1 mm, Z1: 18..30 step 1, Z2: 15..24 step 1, Z3: Z1 + 2*Z2}
variables: [theta1, theta2, theta3, theta4]
bases:
  1: {from: 0, about: x, angle: theta1}
  3: {from: 0, about: x, angle: theta3}
  4: {from: 0, about: x, angle: theta4}
  2: {from: 4, about: x, angle: theta2}
vectors: {OI: m*Z1/2*y4, IA: m*Z2/2*y4, OJ: m*Z3/2*y4}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: x0}
  - {type: pivot, solids: 3/0, at: O, axis: x0}
  - {type: pivot, solids: 4/0, at: O, axis: x0}
  - {type: pivot, solids: 2/4, at: A, axis: x0}
  - {type: engrenage, solids: 2/1, at: I}
  - {type: engrenage, solids: 3/2, at: J}
given: {theta1': 3000 tr/min, theta3': 200 tr/min}
require: ["mod(Z1 + Z3, 3) = 0"]
questions:
  - tooth_condition: {of: Z3, id: Z3, planets: 3}
  - willis: {id: raison}
  - ratio: {of: theta4, held: 3, id: r1}
  - ratio: {of: theta3, over: theta1, held: theta4, id: r2}
  - velocity_law: {of: theta4}
  - value: {of: theta4', unit: tr/min}
  - ratio: {of: theta4, over: theta3, held: 1, by: rolling}
  - mobility
