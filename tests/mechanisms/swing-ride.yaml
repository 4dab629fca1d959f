format: 1
title: Manège à chaises volantes
context: La couronne 1 d'un manège entraîne le siège 2, dont la suspente s'écarte de la verticale.
solids:
  0: {name: mât, points: [O]}
  1: {name: couronne, points: [O, A]}
  2: {name: siège, points: [A, G]}
constants: {R: 3..4 step 0.5 m, L: 3..4 step 0.5 m}
variables: [psi, theta]
bases:
  1: {from: 0, about: z, angle: psi}
  2: {from: 1, about: x, angle: theta}
vectors: {OA: R*y1, AG: -L*z2}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 1/2, at: A, axis: x1}
given: {theta: 20..40 step 5 deg, psi': 8..11 step 1 tr/min, theta': 2..5 step 1 deg/s}
questions:
  - basis_figures
  - torsor: {point: G, motion: 2/0}
  - acceleration: {point: G, motion: 2/0, basis: 1}
  - value: {id: a, of: "norm(A(G,2/0))", unit: m/s^2}
  - nature: {motion: 2/0}
