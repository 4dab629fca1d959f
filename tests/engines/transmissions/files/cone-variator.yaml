format: 1
title: Essai
solids:
  0: {name: bâti et bague, points: [A]}
  1: {name: arbre moteur, points: [A, B]}
  2: {name: satellite, points: [B, K]}
  3: {name: arbre récepteur, points: [A]}
constants:
  d: 55 mm
  lambda: 12..23 step 1 mm
  alpha: 10 deg
  d2: 30 mm
  e: 40 mm
  l: 50 mm
  h: d - lambda*cos(alpha) + e*sin(alpha)
  d3: 2*(h - (e + l)*sin(alpha)) + d2*cos(alpha)
  u: e*cos(alpha) + lambda*sin(alpha)
  L: (e + l)*cos(alpha) + d2/2*sin(alpha)
variables: [theta1, psi, theta3]
bases:
  1: {from: 0, about: x, angle: theta1}
  1b: {from: 1, about: z, angle: alpha}
  2: {from: 1b, about: x, angle: psi}
  3: {from: 0, about: x, angle: theta3}
vectors:
  AB: h*y1
  BK: -e*x1b
  KI: lambda*y1b
  KJ: -l*x1b + d2/2*y1b
  AI: -u*x0 + d*y1
  AJ: -L*x0 + d3/2*y1
joints:
  - {type: pivot, solids: 1/0, at: A, axis: x0}
  - {type: pivot, solids: 2/1, at: B, axis: x1b}
  - {type: pivot, solids: 3/0, at: A, axis: x0}
  - {type: ponctuelle, solids: 2/0, at: I, normal: y1, rolling: true}
  - {type: engrenage, solids: 3/2, at: J}
given:
  theta1': 1500 tr/min
layout: {view: side}
questions:
  - curve: {of: theta3'/theta1', over: lambda}
