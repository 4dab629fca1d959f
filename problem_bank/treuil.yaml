format: 1
title: {fr: Treuil de monte-charge, en: Goods-lift winch}
topic: transmissions
level: 2
context:
  fr: >
    Le moteur d'un monte-charge entraîne la vis sans fin 1. La roue 2 porte le tambour sur lequel
    s'enroule le câble de la cabine 3. On étudie le démarrage en montée.
  en: >
    The motor of a goods lift drives worm 1. Wheel 2 carries the drum that winds the cable of car 3.
    We study the car as it starts upwards.
solids:
  0: {name: {fr: bâti, en: frame}, points: [A, B]}
  1: {name: {fr: vis sans fin, en: worm}, points: [A]}
  2: {name: {fr: roue et tambour, en: wheel and drum}, points: [B]}
  3: {name: {fr: cabine, en: car}, points: [G]}
constants:
  Z: 40..60 step 2
  R: 80..120 step 5 mm
  h: 200 mm
  V: 0.24..0.36 step 0.02 m/s
  a: 0.3..0.6 step 0.05 m/s^2
variables: [theta1, theta2, y]
bases:
  1: {from: 0, about: x, angle: theta1}
  2: {from: 0, about: z, angle: theta2}
  3: {from: 0}
vectors:
  BA: h*y0
  BG: R*x0 + y*y0
joints:
  - {type: pivot, solids: 1/0, at: A, axis: x0}
  - {type: pivot, solids: 2/0, at: B, axis: z0}
  - {type: slider, solids: 3/0, at: G, axis: y0}
  - {type: worm, solids: 2/1, teeth: [Z, 1]}
  - {type: cable, solids: 3/2, radius: R}
given:
  y: -400 mm
profile: {of: y, shape: constant_acceleration, speed: V, acceleration: a, duration: T, distance: d}
questions:
  - joint_graph
  - ratio: {of: theta2, over: theta1}
  - velocity_law: {of: theta1}
  - value: {id: moteur, of: theta1', unit: rpm, what: {fr: la vitesse du moteur, en: the motor speed}}
  - profile: {of: [T, d], id: [duree, distance], unit: [s, mm]}
  - time_law
  - increment: {of: theta1, when: y, by: d, id: tours, unit: tr}
