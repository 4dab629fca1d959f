format: 1
title: Essai
solids:
  0: {name: bâti, points: [A, B]}
  1: {name: poulie, points: [A]}
  2: {name: poulie-écrou, points: [B]}
  3: {name: vis, points: [C]}
constants: {R1: 12 mm, R2: 24 mm, p: 10 mm, e: 80 mm}
variables: [theta1, theta2, x]
bases:
  1: {from: 0, about: x, angle: theta1}
  2: {from: 0, about: x, angle: theta2}
  3: {from: 0}
vectors: {BA: e*y0, BC: x*x0}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: x0}
  - {type: pivot, solids: 2/0, at: B, axis: x0}
  - {type: free, label: courroie, solids: 2/1}
  - {type: hélicoïdale, solids: 3/2, at: B, axis: x0, pitch: p}
  - {type: glissière, solids: 3/0, at: C, axis: x0}
constraints: [R1*theta1 = R2*theta2]
given: {theta1': 1200 tr/min, x: 100 mm}
questions:
  - velocity_law: {of: x}
