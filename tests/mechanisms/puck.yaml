format: 1
title: An arm on a sliding base
solids:
  0: {name: sol, points: [O]}
  1: {name: socle, points: [A, B]}
  2: {name: bras, points: [B, C]}
constants: {h: 100 mm, l: 150 mm}
variables: [x, y, psi, theta]
bases:
  1: {from: 0, about: z, angle: psi}
  2: {from: 1, about: x, angle: theta}
vectors: {OA: x*x0 + y*y0, AB: h*z0, BC: l*y2}
joints:
  - {type: planar, solids: 1/0, at: A, normal: z0}
  - {type: pivot, solids: 2/1, at: B, axis: x1}
given: {x: 100..200 step 10 mm, y: 100..200 step 10 mm, psi: 10..80 step 5 deg, theta: 10..80 step 5 deg}
