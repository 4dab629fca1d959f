format: 1
title: Lanterneau de désenfumage
context: Le vérin, de corps 1 et de tige 2, ouvre le vantail 3 d'un lanterneau.
solids:
  0: {name: costière, points: [O, A]}
  1: {name: corps du vérin, points: [A]}
  2: {name: tige, points: [B]}
  3: {name: vantail, points: [O, B, C]}
constants: {a: 500..600 step 50 mm, h: 250..300 step 25 mm, b: 400..450 step 25 mm, L: 900 mm}
variables: [lambda, theta, gamma]
bases:
  3: {from: 0, about: y, angle: -theta}
  1: {from: 3, about: y, angle: gamma}
vectors: {OA: a*x0 - h*z0, OB: b*x3, BC: (L - b)*x3, AB: lambda*z1}
joints:
  - {type: pivot, solids: 3/0, at: O, axis: y0}
  - {type: pivot, solids: 0/1, at: A, axis: y0}
  - {type: glissière, solids: 1/2, axis: z1}
  - {type: pivot, solids: 2/3, at: B, axis: y0}
assembly: [cos(gamma) > 0]
given: {lambda: 450..600 step 25 mm, lambda': 20..40 step 5 mm/s}
questions:
  - position_law: {of: theta}
  - velocity_law: {of: theta}
  - velocity: {point: C, motion: 3/0}
  - value: {id: v, of: "norm(V(C,3/0))", unit: mm/s}
  - requirement: {of: v, max: 70 mm/s}
  - graphical_velocity: {given: "V(B,2/1)", of: "V(B,3/0)", by: composition}
