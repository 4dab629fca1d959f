format: 1
title: {fr: Bras Maxpid, en: Maxpid arm}
topic: loops
level: 3
context:
  fr: >
    Chaque axe d'un robot cueilleur de fruits est mû par la même chaîne : un moteur, articulé sur le
    bâti, fait tourner la vis à billes 2 ; l'écrou 3 se déplace et fait pivoter le bras 4.
  en: >
    Each axis of a fruit-picking robot is moved by the same chain: a motor, hinged on the frame, turns
    the ball screw 2; the nut 3 moves along it and swings the arm 4.
solids:
  0: {name: {fr: bâti, en: frame}, points: [A, D]}
  1: {name: stator, points: [A, B]}
  2: {name: {fr: vis, en: screw}, points: [B]}
  3: {name: {fr: écrou, en: nut}, points: [C]}
  4: {name: {fr: bras, en: arm}, points: [D, C]}
constants:
  b: 70..90 step 5 mm
  c: 60..80 step 5 mm
  d: 70..90 step 5 mm
  h: 40 mm
  p: [4 mm, 5 mm]
  lambda_0: 165..175 step 5 mm
variables: [gamma, lambda, beta, theta]
bases:
  1: {from: 0, about: z, angle: beta}
  2: {from: 1, about: x, angle: gamma}
  3: {from: 1}
  4: {from: 0, about: z, angle: theta}
vectors:
  AD: c*x0 - d*y0
  DC: b*x4
  AC: lambda*x1
  AB: h*x1
joints:
  - {type: pivot, solids: 1/0, at: A, axis: z0}
  - {type: pivot, solids: 2/1, at: B, axis: x1}
  - {type: helical, solids: 3/2, at: C, axis: x1, pitch: p}
  - {type: pivot, solids: 4/3, at: C, axis: z0}
  - {type: pivot, solids: 4/0, at: D, axis: z0}
constraints: [lambda = lambda_0 - p*gamma/(2*pi)]
assembly: [sin(theta - beta) > 0]
given:
  gamma: 30..110 step 5 rad
  gamma': 500..3000 step 100 rpm
transformer:
  input: {fr: une rotation rapide, en: a fast rotation}
  output: {fr: une rotation lente d'amplitude limitée, en: a slow and limited rotation}
  reversible: {fr: "oui, car la vis est à billes", en: "yes, since it is a ball screw"}
  uses: {fr: "robots cueilleurs, tables de radiologie, pilotes automatiques", en: "picking robots, X-ray tables, autopilots"}
questions:
  - joint_graph
  - basis_figures
  - position_law: {of: theta}
  - velocity_law: {of: theta, by: differentiation}
  - value: {id: position, of: theta, unit: deg}
  - value: {id: vitesse, of: theta', unit: rad/s}
  - curve: {of: theta}
  - transformer
