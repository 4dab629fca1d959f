format: 1
title: {fr: Centrifugeuse humaine, en: Human centrifuge}
topic: dynamics
level: 3
context:
  fr: >
    Cette centrifugeuse habitue les pilotes aux fortes accélérations. Un moteur entraîne le bras 1 autour d'un axe
    vertical. La nacelle 2, qui porte le pilote, est libre de basculer au bout du bras. On étudie un instant de la
    montée en vitesse, pendant lequel la nacelle s'écarte de la verticale.
  en: >
    This centrifuge trains pilots to withstand high accelerations. A motor turns the arm 1 about a vertical axis.
    The cabin 2, which carries the pilot, swings freely at the end of the arm. We study one instant of the run-up,
    while the cabin is swinging outwards.
solids:
  0: {name: {fr: bâti, en: frame}, points: [O]}
  1: {name: {fr: bras, en: arm}, points: [O, K]}
  2: {name: {fr: nacelle, en: cabin}, points: [K, G]}
constants:
  R: 5..8 step 0.5 m
  b: 0.6..0.9 step 0.1 m
  J: 18000..30000 step 2000 kg.m^2
  m: 500..800 step 50 kg
  A: 220..300 step 20 kg.m^2
  B: 260..320 step 20 kg.m^2
  C: 140..200 step 20 kg.m^2
  g: 9.81 m/s^2
variables: [psi, beta]
bases:
  1: {from: 0, about: z, angle: psi}
  2: {from: 1, about: x, angle: beta}
vectors:
  OK: R*y1
  KG: -b*z2
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: K, axis: x1}
given:
  psi': 9..11 step 0.5 rpm
  psi'': 0.2..0.5 step 0.1 rad/s^2
  beta: 22..32 step 2 deg
  beta': 0.1..0.3 step 0.05 rad/s
regime: dynamic
gravity: -g*z0
masses:
  - {solid: 1, inertia: J}
  - {solid: 2, mass: m, at: G, inertia: [A, B, C]}
loads:
  - {name: {fr: moteur, en: motor}, from: 0, to: 1, torque: Cm*z0}
unknowns: {Cm: kN.m, beta'': rad/s^2}
questions:
  - inertia_shape: {of: 2, normals: [x2, y2]}
  - kinetic_torsor: {of: 2, at: G}
  - dynamic_moment: {of: 2, at: K, along: x1}
  - effort_law: {of: beta''}
  - value: {id: basculement, of: beta'', unit: rad/s^2}
  - effort_law: {of: Cm}
  - value: {id: couple, of: Cm, unit: kN.m}
