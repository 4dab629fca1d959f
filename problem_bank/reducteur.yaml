format: 1
title: {fr: Réducteur à deux étages, en: Two-stage gearbox}
topic: transmissions
level: 2
context:
  fr: >
    Chaque articulation d'un robot hexapode est mue par un servomoteur. Un réducteur à deux étages y
    adapte la vitesse du pignon moteur 1 à celle de la roue de sortie 3.
  en: >
    Each joint of a hexapod robot is driven by a servomotor, whose two-stage gearbox reduces the speed
    from motor pinion 1 to output wheel 3.
solids:
  0: {name: {fr: carter, en: housing}, points: [O1, O2, O3, O4]}
  1: {name: {fr: pignon moteur, en: motor pinion}, points: [O1]}
  2: {name: {fr: arbre intermédiaire, en: layshaft}, points: [O2, O4]}
  3: {name: {fr: roue de sortie, en: output wheel}, points: [O3]}
constants:
  R1: 3..5 step 0.5 mm
  R2a: 16..24 step 1 mm
  R2b: 3..5 step 0.5 mm
  R3: 18..26 step 1 mm
  d: 10 mm
variables: [psi1, psi2, psi3]
bases:
  1: {from: 0, about: z, angle: psi1}
  2: {from: 0, about: z, angle: psi2}
  3: {from: 0, about: z, angle: psi3}
vectors:
  O1I: R1*y0
  IO2: R2a*y0
  O2O4: d*z0
  O4J: R2b*y0
  JO3: R3*y0
joints:
  - {type: pivot, solids: 1/0, at: O1, axis: z0}
  - {type: pivot, solids: 2/0, at: O2, axis: z0}
  - {type: pivot, solids: 3/0, at: O3, axis: z0}
  - {type: gear, solids: 2/1, at: I}
  - {type: gear, solids: 3/2, at: J}
given:
  psi1': 1000..2000 step 50 rpm
require: [psi3' <= 60 rpm]
transformer:
  input: {fr: une rotation rapide, en: a fast rotation}
  output: {fr: une rotation plus lente, en: a slower rotation}
  reversible: true
  uses: {fr: "servomoteurs, treuils, boîtes de vitesses", en: "servomotors, winches, gearboxes"}
questions:
  - joint_graph
  - ratio: {of: psi2}
  - ratio: {of: psi3, over: psi2}
  - ratio: {of: psi3, id: rapport}
  - value: {id: vitesse, of: psi3', unit: rpm}
  - nature: {motion: [2/1, 3/2]}
  - acceleration: {point: J, motion: /0}
  - acceleration: {point: J, motion: 3/0}
  - value: {id: acceleration, of: "norm(A(J,3/0))", unit: m/s^2}
  - transformer
