format: 1
title: Hayon élévateur à parallélogramme
context: Les bras 1 et 3 portent la plate-forme 2. Le vérin (4, 5) pousse le bras 1 en $E$.
solids:
  0: {name: châssis, points: [A, D, F]}
  1: {name: bras inférieur, points: [A, B, E]}
  2: {name: plate-forme, points: [B, C, G]}
  3: {name: bras supérieur, points: [D, C]}
  4: {name: corps du vérin, points: [F]}
  5: {name: tige, points: [E]}
constants:
  L: 800..1000 step 50 mm
  h: 200 mm
  c: 300..350 step 10 mm
  p: 500 mm
variables: [lambda, alpha, beta, gamma, delta]
bases:
  1: {from: 0, about: x, angle: alpha}
  2: {from: 0, about: x, angle: beta}
  3: {from: 0, about: x, angle: gamma}
  4: {from: 0, about: x, angle: delta}
vectors:
  AB: L*y1
  AE: 2*L/3*y1
  AD: h*z0
  DC: L*y3
  BC: h*z2
  CG: p*y2
  FA: c*z0
  FE: lambda*y4
joints:
  - {type: pivot, solids: 1/0, at: A, axis: x0}
  - {type: pivot, solids: 2/1, at: B, axis: x0}
  - {type: pivot, solids: 3/2, at: C, axis: x0}
  - {type: pivot, solids: 3/0, at: D, axis: x0}
  - {type: pivot, solids: 4/0, at: F, axis: x0}
  - {type: glissière, solids: 5/4, axis: y4}
  - {type: pivot, solids: 5/1, at: E, axis: x0}
assembly: [cos(alpha) > 0, cos(gamma - beta) > 0]
given:
  lambda: 600..780 step 10 mm
  lambda': 20..50 step 5 mm/s
questions:
  - position_law: {of: alpha}
  - position_law: {of: [beta, gamma]}
  - nature: {motion: 2/0}
  - velocity_law: {of: alpha}
  - velocity: {point: G, motion: 2/0}
  - value: {id: vz, of: "dot(V(G,2/0), z0)", unit: mm/s}
  - requirement: {of: vz, max: 0.15 m/s}
  - trajectory: {point: G, motion: 2/0}
  - stroke: {of: alpha, unit: deg}
