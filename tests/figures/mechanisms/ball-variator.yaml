format: 1
title: Essai
solids:
  0: {name: bâti, points: [A, B, C]}
  1: {name: plateau moteur, points: [A]}
  2: {name: cage, points: [B, D]}
  3: {name: plateau récepteur, points: [C]}
  4: {name: bille, points: [D]}
constants: {a: 10..20 step 2 mm, b: 8..24 step 2 mm, R: 50 mm, r: 8 mm, L: 50 mm}
variables: [theta1, theta2, theta3, psi, nu, phi]
bases:
  1: {from: 0, about: x, angle: theta1}
  2: {from: 0, about: x, angle: theta2}
  3: {from: 0, about: x, angle: theta3}
  4a: {from: 2, about: z, angle: psi}
  4b: {from: 4a, about: y, angle: nu}
  4: {from: 4b, about: x, angle: phi}
vectors:
  AB: L*x0 + a*y0
  BC: L*x0 + b*y0
  BD: R*y2
  DI: -r*x0
  DJ: r*x0
joints:
  - {type: pivot, solids: 1/0, at: A, axis: x0}
  - {type: pivot, solids: 2/0, at: B, axis: x0}
  - {type: pivot, solids: 3/0, at: C, axis: x0}
  - {type: rotule, solids: 4/2, at: D}
  - {type: ponctuelle, solids: 4/1, at: I, normal: x0, rolling: true}
  - {type: ponctuelle, solids: 4/3, at: J, normal: x0, rolling: true}
given:
  theta1': 1000 tr/min
  theta2: 30 deg
questions:
  - joint_graph
