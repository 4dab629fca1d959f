format: 1
title: {fr: Éolienne, en: Wind turbine}
topic: chains
level: 2
context:
  fr: >
    La nacelle 1 d'une petite éolienne s'oriente face au vent pendant que le rotor 2 tourne. La vitesse
    de l'extrémité $B$ d'une pale fixe le bruit de la machine, et son accélération les efforts dans la pale.
  en: >
    The nacelle 1 of a small wind turbine turns to face the wind while the rotor 2 spins. The speed of a
    blade's tip $B$ sets the machine's noise, and its acceleration the loads in the blade.
solids:
  0: {name: {fr: mât, en: mast}, points: [O]}
  1: {name: nacelle, points: [O, A]}
  2: {name: rotor, points: [A, B]}
constants:
  a: 0.6..1.2 step 0.1 m
  R: 1.2..2.4 step 0.1 m
variables: [alpha, beta]
bases:
  1: {from: 0, about: z, angle: alpha}
  2: {from: 1, about: x, angle: beta}
vectors:
  OA: a*x1
  AB: R*z2
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: x1}
given:
  beta: 15..75 step 5 deg
  alpha': 0.3..1.2 step 0.1 rad/s
  beta': 150..400 step 10 rpm
layout:
  azimuth: 15
  elevation: 22
  pose: {a: 1.2 m, R: 1.2 m, beta: 35 deg}
  outlines:
    0:
      - polygon: [-0.5*R*z0 - R/25*y0, -0.5*R*z0 + R/25*y0, -1.7*R*z0 + R/12*y0, -1.7*R*z0 - R/12*y0]
      - hatch: [-1.7*R*z0 - R/3*y0, -1.7*R*z0 + R/3*y0]
    2:
      - {polygon: [A, R/5*z2 + R/9*y2, B, R/5*z2 - R/20*y2], repeat: 3}
questions:
  - joint_graph: {basis_figures: true}
  - rotation: {motion: 2/0}
  - velocity: {point: B, motion: 2/0, by: differentiation}
  - velocity: {point: B, motion: 2/0, by: composition, basis: 1}
  - torsor: {point: B, motion: 2/0}
  - acceleration: {point: B, motion: 2/0}
  - value: {id: vitesse, of: "norm(V(B,2/0))", unit: m/s}
  - requirement: {of: vitesse, max: 60 m/s, worst: true}
