format: 1
title: {fr: Bridage par coin, en: Wedge clamp}
topic: statics
level: 3
context:
  fr: >
    Sur un montage d'usinage, un vérin enfonce le coin 1, qui soulève le poussoir 2 et serre la pièce.
    Le coin frotte sur sa semelle et sous le poussoir ; celui-ci est guidé par des billes.
  en: >
    On a machining fixture, a cylinder drives in the wedge 1, which lifts the plunger 2 and clamps the
    workpiece. The wedge rubs on its base and under the plunger, which runs on a ball guide.
solids:
  0: {name: {fr: bâti, en: frame}, points: [O]}
  1: {name: {fr: coin, en: wedge}, points: [A]}
  2: {name: {fr: poussoir, en: plunger}, points: [I, B]}
constants:
  alpha: 8..15 step 1 deg
  h: 40 mm
  f: 0.08..0.16 step 0.02
  Q: 3..8 step 0.5 kN
variables: [x, y, mu]
bases:
  1: {from: 0}
  1b: {from: 1, about: z, angle: alpha}
  2: {from: 0}
vectors: {OA: -x*x0, AI: mu*x1b, OI: y*y0, IB: h*y0}
joints:
  - {type: slider, solids: 1/0, at: A, axis: x0}
  - {type: contact, solids: 2/1, at: I, normal: y1b}
  - {type: slider, solids: 2/0, at: B, axis: y0}
given:
  x: 50..70 step 5 mm
loads:
  - {name: {fr: vérin, en: cylinder}, to: 1, force: -F*x0, at: A}
  - {name: {fr: pièce, en: workpiece}, to: 2, force: -Q*y0, at: B}
contacts:
  - {solids: 1/0, normal: y0, friction: f, sliding: -x0}
  - {at: I, friction: f, sliding: x1b}
unknowns: {F: kN}
questions:
  - analysis_graph
  - effort_law: {of: F}
  - value: {id: effort, of: F, unit: kN}
  - requirement: {of: effort, max: 2.5 kN, what: {fr: la poussée du vérin, en: the thrust of the cylinder}}
