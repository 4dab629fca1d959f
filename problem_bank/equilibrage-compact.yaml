format: 1
title: {fr: Équilibrage compact d'une nacelle, en: Compact balancing of a gimbal}
topic: balancing
level: 3
context:
  fr: >
    La nacelle d'un capteur embarqué doit tenir, avec ses trois ressorts, dans le plus petit volume possible.
    On cherche d'abord le meilleur montage à trois ancrages non coplanaires avec la rotule, puis parmi les montages symétriques : un
    seul ancrage, et trois crochets à 120° sur un cercle de rayon imposé.
  en: >
    The gimbal of an on-board sensor must fit, with its three springs, in the least possible space. We first
    look for the best layout whose three anchors are not coplanar with the joint, then among the symmetric ones: a single anchor, and three
    hooks 120° apart on a circle of set radius.
constants:
  m: 1..4 step 0.1 kg
  g: 9.81 m/s^2
  r_z: 30..80 step 5 mm
  k: 60..200 step 10 N/m
  R: 50..80 step 10 mm
balance:
  body: {name: {fr: nacelle, en: gimbal}, mass: m, centre: [0, 0, r_z]}
  springs:
    - {stiffness: k, anchor: [0, 0, a_z], point: [R, 0, b_z]}
    - {stiffness: k, anchor: [0, 0, a_z], point: [-R/2, R*sqrt(3)/2, b_z]}
    - {stiffness: k, anchor: [0, 0, a_z], point: [-R/2, -R*sqrt(3)/2, b_z]}
  unknowns: {a_z: mm, b_z: mm}
  minimise: size
  bounds: [a_z < 0]
  size: [35 mm, 150 mm]
questions:
  - balancing_energy
  - balancing_condition
  - balancing_criterion
  - balancing_bound
  - balancing_design
  - balancing_values
