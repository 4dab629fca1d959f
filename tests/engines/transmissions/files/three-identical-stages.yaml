format: 1
title: Lokomat
solids:
  0: {name: couronne, points: [O1, O2, O3]}
  1: {name: planétaire, points: [O1]}
  2: {name: satellite, points: [A1]}
  3: {name: porte-satellite, points: [O1, O2, A1]}
  4: {name: satellite, points: [A2]}
  5: {name: porte-satellite, points: [O2, O3, A2]}
  6: {name: satellite, points: [A3]}
  7: {name: sortie, points: [O3, A3]}
constants: {Zp: 24, Zs: 18, Zc: 60, m: 1 mm, e: 25 mm}
variables: [theta1, theta2, theta3, theta4, theta5, theta6, theta7]
bases:
  1: {from: 0, about: x, angle: theta1}
  3: {from: 0, about: x, angle: theta3}
  2: {from: 3, about: x, angle: theta2}
  5: {from: 0, about: x, angle: theta5}
  4: {from: 5, about: x, angle: theta4}
  7: {from: 0, about: x, angle: theta7}
  6: {from: 7, about: x, angle: theta6}
vectors:
  O1O2: e*x0
  O2O3: e*x0
  O1I1: m*Zp/2*y3
  I1A1: m*Zs/2*y3
  O1J1: m*Zc/2*y3
  O2I2: m*Zp/2*y5
  I2A2: m*Zs/2*y5
  O2J2: m*Zc/2*y5
  O3I3: m*Zp/2*y7
  I3A3: m*Zs/2*y7
  O3J3: m*Zc/2*y7
joints:
  - {type: pivot, solids: 1/0, at: O1, axis: x0}
  - {type: pivot, solids: 3/0, at: O1, axis: x0}
  - {type: pivot, solids: 5/0, at: O2, axis: x0}
  - {type: pivot, solids: 7/0, at: O3, axis: x0}
  - {type: pivot, solids: 2/3, at: A1, axis: x0}
  - {type: pivot, solids: 4/5, at: A2, axis: x0}
  - {type: pivot, solids: 6/7, at: A3, axis: x0}
  - {type: engrenage, solids: 2/1, at: I1}
  - {type: engrenage, solids: 2/0, at: J1}
  - {type: engrenage, solids: 4/3, at: I2}
  - {type: engrenage, solids: 4/0, at: J2}
  - {type: engrenage, solids: 6/5, at: I3}
  - {type: engrenage, solids: 6/0, at: J3}
given: {theta1': 3000 tr/min}
questions:
  - ratio: {of: theta3, id: r1}
  - ratio: {of: theta7, id: r}
