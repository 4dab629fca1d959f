format: 1
title: {fr: Démarrage d'un monte-charge, en: Starting a goods lift}
topic: dynamics
level: 1
context:
  fr: >
    La cabine 3 d'un monte-charge est suspendue à un câble qui s'enroule sur le tambour 2. Le moteur entraîne ce
    tambour par un engrenage. Au démarrage, il fournit son couple maximal : on vérifie que l'accélération de la cabine
    ne risque pas de renverser le chargement.
  en: >
    The car 3 of a goods lift hangs from a cable that winds onto the drum 2. The motor turns this drum through a pair
    of gears. When it starts, it gives its greatest torque: we check that the car's acceleration cannot upset the load.
solids:
  0: {name: {fr: bâti, en: frame}, points: [A, B]}
  1: {name: {fr: arbre moteur, en: motor shaft}, points: [A]}
  2: {name: {fr: tambour, en: drum}, points: [B]}
  3: {name: {fr: cabine, en: car}, points: [G]}
constants:
  R1: 24..30 step 2 mm
  R2: 220..260 step 10 mm
  R: 90..110 step 10 mm
  J1: 0.02..0.04 step 0.005 kg.m^2
  J2: 0.8..1.4 step 0.1 kg.m^2
  M: 200..300 step 20 kg
  Cm: 34..44 step 1 N.m
  f: 0.02..0.05 step 0.01 N.m.s/rad
  g: 9.81 m/s^2
variables: [theta1, theta2, y]
bases:
  1: {from: 0, about: z, angle: theta1}
  2: {from: 0, about: z, angle: theta2}
  3: {from: 0}
vectors:
  AI: -R1*x0
  IB: -R2*x0
  BK: -R*x0
  KG: y*y0
joints:
  - {type: pivot, solids: 1/0, at: A, axis: z0}
  - {type: pivot, solids: 2/0, at: B, axis: z0}
  - {type: gear, solids: 2/1, at: I}
  - {type: cable, solids: 3/2, at: K, to: G}
  - {type: slider, solids: 3/0, at: G, axis: y0}
given:
  y: -0.8 m
  theta1': 200..500 step 50 rpm
regime: dynamic
gravity: -g*y0
masses:
  - {solid: 1, inertia: J1}
  - {solid: 2, inertia: J2}
  - {solid: 3, mass: M, at: G}
loads:
  - {name: {fr: moteur, en: motor}, from: 0, to: 1, torque: Cm*z0}
  - {name: {fr: frottement visqueux, en: viscous friction}, from: 0, to: 1, torque: -f*theta1'*z0}
unknowns: {theta1'': rad/s^2}
require: [y'' > 0.6 m/s^2, y'' < 2.6 m/s^2]
questions:
  - kinetic_energy
  - equivalent_inertia: {over: theta1, id: inertie, unit: kg.m^2}
  - effort_law: {of: theta1'', by: energy}
  - value: {id: [moteur, cabine], of: [theta1'', y''], unit: [rad/s^2, m/s^2]}
  - requirement: {of: cabine, max: 1.8 m/s^2}
layout: {view: plane}
