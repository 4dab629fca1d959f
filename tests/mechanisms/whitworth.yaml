format: 1
title: Mortaiseuse Whitworth
context: La manivelle 1 fait tourner le plateau à coulisse 3, qui mène le coulisseau 5 par la bielle 4.
solids:
  0: {name: bâti, points: [O1, O2]}
  1: {name: manivelle, points: [O1, A]}
  2: {name: dé, points: [A]}
  3: {name: plateau, points: [O2, B]}
  4: {name: bielle, points: [B, C]}
  5: {name: coulisseau, points: [C]}
constants:
  e: 40..60 step 5 mm
  R: 100..120 step 10 mm
  b: 70..90 step 10 mm
  L: 280..320 step 20 mm
variables: [alpha, beta, gamma, rho, x]
bases:
  1: {from: 0, about: z, angle: alpha}
  3: {from: 0, about: z, angle: beta}
  4: {from: 0, about: z, angle: gamma}
vectors:
  O2O1: e*y0
  O1A: R*x1
  O2A: rho*x3
  O2B: -b*x3
  BC: L*x4
  O2C: x*x0
joints:
  - {type: pivot, solids: 1/0, at: O1, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: glissière, solids: 2/3, at: A, axis: x3}
  - {type: pivot, solids: 3/0, at: O2, axis: z0}
  - {type: pivot, solids: 4/3, at: B, axis: z0}
  - {type: pivot, solids: 5/4, at: C, axis: z0}
  - {type: glissière, solids: 5/0, at: C, axis: x0}
assembly: [rho > 0, x > 0]
given:
  alpha: 110..160 step 5 deg
  alpha': 40..80 step 10 tr/min
questions:
  - mobility
  - position_law: {of: beta}
  - position_law: {of: x}
  - velocity_law: {of: beta}
  - velocity_law: {of: x}
  - ratio: {of: beta', over: alpha'}
  - value: {id: v, of: x', unit: m/s}
  - stroke: {of: x}
  - peak: {of: beta', unit: rad/s}
  - curve: {of: beta}
