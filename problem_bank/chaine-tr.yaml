format: 1
title: {fr: Pont roulant, en: Overhead crane}
topic: chains
level: 1
context:
  fr: >
    Le chariot 1 d'un pont roulant se déplace le long de sa poutre. La charge, accrochée en $B$ au bout
    d'un câble supposé tendu, se balance sous lui.
  en: >
    The trolley 1 of an overhead crane runs along its beam. The load, hung at $B$ from a cable that stays
    taut, swings beneath it.
solids:
  0: {name: {fr: poutre, en: beam}, points: [O]}
  1: {name: {fr: chariot, en: trolley}, points: [A]}
  2: {name: {fr: câble et charge, en: cable and load}, points: [A, B]}
constants:
  L: 2..5 step 0.25 m
variables: [x, theta]
bases:
  1: {from: 0}
  2: {from: 0, about: z, angle: theta}
vectors:
  OA: x*x0
  AB: -L*y2
joints:
  - {type: slider, solids: 1/0, at: A, axis: x0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
given:
  x: 2..4 step 0.5 m
  theta: 10..30 step 2 deg
  x': 0.4..1.2 step 0.1 m/s
  theta': 0.1..0.4 step 0.05 rad/s
  theta'': -1.2..-0.4 step 0.1 rad/s^2
questions:
  - joint_graph: {basis_figures: true}
  - position: {point: B, basis: 0}
  - trajectory: {point: B, motion: 2/1}
  - velocity: {point: B, motion: 2/0, by: differentiation}
  - velocity: {point: B, motion: 2/0, by: composition}
  - acceleration: {point: B, motion: 2/0}
  - value: {id: vitesse, of: "norm(V(B,2/0))", unit: m/s}
  - value: {id: acceleration, of: "norm(A(B,2/0))", unit: m/s^2}
