format: 1
title: Inverseur à pignon intermédiaire
context: Le pignon 1 entraîne la couronne 3, à denture intérieure, par le pignon fou 2.
solids:
  0: {name: carter, points: [O, A]}
  1: {name: pignon, points: [O]}
  2: {name: pignon fou, points: [A]}
  3: {name: couronne, points: [O]}
constants: {m: [1 mm, 2 mm], Z1: 16..22, Z2: 18..24, Z3: Z1 + 2*Z2, R1: m*Z1/2, R2: m*Z2/2}
variables: [alpha, beta, gamma]
bases:
  1: {from: 0, about: y, angle: alpha}
  2: {from: 0, about: y, angle: beta}
  3: {from: 0, about: y, angle: gamma}
vectors: {OI: R1*z0, IA: R2*z0, AJ: R2*z0}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: y0}
  - {type: pivot, solids: 0/2, at: A, axis: y0}
  - {type: pivot, solids: 3/0, at: O, axis: y0}
  - {type: engrenage, solids: 1/2, at: I}
  - {type: engrenage, solids: 3/2, at: J}
given: {alpha': 900..1500 step 100 tr/min}
questions:
  - joint_graph
  - ratio: {of: gamma, id: r}
  - value: {id: w, of: gamma', unit: tr/min}
  - mobility
