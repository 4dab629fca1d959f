format: 1
title: Réducteur à satellite double
context: Le planétaire 1 entraîne le satellite double 2, qui engrène avec la couronne fixe 0 et avec la couronne de sortie 3. Le porte-satellite 4 est libre.
solids:
  0: {name: carter, points: [O]}
  1: {name: planétaire, points: [O]}
  2: {name: satellite double, points: [A, B]}
  3: {name: couronne de sortie, points: [O]}
  4: {name: porte-satellite, points: [O, A]}
constants:
  m: [1 mm, 1.5 mm]
  Z1: 15..19
  Z2a: 28..32
  Z2b: 22..26
  Z0: Z1 + 2*Z2a
  Z3: Z1 + Z2a + Z2b
  R1: m*Z1/2
  R2a: m*Z2a/2
  R2b: m*Z2b/2
  d: 20 mm
variables: [theta1, theta24, theta3, theta4]
bases:
  1: {from: 0, about: x, angle: theta1}
  4: {from: 0, about: x, angle: theta4}
  2: {from: 4, about: x, angle: theta24}
  3: {from: 0, about: x, angle: theta3}
vectors: {OI: R1*y4, IA: R2a*y4, AJ: R2a*y4, AB: d*x0, BK: R2b*y4}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: x0}
  - {type: pivot, solids: 4/0, at: O, axis: x0}
  - {type: pivot, solids: 3/0, at: O, axis: x0}
  - {type: pivot, solids: 2/4, at: A, axis: x0}
  - {type: engrenage, solids: 1/2, at: I}
  - {type: engrenage, solids: 0/2, at: J}
  - {type: engrenage, solids: 2/3, at: K}
given: {theta1': 1400..3000 step 200 tr/min}
questions:
  - joint_graph
  - no_slip: {at: I}
  - no_slip: {at: J}
  - no_slip: {at: K}
  - ratio: {of: theta4, over: theta1}
  - ratio: {of: theta3, over: theta1, id: k}
  - value: {id: sortie, of: theta3', unit: tr/min}
  - torsor: {point: A, motion: 2/0}
