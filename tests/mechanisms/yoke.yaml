format: 1
title: Scotch yoke in the (z, x) plane
solids:
  0: {name: bâti, points: [O]}
  1: {name: manivelle, points: [O, A]}
  2: {name: cadre, points: [B]}
constants:
  e: 20..30 step 1 mm
variables: [theta, lambda, mu]
bases:
  1: {from: 0, about: y, angle: theta}
  2: {from: 0}
vectors: {OA: e*z1, OB: lambda*z0, BA: mu*x0}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: y0}
  - {type: contact, solids: 1/2, at: A, normal: z0}
  - {type: slider, solids: 2/0, at: B, axis: z0}
given:
  theta: 20..70 step 5 deg
  theta': 100 rpm
