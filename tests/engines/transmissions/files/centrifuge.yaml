format: 1
title: Centrifugeuse
solids:
  0: {name: bâti, points: [O, M, N]}
  1: {name: tambour, points: [O]}
  2: {name: satellite, points: [A]}
  3: {name: vis, points: [O, A]}
  4: {name: planétaire, points: [P]}
  5: {name: moteur du tambour, points: [M]}
  6: {name: moteur relatif, points: [N]}
constants: {Z4: 16, Z2: 40, Z1: 96, m: 2 mm, e: 80 mm, h: 300 mm, D5: 150 mm, D1: 200 mm, D6: 100 mm, D4: 120 mm}
variables: [theta1, theta2, theta3, theta4, theta5, theta6]
bases:
  1: {from: 0, about: x, angle: theta1}
  3: {from: 0, about: x, angle: theta3}
  2: {from: 3, about: x, angle: theta2}
  4: {from: 0, about: x, angle: theta4}
  5: {from: 0, about: x, angle: theta5}
  6: {from: 0, about: x, angle: theta6}
vectors: {OI: m*Z4/2*y3, IA: m*Z2/2*y3, OJ: m*Z1/2*y3, OP: e*x0, OM: -h*y0, PN: -h*y0}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: x0}
  - {type: pivot, solids: 3/0, at: O, axis: x0}
  - {type: pivot, solids: 4/0, at: P, axis: x0}
  - {type: pivot, solids: 2/3, at: A, axis: x0}
  - {type: pivot, solids: 5/0, at: M, axis: x0}
  - {type: pivot, solids: 6/0, at: N, axis: x0}
  - {type: engrenage, solids: 2/4, at: I}
  - {type: engrenage, solids: 2/1, at: J}
  - {type: courroie, solids: 1/5, diameters: [D1, D5]}
  - {type: courroie, solids: 4/6, diameters: [D4, D6]}
given: {theta5': 2700 tr/min, theta6': 1500 tr/min}
questions:
  - velocity_law: {of: theta3}
  - ratio: {of: theta3, over: theta5, held: 6}
  - value: {of: theta3' - theta1', unit: tr/min}
