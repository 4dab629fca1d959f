format: 1
title: {fr: Arc-boutement d'un poussoir, en: Jamming of a pusher}
topic: statics
level: 3
context:
  fr: >
    Le poussoir 1 d'une encartonneuse coulisse dans une douille. Un vérin le tire en $C$, à la distance $e$
    de son axe, et il pousse un carton en $D$. À cause du jeu, il bascule légèrement et ne touche la douille
    qu'en $A$ et en $B$. On néglige son diamètre.
  en: >
    The pusher 1 of a cartoning machine slides in a bush. A cylinder pulls it at $C$, at a distance $e$ from
    its axis, and it pushes a carton at $D$. Because of the clearance it tilts a little, and touches the
    bush at $A$ and $B$ only. Its diameter is neglected.
solids:
  0: {name: {fr: douille, en: bush}, points: [A, B]}
  1: {name: {fr: poussoir, en: pusher}, points: [C, D]}
constants:
  L: 40..70 step 5 mm
  a: 30..50 step 5 mm
  b: 30..50 step 5 mm
  e: 40..90 step 5 mm
  f: 0.15..0.3 step 0.05
  F: 150..400 step 10 N
bases:
  1: {from: 0}
vectors: {AB: L*x0, AC: -a*x0 + e*y0, BD: b*x0}
joints:
  - {type: contact, solids: 1/0, at: A, normal: -y0}
  - {type: contact, solids: 1/0, at: B, normal: y0}
loads:
  - {name: {fr: vérin, en: cylinder}, to: 1, force: F*x0, at: C}
  - {name: carton, to: 1, force: -Q*x0, at: D}
contacts:
  - {at: A, friction: f, sliding: x0}
  - {at: B, friction: f, sliding: x0}
unknowns: {Q: N}
require: [Q > 0.1*F]
questions:
  - effort_law: {of: Q}
  - value: {id: effort, of: Q, unit: N}
  - jamming: {of: Q, for: e, id: excentration}
