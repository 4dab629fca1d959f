format: 1
title: {fr: Roues de friction, en: Friction wheels}
topic: transmissions
level: 1
context:
  fr: >
    Sur un tour de potier, le galet 1, monté sur l'arbre du moteur, est pressé contre la roue 2 et
    l'entraîne par adhérence.
  en: >
    On a potter's wheel, the roller 1, on the motor's shaft, is pressed against the wheel 2 and
    drives it by friction.
solids:
  0: {name: {fr: bâti, en: frame}, points: [O1, O2]}
  1: {name: {fr: galet, en: roller}, points: [O1]}
  2: {name: {fr: roue, en: wheel}, points: [O2]}
constants:
  R1: 10..30 step 1 mm
  R2: 40..120 step 5 mm
variables: [theta1, theta2]
bases:
  1: {from: 0, about: z, angle: theta1}
  2: {from: 0, about: z, angle: theta2}
vectors:
  O1I: R1*y0
  IO2: R2*y0
joints:
  - {type: pivot, solids: 1/0, at: O1, axis: z0}
  - {type: pivot, solids: 2/0, at: O2, axis: z0}
  - {type: contact, solids: 2/1, at: I, normal: y0, rolling: true}
given:
  theta1': 500..3000 step 100 rpm
transformer:
  input: {fr: une rotation continue, en: a continuous rotation}
  output: {fr: une rotation continue de sens opposé, en: a continuous rotation the other way}
  reversible: true
  uses: {fr: "variateurs, dynamos de vélo, entraînement du papier", en: "variable-speed drives, bicycle dynamos, paper feeds"}
questions:
  - transformer
  - joint_graph
  - velocity_law: {of: theta2, by: rolling}
  - ratio: {of: theta2, teeth: true}
  - value: {id: vitesse, of: theta2', unit: rpm}
  - value: {id: peripherie, of: "norm(V(I,2/0))", unit: m/s}
  - nature: {motion: 2/1}
