format: 1
title: Deux cônes
solids: {0: {name: bâti, points: [O]}, 1: {name: cône, points: [O]}, 2: {name: cône, points: [O]}}
constants: {l: 90 mm, g: 30 deg}
variables: [t1, t2]
bases: {0b: {from: 0, about: z, angle: g}, 1: {from: 0, about: x, angle: t1}, 2: {from: 0, about: y, angle: t2}}
vectors: {OI: l*x0b}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: x0}
  - {type: pivot, solids: 2/0, at: O, axis: y0}
  - {type: contact, solids: 2/1, at: I, normal: y0b, rolling: true}
given: {t1': 1000 rpm}
