format: 1
title: Six barres
solids:
  0: {name: bâti, points: [O, F, G]}
  1: {name: manivelle, points: [O, A]}
  2: {name: bielle, points: [A, B]}
  3: {name: plaque, points: [B, C, D]}
  4: {name: bras, points: [F, C]}
  5: {name: bras, points: [G, D]}
constants: {a: 18..22 step 1 mm, b: 100 mm, c: 50 mm, d: 40 mm, e: 90 mm, f: 100 mm, g: 150 mm, h: 60 mm, k: 190 mm}
variables: [t1, t2, t3, t4, t5]
bases:
  1: {from: 0, about: z, angle: t1}
  2: {from: 0, about: z, angle: t2}
  3: {from: 0, about: z, angle: t3}
  4: {from: 0, about: z, angle: t4}
  5: {from: 0, about: z, angle: t5}
vectors: {OA: a*x1, AB: b*x2, BC: c*x3 - d*y3, BD: c*x3 + d*y3, FC: e*y4, GD: -f*y5, OF: g*x0 - 2*h*y0, OG: k*x0 + 2*h*y0}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: pivot, solids: 3/2, at: B, axis: z0}
  - {type: pivot, solids: 4/3, at: C, axis: z0}
  - {type: pivot, solids: 5/3, at: D, axis: z0}
  - {type: pivot, solids: 4/0, at: F, axis: z0}
  - {type: pivot, solids: 5/0, at: G, axis: z0}
assembly: [cos(t3) > 0.5, cos(t2) > 0.5, cos(t4) > 0.5, cos(t5) > 0.5, t3 < 0.2]
given: {t1: 20..60 step 5 deg, t1': 30..90 step 10 rpm}
