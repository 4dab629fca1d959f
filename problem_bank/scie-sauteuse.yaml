format: 1
title: {fr: Scie sauteuse, en: Jigsaw}
topic: dynamics
level: 2
context:
  fr: >
    Dans une scie sauteuse, le maneton $A$ de la roue 1 coulisse dans une rainure du porte-lame 2, qui monte et descend.
    La scie tourne à vide. L'inertie que voit le moteur change au cours d'un tour : il doit donc fournir un couple,
    même à vitesse constante.
  en: >
    In a jigsaw, the pin $A$ of the wheel 1 runs in a slot of the blade holder 2, which moves up and down. The saw is
    running free. The inertia that the motor feels changes during a turn, so it must supply a torque even at constant
    speed.
solids:
  0: {name: {fr: carter, en: housing}, points: [O]}
  1: {name: {fr: roue, en: wheel}, points: [O, A]}
  2: {name: {fr: porte-lame, en: blade holder}, points: [B]}
constants:
  e: 9..13 step 1 mm
  J: 300..500 step 50 g.cm^2
  m: 60..120 step 10 g
variables: [theta, x, y]
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 0}
vectors:
  OA: e*x1
  OB: y*y0
  BA: x*x0
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: contact, solids: 2/1, at: A, normal: y0}
  - {type: slider, solids: 2/0, at: B, axis: y0}
given:
  theta: 20..70 step 5 deg
  theta': 2000..3000 step 100 rpm
regime: dynamic
masses:
  - {solid: 1, inertia: J}
  - {solid: 2, mass: m, at: B}
loads:
  - {name: {fr: moteur, en: motor}, from: 0, to: 1, torque: Cm*z0}
unknowns: {Cm: N.m}
questions:
  - position_law: {of: y}
  - velocity_law: {of: y}
  - equivalent_inertia: {over: theta, id: inertie, unit: g.cm^2}
  - effort_law: {of: Cm, by: energy}
  - value: {id: couple, of: Cm, unit: N.m}
  - curve: {of: Cm}
