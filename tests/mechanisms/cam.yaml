format: 1
title: A cam known by its law of lift
solids:
  0: {name: bâti, points: [O]}
  1: {name: came, points: [O]}
  2: {name: poussoir, points: [I]}
constants: {R: 30 mm, e: 5 mm}
variables: [theta, lambda]
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 0}
vectors: {OI: lambda*y0}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: contact, solids: 2/1, at: I, normal: lambda*y0 - 2*e*cos(2*theta)*x0}
  - {type: slider, solids: 2/0, at: I, axis: y0}
constraints: [lambda = R + e*sin(2*theta)]
given:
  theta: 20..70 step 5 deg
