format: 1
title: {fr: Pompe à piston, en: Piston pump}
topic: loops
level: 2
context:
  fr: >
    Une pompe doseuse injecte un réactif dans le circuit d'une station de traitement d'eau. Le moteur
    entraîne l'excentrique 1, qui déplace le piston 3 par l'intermédiaire de la bielle 2.
  en: >
    A metering pump injects a reagent in a water treatment plant. The motor drives the eccentric 1,
    which moves the piston 3 through the rod 2.
solids:
  0: {name: {fr: bâti, en: frame}, points: [A]}
  1: {name: {fr: excentrique, en: eccentric}, points: [A, B]}
  2: {name: {fr: bielle, en: rod}, points: [B, C]}
  3: {name: piston, points: [C]}
constants:
  R: 10..25 step 1 mm
  l: 60..110 step 5 mm
  D: 16..32 step 2 mm
variables: [theta, alpha, lambda]
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 0, about: z, angle: alpha}
  3: {from: 0}
vectors:
  AB: R*y1
  BC: l*y2
  AC: lambda*y0
joints:
  - {type: pivot, solids: 1/0, at: A, axis: z0}
  - {type: pivot, solids: 2/1, at: B, axis: z0}
  - {type: pivot, solids: 3/2, at: C, axis: z0}
  - {type: slider, solids: 3/0, at: C, axis: y0}
assembly: [lambda > 0]
given:
  theta: 20..160 step 5 deg
  theta': 100..900 step 50 rpm
transformer:
  input: {fr: une rotation continue, en: a continuous rotation}
  output: {fr: une translation alternative, en: a reciprocating translation}
  reversible: {fr: "oui, sauf aux points morts", en: "yes, except at the dead centres"}
  uses: {fr: "pompes doseuses, nettoyeurs à haute pression", en: "metering pumps, pressure washers"}
layout: {pose: {theta: 55 deg}}
questions:
  - joint_graph: {basis_figures: true}
  - roles: {of: lambda}
  - position_law: {of: lambda}
  - velocity_law: {of: [alpha, lambda], by: closure, at: A}
  - value: {id: position, of: lambda, unit: mm}
  - value: {id: vitesse, of: lambda', unit: m/s}
  - stroke: {of: lambda, unit: mm}
  - flow_rate: {of: lambda, diameter: D}
  - requirement: {of: debit, min: 5 L/min}
  - transformer
