format: 1
title: Cadre
solids:
  0: {name: bâti, points: [O]}
  1: {name: manivelle, points: [O, A]}
  2: {name: cadre, points: [B]}
constants: {R: 20..50 step 1 mm}
variables: [theta, x, y]
bases:
  1: {from: 0, about: z, angle: theta}
vectors: {OA: R*x1, OB: x*x0, BA: y*y0}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: contact, solids: 1/2, at: A, normal: x0}
  - {type: slider, solids: 2/0, at: B, axis: x0}
given: {theta: 10..70 step 5 deg, theta': 20..60 step 5 rpm, theta'': 1..3 step 1 rad/s^2}
questions:
  - position_law: {of: x}
  - velocity_law: {of: x, by: closure}
  - acceleration_law: {of: x}
  - sliding
  - peak: {of: x'}
  - value: {of: x''}
