format: 1
title: {fr: Pompe à excentrique, en: Eccentric pump}
topic: contacts
level: 1
context:
  fr: >
    Dans une pompe de graissage, le disque 1, de centre $B$ et de rayon $R$, tourne autour d'un axe
    décalé. Un ressort, non représenté, maintient le plateau du piston 2 en appui sur lui.
  en: >
    In a lubrication pump, the disc 1, of centre $B$ and radius $R$, turns about an offset axis.
    A spring, not shown, keeps the flat face of the piston 2 against it.
solids:
  0: {name: {fr: corps, en: body}, points: [O]}
  1: {name: {fr: excentrique, en: eccentric}, points: [O, B]}
  2: {name: piston, points: [A]}
constants:
  e: 4..12 step 1 mm
  R: 20..35 step 1 mm
variables: [theta, lambda, mu]
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 0}
vectors:
  OB: e*x1
  BI: R*y0
  AI: mu*x0
  OA: lambda*y0
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: contact, solids: 2/1, at: I, normal: y0}
  - {type: slider, solids: 2/0, at: A, axis: y0}
given:
  theta: 10..70 step 5 deg
  theta': 500..3000 step 100 rpm
transformer:
  input: {fr: une rotation continue, en: a continuous rotation}
  output: {fr: une translation alternative, en: a reciprocating translation}
  reversible: false
  uses: {fr: "pompes à pistons radiaux, pompes à essence, bridages rapides", en: "radial piston pumps, fuel pumps, quick clamps"}
questions:
  - transformer
  - joint_graph: {basis_figures: true}
  - position_law: {of: lambda}
  - velocity_law: {of: lambda, by: differentiation}
  - acceleration_law: {of: lambda}
  - sliding
  - value: {id: position, of: lambda, unit: mm}
  - value: {id: vitesse, of: lambda', unit: m/s}
  - value: {id: glissement, of: "norm(V(I,2/1))", unit: m/s}
  - stroke: {of: lambda, unit: mm}
  - curve: {of: lambda}
