format: 1
title: {fr: "Bras de robot : modèle direct", en: "Robot arm: direct model"}
topic: chains
level: 1
context:
  fr: >
    Un robot de conditionnement déplace des flacons dans un plan vertical. Deux moteurs commandent
    l'épaule et le coude ; on cherche la position et la vitesse de la pince $B$.
  en: >
    A packing robot moves bottles in a vertical plane. Two motors drive the shoulder and the elbow;
    we want the position and the velocity of the gripper $B$.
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
  theta1: 10..80 step 5 deg
  theta2: 20..120 step 5 deg
  theta1': 0.2..1.5 step 0.1 rad/s
  theta2': 0.2..1.5 step 0.1 rad/s
layout: {pose: {theta1: 20 deg, theta2: 40 deg}}
questions:
  - joint_graph: {basis_figures: true}
  - position_law: {of: [x_B, y_B]}
  - value: {id: [abscisse, ordonnee], of: [x_B, y_B], unit: mm}
  - rotation: {motion: [1/0, 2/0]}
  - velocity: {point: B, motion: 2/0, by: differentiation}
  - velocity: {point: B, motion: 2/0, by: composition}
  - torsor: {point: B, motion: 2/0}
  - acceleration: {point: B, motion: 2/0}
  - value: {id: vitesse, of: "norm(V(B,2/0))", unit: m/s}
