format: 1
title: Robot SCARA
context: Un robot SCARA dépose des composants. On impose la position et la vitesse de la pince $P$.
solids:
  0: {name: socle, points: [O]}
  1: {name: bras, points: [O, A]}
  2: {name: avant-bras, points: [A, B]}
  3: {name: broche, points: [P]}
constants: {L1: 300..350 step 25 mm, L2: 200..250 step 25 mm, h: 60 mm}
variables: [theta10, theta21, theta32, lambda, x, y, z]
bases:
  1: {from: 0, about: z, angle: theta10}
  2: {from: 1, about: z, angle: theta21}
  3: {from: 2, about: z, angle: theta32}
vectors: {OA: L1*x1 + h*z0, AB: L2*x2, BP: -lambda*z0, OP: x*x0 + y*y0 + z*z0}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: pivot glissant, solids: 3/2, at: B, axis: z0}
constraints: [theta10 + theta21 + theta32 = 0]
assembly: [sin(theta21) > 0]
given:
  x: 200..300 step 20 mm
  y: 200..300 step 20 mm
  z: -150..-100 step 10 mm
  x': 0.2..0.5 step 0.1 m/s
  y': 0 m/s
  z': 0.1 m/s
questions:
  - joint_graph: {basis_figures: true}
  - position_law: {of: [theta21, theta10, lambda]}
  - value: {id: [t1, t2], of: [theta10, theta21], unit: [deg, deg]}
  - other_assembly: {of: [theta10, theta21, theta32]}
  - reach: {point: B}
  - velocity_law: {of: [theta10, theta21]}
  - value: {id: w1, of: theta10', unit: rad/s}
  - nature: {motion: 3/0}
