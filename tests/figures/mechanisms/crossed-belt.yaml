format: 1
title: Courroie croisée
solids: {0: {name: bâti, points: [A, B]}, 1: {name: poulie, points: [A]}, 2: {name: poulie, points: [B]}}
constants: {R1: 30 mm, R2: 70 mm, a: 220 mm}
variables: [theta1, theta2]
bases: {1: {from: 0, about: z, angle: theta1}, 2: {from: 0, about: z, angle: theta2}}
vectors: {AB: a*x0}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: z0}
  - {type: pivot, solids: 2/0, at: B, axis: z0}
  - {type: belt, solids: 2/1, radii: [R2, R1], crossed: true}
given: {theta1': 1500 rpm}
