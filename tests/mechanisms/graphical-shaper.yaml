format: 1
title: Étau-limeur
solids:
  0: {name: bâti, points: [O, A]}
  1: {name: manivelle, points: [A, B]}
  2: {name: noix, points: [B]}
  3: {name: balancier, points: [O, C]}
  4: {name: coulisseau, points: [D]}
constants: {h: 280..320 step 10 mm, r: 120..150 step 10 mm, L: 560..600 step 20 mm, H: 640 mm}
variables: [theta, phi, lambda, x, mu]
bases:
  1: {from: 0, about: z, angle: theta}
  3: {from: 0, about: z, angle: phi}
  2: {from: 3}
  4: {from: 0}
vectors: {OA: h*y0, AB: r*x1, OB: lambda*x3, OC: L*x3, OD: x*x0 + H*y0, CD: mu*y0}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: z0}
  - {type: pivot, solids: 2/1, at: B, axis: z0}
  - {type: slider, solids: 2/3, at: B, axis: x3}
  - {type: pivot, solids: 3/0, at: O, axis: z0}
  - {type: contact, solids: 3/4, at: C, normal: x0}
  - {type: slider, solids: 4/0, at: D, axis: x0}
assembly: [lambda > 0]
given: {theta: 5..35 step 5 deg, theta': 30..60 step 5 rpm}
questions:
  - graphical_velocity: {of: ["V(B,3/0)", "V(B,2/3)"]}
  - graphical_velocity: {of: "V(D,4/0)"}
  - graphical_rate: {motion: 2/0, from: 1/0}
