format: 1
title: Quick return with a sliding block and a second loop
solids:
  0: {name: bâti, points: [O, A, H]}
  1: {name: manivelle, points: [A, B]}
  2: {name: coulisseau, points: [B]}
  3: {name: balancier, points: [O, C]}
  4: {name: biellette, points: [C, D]}
  5: {name: chariot, points: [D]}
constants:
  a: 200 mm
  R: 80..110 step 10 mm
  L: 420 mm
  l: 180 mm
  h: 430 mm
variables: [alpha, beta, gamma, lambda, x]
bases:
  1: {from: 0, about: z, angle: alpha}
  3: {from: 0, about: z, angle: beta}
  2: {from: 3}
  4: {from: 0, about: z, angle: gamma}
  5: {from: 0}
vectors: {OA: a*y0, AB: R*x1, OB: lambda*x3, OC: L*x3, CD: l*x4, OH: h*y0, HD: x*x0}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: z0}
  - {type: pivot, solids: 2/1, at: B, axis: z0}
  - {type: slider, solids: 2/3, at: B, axis: x3}
  - {type: pivot, solids: 3/0, at: O, axis: z0}
  - {type: pivot, solids: 4/3, at: C, axis: z0}
  - {type: pivot, solids: 5/4, at: D, axis: z0}
  - {type: slider, solids: 5/0, at: D, axis: x0}
assembly: [lambda > 0, cos(gamma) > 0]
given:
  alpha: 10..70 step 5 deg
  alpha': 60 rpm
