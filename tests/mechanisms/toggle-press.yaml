format: 1
title: Toggle press, with three solids on one pin and a bell crank
solids:
  0: {name: bâti, points: [O, C]}
  1: {name: levier, points: [O, A, E]}
  2: {name: bielle, points: [A, B]}
  3: {name: genouillère, points: [C, B]}
  4: {name: biellette, points: [B, D]}
  5: {name: poinçon, points: [D]}
constants: {e: 30 mm, f: 50 mm, L: 80 mm, b: 60 mm, c: 110 mm, d: 60 mm}
variables: [alpha, beta, gamma, delta, y]
bases:
  1: {from: 0, about: z, angle: alpha}
  2: {from: 0, about: z, angle: beta}
  3: {from: 0, about: z, angle: gamma}
  4: {from: 0, about: z, angle: delta}
  5: {from: 0}
vectors: {OA: e*x1, OE: f*y1, AB: L*x2, OC: c*x0 + d*y0, CB: -b*y3, BD: -b*y4, CD: -y*y0}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: pivot, solids: 3/2, at: B, axis: z0}
  - {type: pivot, solids: 4/3, at: B, axis: z0}
  - {type: pivot, solids: 3/0, at: C, axis: z0}
  - {type: pivot, solids: 5/4, at: D, axis: z0}
  - {type: slider, solids: 5/0, at: D, axis: y0}
assembly: [cos(gamma) > 0, cos(delta) > 0.1, sin(beta) < 0.5]
given:
  alpha: 50..110 step 5 deg
  alpha': 30 rpm
