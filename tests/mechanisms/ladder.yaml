format: 1
title: Échelle
solids:
  0: {name: bâti, points: [O]}
  1: {name: patin, points: [A]}
  2: {name: barre, points: [A, B]}
  3: {name: patin, points: [B]}
constants: {L: 2..3 step 0.1 m}
variables: [x, y]
vectors: {OA: x*x0, OB: y*y0}
joints:
  - {type: slider, solids: 1/0, at: A, axis: x0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: pivot, solids: 3/2, at: B, axis: z0}
  - {type: slider, solids: 3/0, at: B, axis: y0}
constraints: [norm(AB) = L]
assembly: [y > 0]
given: {x: 0.5..1.5 step 0.1 m, x': 0.1..0.5 step 0.1 m/s}
questions:
  - position_law: {of: y}
  - velocity_law: {of: y}
  - velocity_law: {of: y, by: closure}
  - value: {of: y'}
