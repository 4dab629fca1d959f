format: 1
title: Compound planets between a fixed ring and a turning ring
solids:
  0: {name: carter, points: [O]}
  1: {name: planétaire, points: [O]}
  2: {name: satellite double, points: [A]}
  3: {name: couronne, points: [O]}
  4: {name: porte-satellite, points: [O, A]}
constants:
  R1: 10..14 step 1 mm
  R2: 14..18 step 1 mm
  r2: 9..11 step 1 mm
variables: [theta1, theta2, theta3, theta4]
bases:
  1: {from: 0, about: x, angle: theta1}
  3: {from: 0, about: x, angle: theta3}
  4: {from: 0, about: x, angle: theta4}
  2: {from: 4, about: x, angle: theta2}
vectors: {OI: R1*y4, IA: R2*y4, AJ: R2*y4, AK: r2*y4}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: x0}
  - {type: pivot, solids: 4/1, at: O, axis: x0}
  - {type: pivot, solids: 3/0, at: O, axis: x0}
  - {type: pivot, solids: 2/4, at: A, axis: x0}
  - {type: gear, solids: 2/1, at: I}
  - {type: gear, solids: 2/0, at: J}
  - {type: gear, solids: 2/3, at: K}
given:
  theta1': 1000 rpm
