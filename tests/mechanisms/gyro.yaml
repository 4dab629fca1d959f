format: 1
title: Three pivots at one point
solids:
  0: {name: bâti, points: [O]}
  1: {name: cadre, points: [O]}
  2: {name: anneau, points: [O]}
  3: {name: rotor, points: [O, G]}
constants: {h: 300 mm}
variables: [psi, theta, phi]
bases:
  1: {from: 0, about: z, angle: psi}
  2: {from: 1, about: x, angle: theta}
  3: {from: 2, about: z, angle: phi}
vectors: {OG: h*z2}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: O, axis: x1}
  - {type: pivot, solids: 3/2, at: O, axis: z2}
given: {psi: 10..80 step 5 deg, theta: 10..80 step 5 deg, phi: 10..80 step 5 deg}
