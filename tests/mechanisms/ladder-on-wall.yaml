format: 1
title: A ladder against a wall
solids:
  0: {name: sol, points: [O]}
  1: {name: échelle, points: [A, B]}
constants: {l: 2 m}
variables: [alpha, x, y]
bases:
  1: {from: 0, about: z, angle: alpha}
vectors: {OA: x*x0, OB: y*y0, AB: l*y1}
joints:
  - {type: contact, solids: 1/0, at: A, normal: y0}
  - {type: contact, solids: 1/0, at: B, normal: x0}
given: {alpha: 20..60 step 10 deg}
