format: 1
title: {fr: Équilibrage du battant d'un métier à tisser, en: Balancing the sley of a loom}
topic: balancing
level: 3
context:
  fr: >
    Dans un métier à tisser, un mécanisme à quatre barres fait osciller le battant plusieurs fois par
    seconde, et secoue tout l'atelier. On fixe un contrepoids sur la manivelle et un autre sur le battant.
  en: >
    In a loom, a four-bar linkage rocks the sley several times a second, and shakes the whole workshop.
    One counterweight is fixed to the crank and another to the sley.
solids:
  0: {name: {fr: bâti, en: frame}, points: [O, C]}
  1: {name: {fr: manivelle, en: crank}, points: [P1, O, G1, A]}
  2: {name: {fr: bielle, en: coupler}, points: [A, G2, B]}
  3: {name: {fr: battant, en: sley}, points: [P3, C, G3, B]}
constants:
  a: 70..80 step 5 mm
  b: 240..270 step 10 mm
  c: 180..200 step 10 mm
  d: 280..300 step 10 mm
  c1: 30..40 step 5 mm
  c2: 100..130 step 10 mm
  c3: 100..120 step 10 mm
  d1: 50..70 step 5 mm
  d3: 80..100 step 10 mm
  m1: 0.6..1 step 0.1 kg
  m2: 1..1.6 step 0.1 kg
  m3: 2..3 step 0.2 kg
  I2: 0.008..0.012 step 0.001 kg.m^2
  I3: 0.01..0.016 step 0.002 kg.m^2
variables: [theta, beta, psi]
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 0, about: z, angle: beta}
  3: {from: 0, about: z, angle: psi}
vectors:
  OA: a*x1
  AB: b*x2
  CB: c*x3
  OC: d*x0
  OG1: c1*x1
  AG2: c2*x2
  CG3: c3*x3
  OP1: -d1*x1
  CP3: -d3*x3
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: pivot, solids: 3/2, at: B, axis: z0}
  - {type: pivot, solids: 3/0, at: C, axis: z0}
assembly: [sin(psi) > 0]
given:
  theta: 40..70 step 5 deg
  theta': 400..600 step 25 rpm
masses:
  - {solid: 1, mass: m1, at: G1}
  - {solid: 2, mass: m2, at: G2, inertia: I2, inertia_at: G2}
  - {solid: 3, mass: m3, at: G3, inertia: I3, inertia_at: G3}
balance:
  goal: force
  counterweights:
    - {mass: M1, at: P1}
    - {mass: M3, at: P3}
  unknowns: {M1: kg, M3: kg}
questions:
  - balancing_centre
  - balancing_condition
  - balancing_design
  - balancing_values
  - balancing_added_mass
  - balancing_shaking
  - balancing_moment
