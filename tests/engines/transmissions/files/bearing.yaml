format: 1
title: Roulement
solids:
  0: {name: bâti, points: [O]}
  1: {name: bague intérieure, points: [O]}
  2: {name: bague extérieure, points: [O]}
  3: {name: bille, points: [G]}
  4: {name: cage, points: [O, G]}
constants: {r1: 20 mm, r2: 30 mm}
variables: [theta1, theta2, theta4]
bases:
  1: {from: 0, about: z, angle: theta1}
  2: {from: 0, about: z, angle: theta2}
  4: {from: 0, about: z, angle: theta4}
vectors: {OI: r1*x4, OJ: r2*x4, OG: (r1+r2)/2*x4}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/0, at: O, axis: z0}
  - {type: pivot, solids: 4/0, at: O, axis: z0}
  - {type: rotule, solids: 3/4, at: G}
  - {type: ponctuelle, solids: 3/1, at: I, normal: x4, rolling: true}
  - {type: ponctuelle, solids: 3/2, at: J, normal: x4, rolling: true}
given: {theta1': 3000 tr/min, theta2': 200 tr/min}
questions:
  - velocity_law: {of: theta4}
  - value: {of: theta4', unit: tr/min}
  - mobility
