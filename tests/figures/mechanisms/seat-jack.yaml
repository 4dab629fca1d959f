format: 1
title: Essai
solids:
  0: {name: châssis, points: [O, A]}
  6: {name: corps du vérin, points: [O]}
  7: {name: tige, points: [B]}
  8: {name: assise, points: [A, B, G]}
constants: {a: 60 mm, b: 80 mm, l1: 380 mm, d1: 40 mm, l2: 320 mm, d2: 190 mm}
variables: [lambda, gamma, beta]
bases:
  6: {from: 0, about: x, angle: gamma}
  7: {from: 6}
  8: {from: 0, about: x, angle: beta}
vectors:
  OA: -a*y0 + b*z0
  OB: lambda*y6
  AB: l1*y8 - d1*z8
  AG: l2*y8 + d2*z8
joints:
  - {type: pivot, solids: 6/0, at: O, axis: x0}
  - {type: glissière, solids: 7/6, axis: y6}
  - {type: pivot, solids: 8/7, at: B, axis: x0}
  - {type: pivot, solids: 8/0, at: A, axis: x0}
assembly: [lambda > 0, cos(beta) > 0]
given:
  beta: 5..45 step 5 deg
questions:
  - stroke: {of: lambda, unit: mm}
