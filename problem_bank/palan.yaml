format: 1
title: {fr: Moteur d'un palan de chantier, en: Motor of a builder's hoist}
topic: statics
level: 2
context:
  fr: >
    Un palan de chantier monte une charge à vitesse constante. Le moteur entraîne, par une courroie, une
    vis sans fin dont la roue porte le tambour. On veut choisir le moteur.
  en: >
    A builder's hoist lifts a load at a constant speed. Through a belt, the motor drives a worm, whose
    wheel carries the drum. The aim is to choose the motor.
solids:
  0: {name: {fr: bâti, en: frame}, points: [A, B, C]}
  1: {name: {fr: poulie motrice, en: motor pulley}, points: [A]}
  2: {name: {fr: vis, en: worm}, points: [B]}
  3: {name: {fr: tambour, en: drum}, points: [C]}
  4: {name: {fr: charge, en: load}, points: [G]}
constants:
  R1: 25..35 step 5 mm
  R2: 50..70 step 5 mm
  Z: [30, 36, 40, 48]
  R: 60..90 step 5 mm
  a: 150 mm
  b: 110 mm
  c: 160 mm
  m: 150..300 step 10 kg
  g: 9.81 m/s^2
  eta: 0.5..0.6 step 0.02
variables: [theta1, theta2, theta3, y]
bases:
  1: {from: 0, about: x, angle: theta1}
  2: {from: 0, about: x, angle: theta2}
  3: {from: 0, about: z, angle: theta3}
  4: {from: 0}
vectors: {BA: a*y0, BC: c*x0 - b*y0, CG: R*x0 + y*y0}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: x0}
  - {type: pivot, solids: 2/0, at: B, axis: x0}
  - {type: pivot, solids: 3/0, at: C, axis: z0}
  - {type: slider, solids: 4/0, at: G, axis: y0}
  - {type: belt, solids: 2/1, radii: [R2, R1]}
  - {type: worm, solids: 3/2, teeth: [Z, 1]}
  - {type: cable, solids: 4/3, radius: R}
given:
  y: -250 mm
  theta1': 1400..1460 step 10 rpm
gravity: -g*y0
masses:
  - {solid: 4, mass: m, at: G}
loads:
  - {name: {fr: moteur, en: motor}, from: 0, to: 1, torque: Cm*x0, efficiency: eta}
unknowns: {Cm: N.m}
questions:
  - analysis_graph
  - velocity_law: {of: y}
  - effort_law: {of: Cm, by: energy}
  - value: {id: couple, of: Cm, unit: N.m}
  - value: {id: puissance, of: Cm*theta1', unit: W, symbol: P, what: {fr: la puissance du moteur, en: the power of the motor}}
  - requirement: {of: puissance, max: 550 W, what: {fr: la puissance du moteur, en: the power of the motor}}
