format: 1
title: {fr: Indexeur à croix de Malte, en: Geneva drive}
topic: loops
level: 2
context:
  fr: >
    Le plateau d'une capsuleuse de bocaux doit avancer d'un poste, puis rester immobile. Il est lié à
    la croix 2, qui porte $n$ rainures (quatre sur la figure). À chaque tour, le doigt $A$ du maneton 1
    entre dans l'une d'elles et entraîne la croix.
  en: >
    The table of a jar-capping machine must move on by one station, then stand still. It is fixed to
    the cross 2, which has $n$ slots (four in the figure). At each turn, the pin $A$ of the driver 1
    enters one of them and drives the cross.
solids:
  0: {name: {fr: bâti, en: frame}, points: [O1, O2]}
  1: {name: {fr: maneton, en: driver}, points: [O1, A]}
  2: {name: {fr: croix, en: cross}, points: [O2]}
constants:
  n: [4, 5, 6]
  L: 100..200 step 5 mm
  R: L*sin(pi/n)
variables: [theta, beta, lambda]
bases:
  1: {from: 0, about: z, angle: theta}
  2: {from: 0, about: z, angle: beta}
vectors:
  O1O2: L*x0
  O1A: R*x1
  O2A: lambda*y2
joints:
  - {type: pivot, solids: 1/0, at: O1, axis: z0}
  - {type: pivot, solids: 2/0, at: O2, axis: z0}
  - {type: contact, solids: 1/2, at: A, normal: x2, engaged: [abs(theta) <= pi/2 - pi/n]}
assembly: [lambda > 0]
given:
  theta: 5..40 step 5 deg
  theta': 10..60 step 5 rpm
transformer:
  input: {fr: une rotation continue, en: a continuous rotation}
  output: {fr: une rotation intermittente, en: an intermittent rotation}
  reversible: false
  uses: {fr: "plateaux indexés, changeurs d'outils, projecteurs de cinéma", en: "indexing tables, tool changers, film projectors"}
layout:
  pose: {n: 4, theta: 25 deg}
  joints:
    1/2: {shape: outline}
  outlines:
    1:  # the disc that locks the cross between two steps
      - polygon:
          - (R - L/7)*(sin(pi/n)*x1 + cos(pi/n)*y1)
          - through: (L/7 - R)*x1
          - (R - L/7)*(sin(pi/n)*x1 - cos(pi/n)*y1)
          - through: L*(0.95 - cos(pi/n))*x1
    2:  # a slot, then the hollow that leads to the next
      - repeat: n
        rim:
          - L*cos(pi/n)*y2 + L/8*x2
          - L*cos(pi/n)*y2 + L/30*x2
          - (L - R)*y2 + L/30*x2
          - through: (L - R - L/30)*y2
          - (L - R)*y2 - L/30*x2
          - L*cos(pi/n)*y2 - L/30*x2
          - L*cos(pi/n)*y2 - L/8*x2
          - through: (L - R + L/8)*(cos(pi/n)*y2 - sin(pi/n)*x2)
questions:
  - transformer
  - joint_graph: {basis_figures: true}
  - position_law: {of: beta}
  - velocity_law: {of: beta, by: differentiation}
  - value: {id: position, of: beta, unit: deg}
  - value: {id: vitesse, of: beta', unit: rad/s}
  - peak: {of: beta', unit: rad/s, cycle: turn}
  - requirement: {of: maximum, max: 6 rad/s}
  - curve: {of: beta}
