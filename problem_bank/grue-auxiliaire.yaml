format: 1
title: {fr: Grue auxiliaire de camion, en: Truck-mounted crane}
topic: statics
level: 2
context:
  fr: >
    Une grue de camion comprend une colonne 1, qui s'oriente autour de la verticale, un bras 2 et une
    rallonge télescopique 3. Elle tient en $P$ une charge de masse $M$, sur laquelle souffle le vent.
    Chaque axe a son actionneur.
  en: >
    A truck-mounted crane has a column 1, which slews about the vertical, a boom 2 and a telescopic
    extension 3. It holds at $P$ a load of mass $M$, on which the wind blows. Each axis has its own
    actuator.
solids:
  0: {name: {fr: camion, en: truck}, points: [O]}
  1: {name: {fr: colonne, en: column}, points: [O, A]}
  2: {name: {fr: bras, en: boom}, points: [A, G]}
  3: {name: {fr: rallonge, en: extension}, points: [P]}
constants:
  h: 1.8..2.2 step 0.1 m
  a: 1.2..1.6 step 0.1 m
  m: 250..400 step 10 kg
  M: 500..900 step 50 kg
  g: 9.81 m/s^2
  W: 300..700 step 50 N
variables: [psi, theta, lambda]
bases:
  1: {from: 0, about: z, angle: psi}
  2: {from: 1, about: x, angle: theta}
  3: {from: 2}
vectors: {OA: h*z0, AG: a*y2, AP: lambda*y2}
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: x1}
  - {type: slider, solids: 3/2, at: P, axis: y2}
given:
  psi: 15..50 step 5 deg
  theta: 15..50 step 5 deg
  lambda: 3.5..5 step 0.1 m
gravity: -g*z0
masses:
  - {solid: 2, mass: m, at: G}
  - {solid: 3, mass: M, at: P}
loads:
  - {name: {fr: vent, en: wind}, to: 3, force: W*x0, at: P}
  - {name: {fr: moteur, en: motor}, from: 0, to: 1, torque: C1*z0}
  - {name: {fr: levage, en: lift}, from: 1, to: 2, torque: C2*x1}
  - {name: {fr: vérin, en: cylinder}, from: 2, to: 3, force: F*y2, at: P}
unknowns: {C1: N.m, C2: kN.m, F: kN}
questions:
  - analysis_graph
  - effort_law: {of: F}
  - effort_law: {of: C2}
  - effort_law: {of: C1}
  - value: {id: [verin, levage, orientation], of: [F, C2, C1], unit: [kN, kN.m, N.m]}
