format: 1
title: Treuil
solids:
  0: {name: bâti, points: [A, B, C]}
  1: {name: poulie motrice, points: [A]}
  2: {name: vis, points: [B]}
  3: {name: tambour, points: [C]}
  4: {name: charge, points: [G]}
constants: {R1: 20 mm, R2: 50 mm, Z3': 40, R: 80 mm, a: 150 mm, b: 70 mm, c: 100 mm}
variables: [theta1, theta2, theta3, y]
bases:
  1: {from: 0, about: x, angle: theta1}
  2: {from: 0, about: x, angle: theta2}
  3: {from: 0, about: z, angle: theta3}
  4: {from: 0}
vectors: {BA: a*y0, BC: c*x0 - b*y0, CG: R*x0 + y*y0}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: x0}
  - {type: pivot, solids: 2/0, at: B, axis: x0}
  - {type: pivot, solids: 3/0, at: C, axis: z0}
  - {type: slider, solids: 4/0, at: G, axis: y0}
  - {type: belt, solids: 2/1, radii: [R2, R1], crossed: true}
  - {type: worm, solids: 3/2, teeth: [Z3', 1]}
  - {type: cable, solids: 4/3, radius: R}
given: {theta1': 1500 tr/min, y: -300 mm}
questions:
  - joint_graph
  - velocity_law: {of: y}
  - value: {id: v, of: y', unit: mm/s}
