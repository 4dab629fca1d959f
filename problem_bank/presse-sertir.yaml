format: 1
title: {fr: Presse à sertir, en: Crimping press}
topic: statics
level: 2
context:
  fr: >
    Une presse sertit des cosses sur des fils électriques. Le motoréducteur entraîne lentement la
    manivelle 1, et la bielle 2 pousse le coulisseau 3, qui porte le poinçon. Le sertissage a lieu à
    l'approche du point mort, et demande un effort $F$.
  en: >
    A press crimps terminals onto electric wires. The geared motor slowly turns the crank 1, and the rod 2
    pushes the ram 3, which carries the punch. Crimping takes place close to the dead centre, and needs
    a force $F$.
solids:
  0: {name: {fr: bâti, en: frame}, points: [O]}
  1: {name: {fr: manivelle, en: crank}, points: [O, A]}
  2: {name: {fr: bielle, en: rod}, points: [A, B]}
  3: {name: {fr: coulisseau, en: ram}, points: [B, P]}
constants:
  e: 18..26 step 1 mm
  L: 60..90 step 5 mm
  d: 45 mm
  F: 8..20 step 1 kN
variables: [alpha, beta, x]
bases:
  1: {from: 0, about: z, angle: alpha}
  2: {from: 0, about: z, angle: beta}
  3: {from: 0}
vectors: {OA: e*x1, AB: L*x2, OB: x*x0, BP: d*x0}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: pivot, solids: 3/2, at: B, axis: z0}
  - {type: slider, solids: 3/0, at: B, axis: x0}
assembly: [x > 0]
given:
  alpha: -40..-15 step 1 deg
  alpha': 20..40 step 5 rpm
loads:
  - {name: {fr: moteur, en: motor}, from: 0, to: 1, torque: Cm*z0}
  - {name: {fr: cosse, en: terminal}, to: 3, force: -F*x0, at: P}
unknowns: {Cm: N.m}
questions:
  - action_torsor
  - position_law: {of: beta}
  - effort_law: {of: Cm}
  - effort_law: {of: Cm, by: energy}
  - value: {id: couple, of: Cm, unit: N.m}
  - joint_action: {of: 0->3, values: true}
  - requirement: {of: couple, max: 220 N.m, what: {fr: le couple du motoréducteur, en: the torque of the geared motor}}
