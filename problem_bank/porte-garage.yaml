format: 1
title: {fr: Porte de garage basculante, en: Up-and-over garage door}
topic: loops
level: 2
context:
  fr: >
    Le haut de la porte 2 est tiré le long d'un rail horizontal par le chariot motorisé 1, tandis que son
    galet 3 monte dans un rail vertical. Le bord inférieur $C$ de la porte déborde alors sur la rue.
  en: >
    The top of the door 2 is pulled along a horizontal rail by the powered trolley 1, while its
    shoe 3 climbs a vertical rail. The bottom edge $C$ of the door then swings out into the street.
solids:
  0: {name: {fr: mur, en: wall}, points: [O]}
  1: {name: {fr: chariot, en: trolley}, points: [A]}
  2: {name: {fr: porte, en: door}, points: [A, B, C]}
  3: {name: {fr: galet, en: shoe}, points: [B]}
constants:
  L: 1400..1700 step 50 mm
  b: 400..700 step 50 mm
variables: [x, theta, y]
bases:
  1: {from: 0}
  2: {from: 0, about: z, angle: theta}
  3: {from: 0}
vectors:
  OA: x*x0
  BA: L*x2
  CB: b*x2
  BO: y*y0
joints:
  - {type: slider, solids: 1/0, at: A, axis: x0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: pivot, solids: 3/2, at: B, axis: z0}
  - {type: slider, solids: 3/0, at: B, axis: y0}
assembly: [y > 0]
given:
  x: 300..1300 step 50 mm
  x': 100..180 step 10 mm/s
questions:
  - diagram
  - joint_graph: {basis_figures: true}
  - position_law: {of: [theta, y]}
  - velocity_law: {of: theta, by: closure}
  - velocity: {point: C, motion: 2/0}
  - value: {id: inclinaison, of: theta, unit: deg}
  - value: {id: vitesse, of: "norm(V(C,2/0))", unit: m/s}
  - trajectory: {point: C, motion: 2/0}
