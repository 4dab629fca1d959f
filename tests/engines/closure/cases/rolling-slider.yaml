format: 1
title: RT RSG
solids:
  0: {name: sol, points: [O]}
  1: {name: roue, points: [A]}
  2: {name: coulisseau, points: [B]}
constants: {R: 15 mm}
variables: [x, theta, lambda]
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 1}
vectors: {OI: x*x0, IA: R*y0, AB: lambda*x1}
joints:
  - {type: contact, solids: 1/0, at: I, normal: y0, rolling: true}
  - {type: slider, solids: 2/1, at: B, axis: x1}
given: {theta: 30 deg, lambda: 20 mm, theta': 2 rad/s, lambda': 10 mm/s, theta'': 1 rad/s^2, lambda'': 2 mm/s^2}
