format: 1
title: {fr: Pompe à palettes, en: Vane pump}
topic: loops
level: 2
context:
  fr: >
    Le rotor 1 d'une pompe de direction assistée tourne dans un alésage excentré, de centre $A$ et de
    rayon $R$. La palette 2 coulisse dans une rainure du rotor et reste en contact avec l'alésage en $B$.
  en: >
    The rotor 1 of a power-steering pump turns in an offset bore, of centre $A$ and radius $R$. The
    vane 2 slides in a slot of the rotor and stays in contact with the bore at $B$.
solids:
  0: {name: stator, points: [O, A]}
  1: {name: rotor, points: [O]}
  2: {name: {fr: palette, en: vane}, points: [B]}
constants:
  e: 4..9 step 0.5 mm
  R: 24..36 step 1 mm
variables: [theta, phi, lambda]
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 1}
  0b: {from: 0, about: z, angle: phi}
vectors:
  OA: e*x0
  AB: R*x0b
  OB: lambda*x1
joints:
  - {type: pivot, solids: 1/0, at: O, axis: z0}
  - {type: slider, solids: 2/1, at: B, axis: x1}
  - {type: contact, solids: 2/0, at: B, normal: x0b}
assembly: [lambda > 0]
given:
  theta: 20..160 step 5 deg
  theta': 800..3000 step 100 rpm
questions:
  - joint_graph: {basis_figures: true}
  - position_law: {of: lambda}
  - velocity_law: {of: lambda, by: differentiation}
  - value: {id: position, of: lambda, unit: mm}
  - value: {id: vitesse, of: lambda', unit: m/s}
  - stroke: {of: lambda, unit: mm}
  - curve: {of: lambda}
