format: 1
title: {fr: Came circulaire et poussoir à galet, en: Circular cam and roller follower}
topic: contacts
level: 3
context:
  fr: >
    Dans une pompe d'injection, la came 1 est un disque excentré, de centre $A$ et de rayon $R$. Pour
    limiter l'usure, le poussoir 3 s'y appuie par un galet 2, de rayon $r$, qui roule sans glisser.
  en: >
    In an injection pump, the cam 1 is an offset disc, of centre $A$ and radius $R$. To limit wear, the
    follower 3 bears on it through a roller 2, of radius $r$, which rolls without slipping.
solids:
  0: {name: {fr: bâti, en: frame}, points: [O]}
  1: {name: {fr: came, en: cam}, points: [O, A]}
  2: {name: {fr: galet, en: roller}, points: [B]}
  3: {name: {fr: poussoir, en: follower}, points: [B]}
constants:
  e: 8..14 step 1 mm
  R: 24..34 step 1 mm
  r: 8..12 step 1 mm
variables: [theta, phi, psi, lambda]
bases:
  1: {from: 0, about: z, angle: theta}
  0b: {from: 0, about: z, angle: phi}
  2: {from: 0, about: z, angle: psi}
  3: {from: 0}
vectors:
  OA: e*x1
  AI: R*y0b
  IB: r*y0b
  OB: lambda*y0
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: contact, solids: 2/1, at: I, normal: y0b, rolling: true}
  - {type: pivot, solids: 3/2, at: B, axis: z0}
  - {type: slider, solids: 3/0, at: B, axis: y0}
assembly: [lambda > 0]
given:
  theta: 10..60 step 5 deg
  theta': 300..1500 step 50 rpm
questions:
  - joint_graph
  - basis_figures
  - position_law: {of: lambda}
  - velocity_law: {of: lambda, by: differentiation}
  - velocity_law: {of: psi, by: rolling}
  - value: {id: position, of: lambda, unit: mm}
  - value: {id: vitesse, of: lambda', unit: m/s}
  - value: {id: galet, of: psi', unit: rpm}
  - stroke: {of: lambda, unit: mm}
