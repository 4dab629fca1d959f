format: 1
title: Essai
solids:
  0: {name: sol, points: [O1]}
  1: {name: tourelle, points: [O1, O2, O5]}
  2: {name: bras, points: [O2, O3]}
  3: {name: avant-bras, points: [O3, O10]}
  4: {name: poignet, points: [O10, O9, O4]}
  6: {name: biellette du bras, points: [O5, O6]}
  7: {name: renvoi, points: [O3, O6, O8]}
  8: {name: biellette de l'avant-bras, points: [O8, O9]}
constants: {a: 250 mm, b: -250 mm, c: 350 mm, d: 750 mm, l: 1250 mm, e: 400 mm}
variables: [theta0, theta1, theta2, phi4, phi6, phi7, phi8]
bases:
  1: {from: 0, about: z, angle: theta0}
  2: {from: 1, about: y, angle: theta1}
  3: {from: 1, about: y, angle: theta2}
  4: {from: 1, about: y, angle: phi4}
  6: {from: 1, about: y, angle: phi6}
  7: {from: 1, about: y, angle: phi7}
  8: {from: 1, about: y, angle: phi8}
vectors:
  O1O2: c*x1 + d*z1
  O2O3: l*x2
  O3O10: l*x3
  O10O4: a*x4 + b*z4
  O2O5: -e*x1
  O5O6: l*x6
  O3O6: -e*x7
  O3O8: e*z7
  O8O9: l*x8
  O10O9: e*z4
joints:
  - {type: pivot, solids: 1/0, at: O1, axis: z0}
  - {type: pivot, solids: 2/1, at: O2, axis: y1}
  - {type: pivot, solids: 3/2, at: O3, axis: y1}
  - {type: pivot, solids: 4/3, at: O10, axis: y1}
  - {type: pivot, solids: 6/1, at: O5, axis: y1}
  - {type: pivot, solids: 7/6, at: O6, axis: y1}
  - {type: pivot, solids: 7/2, at: O3, axis: y1}
  - {type: pivot, solids: 8/7, at: O8, axis: y1}
  - {type: pivot, solids: 8/4, at: O9, axis: y1}
assembly: [cos(phi7) > 0.9, cos(phi4) > 0.9]
given:
  theta0: 20 deg
  theta1: -70..-50 step 5 deg
  theta2: 10..30 step 5 deg
  theta0': 1 rad/s
  theta1': 0.5 rad/s
  theta2': 0.4 rad/s
  theta0'': 1 rad/s^2
  theta1'': 1 rad/s^2
  theta2'': 1 rad/s^2
