format: 1
title: Racleur à coulisse et biellette
context: Le maneton $A$ de la manivelle 1 glisse dans la rainure du cadre 2, qui pousse le racleur 4 par la biellette 3.
solids:
  0: {name: bâti, points: [O, D]}
  1: {name: manivelle, points: [O, A]}
  2: {name: cadre, points: [B, E]}
  3: {name: biellette, points: [E, C]}
  4: {name: racleur, points: [C]}
constants: {r: 30..45 step 5 mm, k: 70 mm, l: 130..150 step 10 mm, d: 160 mm}
variables: [alpha, x, mu, beta, y]
bases:
  1: {from: 0, about: z, angle: alpha}
  2: {from: 0}
  3: {from: 0, about: z, angle: beta}
  4: {from: 0}
vectors: {OA: r*x1, OB: x*x0, BA: mu*y0, BE: k*x0, EC: l*x3, OD: d*x0, DC: y*y0}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: ponctuelle, solids: 1/2, at: A, normal: x0}
  - {type: glissière, solids: 2/0, at: B, axis: x0}
  - {type: pivot, solids: 3/2, at: E, axis: z0}
  - {type: pivot, solids: 4/3, at: C, axis: z0}
  - {type: glissière, solids: 4/0, at: C, axis: y0}
assembly: [y > 0]
given: {alpha: 25..65 step 10 deg, alpha': 30..60 step 10 tr/min}
require: [l > d - k + r + 5 mm]
questions:
  - joint_graph
  - position_law: {of: x}
  - position_law: {of: y}
  - velocity_law: {of: y}
  - value: {id: [y, v], of: [y, y'], unit: [mm, mm/s]}
  - stroke: {of: y}
  - curve: {of: y}
