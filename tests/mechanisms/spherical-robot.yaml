format: 1
title: Robot sphérique
solids:
  0: {name: bâti, points: [O]}
  1: {name: tourelle, points: [O, A]}
  2: {name: bras, points: [A]}
  3: {name: tige, points: [B]}
constants: {h: 400..500 step 50 mm}
variables: [psi, theta, rho, X, Y, Z]
bases:
  1: {from: 0, about: z, angle: psi}
  2: {from: 1, about: y, angle: theta}
  3: {from: 2}
vectors: {OA: h*z0, AB: rho*x2, OB: X*x0 + Y*y0 + Z*z0}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: y1}
  - {type: slider, solids: 3/2, at: B, axis: x2}
assembly: [rho > 0, cos(theta) > 0]
given: {X: -500..500 step 50 mm, Y: 100..500 step 50 mm, Z: 600..900 step 50 mm}
questions:
  - position_law: {of: [rho, psi, theta]}
  - value: {of: [rho, psi, theta]}
  - velocity: {point: B, motion: 3/0}
  - acceleration: {point: B, motion: 3/0}
