format: 1
title: {fr: Bras télescopique d'un robot de déchargement, en: Telescopic arm of an unloading robot}
topic: dynamics
level: 2
context:
  fr: >
    Ce robot sort des pièces d'une presse. Un motoréducteur lève le bras 1, pendant qu'un vérin fait sortir la
    coulisse 2, qui porte la pince et la pièce. On cherche les efforts que ces deux actionneurs doivent fournir.
  en: >
    This robot takes parts out of a press. A geared motor raises the arm 1 while a jack extends the slide 2, which
    carries the gripper and the part. We find the efforts that these two actuators must supply.
solids:
  0: {name: {fr: bâti, en: frame}, points: [O]}
  1: {name: {fr: bras, en: arm}, points: [O, G1]}
  2: {name: {fr: coulisse, en: slide}, points: [G2]}
constants:
  a: 200..300 step 25 mm
  m1: 8..14 step 1 kg
  m2: 4..8 step 0.5 kg
  I1: 0.3..0.6 step 0.05 kg.m^2
  I2: 0.15..0.3 step 0.05 kg.m^2
  g: 9.81 m/s^2
variables: [theta, lambda]
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 1}
vectors:
  OG1: a*x1
  OG2: lambda*x1
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: slider, solids: 2/1, at: G2, axis: x1}
given:
  theta: 20..50 step 5 deg
  theta': 0.8..1.6 step 0.2 rad/s
  theta'': 2..5 step 0.5 rad/s^2
  lambda: 600..900 step 50 mm
  lambda': 0.4..0.8 step 0.1 m/s
  lambda'': 1..3 step 0.5 m/s^2
regime: dynamic
gravity: -g*y0
masses:
  - {solid: 1, mass: m1, at: G1, inertia: I1, inertia_at: G1}
  - {solid: 2, mass: m2, at: G2, inertia: I2}
loads:
  - {name: {fr: motoréducteur, en: geared motor}, from: 0, to: 1, torque: Cm*z0}
  - {name: {fr: vérin, en: jack}, from: 1, to: 2, force: F*x1, at: G2}
unknowns: {Cm: N.m, F: N}
questions:
  - dynamic_torsor: {of: 2, at: O}
  - effort_law: {of: F}
  - effort_law: {of: Cm}
  - value: {id: [effort, couple], of: [F, Cm], unit: [N, N.m]}
