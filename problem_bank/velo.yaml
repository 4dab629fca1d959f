format: 1
title: {fr: Transmission d'un vélo, en: Bicycle drivetrain}
topic: transmissions
level: 1
context:
  fr: >
    Le pédalier 2 d'un vélo entraîne la roue arrière 3, de rayon $R$, par une chaîne. Le vélo avance vers les $x$
    croissants.
  en: >
    Crankset 2 of a bicycle drives rear wheel 3, of radius $R$, through a chain. The bicycle moves forwards,
    towards increasing $x$.
solids:
  0: {name: {fr: route, en: road}, points: [O]}
  1: {name: {fr: cadre, en: frame}, points: [A, B]}
  2: {name: {fr: pédalier, en: crankset}, points: [B]}
  3: {name: {fr: roue arrière, en: rear wheel}, points: [A]}
constants:
  Z2: [34, 36, 39, 42, 46, 50]
  Z3: 14..24 step 1
  R: 320..350 step 5 mm
  L: 480 mm
variables: [x, theta2, theta3]
bases:
  1: {from: 0}
  2: {from: 0, about: z, angle: theta2}
  3: {from: 0, about: z, angle: theta3}
vectors:
  OI: x*x0
  IA: R*y0
  AB: L*x0
joints:
  - {type: slider, solids: 1/0, at: B, axis: x0}
  - {type: pivot, solids: 2/1, at: B, axis: z0}
  - {type: pivot, solids: 3/1, at: A, axis: z0}
  - {type: chain, solids: 3/2, teeth: [Z3, Z2]}
  - {type: contact, solids: 3/0, at: I, normal: y0, rolling: true}
given:
  theta2': -95..-60 step 5 rpm
questions:
  - ratio: {of: theta3, id: braquet}
  - no_slip
  - velocity_law: {of: x}
  - value: {id: vitesse, of: x', unit: km/h}
  - increment:
      of: x
      when: theta2
      by: -1 tr
      id: developpement
      unit: m
  - curve: {of: x', over: Z3, unit: km/h}
