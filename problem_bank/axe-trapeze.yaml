format: 1
title: {fr: Axe d'un robot de palettisation, en: Linear axis of a palletising robot}
topic: transmissions
level: 2
context:
  fr: >
    Le chariot 3 d'un robot de palettisation est déplacé par une vis à billes 2, que le moteur 1 entraîne
    par une courroie crantée. À chaque cycle, il va d'un poste au suivant.
  en: >
    Carriage 3 of a palletising robot is moved by ball screw 2, which motor 1 drives through a timing
    belt. In each cycle it travels from one station to the next.
solids:
  0: {name: {fr: bâti, en: frame}, points: [A, B]}
  1: {name: {fr: arbre moteur, en: motor shaft}, points: [A]}
  2: {name: {fr: vis, en: screw}, points: [B]}
  3: {name: {fr: chariot, en: carriage}, points: [C]}
constants:
  Z1: 18..24 step 1
  Z2: 30..44 step 2
  p: [16 mm, 20 mm, 25 mm]
  e: 100 mm
  D: 400..700 step 20 mm
  V: 0.4..0.7 step 0.05 m/s
  a: 1..2 step 0.1 m/s^2
variables: [theta1, theta2, x]
bases:
  1: {from: 0, about: x, angle: theta1}
  2: {from: 0, about: x, angle: theta2}
  3: {from: 0}
vectors:
  BA: e*y0
  BC: x*x0
joints:
  - {type: pivot, solids: 1/0, at: A, axis: x0}
  - {type: pivot, solids: 2/0, at: B, axis: x0}
  - {type: belt, solids: 2/1, teeth: [Z2, Z1]}
  - {type: helical, solids: 3/2, at: C, axis: x0, pitch: p, hand: left}
  - {type: slider, solids: 3/0, at: C, axis: x0}
profile: {of: x, distance: D, speed: V, acceleration: a, acceleration_time: t_a, cruise_time: t_c, duration: T}
require: [t_c >= t_a]
questions:
  - profile: {of: [t_a, T, t_c], id: [acceleration, duree, palier]}
  - curve: {of: ["x''", x', x], over: t}
  - requirement: {of: duree, max: 1.4 s, what: {fr: la durée du trajet, en: the travel time}}
  - velocity_law: {of: theta1}
  - value: {id: moteur, of: theta1', unit: rpm, what: {fr: la vitesse maximale du moteur, en: the top motor speed}}
  - increment: {of: theta1, when: x, by: D, id: tours, unit: tr}
