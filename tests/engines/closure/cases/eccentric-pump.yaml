format: 1
title: Pompe
solids:
  0: {name: bâti, points: [A]}
  1: {name: excentrique, points: [A, B]}
  2: {name: piston, points: [C]}
constants: {e: 10 mm, R: 20 mm, S: 1 cm^2}
variables: [theta, lambda, mu]
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 0}
vectors: {AB: e*x1, BI: R*y0, IC: mu*x0, AC: lambda*y0}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: z0}
  - {type: slider, solids: 2/0, at: C, axis: y0}
  - {type: contact, solids: 2/1, at: I, normal: y0}
given: {theta: 30 deg, theta': 100 rad/s}
