format: 1
title: Compas de fenêtre
context: Le compas 2 retient l'ouvrant 1 d'une fenêtre. Son patin 3 coulisse dans le dormant.
solids:
  0: {name: dormant, points: [O]}
  1: {name: ouvrant, points: [O, A, P]}
  2: {name: compas, points: [A, B]}
  3: {name: patin, points: [B]}
constants: {a: 180..220 step 10 mm, l: 260..300 step 20 mm, L: 450 mm}
variables: [s, alpha, delta]
bases:
  1: {from: 0, about: z, angle: alpha}
  2: {from: 1, about: z, angle: delta}
vectors: {OA: -a*y1, OP: -L*y1, AB: -l*y2, BO: s*y0}
joints:
  - {type: pivot, solids: 0/1, at: O, axis: z0}
  - {type: pivot, solids: 1/2, at: A, axis: z0}
  - {type: pivot, solids: 3/2, at: B, axis: z0}
  - {type: glissière, solids: 3/0, at: B, axis: y0}
assembly: [sin(alpha) > 0]
given: {s: 340..420 step 10 mm, s': -40..-20 step 5 mm/s}
questions:
  - position_law: {of: alpha}
  - velocity_law: {of: alpha, by: differentiation}
  - velocity_law: {of: alpha, by: closure}
  - value: {id: v, of: "norm(V(P,1/0))", unit: mm/s}
  - stroke: {of: alpha, unit: deg}
  - trajectory: {point: P, motion: 1/0}
