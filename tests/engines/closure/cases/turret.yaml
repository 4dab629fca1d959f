format: 1
title: Tourelle et bras
solids:
  0: {name: bâti, points: [A]}
  1: {name: bras, points: [A, B]}
  2: {name: avant-bras, points: [B, C]}
constants: {H: 20 mm, R: 20 mm, L: 10 mm}
variables: [theta, phi]
bases:
  1: {from: 0, about: y, angle: theta}
  2: {from: 1, about: z, angle: phi}
vectors: {AB: H*y1 + R*x1, BC: L*x2}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: y0}
  - {type: pivot, solids: 2/1, at: B, axis: z1}
