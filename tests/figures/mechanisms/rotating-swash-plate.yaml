format: 1
title: Plateau tournant incliné
solids: {0: {name: corps, points: [O, B]}, 1: {name: plateau, points: [O, P]}, 2: {name: piston, points: [C]}}
constants: {R: 40 mm, d: 50 mm, phi: 18 deg, L: 140 mm}
variables: [alpha, lambda]
bases: {1: {from: 0, about: z, angle: alpha}, 1b: {from: 1, about: y, angle: phi}, 2: {from: 0}}
vectors: {OP: d*z0, OB: R*x0 + L*z0, CB: lambda*z0}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: slider, solids: 2/0, at: B, axis: z0}
  - {type: contact, solids: 2/1, at: C, normal: z1b}
constraints: ["dot(PC, z1b) = 0"]
given: {alpha: 20..160 step 5 deg, alpha': 1000 rpm}
