format: 1
title: {fr: Équilibrage d'une roue de voiture, en: Balancing a car wheel}
topic: balancing
level: 2
context:
  fr: >
    Après un changement de pneu, une roue mal équilibrée fait vibrer le volant. L'équilibreuse la fait
    tourner et mesure ses défauts ; le garagiste agrafe alors une masselotte sur chaque bord de la jante.
  en: >
    After a tyre change, a badly balanced wheel makes the steering wheel shake. The balancing machine spins
    it and measures its faults; the mechanic then clips a small weight to each edge of the rim.
solids:
  0: {name: {fr: équilibreuse, en: balancing machine}, points: [O]}
  1: {name: {fr: roue, en: wheel}, points: [O, G, P1, P2]}
constants:
  m: 15..22 step 1 kg
  a: 0.2..0.5 step 0.05 mm
  c: 110..140 step 10 mm
  D: -0.0009..-0.0004 step 0.0001 kg.m^2
  E: 0.0009..0.0016 step 0.0001 kg.m^2
  A: 0.9 kg.m^2
  C: 1.1 kg.m^2
  r: [190 mm, 205 mm, 215 mm]
  h1: 40..60 step 10 mm
  h2: 200..230 step 10 mm
variables: [theta]
bases:
  1: {from: 0, about: z, angle: theta}
  1a: {from: 1, about: z, angle: phi1}
  1b: {from: 1, about: z, angle: phi2}
vectors:
  OG: a*x1 + c*z0
  OP1: r*x1a + h1*z0
  OP2: r*x1b + h2*z0
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
given:
  theta': 800..1100 step 50 rpm
masses:
  - {solid: 1, mass: m, at: G, inertia: [A, A, C, D, E, 0], inertia_at: O}
balance:
  goal: rotor
  counterweights:
    - {mass: m1, at: P1}
    - {mass: m2, at: P2}
  unknowns: {m1: g, phi1: deg, m2: g, phi2: deg}
require: [m1 >= 10 g, m1 <= 70 g, m2 >= 10 g, m2 <= 70 g]
questions:
  - balancing_bearing
  - balancing_condition
  - balancing_single_mass
  - balancing_design
  - balancing_values
  - balancing_shaking
