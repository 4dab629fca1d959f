format: 1
title: Nacelle à parallélogramme
solids:
  0: {name: bâti, points: [O, C]}
  1: {name: bras, points: [O, A]}
  2: {name: nacelle, points: [A, B, G]}
  3: {name: tirant, points: [C, B]}
constants: {L: 1.6..2 step 0.1 m, h: 0.6 m, e: 0.7 m}
variables: [alpha]
bases:
  1: {from: 0, about: z, angle: alpha}
  2: {from: 0}
  3: {from: 1}
vectors: {OA: L*x1, AB: h*y2, OC: h*y0, BG: e*x2}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: pivot, solids: 3/2, at: B, axis: z0}
  - {type: pivot, solids: 3/0, at: C, axis: z0}
given: {alpha: 20..50 step 5 deg, alpha': 2..6 step 1 deg/s}
questions:
  - graphical_velocity: {of: "V(G,2/0)"}
