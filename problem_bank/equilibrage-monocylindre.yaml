format: 1
title: {fr: Équilibrage partiel d'un monocylindre, en: Partial balancing of a single-cylinder engine}
topic: balancing
level: 2
context:
  fr: >
    Le piston d'un moteur de moto à un seul cylindre secoue le cadre à chaque tour. Le carter ne laisse de
    place que pour un contrepoids sur le vilebrequin : il faut se contenter d'un compromis.
  en: >
    The piston of a single-cylinder motorcycle engine shakes the frame at every turn. The crankcase only
    has room for a counterweight on the crankshaft, so the designer has to compromise.
solids:
  0: {name: {fr: carter, en: crankcase}, points: [O]}
  1: {name: {fr: vilebrequin, en: crankshaft}, points: [P, O, G1, A]}
  2: {name: {fr: bielle, en: connecting rod}, points: [A, G2, B]}
  3: {name: piston, points: [B]}
constants:
  e: 34..42 step 1 mm
  L: 120..140 step 5 mm
  c1: 16..22 step 1 mm
  c2: 35..45 step 5 mm
  d: 28..34 step 2 mm
  m1: 0.8..1.2 step 0.1 kg
  m2: 0.3..0.45 step 0.05 kg
  m3: 0.3..0.45 step 0.05 kg
  k: [0.4, 0.5, 0.6]
variables: [theta, beta, x]
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 0, about: z, angle: beta}
  3: {from: 0}
vectors:
  OA: e*x1
  AB: L*x2
  OB: x*x0
  OG1: c1*x1
  AG2: c2*x2
  OP: -d*x1
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: pivot, solids: 3/2, at: B, axis: z0}
  - {type: slider, solids: 3/0, at: B, axis: x0}
assembly: [x > 0]
given:
  theta: 20..50 step 5 deg
  theta': 4000..7000 step 500 rpm
masses:
  - {solid: 1, mass: m1, at: G1}
  - {solid: 2, mass: m2, at: G2}
  - {solid: 3, mass: m3, at: B}
balance:
  goal: force
  share: k
  counterweights:
    - {mass: M, at: P}
  unknowns: {M: kg}
questions:
  - balancing_centre
  - balancing_condition
  - balancing_design
  - balancing_values
  - balancing_shaking
