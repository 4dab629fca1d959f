format: 1
title: A wedge on a plane lifts a follower
solids:
  0: {name: bâti, points: [O]}
  1: {name: coin, points: [A]}
  2: {name: poussoir, points: [B]}
constants:
  phi: 15..30 step 5 deg
variables: [x, y, mu]
bases:
  1: {from: 0}
  1b: {from: 1, about: z, angle: phi}
  2: {from: 0}
vectors: {OA: -x*x0, AB: mu*x1b, OB: y*y0}
joints:
  - {type: slider, solids: 1/0, at: A, axis: x0}
  - {type: contact, solids: 2/1, at: B, normal: y1b}
  - {type: slider, solids: 2/0, at: B, axis: y0}
given:
  x: 40..80 step 5 mm
  x': 10 mm/s
