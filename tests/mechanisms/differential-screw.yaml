format: 1
title: Vis différentielle
context: La vis 1 porte deux filetages, de pas $p_1$ dans le bâti et $p_2$ dans le coulisseau 2.
solids:
  0: {name: bâti, points: [O]}
  1: {name: vis, points: [A]}
  2: {name: coulisseau, points: [B]}
constants: {p1: [1.5 mm, 1.75 mm, 2 mm], p2: [1 mm, 1.25 mm]}
variables: [theta, u, x]
bases:
  1: {from: 0, about: x, angle: theta}
  2: {from: 0}
vectors: {OA: u*x0, OB: x*x0}
joints:
  - {type: hélicoïdale, solids: 0/1, at: O, axis: x0, pitch: p1}
  - {type: hélicoïdale, solids: 1/2, at: B, axis: x0, pitch: p2}
  - {type: glissière, solids: 2/0, at: B, axis: x0}
given: {theta': 30..60 step 10 tr/min}
questions:
  - joint_graph
  - mobility
  - torsor: {point: A, motion: 1/0}
  - velocity_law: {of: x, by: closure}
  - ratio: {of: x, over: theta, id: k, unit: mm/tr}
  - value: {id: v, of: x', unit: mm/min}
