format: 1
title: Griffe d'entraînement
solids:
  0: {name: bâti, points: [O, C]}
  1: {name: manivelle, points: [O, A]}
  2: {name: griffe, points: [A, B, M, N]}
  3: {name: balancier, points: [C, B]}
constants: {a: 18..22 step 1 mm, b: 48..54 step 2 mm, c: 36..40 step 2 mm, d: 60..66 step 2 mm, u: 20 mm, v: 22 mm, w: 78 mm}
variables: [alpha, beta, gamma]
bases:
  1: {from: 0, about: z, angle: alpha}
  2: {from: 0, about: z, angle: beta}
  3: {from: 0, about: z, angle: gamma}
vectors: {OA: a*x1, AB: b*x2, CB: c*x3, OC: d*x0, AM: u*x2 + v*y2, AN: w*x2}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: pivot, solids: 3/2, at: B, axis: z0}
  - {type: pivot, solids: 3/0, at: C, axis: z0}
assembly: [sin(gamma - beta) > 0]
given: {alpha: 70..110 step 5 deg, alpha': 100..200 step 10 rpm}
questions:
  - graphical_velocity: {of: "V(B,3/0)", by: equiprojectivity}
  - graphical_velocity: {of: ["V(M,2/0)", "V(N,2/0)"], by: equiprojectivity, figure: true}
  - graphical_rate: {motion: 3/0}
  - graphical_velocity: {of: "V(M,2/0)", by: centre}
