format: 1
title: {fr: Benne basculante, en: Tipper body}
topic: loops
level: 2
context:
  fr: >
    La benne 3 d'une remorque agricole bascule autour de l'articulation $O$. Elle est levée par un
    vérin, de corps 1 et de tige 2, dont on commande la longueur $\lambda$.
  en: >
    The body 3 of a farm trailer tips about the hinge $O$. It is raised by a cylinder, of barrel 1
    and rod 2, whose length $\lambda$ is controlled.
solids:
  0: {name: {fr: châssis, en: chassis}, points: [O, A]}
  1: {name: {fr: corps du vérin, en: barrel}, points: [A]}
  2: {name: {fr: tige du vérin, en: rod}, points: [B]}
  3: {name: {fr: benne, en: tipper body}, points: [O, B]}
constants:
  a: 1400..1700 step 50 mm
  b: 1000..1200 step 50 mm
variables: [lambda, beta, theta]
bases:
  1: {from: 0, about: z, angle: beta}
  2: {from: 1}
  3: {from: 0, about: z, angle: theta}
vectors:
  OA: a*x0
  AB: lambda*x1
  OB: b*x3
joints:
  - {type: pivot, solids: 1/0, at: A, axis: z0}
  - {type: slider, solids: 2/1, at: B, axis: x1}
  - {type: pivot, solids: 3/2, at: B, axis: z0}
  - {type: pivot, solids: 3/0, at: O, axis: z0}
assembly: [sin(theta) > 0]
given:
  lambda: 800..1400 step 20 mm
  lambda': 30..90 step 5 mm/s
transformer:
  input: {fr: une translation, en: a translation}
  output: {fr: une rotation d'amplitude limitée, en: a limited rotation}
  reversible: true
  uses: {fr: "bennes, bras de pelleteuse, portails", en: "tippers, excavator arms, gates"}
questions:
  - joint_graph: {basis_figures: true}
  - roles: {of: theta}
  - position_law: {of: theta}
  - velocity_law: {of: theta, by: differentiation}
  - value: {id: position, of: theta, unit: deg}
  - value: {id: vitesse, of: theta', unit: deg/s}
  - stroke: {of: theta, id: debattement}
  - curve: {of: theta}
  - transformer
