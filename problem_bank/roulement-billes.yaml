format: 1
title: {fr: Roulement à billes, en: Ball bearing}
topic: contacts
level: 3
context:
  fr: >
    Pour surveiller un roulement par ses vibrations, il faut connaître la vitesse de sa cage 3. La bague
    intérieure 1 tourne avec l'arbre, et la bague extérieure est fixe. La bille 2 roule sans glisser sur
    les deux pistes.
  en: >
    To monitor a bearing by its vibrations, one needs the speed of its cage 3. Inner ring 1 turns with
    the shaft, and the outer ring is fixed. Ball 2 rolls without slipping on both raceways.
solids:
  0: {name: {fr: bague extérieure, en: outer ring}, points: [O]}
  1: {name: {fr: bague intérieure, en: inner ring}, points: [O]}
  2: {name: {fr: bille, en: ball}, points: [G]}
  3: {name: cage, points: [O, G]}
constants:
  R: 24..40 step 1 mm
  r: 5..8 step 0.5 mm
variables: [theta1, theta3]
bases:
  1: {from: 0, about: z, angle: theta1}
  3: {from: 0, about: z, angle: theta3}
vectors:
  OG: R*x3
  GI: -r*x3
  GJ: r*x3
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 3/0, at: O, axis: z0}
  - {type: spherical, solids: 2/3, at: G}
  - {type: contact, solids: 2/1, at: I, normal: x3, rolling: true}
  - {type: contact, solids: 2/0, at: J, normal: x3, rolling: true}
given:
  theta1': 1000..3000 step 50 rpm
questions:
  - joint_graph
  - no_slip: {at: I}
  - no_slip: {at: J}
  - ratio: {of: theta3, id: rapport}
  - value: {id: cage, of: theta3', unit: rpm}
  - position_law: {of: theta3}
