format: 1
title: {fr: Table de découpe laser, en: Laser cutting table}
topic: chains
level: 1
context:
  fr: >
    La tête 2 d'une découpeuse laser coulisse sur le portique 1, lui-même guidé sur le bâti. La qualité
    de la coupe dépend de la vitesse du point d'impact $B$ par rapport à la tôle.
  en: >
    The head 2 of a laser cutter slides on the gantry 1, which is itself guided on the frame. The quality
    of the cut depends on the speed of the spot $B$ over the sheet.
solids:
  0: {name: {fr: bâti, en: frame}, points: [O]}
  1: {name: {fr: portique, en: gantry}, points: [A]}
  2: {name: {fr: tête, en: head}, points: [B]}
variables: [lambda, mu]
bases:
  1: {from: 0}
  2: {from: 0}
vectors:
  OA: lambda*x0
  AB: mu*y0
joints:
  - {type: slider, solids: 1/0, at: A, axis: x0}
  - {type: slider, solids: 2/1, at: B, axis: y0}
given:
  lambda: 300..700 step 50 mm
  mu: 200..500 step 50 mm
  lambda': 40..160 step 5 mm/s
  mu': 40..160 step 5 mm/s
  lambda'': 0.5..2 step 0.1 m/s^2
  mu'': 0.5..2 step 0.1 m/s^2
questions:
  - joint_graph
  - position: {point: B}
  - nature: {motion: [1/0, 2/0]}
  - velocity: {point: B, motion: 2/0, by: composition}
  - torsor: {point: B, motion: 2/0}
  - acceleration: {point: B, motion: 2/0}
  - value: {id: vitesse, of: "norm(V(B,2/0))", unit: mm/s}
  - value: {id: acceleration, of: "norm(A(B,2/0))", unit: m/s^2}
  - requirement: {of: vitesse, max: 150 mm/s}
