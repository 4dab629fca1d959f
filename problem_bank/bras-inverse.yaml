format: 1
title: {fr: "Bras de robot : modèle inverse", en: "Robot arm: inverse model"}
topic: chains
level: 2
context:
  fr: >
    La pince $B$ d'un robot de conditionnement doit atteindre un flacon dont une caméra donne les
    coordonnées et la vitesse. On cherche les consignes à envoyer aux deux moteurs.
  en: >
    The gripper $B$ of a packing robot must reach a bottle whose coordinates and velocity a camera
    gives. We want the set points of the two motors.
solids:
  0: {name: {fr: bâti, en: frame}, points: [O, O1]}
  1: {name: {fr: bras, en: upper arm}, points: [O1, A]}
  2: {name: {fr: avant-bras, en: forearm}, points: [A, B]}
constants:
  a: 100..300 step 50 mm
  L: 300..600 step 50 mm
variables: [theta1, theta2, x_B, y_B]
bases:
  1: {from: 0, about: z, angle: theta1}
  2: {from: 1, about: z, angle: theta2}
vectors:
  OO1: a*y0
  O1A: L*x1
  AB: L*x2
  OB: x_B*x0 + y_B*y0
joints:
  - {type: pivot, solids: 1/0, at: O1, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
assembly: [sin(theta2) > 0]
given:
  x_B: -500..600 step 10 mm
  y_B: 200..800 step 10 mm
  x_B': 50..300 step 10 mm/s
  y_B': 50..300 step 10 mm/s
require: [theta2 < 150 deg]
layout: {pose: {a: 200 mm, L: 400 mm, x_B: 570 mm, y_B: 690 mm}}
questions:
  - reach: {point: B}
  - position_law: {of: [theta2, theta1]}
  - value: {id: [coude, epaule], of: [theta2, theta1], unit: deg}
  - other_assembly: {of: [theta2, theta1]}
  - velocity_law: {of: theta1}
  - value: {id: vitesse, of: theta1', unit: rad/s}
