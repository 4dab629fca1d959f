format: 1
title: {fr: Tête de caméra à deux ressorts, en: Camera head with two springs}
topic: balancing
level: 2
context:
  fr: >
    Une caméra d'inspection est montée sur une rotule, sous un portique. La place manque juste au-dessus
    de la rotule pour ancrer un ressort : on en utilise deux, fixés de part et d'autre sur le portique.
  en: >
    An inspection camera sits on a ball joint under a gantry. There is no room to anchor a spring right
    above the joint, so two are used, one on each side of the gantry.
constants:
  m: 2..5 step 0.25 kg
  g: 9.81 m/s^2
  r_y: 40..80 step 10 mm
  r_z: 20..50 step 10 mm
  k1: 100..200 step 25 N/m
  k2: 100..200 step 25 N/m
  d1: 60..120 step 20 mm
  d2: 60..120 step 20 mm
  h1: 100..160 step 20 mm
  h2: 100..160 step 20 mm
balance:
  body: {name: {fr: caméra, en: camera}, mass: m, centre: [0, r_y, r_z]}
  springs:
    - {stiffness: k1, anchor: [d1, 0, h1], point: unknown}
    - {stiffness: k2, anchor: [-d2, 0, h2], point: unknown}
  size: [30 mm, 200 mm]
questions:
  - balancing_energy
  - balancing_condition
  - balancing_anchors
  - balancing_design
  - balancing_values: {of: [b1z, b2z]}
