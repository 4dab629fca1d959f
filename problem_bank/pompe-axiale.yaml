format: 1
title: {fr: Pompe à pistons axiaux, en: Axial piston pump}
topic: spatial
level: 2
context:
  fr: >
    Le barillet 1 de cette pompe hydraulique porte $n$ pistons identiques ; on étudie l'un d'eux, noté 2.
    Son extrémité $C$ glisse sur un plateau fixe, incliné de l'angle $\varphi$.
  en: >
    The barrel 1 of this hydraulic pump carries $n$ identical pistons; we study one of them, numbered 2.
    Its tip $C$ slides on a fixed plate, tilted by the angle $\varphi$.
solids:
  0: {name: {fr: corps, en: body}, points: [O, P]}
  1: {name: {fr: barillet, en: barrel}, points: [O, B]}
  2: {name: piston, points: [C]}
constants:
  R: 25..50 step 1 mm
  d: 80 mm
  phi: 10..20 step 1 deg
  D: 10..16 step 2 mm
  n: [5, 7, 9]
variables: [alpha, lambda]
bases:
  0b: {from: 0, about: z, angle: phi}
  1: {from: 0, about: x, angle: alpha}
  2: {from: 1}
vectors:
  OP: d*x0
  OB: R*y1
  BC: lambda*x0
joints:
  - {type: pivot, solids: 1/0, at: O, axis: x0}
  - {type: slider, solids: 2/1, at: B, axis: x0}
  - {type: contact, solids: 2/0, at: C, normal: x0b}
constraints: ["dot(PC, x0b) = 0"]
given:
  alpha: 20..160 step 5 deg
  alpha': 1000..3000 step 100 rpm
transformer:
  input: {fr: une rotation continue, en: a continuous rotation}
  output: {fr: une translation alternative des pistons, en: a reciprocating translation of the pistons}
  reversible: {fr: "oui, la même machine sert de moteur hydraulique", en: "yes, the same machine works as a hydraulic motor"}
  uses: {fr: "engins de chantier, circuits hydrauliques d'avion", en: "construction machines, aircraft hydraulics"}
questions:
  - joint_graph: {basis_figures: true}
  - contact_equation
  - position_law: {of: lambda}
  - velocity_law: {of: lambda, by: differentiation}
  - value: {id: vitesse, of: lambda', unit: m/s}
  - stroke: {of: lambda, unit: mm}
  - displacement: {of: lambda, diameter: D, pistons: n}
  - flow_rate: {of: lambda, diameter: D, pistons: n}
  - transformer
