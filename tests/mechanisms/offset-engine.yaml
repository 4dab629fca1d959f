format: 1
title: Moteur désaxé
solids:
  0: {name: carter, points: [O, H]}
  1: {name: vilebrequin, points: [O, A]}
  2: {name: bielle, points: [A, B]}
  3: {name: piston, points: [B]}
constants: {r: 30..45 step 1 mm, l: 130..160 step 5 mm, d: 8..16 step 1 mm}
variables: [theta10, theta21, theta32, lambda]
bases:
  1: {from: 0, about: x, angle: theta10}
  2: {from: 1, about: x, angle: theta21}
  3: {from: 2, about: x, angle: theta32}
vectors: {OA: r*z1, BA: -l*z2, OH: d*y0, HB: lambda*z3}
joints:
  - {type: pivot, solids: 0/1, at: O, axis: x0}
  - {type: pivot, solids: 1/2, at: A, axis: x1}
  - {type: pivot, solids: 3/2, at: B, axis: x0}
  - {type: glissière, solids: 0/3, at: B, axis: z0}
assembly: [lambda > 0]
given: {theta10: 20..160 step 10 deg, theta10': 1000..3000 step 100 rpm}
questions:
  - position_law: {of: lambda}
  - angular_closure
  - velocity_law: {of: lambda, by: closure}
  - velocity_law: {of: lambda, by: differentiation}
  - acceleration_law: {of: lambda}
  - value: {of: [lambda'', theta32, theta32']}
  - stroke: {of: lambda}
  - peak: {of: lambda'}
  - mobility
