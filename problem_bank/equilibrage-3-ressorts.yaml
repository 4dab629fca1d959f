format: 1
title: {fr: Poignet haptique à trois ressorts, en: Haptic wrist with three springs}
topic: balancing
level: 3
context:
  fr: >
    La poignée d'un simulateur de chirurgie tourne librement autour d'un point. L'élève ne doit sentir que
    les efforts simulés, jamais le poids de la poignée : trois ressorts ancrés au boîtier le compensent.
  en: >
    The handle of a surgery simulator turns freely about a point. The trainee must feel only the simulated
    forces, never the weight of the handle: three springs anchored to the casing offset it.
constants:
  m: 1..2.5 step 0.1 kg
  g: 9.81 m/s^2
  r_x: 50..90 step 10 mm
  r_z: 20..50 step 10 mm
  k1: 40..100 step 10 N/m
  k2: 40..100 step 10 N/m
  k3: 40..100 step 10 N/m
  d: 80..140 step 20 mm
  e: 50..80 step 10 mm
  h: 80..120 step 10 mm
require: [k2 != k3]
balance:
  body: {name: {fr: poignée, en: handle}, mass: m, centre: [r_x, 0, r_z]}
  springs:
    - {stiffness: k1, anchor: [d, 0, h], point: unknown}
    - {stiffness: k2, anchor: [-e, e, h], point: unknown}
    - {stiffness: k3, anchor: [-e, -e, h], point: unknown}
  size: [25 mm, 200 mm]
questions:
  - balancing_rotation
  - balancing_energy
  - balancing_condition
  - balancing_design
  - balancing_values: {of: [b1x, b2x, b3x]}
  - balancing_general: {find: anchors}
