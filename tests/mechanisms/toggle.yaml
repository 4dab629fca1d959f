format: 1
title: Bride à genouillère
context: Le vérin (corps 1, tige 2) pousse le genou B. Les biellettes 3 et 4 font descendre le patin 5.
solids:
  0: {name: bâti, points: [O, A]}
  1: {name: corps, points: [A]}
  2: {name: tige, points: [B]}
  3: {name: biellette haute, points: [O, B]}
  4: {name: biellette basse, points: [B, C]}
  5: {name: patin, points: [C]}
constants: {a: 200..220 step 10 mm, b: 60..70 step 10 mm, l: 80..100 step 10 mm}
variables: [λ, γ, α, β, h]
bases:
  1: {from: 0, about: z, angle: γ}
  2: {from: 1}
  3: {from: 0, about: z, angle: α}
  4: {from: 3, about: z, angle: β}
  5: {from: 0}
vectors: {AO: a*x0 + b*y0, AB: λ*x1, BO: l*y3, CB: l*y4, CO: h*y0}
joints:
  - {type: pivot, solids: 1/0, at: A, axis: z0}
  - {type: pivot glissant, solids: 2/1, at: B, axis: x1}
  - {type: pivot, solids: 2/3, at: B, axis: z0}
  - {type: pivot, solids: 3/0, at: O, axis: z0}
  - {type: pivot, solids: 4/3, at: B, axis: z0}
  - {type: pivot, solids: 4/5, at: C, axis: z0}
  - {type: glissière, solids: 5/0, at: C, axis: y0}
assembly: [cos(α - γ) > 0, h > 10 mm]
given: {λ: 150..170 step 5 mm, λ': 20..50 step 10 mm/s}
questions:
  - joint_graph
  - roles: {of: h}
  - angular_closure
  - position_law: {of: α}
  - position_law: {of: h, from: α}
  - velocity_law: {of: [α, h]}
  - ratio: {of: h, over: λ, id: k}
  - value: {of: [h, h'], unit: [mm, mm/s]}
  - stroke: {of: h}
  - graphical_velocity: {of: "V(C,5/0)", by: equiprojectivity, unit: mm/s}
