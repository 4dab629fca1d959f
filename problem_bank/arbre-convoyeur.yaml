format: 1
title: {fr: Paliers d'un arbre de convoyeur, en: Bearings of a conveyor shaft}
topic: statics
level: 2
context:
  fr: >
    L'arbre 1 d'un convoyeur est guidé par deux roulements, en $A$ et en $B$. Il porte un pignon à chaîne,
    qui reçoit en $J$ l'effort résistant $Q$, et une roue dentée, que le moteur pousse en $I$ selon la
    normale aux dents, d'angle de pression $\alpha$. On cherche les charges des roulements.
  en: >
    The shaft 1 of a conveyor runs in two bearings, at $A$ and $B$. It carries a sprocket, which takes the
    resisting force $Q$ at $J$, and a gear, which the motor pushes at $I$ along the normal to the teeth,
    of pressure angle $\alpha$. The aim is to find the loads on the bearings.
solids:
  0: {name: {fr: bâti, en: frame}, points: [A, B]}
  1: {name: {fr: arbre, en: shaft}, points: [A, B, I, J]}
constants:
  a: 80..120 step 10 mm
  L: 260..340 step 20 mm
  c: 60..100 step 10 mm
  R: 90..130 step 10 mm
  r: 50..70 step 5 mm
  alpha: 20 deg
  Q: 1500..3000 step 100 N
bases:
  1: {from: 0}
vectors: {AB: L*x0, AI: a*x0 + R*y0, BJ: c*x0 - r*y0}
joints:
  - {type: spherical, solids: 1/0, at: A}
  - {type: sphere_cylinder, solids: 1/0, at: B, axis: x0}
loads:
  - {name: {fr: denture, en: gear}, to: 1, force: F*(cos(alpha)*z0 - sin(alpha)*y0), at: I}
  - {name: {fr: chaîne, en: chain}, to: 1, force: Q*z0, at: J}
unknowns: {F: N}
questions:
  - action_torsor
  - load_torsor: {of: denture, at: A}
  - effort_law: {of: F}
  - value: {id: denture, of: F, unit: N}
  - joint_action: {of: 0->1, at: B, values: true}
  - value: {id: roulement, of: "norm(Force(0->1, B))", unit: N, symbol: F_B, what: {fr: la charge radiale, en: the radial load}}
  - hyperstatism
