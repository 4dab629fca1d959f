format: 1
title: Étau-limeur à retour rapide
context: >
  La manivelle 1 entraîne, par le coulisseau 2, le balancier 3. Celui-ci pousse le porte-outil 5 par la noix 4.
solids:
  0: {name: bâti, points: [O, B, H]}
  1: {name: manivelle, points: [O, A]}
  2: {name: coulisseau, points: [A]}
  3: {name: balancier, points: [B]}
  4: {name: noix, points: [C]}
  5: {name: porte-outil, points: [C]}
constants:
  r: 80..120 step 10 mm
  d: 250..300 step 10 mm
  h: 500..600 step 20 mm
variables: [alpha, beta, lambda, mu, x]
bases:
  1: {from: 0, about: z, angle: alpha}
  3: {from: 0, about: z, angle: beta}
  2: {from: 3}
  4: {from: 3}
  5: {from: 0}
vectors:
  BO: d*y0
  OA: r*x1
  BA: lambda*y3
  BC: mu*y3
  BH: h*y0
  HC: x*x0
joints:
  - {type: pivot, solids: 0/1, at: O, axis: z0}
  - {type: pivot, solids: 1/2, at: A, axis: z0}
  - {type: glissière, solids: 2/3, at: A, axis: y3}
  - {type: pivot, solids: 0/3, at: B, axis: z0}
  - {type: glissière, solids: 3/4, at: C, axis: y3}
  - {type: pivot, solids: 4/5, at: C, axis: z0}
  - {type: glissière, solids: 5/0, at: C, axis: x0}
assembly: [lambda > 0]
given:
  alpha: 20..60 step 5 deg
  alpha': 30..60 step 5 tr/min
questions:
  - joint_graph
  - position_law: {of: beta}
  - position_law: {of: x, expect: "h*r*cos(alpha)/(d+r*sin(alpha))"}
  - velocity_law: {of: x, by: differentiation}
  - velocity_law: {of: x, by: closure}
  - acceleration_law: {of: x}
  - value: {id: v, of: x', unit: m/s}
  - stroke: {of: x, unit: mm}
  - stroke: {id: deb, of: beta, unit: deg}
  - peak: {of: x', id: vmax, unit: m/s}
  - requirement: {of: vmax, max: 1.5 m/s}
  - curve: {of: x'}
