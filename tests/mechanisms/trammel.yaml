format: 1
title: Ellipsographe
context: La règle 2 est articulée sur deux patins 1 et 3. Le crayon est en M.
solids:
  0: {name: plateau, points: [O]}
  1: {name: patin horizontal, points: [A]}
  2: {name: règle, points: [A, B, M, G]}
  3: {name: patin vertical, points: [B]}
constants: {L: 100..140 step 10 mm, d: 40..60 step 10 mm}
variables: [x, y, φ]
bases:
  2: {from: 0, about: z, angle: φ}
vectors: {OA: x*x0, OB: y*y0, AB: L*y2, BM: d*y2, AG: L/2*y2}
joints:
  - {type: glissière, solids: 1/0, at: A, axis: x0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: pivot, solids: 2/3, at: B, axis: z0}
  - {type: glissière, solids: 0/3, at: B, axis: y0}
assembly: [y > 0]
given: {φ: 20..60 step 10 deg, φ': 1..2 step 0.5 rad/s}
questions:
  - position_law: {of: [x, y]}
  - stroke: {of: y}
  - trajectory: {point: M, motion: 2/0}
  - trajectory: {point: O, motion: 0/2}
  - curve: {of: y}
