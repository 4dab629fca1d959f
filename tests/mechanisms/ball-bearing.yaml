format: 1
title: Roulement à billes
context: La bille 3 roule sans glisser en $I$ sur la bague intérieure 1 et en $J$ sur la bague extérieure 2. La cage 4 suit son centre $C$.
solids:
  0: {name: bâti, points: [O]}
  1: {name: bague intérieure, points: [O]}
  2: {name: bague extérieure, points: [O]}
  3: {name: bille, points: [C]}
  4: {name: cage, points: [O, C]}
constants: {r1: 20..30 step 2 mm, r2: 40..46 step 2 mm}
variables: [theta1, theta2, theta3, theta4]
bases:
  1: {from: 0, about: z, angle: theta1}
  2: {from: 0, about: z, angle: theta2}
  4: {from: 0, about: z, angle: theta4}
  3: {from: 4, about: z, angle: theta3}
vectors: {OI: r1*x4, OJ: r2*x4, OC: (r1 + r2)/2*x4}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/0, at: O, axis: z0}
  - {type: pivot, solids: 4/0, at: O, axis: z0}
  - {type: pivot, solids: 3/4, at: C, axis: z0}
  - {type: ponctuelle, solids: 1/3, at: I, normal: x4, rolling: true}
  - {type: ponctuelle, solids: 3/2, at: J, normal: x4, rolling: true}
given:
  theta1': 1000..1500 step 100 tr/min
  theta2': 100..300 step 100 tr/min
questions:
  - joint_graph
  - mobility
  - no_slip: {at: I}
  - no_slip: {at: J}
  - velocity_law: {of: [theta4, theta3], by: rolling}
  - velocity: {point: C, motion: 3/0}
  - rotation: {motion: 3/0}
  - roll_and_spin: {at: I}
  - acceleration: {point: I, motion: 3/0}
  - value: {id: cage, of: theta4', unit: tr/min}
  - value: {id: bille, of: "dot(Omega(3/0), z0)", unit: tr/min}
