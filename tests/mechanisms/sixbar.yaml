format: 1
title: Six bars with a ternary link
solids:
  0: {name: bâti, points: [O, D, G]}
  1: {name: manivelle, points: [O, A]}
  2: {name: coupleur, points: [A, B, E]}
  3: {name: balancier, points: [D, B]}
  4: {name: bielle, points: [E, F]}
  5: {name: levier, points: [G, F]}
constants: {a: 30 mm, b: 90 mm, c: 70 mm, d: 100 mm, u: 40 mm, v: 40 mm, f: 70 mm, g: 60 mm, h: 140 mm}
variables: [t1, t2, t3, t4, t5]
bases:
  1: {from: 0, about: z, angle: t1}
  2: {from: 0, about: z, angle: t2}
  3: {from: 0, about: z, angle: t3}
  4: {from: 0, about: z, angle: t4}
  5: {from: 0, about: z, angle: t5}
vectors: {OA: a*x1, AB: b*x2, DB: c*x3, OD: d*x0, AE: u*x2 + v*y2, EF: f*x4, GF: g*x5, OG: h*y0}
joints:
  - {type: pivot, solids: 0/1, at: O, axis: z0}
  - {type: pivot, solids: 1/2, at: A, axis: z0}
  - {type: pivot, solids: 2/3, at: B, axis: z0}
  - {type: pivot, solids: 0/3, at: D, axis: z0}
  - {type: pivot, solids: 2/4, at: E, axis: z0}
  - {type: pivot, solids: 4/5, at: F, axis: z0}
  - {type: pivot, solids: 0/5, at: G, axis: z0}
assembly: [sin(t3) > 0, sin(t4 - t5) > 0]
given: {t1: 30..120 step 10 deg}
