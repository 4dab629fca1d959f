format: 1
title: Essai
solids:
  0: {name: bâti, points: [O, A]}
  2: {name: levier, points: [O, B]}
  3: {name: corps du vérin, points: [A]}
  4: {name: tige, points: [B]}
constants: {a: 117 mm, b: 39 mm}
variables: [alpha, beta, lambda]
bases:
  2: {from: 0, about: x, angle: alpha}
  3: {from: 0, about: x, angle: beta}
  4: {from: 3}
vectors: {OA: a*z0, BA: lambda*y3, BO: b*y2}
joints:
  - {type: pivot, solids: 2/0, at: O, axis: x0}
  - {type: pivot, solids: 3/0, at: A, axis: x0}
  - {type: glissière, solids: 4/3, axis: y3}
  - {type: pivot, solids: 4/2, at: B, axis: x0}
assembly: [lambda > 0]
given: {alpha: -25..15 step 5 deg, lambda': 180 mm/s}
questions:
  - roles: {of: lambda}
