format: 1
title: Essai
solids:
  0: {name: carter, points: [O1, O2, O3, O4, O5]}
  1: {name: pignon moteur, points: [O1]}
  2: {name: premier mobile, points: [O2, P2]}
  3: {name: deuxième mobile, points: [O3, P3]}
  4: {name: troisième mobile, points: [O4, P4]}
  5: {name: roue de sortie, points: [O5]}
constants:
  Zm: 20
  Z1: 80
  Z1p: 25
  Z2: 47
  Z2p: 12
  Z3: 58
  Z3p: 10
  ZT: 36
  m1: 0,3 mm
  m2: 0,4 mm
  m3: 0,7 mm
  e: 5 mm
variables: [theta1, theta2, theta3, theta4, theta5]
bases:
  1: {from: 0, about: x, angle: theta1}
  2: {from: 0, about: x, angle: theta2}
  3: {from: 0, about: x, angle: theta3}
  4: {from: 0, about: x, angle: theta4}
  5: {from: 0, about: x, angle: theta5}
vectors:
  O1I: m1*Zm/2*y0
  IO2: m1*Z1/2*y0
  O2P2: e*x0
  P2J: m2*Z1p/2*y0
  JO3: m2*Z2/2*y0
  O3P3: e*x0
  P3K: m2*Z2p/2*y0
  KO4: m2*Z3/2*y0
  O4P4: e*x0
  P4L: m3*Z3p/2*y0
  LO5: m3*ZT/2*y0
joints:
  - {type: pivot, solids: 1/0, at: O1, axis: x0}
  - {type: pivot, solids: 2/0, at: O2, axis: x0}
  - {type: pivot, solids: 3/0, at: O3, axis: x0}
  - {type: pivot, solids: 4/0, at: O4, axis: x0}
  - {type: pivot, solids: 5/0, at: O5, axis: x0}
  - {type: engrenage, solids: 2/1, at: I}
  - {type: engrenage, solids: 3/2, at: J}
  - {type: engrenage, solids: 4/3, at: K}
  - {type: engrenage, solids: 5/4, at: L}
given:
  theta1': 8300 tr/min
questions:
  - ratio: {of: theta1, over: theta5, id: rapport}
  - requirement: {of: theta5', max: 60 tr/min}
