format: 1
title: {fr: Essuie-glace à quatre barres, en: Four-bar wiper linkage}
topic: loops
level: 3
context:
  fr: >
    Le moteur d'un essuie-glace tourne toujours dans le même sens. La manivelle 1 et la bielle 2
    donnent au balancier 3, qui porte le balai, son mouvement de va-et-vient.
  en: >
    A wiper motor always turns the same way. The crank 1 and the coupler 2 give the rocker 3, which
    carries the blade, its to-and-fro motion.
solids:
  0: {name: {fr: bâti, en: frame}, points: [O, C]}
  1: {name: {fr: manivelle, en: crank}, points: [O, A]}
  2: {name: {fr: bielle, en: coupler}, points: [A, B]}
  3: {name: {fr: balancier, en: rocker}, points: [C, B]}
constants:
  a: 35..50 step 1 mm
  b: 170..200 step 5 mm
  c: 70..90 step 5 mm
  d: 180..210 step 5 mm
variables: [theta, beta, psi]
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 0, about: z, angle: beta}
  3: {from: 0, about: z, angle: psi}
vectors:
  OA: a*x1
  AB: b*x2
  CB: c*x3
  OC: d*x0
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: pivot, solids: 3/2, at: B, axis: z0}
  - {type: pivot, solids: 3/0, at: C, axis: z0}
assembly: [sin(psi - beta) > 0]
given:
  theta: 50..140 step 5 deg
  theta': 40..70 step 5 rpm
require: [a + d + 10 mm <= b + c, b + a + 10 mm <= c + d]
transformer:
  input: {fr: une rotation continue, en: a continuous rotation}
  output: {fr: une rotation alternative, en: a rocking rotation}
  reversible: {fr: "oui, sauf aux points morts", en: "yes, except at the dead centres"}
  uses: {fr: "essuie-glaces, pompes à balancier, pédaliers de machine à coudre", en: "wipers, beam pumps, sewing-machine treadles"}
questions:
  - joint_graph: {basis_figures: true}
  - position_law: {of: psi}
  - velocity_law: {of: psi, by: closure}
  - value: {id: position, of: psi, unit: deg}
  - value: {id: vitesse, of: psi', unit: rad/s}
  - stroke: {of: psi, id: debattement, cycle: turn}
  - curve: {of: psi}
  - transformer
