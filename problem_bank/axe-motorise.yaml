format: 1
title: {fr: Motorisation d'un axe de fraiseuse, en: Sizing the motor of a milling-machine axis}
topic: dynamics
level: 2
context:
  fr: >
    La table 3 d'une fraiseuse est déplacée horizontalement par une vis à billes 2, qu'un moteur entraîne par une
    courroie crantée. On vérifie que le moteur envisagé permet le déplacement rapide entre deux usinages.
  en: >
    The table 3 of a milling machine is moved horizontally by a ball screw 2, which a motor drives through a timing
    belt. We check that the chosen motor can make the rapid move between two cuts.
solids:
  0: {name: {fr: bâti, en: frame}, points: [A, B]}
  1: {name: {fr: arbre moteur, en: motor shaft}, points: [A]}
  2: {name: {fr: vis, en: screw}, points: [B]}
  3: {name: table, points: [G]}
constants:
  e: 90 mm
  Z1: 18..24 step 2
  Z2: 36..48 step 4
  p: [10 mm, 16 mm, 20 mm]
  J1: 1.5..3 step 0.5 kg.cm^2
  J2: 5..9 step 1 kg.cm^2
  M: 150..300 step 25 kg
  Fr: 200..400 step 50 N
variables: [theta1, theta2, x]
bases:
  1: {from: 0, about: x, angle: theta1}
  2: {from: 0, about: x, angle: theta2}
  3: {from: 0}
vectors:
  BA: -e*y0
  BG: x*x0
joints:
  - {type: pivot, solids: 1/0, at: A, axis: x0}
  - {type: pivot, solids: 2/0, at: B, axis: x0}
  - {type: belt, solids: 2/1, teeth: [Z2, Z1]}
  - {type: helical, solids: 3/2, at: G, axis: x0, pitch: p, hand: left}
  - {type: slider, solids: 3/0, at: G, axis: x0}
profile:
  of: x
  distance: 400..600 step 50 mm
  speed: 0.25..0.4 step 0.05 m/s
  acceleration: 1.5..3 step 0.5 m/s^2
regime: dynamic
masses:
  - {solid: 1, inertia: J1}
  - {solid: 2, inertia: J2}
  - {solid: 3, mass: M, at: G}
loads:
  - {name: {fr: moteur, en: motor}, from: 0, to: 1, torque: Cm*x0}
  - {name: {fr: frottement des guidages, en: friction in the guides}, from: 0, to: 3, force: -Fr*x0, at: G}
unknowns: {Cm: N.m}
questions:
  - profile
  - equivalent_inertia: {over: theta1, id: inertie, unit: kg.cm^2}
  - effort_law: {of: Cm, by: energy}
  - motor_sizing: {of: Cm, id: couple, max: 2.4 N.m, rated: 1.1 N.m, max_speed: 4000 rpm}
