format: 1
title: {fr: Table élévatrice à ciseaux, en: Scissor lift}
topic: loops
level: 2
context:
  fr: >
    Les bras 1 et 2 d'une table élévatrice sont articulés en leur milieu $C$. Un vérin horizontal déplace
    le coulisseau 3 ; le plateau 4, articulé en $E$, glisse sur l'extrémité $D$ et reste horizontal,
    à la hauteur $h$.
  en: >
    The arms 1 and 2 of a lift table are hinged at their middle $C$. A horizontal cylinder moves the
    slider 3; the platform 4, hinged at $E$, slides on the end $D$ and stays level, at the height $h$.
solids:
  0: {name: {fr: socle, en: base}, points: [O]}
  1: {name: {fr: bras articulé au socle, en: hinged arm}, points: [O, C, D]}
  2: {name: {fr: bras coulissant, en: sliding arm}, points: [A, C, E]}
  3: {name: {fr: coulisseau, en: slider}, points: [A]}
  4: {name: {fr: plateau, en: platform}, points: [E]}
constants:
  L: 550..750 step 10 mm
variables: [x, alpha, beta, h]
bases:
  1: {from: 0, about: z, angle: alpha}
  2: {from: 0, about: z, angle: beta}
  3: {from: 0}
  4: {from: 0}
vectors:
  OC: L*x1
  CD: L*x1
  CA: L*x2
  EC: L*x2
  OA: x*x0
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: C, axis: z0}
  - {type: pivot, solids: 3/2, at: A, axis: z0}
  - {type: slider, solids: 3/0, at: A, axis: x0}
  - {type: pivot, solids: 4/2, at: E, axis: z0}
  - {type: contact, solids: 1/4, at: D, normal: y0}
constraints: ["h = dot(OD, y0)"]
assembly: [sin(alpha) > 0]
given:
  x: 760..1040 step 20 mm
  x': -40..-10 step 2 mm/s
layout:
  joints:
    1/4: {shape: face}
  outlines:
    4:
      - polygon: [-L/6*x4, 2*L*x4, 2*L*x4 + L/9*y4, -L/6*x4 + L/9*y4]
questions:
  - joint_graph: {basis_figures: true}
  - position_law: {of: alpha}
  - position_law: {of: h}
  - velocity_law: {of: h, by: differentiation}
  - value: {id: hauteur, of: h, unit: mm}
  - value: {id: vitesse, of: h', unit: mm/s}
  - trajectory: {point: D, motion: 1/0}
  - curve: {of: h}
