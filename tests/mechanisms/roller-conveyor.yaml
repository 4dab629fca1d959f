format: 1
title: Bloc déplacé sur un rouleau
context: Le bloc 2 avance sur le rouleau 1, qui roule sans glisser sur le sol comme sous le bloc.
solids:
  0: {name: sol, points: [O]}
  1: {name: rouleau, points: [C, M]}
  2: {name: bloc, points: [B]}
constants: {R: 80..120 step 10 mm}
variables: [u, w, theta]
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 0}
vectors: {OI: u*x0, IC: R*y0, CJ: R*y0, JB: (w - u)*x0, CM: R*x1}
joints:
  - {type: ponctuelle, solids: 1/0, at: I, normal: y0, rolling: true}
  - {type: ponctuelle, solids: 2/1, at: J, normal: y0, rolling: true}
  - {type: glissière, solids: 2/0, at: B, axis: x0}
given: {theta: 20..60 step 10 deg, w': 0.2..0.5 step 0.05 m/s}
questions:
  - no_slip: {at: I}
  - no_slip: {at: J}
  - velocity_law: {of: [u, theta], by: rolling}
  - velocity: {point: M, motion: 1/0}
  - acceleration: {point: I, motion: 1/0}
  - value: {id: w, of: theta', unit: tr/min}
