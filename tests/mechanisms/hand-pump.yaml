format: 1
title: Pompe à main
context: Le levier 1, articulé sur la biellette 2, soulève la tige 3 d'une pompe de jardin.
solids:
  0: {name: corps, points: [O]}
  1: {name: levier, points: [A, B, P]}
  2: {name: biellette, points: [O, A]}
  3: {name: tige, points: [B]}
constants: {a: 100..120 step 10 mm, b: 110..130 step 10 mm, d: 100 mm, L: 250..350 step 50 mm}
variables: [theta, psi, z]
bases:
  1: {from: 0, about: x, angle: theta}
  2: {from: 0, about: x, angle: psi}
vectors: {OA: a*z2, AB: b*y1, BP: L*y1, OB: d*y0 + z*z0}
joints:
  - {type: pivot, solids: 0/2, at: O, axis: x0}
  - {type: pivot, solids: 2/1, at: A, axis: x0}
  - {type: pivot, solids: 3/1, at: B, axis: x0}
  - {type: glissière, solids: 0/3, at: B, axis: z0}
assembly: [cos(psi) > 0]
given: {theta: 10..35 step 5 deg, theta': 0.5..1.5 step 0.25 rad/s}
questions:
  - joint_graph: {basis_figures: true}
  - position_law: {of: z}
  - velocity_law: {of: z, by: closure}
  - value: {id: v, of: z', unit: mm/s}
  - stroke: {of: z}
  - curve: {of: z}
