format: 1
title: {fr: Plateau-manivelle d'une scie alternative, en: Crank disc of a power hacksaw}
topic: dynamics
level: 2
context:
  fr: >
    Le plateau-manivelle d'une scie alternative est un disque d'acier. Il porte un maneton, et il est percé d'un trou
    du même côté pour en compenser le balourd. On cherche ses caractéristiques d'inertie, puis le couple qu'il faut
    pour le lancer à vide.
  en: >
    The crank disc of a power hacksaw is made of steel. It carries a crank pin, and a hole on the same side makes up
    for the pin's unbalance. We find its mass properties, then the torque needed to start it with no load.
solids:
  0: {name: {fr: bâti, en: frame}, points: [O]}
  1: {name: {fr: plateau, en: disc}, points: [O]}
constants:
  R: 110..140 step 10 mm
  h: 20..30 step 5 mm
  r: 20..26 step 2 mm
  a: 38..46 step 4 mm
  b: 85..95 step 5 mm
  c: 40..50 step 5 mm
  mp: 0.3..0.5 step 0.05 kg
  rho: 7800 kg/m^3
variables: [theta]
bases:
  1: {from: 0, about: z, angle: theta}
vectors:
  OH: a*x1
  OP: b*x1 + c*z0
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
given:
  theta'': 10..30 step 5 rad/s^2
  theta': 60..120 step 10 rpm
regime: dynamic
masses:
  - {solid: 1, shape: cylinder, at: O, axis: z1, radius: R, length: h, density: rho}
  - {solid: 1, shape: cylinder, at: H, axis: z1, radius: r, length: h, density: rho, hole: true}
  - {solid: 1, mass: mp, at: P}
loads:
  - {name: {fr: moteur, en: motor}, from: 0, to: 1, torque: Cm*z0}
unknowns: {Cm: N.m}
questions:
  - mass: {of: 1, id: masse, unit: kg}
  - centre_of_mass: {of: 1, id: centre, unit: mm}
  - inertia_shape: {of: 1, at: O}
  - inertia_matrix: {of: 1, at: O}
  - moment_of_inertia: {of: 1, id: inertie, unit: kg.m^2}
  - effort_law: {of: Cm}
  - value: {id: couple, of: Cm, unit: N.m}
