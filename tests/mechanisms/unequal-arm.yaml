format: 1
title: Scara
solids:
  0: {name: bâti, points: [O]}
  1: {name: bras, points: [O, A]}
  2: {name: avant-bras, points: [A, B]}
constants: {L1: 400..500 step 50 mm, L2: 250..350 step 50 mm}
variables: [q1, q2, X, Y]
bases:
  1: {from: 0, about: z, angle: q1}
  2: {from: 1, about: z, angle: q2}
vectors: {OA: L1*x1, AB: L2*x2, OB: X*x0 + Y*y0}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
assembly: [sin(q2) < 0]
given: {X: -500..500 step 50 mm, Y: -500..500 step 50 mm}
questions:
  - reach: {point: B}
  - position_law: {of: [q2, q1]}
  - value: {of: [q1, q2]}
  - other_assembly: {of: [q2, q1], id: [a, b]}
