format: 1
title: {fr: Sismomètre à pendule, en: Pendulum seismometer}
topic: dynamics
level: 2
context:
  fr: >
    Le pendule 2 de ce sismomètre est une tige terminée par une boule. Un ressort de torsion le rappelle vers la
    verticale, et un aimant amortit son mouvement. Le boîtier 1 suit le déplacement horizontal du sol : on cherche
    comment le pendule y répond.
  en: >
    The pendulum 2 of this seismometer is a rod with a ball at its end. A torsion spring pulls it back towards the
    vertical, and a magnet damps its motion. The case 1 follows the horizontal motion of the ground: we find how the
    pendulum responds.
solids:
  0: {name: {fr: Terre, en: Earth}, points: [O]}
  1: {name: {fr: boîtier, en: case}, points: [A]}
  2: {name: {fr: pendule, en: pendulum}, points: [A]}
constants:
  L: 160..240 step 20 mm
  r: 20..30 step 2 mm
  mt: 40..80 step 10 g
  mb: 300..700 step 50 g
  k: 0.2..0.6 step 0.1 N.m/rad
  f: 0.04..0.1 step 0.02 N.m.s/rad
  g: 9.81 m/s^2
variables: [x, theta]
bases:
  1: {from: 0}
  2: {from: 1, about: z, angle: theta}
vectors:
  OA: x*x0
  AT: -L/2*y2
  AB: -(L + r)*y2
joints:
  - {type: slider, solids: 1/0, at: A, axis: x0}
  - {type: pivot, solids: 2/1, at: A, axis: z0}
given:
  x': 0.1 m/s
  x'': 1..3 step 0.5 m/s^2
  theta: 5..15 step 1 deg
  theta': 0.2..0.8 step 0.1 rad/s
regime: dynamic
gravity: -g*y0
masses:
  - {solid: 2, shape: rod, mass: mt, at: T, axis: y2, length: L}
  - {solid: 2, shape: sphere, mass: mb, at: B, radius: r}
loads:
  - {name: {fr: sol, en: ground}, from: 0, to: 1, force: F*x0, at: A}
  - {name: {fr: ressort, en: spring}, from: 1, to: 2, torque: -k*theta*z0}
  - {name: {fr: amortisseur, en: damper}, from: 1, to: 2, torque: -f*theta'*z0}
unknowns: {F: N, theta'': rad/s^2}
questions:
  - centre_of_mass: {of: 2, id: centre, unit: mm}
  - moment_of_inertia: {of: 2, id: inertie, unit: kg.m^2}
  - dynamic_moment: {of: 2, at: A, along: z0}
  - effort_law: {of: theta''}
  - value: {id: acceleration, of: theta'', unit: rad/s^2}
