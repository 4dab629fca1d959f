format: 1
title: Piston moteur
solids:
  0: {name: bâti, points: [O]}
  1: {name: manivelle, points: [O, A]}
  2: {name: bielle, points: [A, B]}
  3: {name: piston, points: [B]}
constants: {e: 35..40 step 1 mm, L: 100..110 step 5 mm}
variables: [alpha, beta, z]
bases:
  1: {from: 0, about: y, angle: alpha}
  2: {from: 0, about: y, angle: beta}
vectors: {OA: e*z1, AB: L*z2, OB: z*z0}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: y0}
  - {type: pivot, solids: 2/1, at: A, axis: y0}
  - {type: pivot, solids: 3/2, at: B, axis: y0}
  - {type: slider, solids: 3/0, at: B, axis: z0}
assembly: [sin(alpha) < 0]
given: {z: 85..125 step 5 mm, z': 1..3 step 0.5 m/s}
questions:
  - position_law: {of: alpha}
  - position_law: {of: z, from: [alpha]}
  - velocity_law: {of: alpha, by: closure}
  - velocity_law: {of: alpha, by: differentiation}
  - value: {of: alpha''}
