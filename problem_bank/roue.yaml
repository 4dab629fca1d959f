format: 1
title: {fr: Roue de vélo, en: Bicycle wheel}
topic: contacts
level: 1
context:
  fr: >
    Un vélo avance en ligne droite ; sa roue 2 roule sans glisser sur la route. Un capteur d'usure est
    noyé dans la bande de roulement, au point $M$.
  en: >
    A bicycle rides in a straight line; its wheel 2 rolls without slipping on the road. A wear sensor is
    embedded in the tread, at the point $M$.
solids:
  0: {name: {fr: route, en: road}, points: [O]}
  1: {name: {fr: cadre, en: frame}, points: [C]}
  2: {name: {fr: roue, en: wheel}, points: [C, M]}
constants:
  R: 250..370 step 10 mm
variables: [x, theta]
bases:
  1: {from: 0}
  2: {from: 0, about: z, angle: theta}
vectors:
  OI: x*x0
  IC: R*y0
  CM: R*x2
joints:
  - {type: slider, solids: 1/0, at: C, axis: x0}
  - {type: pivot, solids: 2/1, at: C, axis: z0}
  - {type: contact, solids: 2/0, at: I, normal: y0, rolling: true}
given:
  theta: 10..70 step 5 deg
  x': 12..36 step 1 km/h
questions:
  - joint_graph: {basis_figures: true}
  - velocity_law: {of: theta, by: rolling}
  - value: {id: rotation, of: theta', unit: rpm}
  - nature: {motion: 2/0}
  - velocity: {point: I, motion: /0}
  - velocity: {point: M, motion: 2/0}
  - value: {id: vitesse, of: "norm(V(M,2/0))", unit: m/s}
