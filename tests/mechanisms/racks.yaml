format: 1
title: Pignon entre deux crémaillères
solids:
  0: {name: bâti, points: [O]}
  1: {name: crémaillère basse, points: [A]}
  2: {name: pignon, points: [C]}
  3: {name: crémaillère haute, points: [B]}
constants: {R: 30..40 step 2 mm}
variables: [x, u, v, theta]
bases:
  1: {from: 0}
  2: {from: 0, about: z, angle: theta}
  3: {from: 0}
vectors: {OI: x*x0, IC: R*y0, CJ: R*y0, OA: u*x0, OB: v*x0 + 2*R*y0}
joints:
  - {type: slider, solids: 1/0, at: A, axis: x0}
  - {type: slider, solids: 3/0, at: B, axis: x0}
  - {type: gear, solids: 2/1, at: I}
  - {type: gear, solids: 2/3, at: J}
given: {x: 60 mm, u: 10 mm, v: 15 mm, u': -30..-20 step 2 mm/s, v': 60..80 step 5 mm/s}
questions:
  - graphical_centre: {motion: 2/0}
  - graphical_velocity: {of: "V(C,2/0)", unit: mm/s}
  - graphical_rate: {motion: 2/0}
