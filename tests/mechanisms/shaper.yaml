format: 1
title: Étau-limeur
solids:
  0: {name: bâti, points: [O, A, H]}
  1: {name: manivelle, points: [A, B]}
  2: {name: coulisseau, points: [B]}
  3: {name: balancier, points: [O, C]}
  4: {name: biellette, points: [C, D]}
  5: {name: coulisseau porte-outil, points: [D]}
constants: {a: 250..300 step 10 mm, r: 90..120 step 5 mm, L: 500..550 step 10 mm, b: 180..220 step 10 mm, h: 560..600 step 10 mm}
variables: [theta, phi, lambda, psi, x]
bases:
  1: {from: 0, about: z, angle: theta}
  3: {from: 0, about: z, angle: phi}
  2: {from: 3}
  4: {from: 0, about: z, angle: psi}
  5: {from: 0}
vectors: {OA: a*y0, AB: r*x1, OB: lambda*y3, OC: L*y3, CD: b*x4, OH: h*y0, HD: x*x0}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: z0}
  - {type: pivot, solids: 2/1, at: B, axis: z0}
  - {type: slider, solids: 2/3, at: B, axis: y3}
  - {type: pivot, solids: 3/0, at: O, axis: z0}
  - {type: pivot, solids: 4/3, at: C, axis: z0}
  - {type: pivot, solids: 5/4, at: D, axis: z0}
  - {type: slider, solids: 5/0, at: D, axis: x0}
assembly: [lambda > 0, cos(psi) > 0]
given: {theta: 10..70 step 5 deg, theta': 20..60 step 5 rpm}
questions:
  - joint_graph
  - roles: {of: x}
  - position_law: {of: x}
  - velocity_law: {of: x, by: closure}
  - velocity_law: {of: x, by: differentiation}
  - value: {of: [x, x']}
  - stroke: {of: x}
  - curve: {of: x}
