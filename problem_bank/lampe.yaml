format: 1
title: {fr: Lampe d'architecte, en: Architect's lamp}
topic: balancing
level: 1
context:
  fr: >
    Le bras d'une lampe d'architecte reste à l'inclinaison où on le laisse, sans frottement ni vis de
    blocage. Un ressort, tendu entre le pied et le bras, compense le poids du bras et de l'abat-jour.
  en: >
    The arm of an architect's lamp stays at whatever angle it is left, with no friction and no locking
    screw. A spring, stretched between the stand and the arm, offsets the weight of the arm and the shade.
solids:
  0: {name: {fr: pied, en: stand}, points: [O, A]}
  1: {name: {fr: bras, en: arm}, points: [O, B, G]}
constants:
  m: 0.5..1.2 step 0.05 kg
  g: 9.81 m/s^2
  r: 250..400 step 25 mm
  a: 70..120 step 10 mm
  b: 140..200 step 10 mm
  l0: 10..30 step 5 mm
variables: [theta]
bases:
  1: {from: 0, about: z, angle: theta}
vectors:
  OA: a*y0
  OB: b*x1
  OG: r*x1
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
given:
  theta: 15..50 step 5 deg
balance:
  masses:
    - {mass: m, at: G}
  springs:
    - {stiffness: k, anchor: A, point: B}
  unknowns: {k: N/m}
questions:
  - balancing_energy
  - balancing_condition
  - balancing_design
  - balancing_values
  - balancing_curves
  - balancing_torque
  - balancing_free_length: {length: l0}
  - balancing_dynamic
  - balancing_cable
