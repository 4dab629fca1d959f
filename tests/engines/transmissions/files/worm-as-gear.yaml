format: 1
title: Essai
solids:
  0: {name: carter, points: [A, B]}
  1: {name: vis, points: [A]}
  2: {name: roue, points: [B]}
constants: {m: 2 mm, Z2: 40, n: 1, r: 10 mm, R: m*Z2/2, gamma: atan(n*m/(2*r))}
variables: [theta1, theta2]
bases:
  0b: {from: 0, about: y, angle: gamma}
  1: {from: 0, about: x, angle: theta1}
  2: {from: 0, about: z, angle: theta2}
vectors: {AI: r*y0, IB: R*y0}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: x0}
  - {type: pivot, solids: 2/0, at: B, axis: z0}
  - {type: engrenage, solids: 2/1, at: I}
given: {theta1': 1500 tr/min}
questions:
  - ratio: {of: theta2, id: rapport}
