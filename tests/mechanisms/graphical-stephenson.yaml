format: 1
title: Six barres de Stephenson
solids:
  0: {name: bâti, points: [O, C, F]}
  1: {name: levier, points: [O, A]}
  2: {name: plaque, points: [A, B, D]}
  3: {name: balancier, points: [C, B]}
  4: {name: bielle, points: [D, E]}
  5: {name: manivelle, points: [F, E]}
constants: {a: 40 mm, b: 60 mm, c: 40 mm, d: 110 mm, u: 20 mm, v: 25 mm, l: 60 mm, r: 30 mm, p: 120 mm, q: 50 mm}
variables: [alpha, beta, gamma, delta, phi]
bases:
  1: {from: 0, about: z, angle: alpha}
  2: {from: 0, about: z, angle: beta}
  3: {from: 0, about: z, angle: gamma}
  4: {from: 0, about: z, angle: delta}
  5: {from: 0, about: z, angle: phi}
vectors: {OA: a*x1, AB: b*x2, CB: c*x3, OC: d*x0, AD: u*x2 + v*y2, DE: l*x4, FE: r*x5, OF: p*x0 + q*y0}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: pivot, solids: 3/2, at: B, axis: z0}
  - {type: pivot, solids: 3/0, at: C, axis: z0}
  - {type: pivot, solids: 4/2, at: D, axis: z0}
  - {type: pivot, solids: 5/4, at: E, axis: z0}
  - {type: pivot, solids: 5/0, at: F, axis: z0}
assembly: [sin(gamma - beta) > 0, sin(phi - delta) > 0]
given: {alpha: 40..60 step 2 deg, phi': 20..40 step 5 rpm}
questions:
  - graphical_velocity: {of: "V(A,1/0)"}
  - graphical_centre: {motion: 2/5}
