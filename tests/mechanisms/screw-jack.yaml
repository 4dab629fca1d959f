format: 1
title: Cric
solids:
  0: {name: bâti, points: [O, H]}
  1: {name: vis, points: [H]}
  2: {name: écrou, points: [A]}
  3: {name: bielle, points: [A, B]}
  4: {name: bras, points: [O, B]}
constants: {L: 150..200 step 10 mm, b: 160..220 step 10 mm, p: [3 mm, 4 mm], d: 400 mm}
variables: [phi, x, beta, theta]
bases:
  1: {from: 0, about: x, angle: phi}
  3: {from: 0, about: z, angle: beta}
  4: {from: 0, about: z, angle: theta}
vectors: {OH: d*x0, OA: x*x0, OB: L*x4, BA: b*x3}
joints:
  - {type: pivot, solids: 1/0, at: H, axis: x0}
  - {type: helical, solids: 1/2, at: A, axis: x0, pitch: p}
  - {type: slider, solids: 2/0, at: A, axis: x0}
  - {type: pivot, solids: 3/2, at: A, axis: z0}
  - {type: pivot, solids: 3/4, at: B, axis: z0}
  - {type: pivot, solids: 4/0, at: O, axis: z0}
assembly: [sin(theta) > 0]
given: {x: 200..280 step 10 mm, phi': 30..90 step 10 rpm}
