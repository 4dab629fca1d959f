format: 1
title: Meule à huile
context: La meule 2, cylindre de rayon $r$, roule sans glisser en $I$ sur la cuve 0. Le point $J$ est au bord de la ligne de contact.
solids:
  0: {name: cuve, points: [O, A]}
  1: {name: arbre, points: [A, C]}
  2: {name: meule, points: [C, M]}
constants: {R: 0.6..0.9 step 0.1 m, r: 0.4..0.5 step 0.05 m, e: 0.15 m}
variables: [psi, phi]
bases:
  1: {from: 0, about: z, angle: psi}
  2: {from: 1, about: y, angle: phi}
vectors: {OA: r*z0, AC: R*y1, IC: r*z0, IJ: e*y1, CM: r*z2}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: z0}
  - {type: pivot, solids: 2/1, at: C, axis: y1}
  - {type: ponctuelle, solids: 2/0, at: I, normal: z0, rolling: true}
given:
  psi': 8..14 step 1 tr/min
  phi: 20..60 step 10 deg
questions:
  - joint_graph: {basis_figures: true}
  - no_slip
  - ratio: {of: phi, over: psi, id: k}
  - roll_and_spin
  - torsor: {point: I, motion: 2/0}
  - velocity: {point: J, motion: 2/0}
  - velocity: {point: I, motion: /0}
  - acceleration: {point: I, motion: 2/0}
  - acceleration: {point: M, motion: 2/0}
  - value: {id: gl, of: "norm(V(J,2/0))", unit: m/s, what: la vitesse de glissement au bord}
  - value: {id: aM, of: "norm(A(M,2/0))", unit: m/s^2}
  - trajectory: {point: M, motion: 2/0}
