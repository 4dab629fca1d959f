format: 1
title: {fr: Antenne orientable à quatre ressorts, en: Steerable antenna with four springs}
topic: balancing
level: 3
context:
  fr: >
    Une antenne pivote sur une rotule sous son radôme. Quatre ressorts identiques, ancrés à la couronne du
    radôme, soulagent ses moteurs. Plusieurs montages conviennent : on retient celui dont les points
    d'attache sont les plus proches de la rotule.
  en: >
    An antenna turns on a ball joint under its radome. Four identical springs, anchored to the ring of the
    radome, relieve its motors. Many layouts would do: the one whose attachment points are nearest to the
    joint is chosen.
constants:
  m: 4..9 step 0.25 kg
  g: 9.81 m/s^2
  r_x: 50..100 step 10 mm
  r_z: 30..60 step 10 mm
  k: 100..200 step 10 N/m
  d: 80..120 step 10 mm
  h: 120..180 step 10 mm
balance:
  body: {name: {fr: antenne, en: antenna}, mass: m, centre: [r_x, 0, r_z]}
  springs:
    - {stiffness: k, anchor: [d, 0, h], point: unknown}
    - {stiffness: k, anchor: [0, d, h], point: unknown}
    - {stiffness: k, anchor: [-2*d, 0, h], point: unknown}
    - {stiffness: k, anchor: [0, -d, h], point: unknown}
  minimise: size
  size: [25 mm, 300 mm]
questions:
  - balancing_energy
  - balancing_condition
  - balancing_design
  - balancing_values: {of: [b1x, b2x, b3x]}
  - balancing_general: {find: anchors}
