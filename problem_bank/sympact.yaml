format: 1
title: {fr: Barrière Sympact, en: Sympact barrier}
topic: loops
level: 2
context:
  fr: >
    Dans cette barrière de péage, le motoréducteur entraîne la manivelle 1. Son galet, assimilé au
    point $C$, coulisse dans la rainure de la bielle 2, solidaire de la lisse.
  en: >
    In this toll barrier, the geared motor drives the crank 1. Its roller, taken as the point $C$,
    slides in the slot of the lever 2, which carries the boom.
solids:
  0: {name: {fr: bâti, en: frame}, points: [A, B]}
  1: {name: {fr: manivelle, en: crank}, points: [B, C]}
  2: {name: {fr: bielle rainurée, en: slotted lever}, points: [A]}
constants:
  H: 100..140 step 2 mm
  R: 60..90 step 1 mm
variables: [theta, phi, lambda]
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 0, about: z, angle: phi}
vectors:
  AB: H*y0
  BC: R*x1
  AC: lambda*x2
joints:
  - {type: pivot, solids: 1/0, at: B, axis: z0}
  - {type: contact, solids: 1/2, at: C, normal: y2}
  - {type: pivot, solids: 2/0, at: A, axis: z0}
assembly: [lambda > 0]
given:
  theta: 10..70 step 5 deg
  theta': 20..60 step 2 rpm
require: [H >= 1.3*R]
transformer:
  input: {fr: une rotation continue, en: a continuous rotation}
  output: {fr: une rotation alternative, en: a rocking rotation}
  reversible: {fr: "oui, sauf aux positions extrêmes, où la lisse est verrouillée", en: "yes, except at the end positions, where the boom is locked"}
  uses: {fr: "barrières, étaux-limeurs à retour rapide", en: "barriers, quick-return shapers"}
questions:
  - joint_graph: {basis_figures: true}
  - position_law: {of: phi}
  - velocity_law: {of: phi, by: differentiation}
  - velocity_law: {of: phi, by: closure}
  - value: {id: position, of: phi, unit: deg}
  - value: {id: vitesse, of: phi', unit: rad/s}
  - stroke: {of: phi, id: debattement, cycle: turn}
  - curve: {of: phi}
  - transformer
