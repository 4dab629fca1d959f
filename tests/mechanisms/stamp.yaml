format: 1
title: Poinçonneuse à excentrique et levier
context: L'excentrique 1, de centre $C$, soulève le plateau du poussoir 2. La biellette 3 transmet ce mouvement au levier 4.
solids:
  0: {name: bâti, points: [O, D]}
  1: {name: excentrique, points: [O, C]}
  2: {name: poussoir, points: [A, B]}
  3: {name: biellette, points: [B, E]}
  4: {name: levier, points: [D, E]}
constants: {e: 8..12 step 1 mm, R: 30 mm, k: 70 mm, l: 45..55 step 5 mm, b: 90..100 step 5 mm, a: 110 mm, h: 130 mm}
variables: [theta, z, u, beta, gamma]
bases:
  1: {from: 0, about: x, angle: theta}
  2: {from: 0}
  3: {from: 0, about: x, angle: beta}
  4: {from: 0, about: x, angle: gamma}
vectors: {OC: e*y1, CI: R*z0, AI: u*y0, OA: z*z0, AB: k*z0, BE: l*z3, OD: a*y0 + h*z0, ED: b*y4}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: x0}
  - {type: ponctuelle, solids: 2/1, at: I, normal: z0}
  - {type: glissière, solids: 2/0, at: A, axis: z0}
  - {type: pivot, solids: 3/2, at: B, axis: x0}
  - {type: pivot, solids: 3/4, at: E, axis: x0}
  - {type: pivot, solids: 0/4, at: D, axis: x0}
assembly: [cos(gamma - beta) > 0]
given: {theta: 20..60 step 10 deg, theta': 100..200 step 20 tr/min}
questions:
  - joint_graph
  - position_law: {of: z}
  - position_law: {of: gamma}
  - velocity_law: {of: z}
  - velocity_law: {of: gamma, by: closure}
  - value: {id: w, of: gamma', unit: rad/s}
  - curve: {of: gamma}
