format: 1
title: Spatial crank and slider with two ball joints
solids:
  0: {name: bâti, points: [O, H]}
  1: {name: manivelle, points: [O, A]}
  2: {name: bielle, points: [A, B]}
  3: {name: coulisseau, points: [B]}
constants: {e: 40 mm, L: 120 mm, h: 30 mm}
variables: [alpha, lambda]
bases:
  1: {from: 0, about: x, angle: alpha}
  3: {from: 0}
vectors: {OA: e*y1, OH: -h*z0, HB: lambda*x0}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: x0}
  - {type: spherical, solids: 2/1, at: A}
  - {type: spherical, solids: 3/2, at: B}
  - {type: slider, solids: 3/0, at: B, axis: x0}
constraints: ["norm(AB) = L"]
assembly: [lambda > 0]
given:
  alpha: 20..70 step 5 deg
  alpha': 60 rpm
