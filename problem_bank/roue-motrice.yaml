format: 1
title: {fr: Roue motrice d'un transpalette, en: Drive wheel of a pallet truck}
topic: transmissions
level: 1
context:
  fr: >
    Le moteur d'un transpalette électrique entraîne la roue 3 par un réducteur à deux étages. On observe
    le mouvement depuis le châssis 0 : c'est donc le sol 4 qui défile sous la roue, de diamètre $D$.
  en: >
    The motor of an electric pallet truck drives wheel 3 through a two-stage gearbox. Seen from
    chassis 0, it is floor 4 that moves under the wheel, whose diameter is $D$.
solids:
  0: {name: {fr: châssis, en: chassis}, points: [A, B, C]}
  1: {name: {fr: arbre moteur, en: motor shaft}, points: [A]}
  2: {name: {fr: arbre intermédiaire, en: layshaft}, points: [B, E]}
  3: {name: {fr: roue, en: wheel}, points: [C, F]}
  4: {name: {fr: sol, en: floor}, points: [S]}
constants:
  Z1: 14..18 step 1
  Z2: 56..72 step 2
  Z2': 14..18 step 1
  Z3: 66..80 step 2
  D: 200..260 step 10 mm
  m: 1.5 mm
  e: 40 mm
variables: [theta1, theta2, theta3, x]
bases:
  1: {from: 0, about: z, angle: theta1}
  2: {from: 0, about: z, angle: theta2}
  3: {from: 0, about: z, angle: theta3}
  4: {from: 0}
vectors:
  AI: -m*Z1/2*y0
  IB: -m*Z2/2*y0
  BE: e*z0
  EJ: -m*Z2'/2*y0
  JC: -m*Z3/2*y0
  CF: e*z0
  FK: -D/2*y0
  KS: x*x0
joints:
  - {type: pivot, solids: 1/0, at: A, axis: z0}
  - {type: pivot, solids: 2/0, at: B, axis: z0}
  - {type: pivot, solids: 3/0, at: C, axis: z0}
  - {type: gear, solids: 2/1, at: I}
  - {type: gear, solids: 3/2, at: J}
  - {type: contact, solids: 4/3, at: K, normal: y0, rolling: true}
  - {type: slider, solids: 4/0, at: S, axis: x0}
given:
  theta1': 2000..3000 step 100 rpm
questions:
  - ratio: {of: theta3, id: rapport}
  - velocity_law: {of: x}
  - value: {id: vitesse, of: x', unit: km/h, what: {fr: la vitesse de défilement du sol, en: the speed of the floor}}
  - requirement: {of: vitesse, max: 6 km/h, absolute: true}
