format: 1
title: {fr: Échelle télescopique, en: Telescopic ladder}
topic: chains
level: 1
context:
  fr: >
    L'échelle d'un camion de pompiers se dresse et se déploie en même temps. Pour le confort du
    sauveteur, placé en $B$, on surveille la vitesse et l'accélération de ce point.
  en: >
    A fire engine's ladder rises and extends at the same time. For the comfort of the rescuer,
    who stands at $B$, the velocity and the acceleration of that point are monitored.
solids:
  0: {name: {fr: camion, en: truck}, points: [A]}
  1: {name: {fr: berceau, en: base section}, points: [A]}
  2: {name: {fr: échelle coulissante, en: sliding section}, points: [B]}
variables: [theta, lambda]
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 1}
vectors:
  AB: lambda*x1
joints:
  - {type: pivot, solids: 1/0, at: A, axis: z0}
  - {type: slider, solids: 2/1, at: B, axis: x1}
given:
  theta: 20..70 step 5 deg
  lambda: 8..24 step 0.5 m
  theta': 1..3 step 0.2 deg/s
  lambda': 0.3..0.9 step 0.05 m/s
questions:
  - joint_graph: {basis_figures: true}
  - trajectory: {point: B, motion: 2/1}
  - velocity: {point: B, motion: 2/0, by: differentiation}
  - velocity: {point: B, motion: 2/0, by: composition}
  - torsor: {point: B, motion: 2/0}
  - acceleration: {point: B, motion: 2/0}
  - value: {id: vitesse, of: "norm(V(B,2/0))", unit: m/s}
  - value: {id: acceleration, of: "norm(A(B,2/0))", unit: m/s^2}
