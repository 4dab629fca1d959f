format: 1
title: Chariot
solids: {0: {name: bâti, points: [A]}, 1: {name: poulie, points: [A]}, 2: {name: chariot, points: [G]}}
constants: {R: 30 mm, h: 60 mm}
variables: [theta, x]
bases: {1: {from: 0, about: z, angle: theta}, 2: {from: 0}}
vectors: {AG: x*x0 - h*y0}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: z0}
  - {type: slider, solids: 2/0, at: G, axis: x0}
  - {type: belt, solids: 2/1, radius: R}
given: {theta': 300 rpm, x: 150 mm}
