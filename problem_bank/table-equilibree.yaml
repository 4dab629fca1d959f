format: 1
title: {fr: Table orientable équilibrée, en: Balanced tilting table}
topic: balancing
level: 2
context:
  fr: >
    Cette table de démonstration reste en place dans n'importe quelle orientation. Trois ressorts identiques
    relient un même point de son pied à trois crochets disposés à 120° sous le plateau. On choisit les
    ressorts, puis on évalue l'effet de leurs défauts.
  en: >
    This demonstration table stays put in any orientation. Three identical springs join one point of its
    stand to three hooks set 120° apart under the top. We choose the springs, then weigh the effect of
    their faults.
constants:
  m: 1..4 step 0.1 kg
  g: 9.81 m/s^2
  r_z: 3..8 step 0.5 cm
  a_z: -12 cm
  b_z: -3.118 cm
  R: 8.75 cm
  l0: 1..3 step 0.5 cm
  epsilon: 4..12 step 2 %
given:
  theta: -60..-35 step 5 deg
balance:
  body: {name: {fr: plateau, en: table top}, mass: m, centre: [0, 0, r_z]}
  springs:
    - {stiffness: k, anchor: [0, 0, a_z], point: [R, 0, b_z]}
    - {stiffness: k, anchor: [0, 0, a_z], point: [-R/2, R*sqrt(3)/2, b_z]}
    - {stiffness: k, anchor: [0, 0, a_z], point: [-R/2, -R*sqrt(3)/2, b_z]}
  unknowns: {k: N/m}
questions:
  - balancing_energy
  - balancing_condition
  - balancing_design
  - balancing_values
  - balancing_travel: {range: 60 deg}
  - balancing_torque
  - balancing_free_length: {length: l0}
  - balancing_stiffness_error: {error: epsilon}
