format: 1
title: Essai
solids:
  0: {name: bâti, points: [O, D]}
  1: {name: chariot, points: [A]}
  2: {name: corps, points: [A, B]}
  3: {name: bras, points: [B, P]}
constants: {H: 0.8 m, L: 1.5 m, b: sqrt(L^2 - H^2)}
variables: [lambda, alpha, beta, u]
bases:
  1: {from: 0}
  2: {from: 1, about: z, angle: alpha}
  3: {from: 2, about: y, angle: beta}
vectors:
  OA: lambda*y0
  AB: H*z0
  BP: L*z3
  OD: b*y0
  DP: u*x0
joints:
  - {type: glissière, solids: 1/0, at: A, axis: y0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: pivot, solids: 3/2, at: B, axis: y2}
assembly: [sin(beta) > 0, sin(alpha) > 0]
given:
  u: 0.2..0.9 step 0.1 m
  u': 0.3 m/s
