format: 1
title: {fr: Plateau à ressorts disposés en cercle, en: Platform with its springs on a circle}
topic: balancing
level: 3
context:
  fr: >
    Un plateau porte-échantillon s'oriente sur une rotule. Ses trois ressorts s'accrochent à une couronne
    de rayon $R$, aux angles $\delta$, $\delta + \gamma$ et $\delta - \gamma$ ; il reste à placer leurs
    ancrages sur le bâti.
  en: >
    A sample platform is aimed on a ball joint. Its three springs hook onto a ring of radius $R$, at the
    angles $\delta$, $\delta + \gamma$ and $\delta - \gamma$; their anchors on the frame are still to be
    placed.
constants:
  m: 2..5 step 0.25 kg
  g: 9.81 m/s^2
  r_z: 40..80 step 10 mm
  k1: 80..160 step 20 N/m
  k2: 80..160 step 20 N/m
  k3: 80..160 step 20 N/m
  R: 80..120 step 10 mm
  b_z: -60..-30 step 10 mm
  gamma: [110 deg, 120 deg, 130 deg, 135 deg, 140 deg]
  delta: 10..40 step 10 deg
require: [k2 != k3]
balance:
  body: {name: {fr: plateau, en: platform}, mass: m, centre: [0, 0, r_z]}
  springs:
    - {stiffness: k1, anchor: unknown, point: [R*cos(delta), R*sin(delta), b_z]}
    - {stiffness: k2, anchor: unknown, point: [R*cos(delta + gamma), R*sin(delta + gamma), b_z]}
    - {stiffness: k3, anchor: unknown, point: [R*cos(delta - gamma), R*sin(delta - gamma), b_z]}
  size: [60 mm, 300 mm]
questions:
  - balancing_energy
  - balancing_condition
  - balancing_design
  - balancing_case: {where: {gamma: 120 deg}}
  - balancing_case: {where: {gamma: 135 deg}}
  - balancing_values
