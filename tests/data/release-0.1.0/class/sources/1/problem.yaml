format: 1
title: {fr: Compresseur à bielle-manivelle, en: Slider-crank compressor}
topic: loops
level: 1
context:
  fr: >
    Dans un compresseur d'atelier, le moteur électrique fait tourner la manivelle 1 à vitesse
    constante. Par l'intermédiaire de la bielle 2, le piston 3 aspire l'air puis le refoule dans la cuve.
  en: >
    In a workshop compressor, an electric motor turns the crank 1 at constant speed. Through the
    rod 2, the piston 3 draws air in, then drives it into the tank.
solids:
  0: {name: {fr: bâti, en: frame}, points: [O]}
  1: {name: {fr: manivelle, en: crank}, points: [O, A]}
  2: {name: {fr: bielle, en: rod}, points: [A, B]}
  3: {name: piston, points: [B]}
constants:
  e: 15..40 step 1 mm
  L: 70..150 step 5 mm
variables: [alpha, beta, x]
bases:
  1: {from: 0, about: z, angle: alpha}
  2: {from: 0, about: z, angle: beta}
  3: {from: 0}
vectors:
  OA: e*x1
  AB: L*x2
  OB: x*x0
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
  - {type: pivot, solids: 3/2, at: B, axis: z0}
  - {type: slider, solids: 3/0, at: B, axis: x0}
assembly: [x > 0]
given:
  alpha: 20..160 step 5 deg
  alpha': 600..3000 step 100 rpm
require: [L >= 3*e]
transformer:
  input: {fr: une rotation continue, en: a continuous rotation}
  output: {fr: une translation alternative, en: a reciprocating translation}
  reversible: {fr: "oui, à condition qu'un volant fasse franchir les points morts", en: "yes, provided that a flywheel carries it past the dead centres"}
  uses: {fr: "compresseurs, moteurs thermiques, presses", en: "compressors, combustion engines, presses"}
questions:
  - transformer
  - joint_graph: {basis_figures: true}
  - position_law: {of: x}
  - angular_closure
  - velocity_law: {of: x, by: differentiation}
  - velocity_law: {of: x, by: closure}
  - value: {id: position, of: x, unit: mm}
  - value: {id: vitesse, of: x', unit: m/s}
  - stroke: {of: x, unit: mm}
  - curve: {of: x}
