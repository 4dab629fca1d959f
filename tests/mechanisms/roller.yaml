format: 1
title: Galet tiré par une bielle
solids:
  0: {name: bâti, points: [O, Q]}
  1: {name: manivelle, points: [Q, A]}
  2: {name: bielle, points: [A, C]}
  3: {name: galet, points: [C, M]}
constants: {R: 40..50 step 5 mm, h: 90..100 step 5 mm, e: 50..60 step 5 mm, L: 170..190 step 10 mm, r: 30 mm}
variables: [alpha, beta, psi, x]
bases:
  1: {from: 0, about: z, angle: alpha}
  2: {from: 0, about: z, angle: beta}
  3: {from: 0, about: z, angle: psi}
vectors: {OQ: h*y0, QA: e*x1, AC: L*x2, OI: x*x0, IC: R*y0, CM: r*x3}
joints:
  - {type: pivot, solids: 1/0, at: Q, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: pivot, solids: 3/2, at: C, axis: z0}
  - {type: contact, solids: 3/0, at: I, normal: y0, rolling: true}
assembly: [cos(beta) > 0]
given: {alpha: 15..45 step 5 deg, psi: 20..50 step 10 deg, alpha': 30..60 step 5 rpm}
questions:
  - graphical_centre: {motion: [3/0, 2/0]}
  - graphical_velocity: {of: "V(C,3/0)", by: centre}
  - graphical_velocity: {of: "V(M,3/0)"}
  - graphical_rate: {motion: 3/0}
