format: 1
title: Bras de levage
solids:
  0: {name: châssis, points: [O, A]}
  1: {name: corps du vérin, points: [A]}
  2: {name: tige, points: [B]}
  3: {name: bras, points: [O, B, G]}
constants: {a: 500..600 step 50 mm, h: 700..800 step 50 mm, b: 1000..1100 step 50 mm, c: 1700 mm, e: 350 mm}
variables: [lambda, beta, theta]
bases:
  1: {from: 0, about: y, angle: beta}
  2: {from: 1}
  3: {from: 0, about: y, angle: theta}
vectors: {OA: a*x0 - h*z0, AB: lambda*x1, OB: b*x3, OG: c*x3 - e*z3}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: y0}
  - {type: cylindrical, solids: 2/1, at: B, axis: x1}
  - {type: spherical, solids: 3/2, at: B}
  - {type: pivot, solids: 3/0, at: O, axis: y0}
assembly: [cos(theta) > 0.5]
given: {lambda: 1000..1300 step 50 mm, lambda': 30..90 step 10 mm/s}
layout: {up: z}
questions:
  - graphical_velocity: {of: "V(B,3/0)", unit: mm/s}
  - graphical_velocity: {of: "V(G,3/0)"}
  - graphical_centre: {motion: [2/0]}
  - graphical_rate: {motion: 3/0, unit: deg/s}
