format: 1
title: Bielle-manivelle spatiale
context: La manivelle 1 tourne autour de $(O, \vec x_0)$. La bielle 2, rotulée aux deux bouts, pousse le coulisseau 3 parallèlement à cet axe.
solids:
  0: {name: bâti, points: [O]}
  1: {name: manivelle, points: [O, A]}
  2: {name: bielle, points: [A, B]}
  3: {name: coulisseau, points: [B]}
constants: {r: 30..40 step 5 mm, d: 50..60 step 5 mm, L: 140..180 step 10 mm}
variables: [theta, alpha, beta, lambda]
bases:
  1: {from: 0, about: x, angle: theta}
  2a: {from: 0, about: z, angle: alpha}
  2: {from: 2a, about: y, angle: beta}
  3: {from: 0}
vectors: {OA: r*y1, AB: L*x2, OB: lambda*x0 + d*y0}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: x0}
  - {type: rotule, solids: 2/1, at: A}
  - {type: rotule, solids: 2/3, at: B}
  - {type: glissière, solids: 3/0, at: B, axis: x0}
assembly: [lambda > 0, cos(beta) > 0]
given: {theta: 30..70 step 10 deg, theta': 200..400 step 50 tr/min}
questions:
  - joint_graph: {basis_figures: true}
  - mobility
  - position_law: {of: lambda}
  - velocity_law: {of: lambda}
  - acceleration_law: {of: lambda}
  - value: {id: v, of: lambda', unit: m/s}
  - stroke: {of: lambda, id: course, unit: mm}
  - peak: {of: lambda', id: vmax, unit: m/s}
  - curve: {of: lambda}
