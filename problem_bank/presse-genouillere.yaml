format: 1
title: {fr: Presse à genouillère, en: Toggle press}
topic: graphical
level: 2
context:
  fr: >
    Dans cette presse à emboutir, la manivelle 1 agit par la bielle 2 sur le genou $B$, où s'articulent
    le levier 3 et la biellette 4. Plus la genouillère se tend, plus le coulisseau 5 ralentit, et plus
    l'effort qu'il exerce sur la tôle est grand. Elle est tendue pour $\alpha = 0$, au point mort bas.
  en: >
    In this stamping press, the crank 1 acts through the rod 2 on the knee $B$, where the lever 3 and
    the link 4 are hinged. The straighter the toggle, the slower the ram 5, and the greater the force
    that it puts on the sheet. It is straight at $\alpha = 0$, the bottom of the stroke.
solids:
  0: {name: {fr: bâti, en: frame}, points: [O, C]}
  1: {name: {fr: manivelle, en: crank}, points: [O, A]}
  2: {name: {fr: bielle, en: rod}, points: [A, B]}
  3: {name: {fr: levier, en: lever}, points: [C, B]}
  4: {name: {fr: biellette, en: link}, points: [B, D]}
  5: {name: {fr: coulisseau, en: ram}, points: [D]}
constants:
  e: 45..60 step 5 mm
  L: 220..260 step 10 mm
  b: 180..210 step 10 mm
  c: 180..220 step 10 mm
  d: e + L
variables: [alpha, beta, gamma, delta, lambda]
bases:
  1: {from: 0, about: z, angle: alpha}
  2: {from: 0, about: z, angle: beta}
  3: {from: 0, about: z, angle: gamma}
  4: {from: 0, about: z, angle: delta}
  5: {from: 0}
vectors:
  OA: e*x1
  AB: L*x2
  OC: d*x0 + b*y0
  BC: b*y3
  DB: c*y4
  DC: lambda*y0
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: pivot, solids: 3/2, at: B, axis: z0}
  - {type: pivot, solids: 3/0, at: C, axis: z0}
  - {type: pivot, solids: 4/3, at: B, axis: z0}
  - {type: pivot, solids: 5/4, at: D, axis: z0}
  - {type: slider, solids: 5/0, at: D, axis: y0}
assembly: [cos(gamma - beta) > 0, cos(delta) > 0]
given:
  alpha: -135..-115 step 5 deg
  alpha': 30..90 step 5 rpm
questions:
  - nature: {motion: [1/0, 3/0, 5/0]}
  - graphical_velocity: {id: genou, given: "V(A,1/0)", of: "V(B,3/0)", by: equiprojectivity}
  - graphical_centre: {motion: 4/0}
  - graphical_velocity: {id: coulisseau, of: "V(D,5/0)", by: centre}
  - graphical_rate: {id: biellette, motion: 4/0}
  - graphical_rate: {id: levier, motion: 3/0, from: 1/0, unit: rpm}
