format: 1
title: {fr: Portail coulissant à crémaillère, en: Rack-driven sliding gate}
topic: transmissions
level: 1
context:
  fr: >
    Un motoréducteur fait tourner le pignon 1, de module $m$ et de $Z$ dents. Il engrène avec la
    crémaillère vissée sur le portail 2.
  en: >
    A geared motor turns the pinion 1, which has module $m$ and $Z$ teeth. It meshes with the rack that
    is screwed to the gate 2.
solids:
  0: {name: {fr: bâti, en: frame}, points: [O]}
  1: {name: {fr: pignon, en: pinion}, points: [O]}
  2: {name: {fr: portail, en: gate}, points: [A]}
constants:
  m: [3 mm, 4 mm, 5 mm]
  Z: 14..24 step 1
  R: m*Z/2
variables: [theta, x]
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 0}
vectors:
  OI: R*y0
  IA: x*x0
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: gear, solids: 2/1, at: I}
  - {type: slider, solids: 2/0, at: A, axis: x0}
given:
  theta': 30..70 step 1 rpm
transformer:
  input: {fr: une rotation, en: a rotation}
  output: {fr: une translation, en: a translation}
  reversible: true
  uses: {fr: "portails, directions d'automobile, trains de montagne", en: "gates, car steering, mountain railways"}
questions:
  - transformer
  - joint_graph
  - velocity_law: {of: x, by: rolling}
  - value: {id: vitesse, of: x', unit: m/s}
  - requirement: {of: vitesse, max: 0.2 m/s, absolute: true}
  - nature: {motion: 1/2}
