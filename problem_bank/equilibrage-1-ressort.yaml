format: 1
title: {fr: Projecteur équilibré par un ressort, en: Spotlight balanced by one spring}
topic: balancing
level: 2
context:
  fr: >
    Un projecteur de tournage s'oriente à la main sur une rotule. Pour qu'il garde la direction qu'on lui
    donne sans qu'il faille serrer la rotule, on compense son poids par un seul ressort.
  en: >
    A film spotlight is aimed by hand on a ball joint. So that it keeps its direction without the joint
    being clamped, a single spring offsets its weight.
constants:
  m: 1..3 step 0.1 kg
  g: 9.81 m/s^2
  r_x: 30..70 step 5 mm
  r_z: 30..60 step 5 mm
  k: 100..300 step 20 N/m
  h: [-150 mm, -120 mm, -100 mm, 100 mm, 120 mm, 150 mm]
balance:
  body: {name: {fr: projecteur, en: spotlight}, mass: m, centre: [r_x, 0, r_z]}
  springs:
    - {stiffness: k, anchor: [0, 0, h], point: unknown}
  size: [30 mm, 200 mm]
questions:
  - balancing_energy
  - balancing_condition
  - balancing_anchors
  - balancing_values
  - balancing_curves
  - balancing_cable
