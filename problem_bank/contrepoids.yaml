format: 1
title: {fr: Bras de manutention à contrepoids, en: Counterweighted handling arm}
topic: balancing
level: 2
context:
  fr: >
    Un bras de manutention évolue dans un plan vertical. Pour que ses deux moteurs n'aient pas à soutenir
    son poids, on prolonge chaque segment vers l'arrière et l'on y fixe un contrepoids.
  en: >
    A handling arm moves in a vertical plane. So that its two motors need not hold its weight, each link is
    extended backwards and given a counterweight.
solids:
  0: {name: {fr: bâti, en: frame}, points: [O]}
  1: {name: {fr: bras, en: upper arm}, points: [P1, O, G1, A]}
  2: {name: {fr: avant-bras, en: forearm}, points: [P2, A, G2]}
constants:
  m1: 3..6 step 0.5 kg
  m2: 1.5..3 step 0.25 kg
  g: 9.81 m/s^2
  L: 500..700 step 50 mm
  c1: 200..300 step 25 mm
  c2: 300..400 step 25 mm
  d1: 200..300 step 25 mm
  d2: 150..250 step 25 mm
variables: [theta1, theta2]
bases:
  1: {from: 0, about: z, angle: theta1}
  2: {from: 1, about: z, angle: theta2}
vectors:
  OG1: c1*x1
  OA: L*x1
  AG2: c2*x2
  OP1: -d1*x1
  AP2: -d2*x2
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
given:
  theta1: 15..35 step 5 deg
  theta2: 20..45 step 5 deg
balance:
  masses:
    - {mass: m1, at: G1}
    - {mass: m2, at: G2}
  counterweights:
    - {mass: M1, at: P1}
    - {mass: M2, at: P2}
  unknowns: {M1: kg, M2: kg}
questions:
  - balancing_energy
  - balancing_condition
  - balancing_design
  - balancing_values
  - balancing_added_mass
  - balancing_torque
  - balancing_dynamic
